/* Multiple roots, through `certify`. Each result's certificate is verified too. */
#include "support/api.h"

/* The points are CSV. Frees the options. */
static sure_result* certified(const char* system, const char* csv, sure_options* options) {
  sure_circuit* circuit = circuit_of(system);
  sure_points* points = NULL;
  sure_result* result = NULL;
  OK(sure_points_parse(circuit, SURE_VARIABLES, csv, strlen(csv), &points, NULL));
  OK(sure_certify(circuit, points, options, &result, NULL));
  assert_true(verifies(result));
  sure_points_free(points);
  sure_circuit_free(circuit);
  sure_options_free(options);
  return result;
}

static void assert_outcome(const sure_result* result, uint64_t point, uint64_t root, const char* outcome) {
  uint64_t index = 0;
  const char* name = NULL;
  OK(sure_result_point(result, point, &index, &name, NULL));
  assert_int_equal(index, root);
  assert_string_equal(name, outcome);
}

#define ROOT_OF_2 \
  "1.41421356237309504880168872420969807856967187537694807317667973799073247846210703885038753432764157273"

TEST(multiplicities_are_proved_from_rough_points) {
  const struct {
    const char* system;
    const char* point;
    const char* first_coordinate;
    uint64_t multiplicity;
  } cases[] = {
      {"x^10 - 10*x^9 + 45*x^8 - 120*x^7 + 210*x^6 - 252*x^5 + 210*x^4 - 120*x^3 + 45*x^2 - 10*x + 1", "1.001", "1",
       10},
      {"x^2; y^2", "1e-7, -2e-7", "0", 4},
      {"29/16*x^3 - 2*x*y; y - x^2", "1e-7, 1e-7i", "0", 3},
      {"x^3 - y*z; y^3 - x*z; z^3 - x*y", "1e-6, 2e-7, -3e-7", "0", 11},
      {"variables a, b\n x := a^2 - 2 + 2*(b - 1/3)\n y := 3*(a^2 - 2) - (b - 1/3)\n x^2 + y^3\n x^2 - 2*y^3",
       "1.414213562, 0.333333333", ROOT_OF_2, 6},
      {"variables x, y, z\n x^4\n x^2*y + y^4\n z + z^2 - 7*x^3 - 8*x^2", "1e-8, 1e-8, -1", "0", 16},
      {"variables x, y\n 1e40*((x/1e20 - 1)^2 + (1e15*y - 3)^3)\n 1e-30*(x/1e20 - 1)*(1e15*y - 3)",
       "1.0000001e20, 3.0000001e-15", "1e20", 5},
      {"x^2 + y^2 - 0.01; 0.6*x + 0.8*y - 0.1", "0.06000001, 0.08", "0.06", 2},
  };
  for (size_t k = 0; k < COUNT(cases); ++k) {
    sure_result* result = certified(cases[k].system, cases[k].point, NULL);
    assert_int_equal(root_count(result), 1);
    assert_int_equal(multiplicity_of(result, 0), cases[k].multiplicity);
    assert_int_equal(boxes_holding(result, cases[k].first_coordinate, "0"), 1);
    assert_int_equal(statistic(result, SURE_STATISTIC_REAL_ROOTS), 0);
    sure_result_free(result);
  }
}

TEST(a_cluster_shrinks_to_the_digits_asked_for) {
  sure_options* options = new_options();
  OK(sure_options_set_digits(options, 90, NULL));
  sure_result* result = certified("(x^2 - 2)^3 + y^2; y*(x + 1) - (x^2 - 2)^2", "1.414213, 0", options);
  assert_int_equal(multiplicity_of(result, 0), 3);
  assert_int_equal(boxes_holding(result, ROOT_OF_2, "0"), 1);
  assert_int_equal(boxes_holding(result, ROOT_OF_2, "2e-90"), 0);
  sure_result_free(result);
}

TEST(clusters_have_duplicates_and_count_toward_completeness) {
  sure_result* result = certified("(x^2 + 1)^2*(x - 3)", "1.000001i\n3\n0.9999999i\n1e-14+1i\n-1i\n", NULL);
  sure_box* box = NULL;
  sure_error* error = NULL;
  assert_true(is_complete(result));
  assert_outcome(result, 0, 0, "root");
  assert_outcome(result, 1, 1, "root");
  assert_outcome(result, 2, 0, "duplicate");
  assert_outcome(result, 3, 0, "duplicate");
  assert_outcome(result, 4, 2, "root");
  char* json = json_of(result);
  assert_contains(json, "\"multiplicity\": 2, \"real\": \"no\"");
  assert_contains(json, "\"distinct\": 3, \"with_multiplicity\": 5");
  assert_null(strstr(json, "witness"));
  assert_int_equal(sure_result_root_box(result, 0, &box, &error), SURE_ERROR_ARGUMENT);
  assert_contains(sure_error_message(error), "multiplicity 2");
  sure_error_free(error);
  sure_string_free(json);
  sure_result_free(result);
}

TEST(a_cluster_stays_clear_of_a_near_simple_root) {
  sure_result* result = certified("(x - 1)^2*(x - 1 - 1e-15)", "1\n1.000000000000001\n", NULL);
  assert_outcome(result, 0, 0, "root");
  assert_int_equal(multiplicity_of(result, 0), 2);
  assert_true(is_complete(result));
  sure_result_free(result);
}

TEST(points_that_are_not_isolated_get_no_box) {
  const char* const cases[][2] = {
      {"(x^2 + y^2 - 25)*(x - 1); (x^2 + y^2 - 25)*(y - 7)", "3, 4"},
      {"x^2; x*y", "0, 0"},
      {"x*y; y*z; x*z", "0, 0, 0"},
      {"x^2; y^2", "1, 2"},
  };
  for (size_t k = 0; k < COUNT(cases); ++k) {
    sure_options* options = new_options();
    OK(sure_options_set_effort(options, 0.05, NULL));
    sure_result* result = certified(cases[k][0], cases[k][1], options);
    assert_int_equal(unproved(result, "not isolated"), 1);
    sure_result_free(result);
  }
}

RUN(T(multiplicities_are_proved_from_rough_points), T(a_cluster_shrinks_to_the_digits_asked_for),
    T(clusters_have_duplicates_and_count_toward_completeness), T(a_cluster_stays_clear_of_a_near_simple_root),
    T(points_that_are_not_isolated_get_no_box))
