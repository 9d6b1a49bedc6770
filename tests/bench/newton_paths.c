/* usage: newton_paths FILE POINTS METHOD [timed]    Follows the Newton homotopy from the first point, and prints the
 * result. Or the steps, the seconds, and those with a step callback, which keeps the path in one lane. */
#include <stdio.h>
#include <stdlib.h>
#include <surepath/surepath.h>
#include <time.h>

static sure_error* error;

static void check(sure_status status) {
  if (status == SURE_OK) return;
  fprintf(stderr, "newton_paths: %s\n", sure_error_message(error));
  exit(2);
}

static int32_t count_step(void* data, uint64_t path, double from_time, double to_time) {
  (void)path, (void)from_time, (void)to_time;
  ++*(uint64_t*)data;
  return 0;
}

static double seconds_to_track(const sure_homotopy* homotopy, const sure_points* points, const sure_options* options,
                               sure_result** result) {
  const clock_t start = clock();
  check(sure_homotopy_track(homotopy, points, options, result, &error));
  return (double)(clock() - start) / CLOCKS_PER_SEC;
}

int main(int count, char** words) {
  sure_circuit* circuit = NULL;
  sure_points* points = NULL;
  sure_options* options = NULL;
  sure_homotopy* homotopy = NULL;
  sure_result* result = NULL;
  if (count < 4) return 2;
  check(sure_circuit_read(words[1], SURE_FORMAT_DETECT, &circuit, &error));
  check(sure_points_read(circuit, SURE_VARIABLES, words[2], &points, &error));
  check(sure_options_new(&options, &error));
  check(sure_options_set_threads(options, 1, &error));
  check(sure_options_set_method(options, (sure_method)strtol(words[3], NULL, 10), &error));
  check(sure_homotopy_newton(circuit, points, 0, &homotopy, &error));
  /* This also compiles the charts, which must not count against either way of tracking. */
  check(sure_homotopy_track(homotopy, points, options, &result, &error));
  if (count == 4) {
    char* json = NULL;
    check(sure_result_to_json(result, &json, &error));
    return fputs(json, stdout) < 0;
  }
  const double relayed = seconds_to_track(homotopy, points, options, &result);
  uint64_t steps = 0;
  check(sure_options_set_step_callback(options, count_step, &steps, &error));
  const double alone = seconds_to_track(homotopy, points, options, &result);
  return printf("%llu %f %f\n", (unsigned long long)steps, relayed, alone) < 0;
}
