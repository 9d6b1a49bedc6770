#include "support/api.h"

/* Frees the options. */
static sure_result* exactly_with(const char* text, sure_options* options) {
  sure_circuit* circuit = circuit_of(text);
  sure_result* result = NULL;
  OK(sure_solve_exactly(circuit, options, &result, NULL));
  sure_circuit_free(circuit);
  sure_options_free(options);
  return result;
}

static sure_result* exactly(const char* text) { return exactly_with(text, NULL); }

/* `expected` has "re" or "re:im" for each. Frees the coefficients. */
static void assert_coefficients(sure_coefficients* coefficients, const char* expected) {
  char text[1000] = "";
  uint64_t count = 0;
  OK(sure_coefficients_count(coefficients, &count, NULL));
  for (uint64_t k = 0; k < count; ++k) {
    const char* re = NULL;
    const char* im = NULL;
    OK(sure_coefficients_strings(coefficients, k, &re, &im, NULL));
    const int is_real = strcmp(im, "0") == 0;
    const size_t end = strlen(text);
    snprintf(text + end, sizeof text - end, "%s%s%s%s", k > 0 ? " " : "", re, is_real ? "" : ":", is_real ? "" : im);
  }
  assert_string_equal(text, expected);
  sure_coefficients_free(coefficients);
}

static void assert_part(const sure_result* result, sure_exact_part part, uint64_t index, const char* expected) {
  sure_coefficients* coefficients = NULL;
  OK(sure_result_exact_part(result, part, index, &coefficients, NULL));
  assert_coefficients(coefficients, expected);
}

/* Also verifies the result, and frees it. */
static void assert_says(sure_result* result, const char* first, const char* second) {
  char* json = json_of(result);
  assert_contains(json, first);
  assert_contains(json, second);
  assert_true(verifies(result));
  sure_string_free(json);
  sure_result_free(result);
}

TEST(both_representations_are_the_known_ones) {
  sure_result* result = exactly("x^2 - 2; y - x/3 - 1");
  assert_part(result, SURE_EXACT_FORM, 0, "1 0");
  assert_part(result, SURE_EXACT_MINIMAL, 0, "-2 0 1");
  assert_part(result, SURE_EXACT_NUMERATOR, 0, "4 0");
  assert_part(result, SURE_EXACT_NUMERATOR, 1, "4/3 2");
  sure_coefficients* none = NULL;
  assert_int_equal(sure_result_exact_part(result, SURE_EXACT_UNIVARIATE, 1, &none, NULL), SURE_ERROR_ARGUMENT);
  sure_result* extended = NULL;
  OK(sure_result_with_univariate(result, NULL, &extended, NULL));
  sure_result_free(result);
  assert_part(extended, SURE_EXACT_UNIVARIATE, 1, "1 1/3");
  assert_says(extended, "\"field\": \"Q\"", "\"univariate\"");
  assert_says(exactly(katsura4), "\"proved\": true", "\"wrong_guesses\": 0");
}

TEST(a_form_that_does_not_separate_is_replaced) {
  sure_result* result = exactly("x^2 - 1; y^4 - 2*x^2*y^2 + x*y - 3");
  assert_part(result, SURE_EXACT_FORM, 0, "0 1");
  assert_says(result, "\"forms_tried\": 2", "\"distinct\": 8");
  assert_says(exactly("x^3 - x; y^3 - y; z^2 - z"), "\"proved\": true", "\"real\": 18, \"positive\": 1");
}

TEST(a_wrong_guess_is_caught) {
  sure_result* result = exactly("x - 1/3 - 1e-45");
  assert_part(result, SURE_EXACT_NUMERATOR, 0,
              "1000000000000000000000000000000000000000000003/3000000000000000000000000000000000000000000000");
  assert_says(result, "\"wrong_guesses\": 1", "\"precision\": 512");
  /* The first guess, 1/3, is a root, but not the one in the box. */
  int caught = 0;
  for (uint64_t seed = 1; seed <= 6; ++seed) {
    sure_options* options = new_options();
    OK(sure_options_set_seed(options, seed, NULL));
    OK(sure_options_set_sample(options, 1, NULL));
    result = exactly_with("(x - 1/3)*(x - 1/3 - 1e-45)", options);
    char* json = json_of(result);
    caught += strstr(json, "\"wrong_guesses\": 0") == NULL;
    sure_string_free(json);
    assert_says(result, "\"proved\": true", "\"distinct\": 1");
  }
  assert_true(caught > 0);
}

