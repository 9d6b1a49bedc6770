#include "support/api.h"

static const char* const tenth_power =
    "x^10 - 10*x^9 + 45*x^8 - 120*x^7 + 210*x^6 - 252*x^5 + 210*x^4 - 120*x^3 + 45*x^2 - 10*x + 1";
static const char* const griewank_osborne = "29/16*x^3 - 2*x*y; y - x^2";

/* Less work goes into looking for a gap inside a cluster, which keeps the tests quick. */
static sure_options* brisk(sure_options* options) {
  OK(sure_options_set_max_precision(options, 1024, NULL));
  return options;
}

/* The one root that has this multiplicity. */
static uint64_t root_with(const sure_result* result, uint64_t multiplicity) {
  uint64_t found = SURE_NO_ROOT;
  for (uint64_t k = 0; k < root_count(result); ++k) {
    if (multiplicity_of(result, k) != multiplicity) continue;
    assert_true(found == SURE_NO_ROOT);
    found = k;
  }
  assert_true(found != SURE_NO_ROOT);
  return found;
}

TEST(multiple_roots_are_proved_unasked) {
  const struct {
    const char* text;
    uint64_t variables, boxes, multiplicity, herds;
    const char* center;
  } cases[] = {
      {tenth_power, 1, 1, 10, 1, "1"}, /* 1 was once a start root as well, whose path stood still */
      {"x^2; y^2", 2, 1, 4, 2, "0"},
      {griewank_osborne, 2, 1, 3, 1, "0"},
      {"x^3 - y*z; y^3 - x*z; z^3 - x*y", 3, 17, 11, 0, "0"},
      {"(x - 1e40)^2*(x + 1)", 1, 2, 2, 1, "1e40"},
      {"x^3 - (3 + 1e-30)*x^2 + (3 + 2e-30)*x - 1 - 1e-30", 1, 2, 2, 1, "1"},
  };
  for (size_t k = 0; k < COUNT(cases); ++k) {
    sure_result* result = solved(cases[k].text, brisk(new_options()));
    assert_true(is_complete(result));
    assert_int_equal(root_count(result), cases[k].boxes);
    assert_int_equal(statistic(result, SURE_STATISTIC_FAILED_PATHS), 0);
    const uint64_t root = root_with(result, cases[k].multiplicity);
    sure_enclosure* enclosure = NULL;
    OK(sure_result_root(result, root, &enclosure, NULL));
    assert_true(disc_holds(enclosure, 0, cases[k].center, "0"));
    uint64_t herds = 0;
    uint64_t paths = 0;
    OK(sure_result_herd_count(result, root, &herds, NULL));
    for (uint64_t herd = 0; herd < herds; ++herd) {
      uint64_t terms[3];
      uint64_t size = 0;
      OK(sure_result_herd(result, root, herd, terms, cases[k].variables, &size, NULL));
      paths += size;
    }
    assert_true(cases[k].herds == 0 || herds == cases[k].herds);
    assert_int_equal(paths, cases[k].multiplicity);
    assert_true(verifies(result));
    sure_enclosure_free(enclosure);
    sure_result_free(result);
  }
}

TEST(two_simple_roots_that_are_very_close_come_out_as_two) {
  const char* const cases[] = {"(x - 1)*(x - 1 - 1e-30)", "x^2 - (2 + 1e-30)*x + 1 + 1e-30",
                               "x^2 + y^2 - 2; x + y - 2 + 1e-60"};
  for (size_t k = 0; k < COUNT(cases); ++k) {
    sure_result* result = solved(cases[k], NULL);
    assert_int_equal(root_count(result), 2);
    assert_int_equal(statistic(result, SURE_STATISTIC_REAL_ROOTS), 2);
    assert_true(is_complete(result));
    sure_result_free(result);
  }
}

TEST(what_the_precision_cannot_separate_is_one_cluster) {
  sure_result* result = solved("(x - 1)^2 - 1e-900", brisk(new_options()));
  assert_int_equal(root_with(result, 2), 0);
  assert_true(is_complete(result));
  sure_result_free(result);
}

