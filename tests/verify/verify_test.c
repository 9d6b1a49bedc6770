#include "support/api.h"

/* The roots of (x - 1)(x^2 + 4), and the two paths of (1 - t)(y^2 - 4) + t (y^2 - 1), which are y = +-sqrt(4 - 3t). */
#define HEAD "{\"format\": \"surepath-certificate\", \"version\": 1, \"complete\": true, "
#define ROOT(re, im, real) \
  "{\"center\": [[\"" re "\", \"" im "\"]], \"radius\": [\"1e-9\"], \"multiplicity\": 1, \"real\": \"" real "\"}"
#define TUBE(from, to, middle, slope)         \
  "{\"from\": \"" from "\", \"to\": \"" to    \
  "\", \"chart\": 0, \"radius\": [\"0.1\"], " \
  "\"curve\": [[[\"" middle "\", \"0\"], [\"" slope "\", \"0\"], [\"0\", \"0\"], [\"0\", \"0\"]]]}"
#define FIRST_TUBE TUBE("1", "0.75", "1.16", "0.16")
#define SECOND_TUBE TUBE("0.75", "0.25", "1.56", "0.24")
#define THIRD_TUBE TUBE("0.25", "0", "1.9", "0.1")
#define OTHER_PATH "{\"start\": \"1\", \"root\": 1, \"tubes\": [" TUBE("1", "0", "-1.54", "-0.5") "]}"

static const char* const roots = HEAD "\"system\": \"(x - 1)*(x^2 + 4)\", \"roots\": [" ROOT("1", "0", "yes") ", " ROOT(
    "0", "2", "no") ", " ROOT("0", "-2", "no") "]}";

static const char* const paths = HEAD "\"system\": \"x^2 - 4\", \"roots\": [" ROOT("2", "0", "yes") ", " ROOT("-2", "0", "yes") "], "
    "\"homotopy\": {\"kind\": \"total-degree\", \"unknown_scales\": [0], \"equation_scales\": [0], \"row_operations\": [], "
    "\"final_scales\": [0], \"degrees\": [2], \"gammas\": [[\"1\", \"0\"]]}, "
    "\"paths\": [{\"start\": \"0\", \"root\": 0, \"tubes\": [" FIRST_TUBE ", " SECOND_TUBE ", " THIRD_TUBE "]}, " OTHER_PATH "]}";

TEST(true_certificates_hold) {
  assert_verdict(roots, "{", "{", 1, "3 simple roots in disjoint boxes; there is no other solution");
  assert_verdict(paths, "{", "{", 1, "every path to these roots is proved");
  assert_verdict(roots, "{", "{\"degrees\": [1], ", 1, "not checked: 'degrees'");
  assert_verdict(roots, "true", "false", 1, "does not claim");
}

TEST(false_claims_about_roots_are_refused) {
  const char* const cases[][3] = {
      {"[[\"1\",", "[[\"1.0000000011\",", "roots[0]: its box could not be shown"}, /* a moved centre */
      {ROOT("0", "2", "no") ", ", "", "the Bezout number is 3"},                   /* a dropped root */
      {ROOT("0", "2", "no"), ROOT("1e-10", "-2", "no"), "overlap"},                /* a repeated root */
      {"1e-9", "3", "overlap"},                                                    /* a widened box */
      {"1e-9", "-1e-9", "roots[0]: its box could not be shown"},
      {"\"no\"", "\"yes\"", "does not show that 'real' is 'yes'"},
      {"\"yes\"", "\"no\"", "does not show that 'real' is 'no'"},
      {"\"no\"", "\"no\", \"positive\": \"yes\"", "'positive' is 'yes'"},
      {"\"yes\"", "\"yes\", \"positive\": \"no\"", "'positive' is 'no'"},
      {"\"roots\": [", "\"roots\": [], \"other\": [", "nothing shows that there is no solution"},
      {"(x - 1)", "(x - 1 - 1e-20*I)", "does not show that 'real' is 'yes'"},
      {"+ 4", "+ 4.0001", "its box could not be shown"}, /* a changed system */
      {"+ 4)", "+ 4)*(x/1e50 + 1)", "the Bezout number is 4"},
      {"\"multiplicity\": 1", "\"multiplicity\": 2", "multiplicity"},
      {"{", "{\"completeness\": \"constant equation\", ", "the argument that holds"},
      {"true", "false, \"completeness\": \"bezout\"", "'complete' is false"},
      {"{", "{\"variables\": [\"y\"], ", "not those of the system"},
  };
  for (size_t k = 0; k < COUNT(cases); ++k) assert_verdict(roots, cases[k][0], cases[k][1], 0, cases[k][2]);
}

TEST(a_box_widened_over_an_unlisted_root_is_refused) {
  const char* const one =
      "{\"format\": \"surepath-certificate\", \"version\": 1, \"complete\": false, \"system\": \"x^2 - 1\", \"roots\": "
      "[" ROOT("1", "0", "yes") "]}";
  assert_verdict(one, "1e-9", "0.3", 1, "1 simple root");
  assert_verdict(one, "1e-9", "2.5", 0, "exactly one root");
  assert_verdict(one, "x^2 - 1", "(x - 1)^2", 0, "exactly one root");
}