TEST(gaussian_systems_are_factored_over_their_field) {
  sure_result* result = exactly("(x^2 + 1)*(x^2 - 2); y - I*x^2 + 2*I");
  uint64_t factors = 0;
  OK(sure_result_factor_count(result, &factors, NULL));
  assert_int_equal(factors, 3);
  assert_says(result, "\"field\": \"Q(I)\"", "\"real\": 2, \"positive\": 0");
  result = exactly("(x - 1)*(x^2 - I/2); y - I*x");
  assert_part(result, SURE_EXACT_MINIMAL, 0, "0:1/2 0:-1/2 -1 1");
  assert_says(result, "[\"1/2 + 1/2*I\", \"1\"]", "\"real\": \"no\"");
}

TEST(multiple_roots_get_their_dual_space_and_reality) {
  sure_result* result = exactly("(x^2 - 2)^2; y - x^2 - x");
  uint64_t terms = 0;
  OK(sure_result_dual_term_count(result, 0, 1, &terms, NULL));
  assert_int_equal(terms, 2);
  /* The tangent of the parabola. */
  const char* const tangent[] = {"1 2", "1"};
  for (uint64_t k = 0; k < 2; ++k) {
    uint64_t orders[2];
    sure_coefficients* coefficient = NULL;
    OK(sure_result_dual_term(result, 0, 1, k, orders, 2, &coefficient, NULL));
    assert_true(orders[0] == k && orders[1] == 1 - k);
    assert_coefficients(coefficient, tangent[k]);
  }
  assert_int_equal(sure_result_dual_term_count(result, 0, 2, &terms, NULL), SURE_ERROR_ARGUMENT);
  assert_says(result, "\"multiplicity\": 2, \"real\": \"yes\", \"positive\": \"yes\"", "\"real\": 2, \"positive\": 1");
  assert_says(exactly("x^2 - y^3; y^2 - x^3 + x*y"), "\"roots\": [5], \"multiplicity\": 4", "\"complete\": true");
}

/* For each polynomial, its signs at four roots. */
static void assert_signs(const sure_result* answered, const char* const* expected, size_t count) {
  for (uint64_t k = 0; k < 4 * count; ++k) {
    sure_sign sign = -1;
    OK(sure_result_sign(answered, k / 4, k % 4, &sign, NULL));
    assert_int_equal("0+-*"[sign], expected[k / 4][k % 4]);
  }
}

TEST(signs_are_exact) {
  sure_result* result = exactly("(x^2 - 2)*(x^2 + 1); y - x^2");
  sure_circuit* questions = circuit_of("y - 2; x + y - 2; x^2 - 2 + 1e-300*x; I*x; 0");
  sure_result* answered = NULL;
  OK(sure_result_with_signs(result, questions, NULL, &answered, NULL));
  const char* const expected[] = {"00**", "-+**", "-+**", "****", "0000"};
  assert_signs(answered, expected, COUNT(expected));
  assert_says(answered, "\"signs\"", "\"not zero\"");
  sure_circuit_free(questions);
  questions = circuit_of("x - z");
  assert_int_equal(sure_result_with_signs(result, questions, NULL, &answered, NULL), SURE_ERROR_ARGUMENT);
  sure_circuit_free(questions);
  sure_result_free(result);
}

TEST(a_complex_polynomial_may_vanish_at_half_the_roots_of_a_rational_factor) {
  /* The roots are (+-1 +- i) / sqrt(2), by real and then imaginary part. */
  sure_result* result = exactly("x^4 + 1");
  sure_circuit* questions =
      circuit_of("x^2 - I; (2 + I)*(x^2 + I)*x; x^2 - I + 1e-60; x - I; (x^2 - I)*(1e-60*x + x^2 + I)");
  sure_result* answered = NULL;
  OK(sure_result_with_signs(result, questions, NULL, &answered, NULL));
  const char* const expected[] = {"0**0", "*00*", "****", "****", "0**0"};
  assert_signs(answered, expected, COUNT(expected));
  assert_says(answered, "\"field\": \"Q\"", "\"zero\"");
  sure_circuit_free(questions);
  sure_result_free(result);
}

