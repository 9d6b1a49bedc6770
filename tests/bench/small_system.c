/* The microseconds from the text of a 2 x 2 system to its proved roots: the median of many runs, in both modes. */
#define _POSIX_C_SOURCE 199309L /* NOLINT(bugprone-reserved-identifier) */
#include <stdio.h>
#include <stdlib.h>
#include <surepath/surepath.h>
#include <time.h>

enum { kRuns = 2001 };

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (double)time.tv_sec * 1e6 + (double)time.tv_nsec / 1e3;
}

static int compare(const void* a, const void* b) {
  return (*(const double*)a > *(const double*)b) - (*(const double*)a < *(const double*)b);
}

static double microseconds(const char* text, const sure_options* options) {
  static double times[kRuns];
  for (int run = 0; run < kRuns; ++run) {
    sure_circuit* circuit = NULL;
    sure_result* result = NULL;
    sure_error* error = NULL;
    int32_t complete = 0;
    const double start = now();
    if (sure_circuit_parse(text, &circuit, &error) || sure_solve(circuit, options, &result, &error) ||
        sure_result_is_complete(result, &complete, NULL, &error) || !complete) {
      fprintf(stderr, "small_system: not solved. %s\n", sure_error_message(error));
      exit(2);
    }
    times[run] = now() - start;
    sure_result_free(result);
    sure_circuit_free(circuit);
  }
  qsort(times, kRuns, sizeof times[0], compare);
  return times[kRuns / 2];
}

int main(int count, char** words) {
  sure_options* options = NULL;
  if (count != 2 || sure_options_new(&options, NULL)) return 2;
  printf("%.0f", microseconds(words[1], options));
  if (sure_options_set_prove_paths(options, 1, NULL)) return 2;
  printf(" %.0f\n", microseconds(words[1], options));
  sure_options_free(options);
  return 0;
}
