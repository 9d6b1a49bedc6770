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
    T(a_malformed_witness_is_an_error))
