#include "support/api.h"

/* The roots (0, 0), twice, and (1, 1), with nothing at infinity. */
static char* small_certificate(void) {
  sure_circuit* circuit = circuit_of("x^2*(x - 1); y - x");
  sure_result* result = NULL;
  OK(sure_solve_exactly(circuit, NULL, &result, NULL));
  char* text = certificate_of(result);
  sure_result_free(result);
  sure_circuit_free(circuit);
  return text;
}

static void assert_all_refused(const char* text, const char* const cases[][3], size_t count) {
  for (size_t k = 0; k < count; ++k) assert_verdict(text, cases[k][0], cases[k][1], 0, cases[k][2]);
}

TEST(false_claims_about_the_representation_are_refused) {
  char* text = small_certificate();
  const char* const cases[][3] = {
      {"\"form\": [\"1\", \"0\"]", "\"form\": [\"1\", \"1\"]", "does not give back u"},
      {"[\"0\", \"-1\", \"1\"]", "[\"0\", \"-2\", \"2\"]", "not monic"},
      {"[\"0\", \"-1\", \"1\"]", "[\"0\", \"0\", \"-1\", \"1\"]", "not the number of boxes"},
      {"[\"0\", \"1\"]]}", "[\"1\", \"1\"]]}", "miss equation 2"},
      {"[\"0\", \"1\"]]}", "[\"0\", \"1\", \"0\"]]}", "numerator's degree"},
      {"\"locations\": [\n  [\"1\"", "\"locations\": [\n  [\"0\"", "in the box of roots[0]"},
      {"\"roots\": [0]", "\"roots\": [1]", "exact.factors[0]"},
      {"\"Q\"", "\"Q(I)\"", "exact.field"},
      {"2, \"real\": \"yes\"", "2, \"real\": \"no\"", "'real' is not 'no'"},
      {"\"positive\": \"no\"", "\"positive\": \"yes\"", "'positive' is not 'yes'"},
      /* The box still holds two roots, one of which is the stated point. */
      {"x^2*(x - 1)", "x*(x - 1e-40)*(x - 1)", "do not coincide"},
  };
  assert_verdict(text, "{", "{", 1, "each box holds one point");
  assert_all_refused(text, cases, COUNT(cases));
  free(text);
}

/* This file must never change: every later release has to accept it. It has three equations in two variables, two
 * double roots, signs, and a square system that is complete by its roots at infinity. */
TEST(the_stored_certificate_holds_and_no_false_change_of_it) {
  sure_certificate* certificate = NULL;
  const char* text = NULL;
  OK(sure_certificate_read(TEST_DATA "/exact-v1.json", &certificate, NULL));
  OK(sure_certificate_text(certificate, &text, NULL));
  const char* const at_infinity =
      "[\"0\", \"509/125\", \"1\"],\n \"numerators\": [\n  [\"0\", \"-509/125\"],\n  [\"0\", \"0\"]]";
  const char* const cases[][3] = {
      {"\"multiplicity\": 2", "\"multiplicity\": 1", "its multiplicity is 2"},
      {"[\"negative\", ", "[\"zero\", ", "signs.values[0][0]: it is 'negative'"},
      {"y\\nx\\n", "y\\nx + 2\\n", "it is 'positive'"},
      {"\"3.3e-10\"", "\"3.4e-10\"", "square.roots[2] is not listed"},
      {"\"square system\"", "\"bezout\"", "the argument that holds is 'square system'"},
      {"\"square\"", "\"other\"", "they need 'square'"},
      {"25517/16384", "1", "square."},
      {"true,\n \"completeness\": \"roots at infinity\"", "false", "may not be all"},
      {"\"infinity\"", "\"other\"", "square.complete:"},
      {"634/509", "2", "square.infinity: its points miss"},
      {at_infinity, "[\"0\", \"1\"], \"numerators\": [[], []]", "fall short of the Bezout number"},
  };
  assert_verdict(text, "{", "{", 1, "with the stated signs");
  assert_all_refused(text, cases, COUNT(cases));
  int32_t holds = 0;
  assert_int_equal(verify_changed(text, "[\"-2\", ", "[\"two\", ", &holds, "kronecker.minimal[0]"), SURE_ERROR_SYNTAX);
  sure_certificate_free(certificate);
}

TEST(only_isolated_points_at_infinity_count) {
  /* The system has the root (1, 0), and one at infinity on the line x = 0, where the chart has y = 1. */
  const char* const text =
      "{\"format\": \"surepath-certificate\", \"version\": 1, \"complete\": true, \"system\": \"x*y + x - 1; x - 1\", "
      "\"roots\": [{\"center\": [[\"1\", \"0\"], [\"0\", \"0\"]], \"radius\": [\"1e-3\", \"1e-3\"], \"multiplicity\": "
      "1, "
      "\"real\": \"yes\"}], \"infinity\": {\"chart\": [\"1\"], \"kronecker\": {\"form\": [\"1\", \"0\"], "
      "\"minimal\": [\"0\", \"1\"], \"numerators\": [[], []]}}}";
  const char* const cases[][3] = {
      {"x*y + x - 1; x - 1", "x*y; x*(x - 1)", "not isolated"},
      {"x*y + x - 1; x - 1", "x*y + x - 1; x^2 - 1", "fall short"},
      {"[\"1\"], \"kronecker\": {\"form\": [\"1\", \"0\"], \"minimal\": [\"0\", \"1\"], \"numerators\": [[], []]",
       "[\"1\"], \"kronecker\": {\"form\": [\"1\", \"0\"], \"minimal\": [\"1\", \"1\"], \"numerators\": [[\"-1\"], "
       "[\"-1\"]]",
       "not at infinity"},
  };
  assert_verdict(text, "{", "{", 1, "with the roots at infinity");
  assert_all_refused(text, cases, COUNT(cases));
}

RUN(T(false_claims_about_the_representation_are_refused), T(the_stored_certificate_holds_and_no_false_change_of_it),
    T(only_isolated_points_at_infinity_count))
