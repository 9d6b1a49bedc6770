#include "api.h"

#include <mpfr.h>

const char* const katsura4 =
    "a + 2*b + 2*c + 2*d - 1\n a^2 + 2*b^2 + 2*c^2 + 2*d^2 - a\n 2*a*b + 2*b*c + 2*c*d - b\n b^2 + 2*a*c + 2*b*d - c";

sure_circuit* circuit_of(const char* text) {
  sure_circuit* circuit = NULL;
  sure_error* error = NULL;
  if (sure_circuit_parse(text, &circuit, &error) != SURE_OK) fail_msg("%s", sure_error_message(error));
  return circuit;
}

sure_options* new_options(void) {
  sure_options* options = NULL;
  OK(sure_options_new(&options, NULL));
  return options;
}

sure_options* proving_paths(void) {
  sure_options* options = new_options();
  OK(sure_options_set_prove_paths(options, 1, NULL));
  OK(sure_options_set_keep_tubes(options, 1, NULL));
  return options;
}

sure_points* point_of(const char* coordinates) {
  char text[400];
  const char* parts[8];
  uint64_t count = 0;
  sure_points* points = NULL;
  snprintf(text, sizeof text, "%s", coordinates);
  for (const char* part = strtok(text, ","); part != NULL; part = strtok(NULL, ",")) parts[count++] = part;
  OK(sure_points_new(count, &points, NULL));
  OK(sure_points_append_strings(points, parts, count, NULL));
  return points;
}

sure_result* solved(const char* text, sure_options* options) {
  sure_circuit* circuit = circuit_of(text);
  sure_result* result = NULL;
  OK(sure_solve(circuit, options, &result, NULL));
  sure_circuit_free(circuit);
  sure_options_free(options);
  return result;
}

uint64_t root_count(const sure_result* result) {
  uint64_t count = 0;
  OK(sure_result_root_count(result, &count, NULL));
  return count;
}

uint64_t multiplicity_of(const sure_result* result, uint64_t index) {
  sure_enclosure* root = NULL;
  uint64_t multiplicity = 0;
  OK(sure_result_root(result, index, &root, NULL));
  OK(sure_enclosure_multiplicity(root, &multiplicity, NULL));
  sure_enclosure_free(root);
  return multiplicity;
}

uint64_t statistic(const sure_result* result, sure_statistic which) {
  uint64_t value = 0;
  OK(sure_result_statistic(result, which, &value, NULL));
  return value;
}

int is_complete(const sure_result* result) {
  int32_t complete = 0;
  OK(sure_result_is_complete(result, &complete, NULL, NULL));
  return complete;
}

uint64_t unproved(const sure_result* result, const char* reason) {
  uint64_t groups = 0;
  OK(sure_result_unproved_count(result, &groups, NULL));
  for (uint64_t group = 0; group < groups; ++group) {
    uint64_t paths = 0;
    const char* name = NULL;
    const char* explanation = NULL;
    OK(sure_result_unproved(result, group, &paths, &name, &explanation, NULL));
    if (strcmp(name, reason) == 0) return paths;
  }
  return 0;
}

char* json_of(const sure_result* result) {
  char* json = NULL;
  OK(sure_result_to_json(result, &json, NULL));
  return json;
}

char* certificate_of(const sure_result* result) {
  sure_certificate* certificate = NULL;
  const char* text = NULL;
  OK(sure_certificate_from_result(result, &certificate, NULL));
  OK(sure_certificate_text(certificate, &text, NULL));
  char* copy = memcpy(malloc(strlen(text) + 1), text, strlen(text) + 1);
  sure_certificate_free(certificate);
  return copy;
}

int verifies(const sure_result* result) {
  sure_certificate* certificate = NULL;
  int32_t holds = 0;
  char* report = NULL;
  OK(sure_certificate_from_result(result, &certificate, NULL));
  OK(sure_certificate_verify(certificate, NULL, &holds, &report, NULL));
  if (!holds) print_error("%s\n", report);
  sure_string_free(report);
  sure_certificate_free(certificate);
  return holds;
}

int disc_holds(const sure_enclosure* enclosure, uint64_t coordinate, const char* re, const char* im) {
  const char* texts[5] = {re, im};
  mpfr_t x[5];
  OK(sure_enclosure_strings(enclosure, coordinate, &texts[2], &texts[3], &texts[4], NULL));
  for (int k = 0; k < 5; ++k) {
    mpfr_init2(x[k], 8000);
    assert_int_equal(mpfr_set_str(x[k], texts[k], 10, MPFR_RNDN), 0);
  }
  mpfr_sub(x[0], x[0], x[2], MPFR_RNDN);
  mpfr_sub(x[1], x[1], x[3], MPFR_RNDN);
  mpfr_hypot(x[0], x[0], x[1], MPFR_RNDN);
  const int holds = mpfr_lessequal_p(x[0], x[4]) != 0;
  for (int k = 0; k < 5; ++k) mpfr_clear(x[k]);
  return holds;
}

int boxes_holding(const sure_result* result, const char* re, const char* im) {
  int count = 0;
  for (uint64_t k = 0; k < root_count(result); ++k) {
    sure_enclosure* root = NULL;
    OK(sure_result_root(result, k, &root, NULL));
    count += disc_holds(root, 0, re, im);
    sure_enclosure_free(root);
  }
  return count;
}

double real_part_of(sure_box* box) {
  sure_enclosure* enclosure = NULL;
  const char* parts[3];
  OK(sure_box_enclosure(box, NULL, &enclosure, NULL));
  OK(sure_enclosure_strings(enclosure, 0, &parts[0], &parts[1], &parts[2], NULL));
  const double value = strtod(parts[0], NULL);
  sure_enclosure_free(enclosure);
  sure_box_free(box);
  return value;
}

void assert_contains(const char* text, const char* part) {
  if (strstr(text, part) == NULL) fail_msg("'%s' is not in '%s'", part, text);
}

sure_status verify_changed(const char* text, const char* before, const char* after, int32_t* holds,
                           const char* expected) {
  const size_t size = strlen(text) + strlen(after) + 1;
  char* changed = malloc(size);
  const char* at = strstr(text, before);
  assert_non_null(at);
  snprintf(changed, size, "%.*s%s%s", (int)(at - text), text, after, at + strlen(before));
  sure_certificate* certificate = NULL;
  sure_error* error = NULL;
  char* report = NULL;
  sure_status status = sure_certificate_parse(changed, strlen(changed), &certificate, &error);
  if (status == SURE_OK) status = sure_certificate_verify(certificate, NULL, holds, &report, &error);
  assert_contains(status == SURE_OK ? report : sure_error_message(error), expected);
  sure_string_free(report);
  sure_error_free(error);
  sure_certificate_free(certificate);
  free(changed);
  return status;
}

void assert_verdict(const char* text, const char* before, const char* after, int32_t verdict, const char* expected) {
  int32_t holds = -1;
  OK(verify_changed(text, before, after, &holds, expected));
  assert_int_equal(holds, verdict);
}
