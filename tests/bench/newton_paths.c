/* usage: newton_paths FILE POINTS METHOD    Follows the Newton homotopy from the first point, and prints the result. */
#include <stdio.h>
#include <stdlib.h>
#include <surepath/surepath.h>

int main(int count, char** words) {
  sure_circuit* circuit = NULL;
  sure_points* points = NULL;
  sure_options* options = NULL;
  sure_homotopy* homotopy = NULL;
  sure_result* result = NULL;
  sure_error* error = NULL;
  char* json = NULL;
  if (count != 4 || sure_circuit_read(words[1], SURE_FORMAT_DETECT, &circuit, &error) ||
      sure_points_read(circuit, SURE_VARIABLES, words[2], &points, &error) || sure_options_new(&options, &error) ||
      sure_options_set_method(options, (sure_method)strtol(words[3], NULL, 10), &error) ||
      sure_homotopy_newton(circuit, points, 0, &homotopy, &error) ||
      sure_homotopy_track(homotopy, points, options, &result, &error) || sure_result_to_json(result, &json, &error)) {
    fprintf(stderr, "newton_paths FILE POINTS METHOD: %s\n", sure_error_message(error));
    return 2;
  }
  return fputs(json, stdout) < 0;
}
