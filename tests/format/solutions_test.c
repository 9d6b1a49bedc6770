#include "support/api.h"

static char* list_of(const sure_result* result, sure_layout layout) {
  char* text = NULL;
  OK(sure_result_to_solutions(result, layout, &text, NULL));
  return text;
}

TEST(each_layout_is_as_its_readers_expect) {
  const struct {
    sure_layout layout;
    const char* part;
  } cases[] = {
      {SURE_LAYOUT_CSV,
       "\"re(x[1,2])\",\"im(x[1,2])\",\"radius(x[1,2])\",re(y),im(y),radius(y),multiplicity,real\n-0.03125,0,"},
      {SURE_LAYOUT_CSV, ",1,no\n"},
      {SURE_LAYOUT_BERTINI, "1\n\n-0.03125 0\n1200 0.5\n\n"},
      {SURE_LAYOUT_PHCPACK, "THE SOLUTIONS :\n1 2\n====="},
      {SURE_LAYOUT_PHCPACK,
       "=\nsolution 1 :\nt :  1.00000000000000E+00   0.00000000000000E+00\nm : 1\nthe solution for t :\n"
       " x[1,2] : -3.12500000000000E-02   0.00000000000000E+00\n y :  1.20000000000000E+03   5.00000000000000E-01\n"
       "== err : "},
  };
  sure_result* result = solved("32*x[1,2] + 1; y - 1200 - I/2", NULL);
  char* text = NULL;
  for (size_t k = 0; k < COUNT(cases); ++k) {
    text = list_of(result, cases[k].layout);
    assert_contains(text, cases[k].part);
    sure_string_free(text);
  }
  assert_int_equal(sure_result_to_solutions(result, 3, &text, NULL), SURE_ERROR_ARGUMENT);
  sure_result_free(result);
}

/* Frees the text. */
static sure_points* points_in(char* text, const sure_circuit* circuit) {
  sure_points* points = NULL;
  OK(sure_points_parse(circuit, SURE_VARIABLES, text, strlen(text), &points, NULL));
  sure_string_free(text);
  return points;
}

static void assert_same_coordinate(const sure_points* a, const sure_points* b, uint64_t point, uint64_t coordinate) {
  char *first = NULL, *second = NULL;
  OK(sure_points_coordinate(a, point, coordinate, &first, NULL));
  OK(sure_points_coordinate(b, point, coordinate, &second, NULL));
  assert_string_equal(first, second);
  sure_string_free(first);
  sure_string_free(second);
}

TEST(each_layout_reads_back_with_all_its_digits) {
  const struct {
    const char* system;
    uint64_t roots;
  } cases[] = {
      {"x[1,2]^3 - 2; Real^2 + x[1,2]/7000", 6},
      {"3*t - 1e-400; m^2 - 2e90", 2},
      {"x^2 - 2; x_re - 1/3", 2},
      {"x - y; 1", 0},
  };
  for (size_t k = 0; k < COUNT(cases); ++k) {
    sure_options* options = new_options();
    OK(sure_options_set_digits(options, 40, NULL));
    sure_result* result = solved(cases[k].system, options);
    sure_circuit* circuit = circuit_of(cases[k].system);
    sure_points* centres = points_in(json_of(result), circuit);
    for (sure_layout layout = SURE_LAYOUT_CSV; layout <= SURE_LAYOUT_BERTINI; ++layout) {
      sure_points* points = points_in(list_of(result, layout), circuit);
      uint64_t count = 99;
      OK(sure_points_count(points, &count, NULL));
      assert_int_equal(count, cases[k].roots);
      for (uint64_t i = 0; i < 2 * count; ++i) assert_same_coordinate(points, centres, i / 2, i % 2);
      sure_points_free(points);
    }
    sure_points_free(centres);
    sure_circuit_free(circuit);
    sure_result_free(result);
  }
}

RUN(T(each_layout_is_as_its_readers_expect), T(each_layout_reads_back_with_all_its_digits))
