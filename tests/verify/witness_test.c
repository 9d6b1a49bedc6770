#include "support/api.h"

/* With z = x^2 the system is x^2 (1 - x), y^2: four roots at the origin, and two at x = 1. On the box, x = z_0 / 1000
 * and y = z_1 / 1000. */
static const char* const cluster =
    "{\"format\": \"surepath-certificate\", \"version\": 1, \"complete\": false, "
    "\"system\": \"variables x, y, z\\n z*(1 - x)\\n y^2\\n z - x^2\", \"roots\": [{"
    "\"center\": [[\"0\", \"0\"], [\"0\", \"0\"], [\"0\", \"0\"]], \"radius\": [\"1e-3\", \"1e-3\", \"2e-3\"], "
    "\"multiplicity\": 4, \"real\": \"undecided\", \"witness\": {\"unknowns\": [0, 1, 2], \"equations\": [0, 1, 2], "
    "\"exponents\": [2, 2], \"accuracy\": 64, \"offsets\": [[[[2, 0], [\"1e-6\", \"0\"]]]], "
    "\"multipliers\": [[[[[0, 0], [\"1e6\", \"0\"]]], []], [[], [[[0, 0], [\"1000000\", \"0\"]]]]]}}]}";

/* The roots 0, 0 and 1, with a witness that fits the box of radius 1/10. */
static const char* const near_root =
    "{\"format\": \"surepath-certificate\", \"version\": 1, \"complete\": false, \"system\": \"x^2*(1 - x)\", "
    "\"roots\": [{\"center\": [[\"0\", \"0\"]], \"multiplicity\": 2, \"real\": \"undecided\", \"radius\": [\"0.1\"], "
    "\"witness\": {\"exponents\": [2], \"multipliers\": [[[[[0], [\"100\", \"0\"]]]]], "
    "\"unknowns\": [0], \"equations\": [0], \"accuracy\": 64, \"offsets\": []}}]}";

TEST(true_clusters_hold) {
  assert_verdict(cluster, "{", "{", 1, "4 roots, counted with multiplicity, in 1 box");
  assert_verdict(cluster, "\"1e6\"", "\"1.3e6\"", 1, "4 roots"); /* a poor witness that is good enough */
  assert_verdict(near_root, "{", "{", 1, "2 roots");
}

TEST(false_claims_about_clusters_are_refused) {
  const char* const unshown = "could not be shown to hold exactly 4 roots";
  const char* const cases[][3] = {
      {"\"multiplicity\": 4", "\"multiplicity\": 3", "is not 3"},
      {"\"multiplicity\": 4", "\"multiplicity\": 5", "is not 5"},
      {"\"multiplicity\": 4", "\"multiplicity\": 1", "exactly one root"},
      {"\"multiplicity\": 4", "\"multiplicity\": 0", "nothing shows"},
      {"\"witness\"", "\"other\"", "nothing shows"},
      {"[[\"0\",", "[[\"0.002\",", unshown},                   /* a moved free coordinate */
      {"[\"0\", \"0\"]], ", "[\"0.003\", \"0\"]], ", unshown}, /* and a determined one */
      {"\"1e-3\"", "\"2\"", unshown},                          /* a box that takes in x = 1 */
      {"\"2e-3\"", "\"1e-7\"", unshown},                       /* one that the implicit function leaves */
      {"\"1e-3\"", "\"-1e-3\"", "not above zero"},
      {"undecided", "yes", "'real' is 'yes'"},
      {"undecided", "no", "'real' is 'no'"},
      {"y^2", "y^2 - 1e-5", unshown}, /* changed systems */
      {"y^2", "y^3", unshown},
      {"z - x^2", "z^2 - x^2", unshown},
      {"false", "true", "complete:"},
      {"[2, 2]", "[1, 4]", unshown}, /* damaged witnesses */
      {"\"1e6\"", "\"3e6\"", unshown},
      {"\"1e-6\"", "\"0\"", unshown},
      {"\"unknowns\": [0, 1, 2]", "\"unknowns\": [0, 2, 1]", unshown},
      {"\"equations\": [0, 1, 2]", "\"equations\": [2, 1, 0]", unshown},
  };
  for (size_t k = 0; k < COUNT(cases); ++k) assert_verdict(cluster, cases[k][0], cases[k][1], 0, cases[k][2]);
}

TEST(a_fitting_witness_does_not_hide_a_root_in_a_widened_box) {
  assert_verdict(near_root, "[\"0.1\"], \"witness\": {\"exponents\": [2], \"multipliers\": [[[[[0], [\"100\"",
                 "[\"10\"], \"witness\": {\"exponents\": [3], \"multipliers\": [[[[[0], [\"-0.001\"", 0, "is not 2");
}