TEST(more_equations_keep_exactly_their_common_roots) {
  const char* const circles = "x^2 + y^2 - 2; x*y - 1/2; x^3 + y^3 - 3*(x + y)/2; (x + y)*(x - y)^2 - x - y";
  assert_says(exactly(circles), "\"square system\"", "\"distinct\": 4, \"with_multiplicity\": 4");
  assert_says(exactly("x^2; y^2; x*y"), "\"complete\": true", "\"distinct\": 1, \"with_multiplicity\": 3");
  assert_says(exactly("x^2 - 1; (x - 1)*(x + 1 + 1e-60)"), "\"complete\": true", "\"minimal\": [\"-1\", \"1\"]");
  assert_says(exactly("x^2 - 2; x^3 - 2*x + 1e-60"), "\"complete\": true", "\"roots\": [],");
  assert_says(exactly_with("x^2 - 1; x^3 - 1", proving_paths()), "\"proved\": 3", "\"minimal\": [\"-1\", \"1\"]");
  /* The square system keeps the line x = 0, so an empty answer says nothing. */
  assert_says(exactly("x*y; x*(y - 1); x*(x - 3)"), "\"complete\": false", "\"roots\": [],");
}

TEST(balls_alone_only_refute) {
  sure_result* result = solved("x^2 - 1; x^3 - 1", NULL);
  assert_true(root_count(result) == 0 && unproved(result, "needs exact") == 1);
  assert_says(result, "\"complete\": false", "\"square\"");
  assert_says(solved("x^2 - 2; x^3 - 1", NULL), "\"complete\": true", "\"square system\"");
  assert_says(solved("x - 1; x - 2", NULL), "\"complete\": true", "\"inconsistent\"");
}

TEST(only_the_roots_at_infinity_make_it_complete) {
  const char* const systems[][2] = {
      {"x^2 + y^2 - 4; x^2 + y^2 - 2*x - y", "\"distinct\": 2"}, /* the two circular points */
      {"(x + y)^2 - x; (x + y)^2 + y - 3 + 2*x + 2*y; z - x - y", "\"infinity\""},
      {"(x - y)^3 - x; (x - y)^3 - y + 1", "\"multiplicity\": 8"},
  };
  for (size_t k = 0; k < COUNT(systems); ++k) {
    sure_result* result = solved(systems[k][0], NULL);
    assert_false(is_complete(result));
    sure_result_free(result);
    assert_says(exactly(systems[k][0]), "\"completeness\": \"roots at infinity\"", systems[k][1]);
  }
  /* Three spheres share a conic at infinity. */
  assert_says(exactly("s := x^2 + y^2 + z^2; s - 9; s - x - 8; s - y - 7"), "\"complete\": false", "\"proved\": true");
}

TEST(a_failure_keeps_the_boxes_and_says_why) {
  sure_options* options = new_options();
  OK(sure_options_set_sample(options, 1, NULL));
  OK(sure_options_set_max_precision(options, 1024, NULL));
  sure_result* result = exactly_with("x^2 - 2", options);
  int32_t exact = 1;
  const char* reason = NULL;
  OK(sure_result_is_exact(result, &exact, &reason, NULL));
  assert_true(exact == 0 && root_count(result) == 1);
  assert_contains(reason, "no fractions fit");
  uint64_t factors = 0;
  assert_int_equal(sure_result_factor_count(result, &factors, NULL), SURE_ERROR_NOT_PROVED);
  assert_says(result, "\"proved\": false", "\"reason\"");
}

RUN(T(both_representations_are_the_known_ones), T(a_form_that_does_not_separate_is_replaced),
    T(a_wrong_guess_is_caught), T(gaussian_systems_are_factored_over_their_field),
    T(multiple_roots_get_their_dual_space_and_reality), T(signs_are_exact),
    T(a_complex_polynomial_may_vanish_at_half_the_roots_of_a_rational_factor),
    T(more_equations_keep_exactly_their_common_roots), T(balls_alone_only_refute),
    T(only_the_roots_at_infinity_make_it_complete), T(a_failure_keeps_the_boxes_and_says_why))
