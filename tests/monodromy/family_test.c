#include "support/api.h"

static sure_circuit* family_of(const char* equations) {
  char text[400];
  snprintf(text, sizeof text, "%s%s", strstr(equations, "parameters") != NULL ? "" : "parameters t\n", equations);
  return circuit_of(text);
}

/* One point a line. */
static sure_points* values_of(const sure_circuit* family, sure_role role, const char* lines) {
  sure_points* points = NULL;
  if (lines != NULL) OK(sure_points_parse(family, role, lines, strlen(lines), &points, NULL));
  return points;
}

typedef sure_status (*job)(const sure_circuit*, const sure_points*, const sure_points*, const sure_options*,
                           sure_result**, sure_error**);

/* Frees the options. */
static sure_result* run(job function, const char* equations, const char* values, const char* starts,
                        sure_options* options) {
  sure_circuit* family = family_of(equations);
  sure_points* at = values_of(family, SURE_PARAMETERS, values);
  sure_points* from = values_of(family, SURE_VARIABLES, starts);
  sure_result* result = NULL;
  OK(function(family, at, from, options, &result, NULL));
  sure_points_free(from);
  sure_points_free(at);
  sure_circuit_free(family);
  sure_options_free(options);
  return result;
}

static uint64_t list_count(const sure_result* result, sure_list kind) {
  uint64_t count = 0;
  OK(sure_result_list_count(result, kind, &count, NULL));
  return count;
}

static int exponent_sum(const sure_result* result, uint64_t loop) {
  int64_t word[200];
  uint64_t length = 0;
  int sum = 0;
  OK(sure_result_list(result, SURE_LIST_BRAID, loop, word, COUNT(word), &length, NULL));
  for (uint64_t k = 0; k < length; ++k) sum += word[k] > 0 ? 1 : -1;
  return sum;
}

static void assert_json_has(const sure_result* result, const char* part) {
  char* json = json_of(result);
  assert_contains(json, part);
  sure_string_free(json);
}

static const char* const square = "1\nI\n-1\n-I\n1";

TEST(loops_give_their_permutations_and_braids) {
  const struct {
    const char *curve, *route, *permutation;
    int exponent_sum;
  } cases[] = {
      {"y^2 - t^3", square, "[1, 0]", 3},
      {"y^2 - t^3", "1\n-I\n-1\nI\n1", "[1, 0]", -3},
      {"y^3 - t^2*y", square, "[0, 1, 2]", 6},      /* three strands share a real part at a corner */
      {"y^4 - t", square, "[1, 3, 0, 2]", 3},       /* and two at the start */
      {"y^2 - t + 1 - 1/10^25", square + 2, "", 0}, /* not closed */
      {"y^2 - t + 1 - 1/10^25", "I\n-1\n-I\n1\nI", "[1, 0]", 1},
      {"y^2 - t + 1 + 1/10^25", "I\n-1\n-I\n1\nI", "[0, 1]", 0},
  };
  for (size_t k = 0; k < COUNT(cases); ++k) {
    char expected[60];
    sure_result* result = run(sure_track, cases[k].curve, cases[k].route, NULL, proving_paths());
    assert_true(is_complete(result) && verifies(result));
    assert_int_equal(list_count(result, SURE_LIST_PERMUTATION), cases[k].permutation[0] != '\0');
    snprintf(expected, sizeof expected, "\"permutation\": %s", cases[k].permutation);
    if (cases[k].permutation[0] != '\0') {
      assert_json_has(result, expected);
      assert_int_equal(exponent_sum(result, 0), cases[k].exponent_sum);
    }
    sure_result_free(result);
  }
}

TEST(a_circle_is_not_its_inscribed_square) {
  const char* const curve = "y^2 - t + 0.7 + 0.7*I";
  sure_result* circle = run(sure_track_circle, curve, "1\n0", NULL, proving_paths());
  sure_result* polygon = run(sure_track, curve, square, NULL, NULL);
  assert_int_equal(exponent_sum(circle, 0), 1);
  assert_int_equal(exponent_sum(polygon, 0), 0);
  assert_true(verifies(circle));
  sure_result_free(circle);
  sure_result_free(polygon);
}

TEST(the_braid_of_one_coordinate_may_need_thinner_tubes) {
  /* The roots are far apart in x, and close in y. */
  sure_options* options = proving_paths();
  OK(sure_options_set_braid(options, 1, NULL));
  sure_result* result = run(sure_track, "x^2 - t\n y - x/10^4 - t^5", square, NULL, options);
  assert_int_equal(exponent_sum(result, 0), 1);
  assert_true(is_complete(result) && verifies(result));
  sure_result_free(result);

  options = new_options();
  OK(sure_options_set_braid(options, 1, NULL));
  result = run(sure_track, "x^2 - t\n y - t", square, NULL, options);
  assert_json_has(result, "strands meet");
  assert_true(!is_complete(result) && list_count(result, SURE_LIST_BRAID) == 0 &&
              list_count(result, SURE_LIST_PERMUTATION) == 1);
  sure_result_free(result);
}

