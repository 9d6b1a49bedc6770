/* Short ways to use the C API in tests. Each fails the test if a call fails. */
#ifndef SUREPATH_TESTS_API_H
#define SUREPATH_TESTS_API_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

#include <surepath/surepath.h>

#define OK(call) assert_int_equal((call), SURE_OK)
#define TEST(name) static void name(void** state __attribute__((unused)))
#define COUNT(array) (sizeof(array) / sizeof((array)[0]))
#define RUN(...)                                                   \
  int main(void) {                                                 \
    const struct CMUnitTest tests[] = {__VA_ARGS__};               \
    return cmocka_run_group_tests(tests, NULL, NULL) == 0 ? 0 : 1; \
  }
#define T cmocka_unit_test

extern const char* const katsura4;

sure_circuit* circuit_of(const char* text);
sure_options* new_options(void);
sure_options* proving_paths(void);
/* One point, from constants separated by commas. */
sure_points* point_of(const char* coordinates);
/* Frees the options. */
sure_result* solved(const char* text, sure_options* options);

uint64_t root_count(const sure_result* result);
uint64_t multiplicity_of(const sure_result* result, uint64_t index);
uint64_t statistic(const sure_result* result, sure_statistic which);
int is_complete(const sure_result* result);
/* How many paths or points failed for this reason. */
uint64_t unproved(const sure_result* result, const char* reason);
char* json_of(const sure_result* result);
/* The caller frees it with free(). */
char* certificate_of(const sure_result* result);
/* Whether the result's certificate holds. */
int verifies(const sure_result* result);

/* Whether a disc holds the number re + i im, given as decimals; decided at a very high precision. */
int disc_holds(const sure_enclosure* enclosure, uint64_t coordinate, const char* re, const char* im);
/* How many of the result's boxes hold this number in their first coordinate. */
int boxes_holding(const sure_result* result, const char* re, const char* im);
/* The first coordinate's real part. Frees the box. */
double real_part_of(sure_box* box);

/* Verifies `text` with its first `before` changed to `after`. The report or the error must contain `expected`. */
sure_status verify_changed(const char* text, const char* before, const char* after, int32_t* holds,
                           const char* expected);
void assert_verdict(const char* text, const char* before, const char* after, int32_t verdict, const char* expected);

void assert_contains(const char* text, const char* part);

#endif