TEST(a_herd_reports_its_exponents_and_needs_few_iterations) {
  sure_options* options = new_options();
  OK(sure_options_set_digits(options, 100, NULL));
  sure_result* result = solved(griewank_osborne, options);
  uint64_t terms[2];
  uint64_t size = 0;
  OK(sure_result_herd(result, 0, 0, terms, 2, &size, NULL));
  assert_true(size == 3 && terms[0] == 1 && terms[1] == 2);
  assert_in_range(statistic(result, SURE_STATISTIC_HERD_ITERATIONS), 4, 12);
  sure_points* center = NULL;
  double parts[4];
  OK(sure_result_herd_center(result, 0, &center, NULL));
  OK(sure_points_approximate(center, 0, parts, 2, NULL));
  assert_true(parts[0] < 1e-150 && parts[0] > -1e-150);
  assert_int_equal(sure_result_herd(result, 0, 1, terms, 2, &size, NULL), SURE_ERROR_ARGUMENT);
  assert_int_equal(boxes_holding(result, "1e-99", "0"), 0);
  sure_points_free(center);
  sure_result_free(result);
}

TEST(a_herd_of_corank_one_is_proved_through_its_end) {
  sure_result* result = solved("x*y - 1; x*y + x + y - 3", brisk(proving_paths()));
  assert_int_equal(statistic(result, SURE_STATISTIC_PROVED_PATHS), 2);
  char* text = certificate_of(result);
  assert_verdict(text, "\"herds\"", "\"herds\"", 1, "every path to these roots is proved");
  assert_verdict(text, "\"time\": \"", "\"time\": \"1", 0, "do not end at t =");
  assert_verdict(text, "\"herds\"", "\"other\"", 0, "1 root but 0 paths");
  const int first = strstr(text, "\"coordinate\": 0") != NULL;
  assert_verdict(text, first ? "\"coordinate\": 0" : "\"coordinate\": 1",
                 first ? "\"coordinate\": 1" : "\"coordinate\": 0", 0, "herds[0].tubes[0]");
  free(text);
  sure_result_free(result);
}

TEST(the_paths_to_a_root_of_higher_corank_are_not_claimed) {
  sure_result* result = solved("x^2*(x - 1); y^2", brisk(proving_paths()));
  assert_int_equal(statistic(result, SURE_STATISTIC_PROVED_PATHS), 2);
  char* text = certificate_of(result);
  assert_verdict(text, "{", "{", 1, "the paths to 1 of the 2 boxes are proved");
  free(text);
  sure_result_free(result);
}

TEST(ends_on_a_curve_are_not_proved_isolated) {
  const char* const cases[] = {"(x^2 + y^2 - 1)*(x - 2); (x^2 + y^2 - 1)*(y - 3)",
                               "(x - y^2)^2*(x - 2); (x - y^2)^2*(y - 3)"};
  for (size_t k = 0; k < COUNT(cases); ++k) {
    sure_options* options = brisk(new_options());
    OK(sure_options_set_effort(options, 0.1, NULL));
    sure_result* result = solved(cases[k], options);
    assert_int_equal(root_count(result), 1);
    assert_int_equal(boxes_holding(result, "2", "0"), 1);
    assert_true(unproved(result, "not proved isolated") > 0);
    assert_false(is_complete(result));
    sure_result_free(result);
  }
}

RUN(T(multiple_roots_are_proved_unasked), T(two_simple_roots_that_are_very_close_come_out_as_two),
    T(what_the_precision_cannot_separate_is_one_cluster), T(a_herd_reports_its_exponents_and_needs_few_iterations),
    T(a_herd_of_corank_one_is_proved_through_its_end), T(the_paths_to_a_root_of_higher_corank_are_not_claimed),
    T(ends_on_a_curve_are_not_proved_isolated))
