/* Points and sweeps in every format, for one name and for two. Each coordinate must read back as itself. */
#include "target.h"

static void check_coordinate(const sure_points* points, uint64_t index, uint64_t coordinate) {
  char *text = NULL, *again = NULL;
  sure_points* copy = NULL;
  sure_error* error = NULL;
  require(sure_points_coordinate(points, index, coordinate, &text, NULL) == SURE_OK, "a point is whole", "");
  const char* const texts[] = {text};
  sure_points_new(1, &copy, NULL);
  if (sure_points_append_strings(copy, texts, 1, &error) == SURE_OK) sure_points_coordinate(copy, 0, 0, &again, NULL);
  require(again != NULL ? strcmp(text, again) == 0 : sure_error_status(error) == SURE_ERROR_LIMIT,
          "a coordinate reads back", text);
  sure_error_free(error);
  sure_points_free(copy);
  sure_string_free(text);
  sure_string_free(again);
}

int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  static sure_circuit* family = NULL;
  if (family == NULL) sure_circuit_parse("parameters t; x - t; y", &family, NULL);
  for (sure_role role = SURE_VARIABLES; role <= SURE_PARAMETERS; ++role) {
    sure_points* points = NULL;
    sure_error* error = NULL;
    sure_points_parse(family, role, (const char*)data, size, &points, &error);
    if (was_refused(error)) continue;
    uint64_t count = 0, dimension = 0;
    sure_points_count(points, &count, NULL);
    sure_points_dimension(points, &dimension, NULL);
    for (uint64_t k = 0; k < count * dimension; ++k) check_coordinate(points, k / dimension, k % dimension);
    sure_points_free(points);
  }
  return 0;
}