TEST(close_strands_that_move_together_have_a_braid) {
  sure_result* result = run(sure_track, "(y - t)^2 - 1e-14", "0\n1", NULL, proving_paths());
  assert_json_has(result, "\"braid\": []");
  assert_true(is_complete(result) && verifies(result));
  sure_result_free(result);

  int sum = 0;
  result = run(sure_monodromy, "(y - t)*(y - t - 1e-6)*(y^2 - t)", NULL, NULL, NULL);
  for (uint64_t loop = 0; loop < list_count(result, SURE_LIST_BRAID); ++loop) sum += exponent_sum(result, loop);
  assert_int_equal(sum, 9); /* the degree of the discriminant */
  sure_result_free(result);
}

TEST(a_start_where_a_degree_drops_is_named) {
  sure_result* result = run(sure_track, "t*y^3 + y^2 - 1", "0\n1 + I", NULL, proving_paths());
  assert_json_has(result, "special start");
  assert_true(!is_complete(result) && root_count(result) == 2 && verifies(result));
  sure_result_free(result);

  result = run(sure_track, "t*y - 1", "0\n1\n0", NULL, proving_paths());
  assert_json_has(result, "special start");
  assert_true(!is_complete(result) && root_count(result) == 0 && verifies(result));
  sure_result_free(result);
}

TEST(a_path_that_meets_a_singularity_leaves_its_last_good_point) {
  sure_options* options = proving_paths();
  sure_result* stop = NULL;
  sure_points* place = NULL;
  double at[2];
  OK(sure_options_set_max_precision(options, 106, NULL));
  sure_result* result = run(sure_track, "(y^2 - t)*(y - 5)", "2\n1\n-2", NULL, options);
  assert_true(!is_complete(result) && verifies(result));
  assert_int_equal(boxes_holding(result, "5", "0"), 1);
  assert_int_equal(unproved(result, "precision limit"), 2);
  OK(sure_result_part(result, SURE_PART_STOP, 1, &stop, NULL));
  OK(sure_result_parameters(stop, &place, NULL));
  OK(sure_points_approximate(place, 0, at, 1, NULL));
  assert_true(at[0] > 0 && at[0] < 1e-20 && statistic(stop, SURE_STATISTIC_POSITIVE_ROOTS) == 1);
  sure_points_free(place);
  sure_result_free(stop);
  sure_result_free(result);
}

TEST(part_of_a_fibre_need_not_come_back) {
  sure_result* result = run(sure_track, "y^3 - t", square, "1.01", NULL);
  assert_int_equal(list_count(result, SURE_LIST_PERMUTATION), 0);
  assert_int_equal(boxes_holding(result, "-0.5", "0.86602540378443864676372317075293618"), 1);
  sure_result_free(result);
}

static void check_group(sure_result* result, const char* order, uint64_t orbits, int complete) {
  char* text = NULL;
  OK(sure_result_group_order(result, &text, NULL));
  assert_string_equal(text, order);
  assert_int_equal(list_count(result, SURE_LIST_ORBIT), orbits);
  assert_int_equal(is_complete(result), complete);
  sure_string_free(text);
  sure_result_free(result);
}

TEST(one_parameter_gives_the_whole_group) {
  const struct {
    const char *family, *order;
    uint64_t orbits;
  } cases[] = {
      {"y^5 - y - t", "120", 1}, {"8*y^4 - 8*y^2 + 1 - t", "8", 1},         {"(y^2 - t)*(y^3 - t + 1)", "6", 2},
      {"t*y^3 - 1", "3", 1}, /* only a pole */
      {"y^2 - 2", "1", 2},       {"y^3 - (t - I)*(t - I - 1e-30)", "3", 1}, {"x^2 - t\n y^2 - t + 1", "4", 1},
  };
  for (size_t k = 0; k < COUNT(cases); ++k) {
    sure_result* result = run(sure_monodromy, cases[k].family, NULL, NULL, proving_paths());
    assert_json_has(result, "\"completeness\": \"branch points\"");
    if (k >= 3) assert_true(verifies(result));
    /* Each simple branch point gives a conjugate of one half twist. */
    for (uint64_t loop = 0; k == 0 && loop < 4; ++loop) assert_int_equal(exponent_sum(result, loop), 1);
    check_group(result, cases[k].order, cases[k].orbits, 1);
  }
}

TEST(random_loops_are_complete_only_for_the_symmetric_group) {
  sure_result* result = run(sure_monodromy, "parameters a, b\n y^3 + a*y + b", NULL, NULL, proving_paths());
  assert_true(verifies(result));
  check_group(result, "6", 1, 1);
  check_group(run(sure_monodromy, "parameters a, b\n y^4 + a*y^2 + b", NULL, NULL, NULL), "8", 1, 0);
  /* At this base the degree drops, so its one root is not the whole fibre. */
  check_group(run(sure_monodromy, "parameters a, b\n (a*y - 1)*(y - b)", "0,1", NULL, NULL), "1", 1, 0);
}