TEST(the_determined_unknown_must_have_one_value_in_the_box) {
  const char* const text =
      "{\"format\": \"surepath-certificate\", \"version\": 1, \"complete\": false, \"roots\": [{"
      "\"center\": [[\"0\", \"0\"], [\"0\", \"0\"]], \"radius\": [\"1\", \"1\"], \"multiplicity\": 2, "
      "\"real\": \"undecided\", \"witness\": {\"unknowns\": [0, 1], \"equations\": [0, 1], \"exponents\": [2], "
      "\"accuracy\": 64, \"multipliers\": [[[[[0], [\"1\", \"0\"]]]]], "
      "\"offsets\": [[[[0], [\"0\", \"0\"]]]]}}], \"system\": \"u^2; w - 0.1\"}";
  const char* const cases[][2] = {
      {"w - 0.1", "w + 2*w^2 - 0.01"},   /* two values */
      {"w - 0.1", "w - 0.45*w^2 - 0.6"}, /* none */
      {"\"0\", \"0\"]]]]}}], \"system\": \"u^2; w - 0.1", "\"2\", \"0\"]]]]}}], \"system\": \"u^2; w - 2"},
  };
  assert_verdict(text, "{", "{", 1, "2 roots");
  for (size_t k = 0; k < COUNT(cases); ++k) assert_verdict(text, cases[k][0], cases[k][1], 0, "could not be shown");
}

TEST(a_short_offset_is_read_with_the_accuracy_of_its_witness) {
  /* An error in w adds to the first equation, whose size is 1e-90. */
  const char* const text =
      "{\"format\": \"surepath-certificate\", \"version\": 1, \"complete\": true, \"roots\": [{"
      "\"center\": [[\"0\", \"0\"], [\"0\", \"0\"]], \"radius\": [\"1e-30\", \"4e-30\"], \"multiplicity\": 3, "
      "\"real\": \"undecided\", \"witness\": {\"unknowns\": [0, 1], \"equations\": [0, 1], \"exponents\": [3], "
      "\"accuracy\": 300, \"multipliers\": [[[[[0], [\"1e90\", \"0\"]]]]], "
      "\"offsets\": [[[[1], [\"1e-30\", \"0\"]]]]}}], \"system\": \"u^3 + w - u; w - u\"}";
  assert_verdict(text, "{", "{", 1, "3 roots");
}

#define WITH_PATHS(paths)                                                                         \
  "{\"homotopy\": {\"kind\": \"polyhedral\", \"unknown_scales\": [0], \"equation_scales\": [0], " \
  "\"start_system\": \"x^3 - 1\"}, \"paths\": " paths ", "

TEST(a_cluster_is_reached_only_by_a_whole_herd) {
  assert_verdict(near_root, "{", WITH_PATHS("[{\"root\": 0}]"), 0, "not simple");
  assert_verdict(near_root, "{",
                 WITH_PATHS("[], \"herds\": [{\"root\": 0, \"coordinate\": 0, \"time\": \"0.5\", \"paths\": [{}]}]"), 0,
                 "as many paths as");
}

TEST(the_count_is_not_read_from_the_exponents) {
  assert_verdict(near_root, "[2], \"multipliers\": [[[[[0]", "[5], \"multipliers\": [[[[[3]", 1, "2 roots");
}

TEST(a_malformed_witness_is_an_error) {
  const char* const cases[][3] = {
      {"\"unknowns\": [0, 1, 2]", "\"unknowns\": [0, 1, 1]", "stands twice"},
      {"\"equations\": [0, 1, 2]", "\"equations\": [0, 1, 3]", "equations[2]"},
      {"[2, 2]", "[]", "exponents"},
      {"[2, 0]", "[-2, 0]", "offsets"},
      {"\"accuracy\": 64", "\"accuracy\": 100000000", "accuracy"},
  };
  for (size_t k = 0; k < COUNT(cases); ++k) {
    int32_t holds = 0;
    assert_int_equal(verify_changed(cluster, cases[k][0], cases[k][1], &holds, cases[k][2]), SURE_ERROR_SYNTAX);
  }
}

RUN(T(true_clusters_hold), T(false_claims_about_clusters_are_refused),
    T(a_fitting_witness_does_not_hide_a_root_in_a_widened_box), T(the_count_is_not_read_from_the_exponents),
    T(a_malformed_witness_is_an_error), T(a_short_offset_is_read_with_the_accuracy_of_its_witness),
    T(the_determined_unknown_must_have_one_value_in_the_box), T(a_cluster_is_reached_only_by_a_whole_herd))