TEST(false_claims_about_paths_are_refused) {
  const char* const cases[][3] = {
      {SECOND_TUBE ", ", "", "gap in time"}, /* a missing tube */
      {", " THIRD_TUBE, "", "do not end at t = 0"},
      {"\"from\": \"0.75\"", "\"from\": \"0.7499999999999999999999\"", "gap in time"},
      {THIRD_TUBE, TUBE("0.25", "0.25", "1.8", "0") ", " THIRD_TUBE, "must run down"},
      {SECOND_TUBE,
       "{\"from\": \"0.75\", \"to\": \"0.25\", \"chart\": 0, \"radius\": [\"0.1\"], \"curve\": "
       "[[[\"1.76\", \"0\"], [\"0.24\", \"0\"], [\"-0.2\", \"0\"], [\"0\", \"0\"]]]}",
       "tubes[1]: it could not be shown to hold"}, /* a bulge that leaves both ends right */
      {ROOT("-2", "0", "yes"), ROOT("-2", "0", "yes\", \"positive\": \"yes"), "'positive' is 'yes'"},
      {"\"from\": \"1\"", "\"from\": \"0.99\"", "gap in time"},
      {SECOND_TUBE, TUBE("0.75", "0.25", "-1.56", "-0.24"),
       "tubes[1]: it could not be shown to begin"}, /* a jump between tubes */
      {SECOND_TUBE, TUBE("0.75", "0.25", "-0.24", "-1.56"),
       "tubes[1]: it could not be shown to hold"}, /* and within one */
      {"\"start\": \"0\"", "\"start\": \"1\"", "tubes[0]: it could not be shown to begin"},
      {ROOT("2", "0", "yes") ", " ROOT("-2", "0", "yes"), ROOT("-2", "0", "yes") ", " ROOT("2", "0", "yes"),
       "to end in the box"},
      {"\"root\": 1", "\"root\": 0", "two paths"},
      {", " OTHER_PATH, "", "2 roots but 1 path"},
      {"[[\"1\", \"0\"]]}", "[[\"0\", \"1\"]]}", "could not be shown to hold"}, /* another homotopy */
  };
  for (size_t k = 0; k < COUNT(cases); ++k) assert_verdict(paths, cases[k][0], cases[k][1], 0, cases[k][2]);
}

TEST(a_malformed_certificate_is_an_error) {
  const char* const cases[][3] = {
      {"\"version\": 1", "\"version\": 99", "later release"},
      {"certificate", "result", "no surepath certificate"},
      {"{", "{\"complete\": false, ", "stands twice"},
      {"[\"1e-9\"]", "[1e-9]", "roots[0].radius[0]: expected a string"},
      {"\"1e-9\"", "\"NaN\"", "expected a number"},
      {"(x - 1)", "(x - 1", "system: line 1, column 1"},
      {"true,", "true", "line 1, column"},
  };
  for (size_t k = 0; k < COUNT(cases); ++k) {
    int32_t holds = 0;
    assert_int_equal(verify_changed(roots, cases[k][0], cases[k][1], &holds, cases[k][2]), SURE_ERROR_SYNTAX);
    assert_false(holds);
  }
}

TEST(the_solvers_tubes_hold_through_charts_scalings_and_row_operations) {
  const char* const cases[][2] = {
      {"x^3 - 5000*x^2 + x - 1", "\"chart\": 1"},
      {"x^2 - 4e400", "\"unknown_scales\": [665]"},
      {"1e30*(x + y - 3) + x - 1\n 1e30*(x + y - 3) - x + 1", "\"target\": 1"},
  };
  for (size_t k = 0; k < COUNT(cases); ++k) {
    sure_result* result = solved(cases[k][0], proving_paths());
    char* text = certificate_of(result);
    assert_contains(text, cases[k][1]);
    assert_true(is_complete(result) && verifies(result));
    free(text);
    sure_result_free(result);
  }
}

/* These files must never change: every later release has to accept them. */
TEST(stored_certificates_of_version_1_hold) {
  const char* const paths_of_files[] = {TEST_DATA "/certificate-v1.json", TEST_DATA "/polydisc-v1.json",
                                        TEST_DATA "/cleared-v1.json",     TEST_DATA "/track-v1.json",
                                        TEST_DATA "/sweep-v1.json",       TEST_DATA "/monodromy-v1.json",
                                        TEST_DATA "/cluster-v1.json"};
  for (size_t k = 0; k < COUNT(paths_of_files); ++k) {
    sure_certificate* certificate = NULL;
    int32_t holds = 0;
    OK(sure_certificate_read(paths_of_files[k], &certificate, NULL));
    OK(sure_certificate_verify(certificate, NULL, &holds, NULL, NULL));
    assert_true(holds);
    sure_certificate_free(certificate);
  }
}

RUN(T(true_certificates_hold), T(false_claims_about_roots_are_refused),
    T(a_box_widened_over_an_unlisted_root_is_refused), T(false_claims_about_paths_are_refused),
    T(a_malformed_certificate_is_an_error), T(the_solvers_tubes_hold_through_charts_scalings_and_row_operations),
    T(stored_certificates_of_version_1_hold))