TEST(one_root_leads_to_the_rest_of_its_fibre) {
  sure_result* result = run(sure_monodromy, "parameters a, b\n y^5 + a*y + b", "1,-2", "1", NULL);
  assert_int_equal(root_count(result), 5);
  check_group(result, "120", 1, 1);
}

TEST(a_sweep_has_each_fibre) {
  sure_circuit* family = family_of("y^2 - t");
  sure_points* values = values_of(family, SURE_PARAMETERS, "4\n-9\n0");
  sure_options* options = new_options();
  sure_result* result = NULL;
  const char* const roots[][2] = {{"-2", "0"}, {"0", "3"}};
  OK(sure_options_set_max_precision(options, 106, NULL));
  OK(sure_sweep(family, values, NULL, NULL, options, &result, NULL));
  for (uint64_t k = 0; k < 3; ++k) {
    sure_result* fibre = NULL;
    OK(sure_result_part(result, SURE_PART_FIBRE, k + 1, &fibre, NULL));
    assert_int_equal(is_complete(fibre), k < 2);
    assert_int_equal(
        k < 2 ? (uint64_t)boxes_holding(fibre, roots[k][0], roots[k][1]) : unproved(fibre, "singular end") / 2, 1);
    sure_result_free(fibre);
  }
  assert_true(!is_complete(result) && verifies(result));
  sure_result_free(result);
  sure_options_free(options);
  sure_points_free(values);
  sure_circuit_free(family);
}

static void check_refusals(sure_result* result, const char* const (*cases)[3], size_t count) {
  char* text = certificate_of(result);
  for (size_t k = 0; k < count; ++k) assert_verdict(text, cases[k][0], cases[k][1], 0, cases[k][2]);
  free(text);
  sure_result_free(result);
}

TEST(false_claims_about_loops_and_groups_are_refused) {
  const char* const of_track[][3] = {
      {"\"braid\": [1, 1, 1]", "\"braid\": [1]", "another braid"},
      {"\"permutation\": [1, 0]", "\"permutation\": [0, 1]", "permutation"},
      {"\"ends\": [1, 0]", "\"ends\": [0, 1]", "to end in the box"},
      {"\"segment\"", "\"quarter circle\"", "could not be shown"},
      {"[[0, 1, 2, 3]]", "[[0, 2, 3]]", "does not begin where"},
  };
  const char* const of_monodromy[][3] = {
      {"\"group_order\": \"2\"", "\"group_order\": \"1\"", "group_order"},
      {"\"orbits\": [[0, 1]]", "\"orbits\": [[0], [1]]", "orbits"},
      {"\"generators\": [\n  [1, 0]", "\"generators\": [\n  [0, 1]", "another permutation"},
      {"\"braids\": [\n  [1]", "\"braids\": [\n  [-1]", "another braid"},
      {"\"branch_points\": [", "\"branch_points\": [], \"x\": [", "branch_points: complete"},
      {"\"branch_points\": [\n  {\"center\": [[\"3\"", "\"branch_points\": [\n  {\"center\": [[\"4\"",
       "branch_points[0]"},
      {"\"branch_points\": [\n  {\"center\": [[\"3\", \"0\"]], \"radius\"",
       "\"branch_points\": [{\"center\": [[\"3\", \"0\"]], \"radius\": [\"2.9\"], \"x\"", "fundamental group"},
      {"[[0, 1, 2, 3, 4, -1]]", "[[0, 1, -2, 1, 2, 3, 4, -1]]", "no lasso"},
  };
  const char* const of_subgroup[][3] = {{"false,\n \"completeness\": \"not proved\"", "true", "not symmetric"}};
  sure_options* few = proving_paths();
  OK(sure_options_set_idle_loops(few, 1, NULL));
  check_refusals(run(sure_track, "y^2 - t^3", square, NULL, proving_paths()), of_track, COUNT(of_track));
  check_refusals(run(sure_monodromy, "y^2 - t + 3", NULL, NULL, proving_paths()), of_monodromy, COUNT(of_monodromy));
  check_refusals(run(sure_monodromy, "parameters a, b\n(y - a)*(y - b - 99)", NULL, NULL, few), of_subgroup, 1);
}

RUN(T(loops_give_their_permutations_and_braids), T(a_circle_is_not_its_inscribed_square),
    T(the_braid_of_one_coordinate_may_need_thinner_tubes), T(close_strands_that_move_together_have_a_braid),
    T(a_start_where_a_degree_drops_is_named), T(a_path_that_meets_a_singularity_leaves_its_last_good_point),
    T(part_of_a_fibre_need_not_come_back), T(one_parameter_gives_the_whole_group),
    T(random_loops_are_complete_only_for_the_symmetric_group), T(one_root_leads_to_the_rest_of_its_fibre),
    T(a_sweep_has_each_fibre), T(false_claims_about_loops_and_groups_are_refused))
