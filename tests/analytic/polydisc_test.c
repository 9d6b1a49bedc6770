#include "support/api.h"

static sure_result* solved_in(const char* text, const char* center, const char* radius) {
  sure_circuit* circuit = circuit_of(text);
  sure_points* centers = point_of(center);
  sure_points* radii = point_of(radius);
  sure_result* result = NULL;
  OK(sure_solve_in_polydisc(circuit, centers, radii, 0, NULL, &result, NULL));
  sure_points_free(radii);
  sure_points_free(centers);
  sure_circuit_free(circuit);
  return result;
}

static const char* argument_of(const sure_result* result) {
  int32_t complete = 0;
  const char* argument = NULL;
  OK(sure_result_is_complete(result, &complete, &argument, NULL));
  return argument;
}

TEST(finds_all_roots_and_their_certificates_hold) {
  static const struct {
    const char *system, *center, *radius, *argument, *root;
    uint64_t boxes;
  } cases[] = {
      {"sinh(z) - 3/4", "0", "4", "argument principle", "0.69314718055994530941723212145817656807550013436", 3},
      {"sin(z) - z", "0", "2", "argument principle", "0", 1},
      {"sqrt(z) - 2", "5", "4.5", "argument principle", "4", 1},
      {"cos(z)/(z - 1)", "1", "1", "argument principle", "1.5707963267948966192313216916397514420985846997", 1},
      {"sin(pi*z)", "0", "1 + 1e-25", "subdivision", "1", 3},
      {"exp(x) - y; y^2 - y", "0,1", "2,1/2", "subdivision", "0", 1},
      {"x^2 - 4; y - 1/x", "1,0", "2,1", "cleared system", "2", 1},
      {"(z^2 - 1)/(z - 1)", "0", "2", "cleared system", "-1", 1},
  };
  for (size_t k = 0; k < COUNT(cases); ++k) {
    sure_result* result = solved_in(cases[k].system, cases[k].center, cases[k].radius);
    assert_string_equal(argument_of(result), cases[k].argument);
    assert_int_equal(root_count(result), cases[k].boxes);
    assert_int_equal(boxes_holding(result, cases[k].root, "0"), 1);
    assert_true(verifies(result));
    sure_result_free(result);
  }
}

TEST(says_what_is_left_open) {
  static const struct {
    const char *system, *radius, *reason;
    uint64_t boxes;
  } cases[] = {
      {"sin(z)/z", "1", "pole or cut", 0},
      {"log(z) - 1/2", "2", "pole or cut", 1},
      {"exp(z - 1) - 1", "1", "near the boundary", 0},
  };
  for (size_t k = 0; k < COUNT(cases); ++k) {
    sure_result* result = solved_in(cases[k].system, "0", cases[k].radius);
    const char* reason = NULL;
    assert_false(is_complete(result));
    assert_int_equal(root_count(result), cases[k].boxes);
    OK(sure_result_open_reason(result, 0, &reason, NULL));
    assert_string_equal(reason, cases[k].reason);
    char* text = certificate_of(result);
    assert_verdict(text, "false,\n \"completeness\": \"not proved\"", "true", 0, "complete: ");
    free(text);
    sure_result_free(result);
  }
}

/* The circle sees zeros less poles, and the derivative of log has no cut. */
TEST(a_pole_or_a_cut_proves_nothing) {
  sure_circuit* quotient = circuit_of("z^2/(z - 1/2)");
  sure_circuit* logarithm = circuit_of("log(z) - 3.1*I");
  sure_points* zero = point_of("0");
  sure_points* one = point_of("1");
  sure_points* near_cut = point_of("-0.999 + 0.0416*I");
  sure_points* narrow = point_of("0.03");
  sure_points* wide = point_of("0.05");
  uint64_t count = 0;
  sure_box* box = NULL;
  assert_int_equal(sure_disc_count_winding(quotient, zero, one, 0, NULL, &count, NULL), SURE_ERROR_NOT_PROVED);
  assert_int_equal(sure_disc_count_rouche(quotient, zero, one, 0, NULL, &count, NULL), SURE_ERROR_NOT_PROVED);
  assert_int_equal(sure_box_test(logarithm, near_cut, wide, 0, NULL, &box, NULL), SURE_ERROR_NOT_PROVED);
  OK(sure_box_test(logarithm, near_cut, narrow, 0, NULL, &box, NULL));
  sure_box_free(box);
  sure_points* points[] = {zero, one, near_cut, narrow, wide};
  for (size_t k = 0; k < COUNT(points); ++k) sure_points_free(points[k]);
  sure_circuit_free(logarithm);
  sure_circuit_free(quotient);
}

TEST(a_larger_polydisc_is_refused) {
  sure_result* one = solved_in("exp(z) - 1", "0", "6");
  sure_result* two = solved_in("exp(x) - 1; y - x/8", "0,0", "6,1");
  char* text = certificate_of(one);
  assert_verdict(text, "[\"6\"]", "[\"7\"]", 0, "the winding number is 3");
  free(text);
  text = certificate_of(two);
  assert_verdict(text, "[\"6\", \"1\"]", "[\"7\", \"1\"]", 0, "no other root");
  assert_verdict(text, "\"disk\"", "\"disc\"", 0, "it needs 'disk'");
  free(text);
  sure_result_free(two);
  sure_result_free(one);
}

TEST(the_other_boxes_of_a_subdivision_are_checked) {
  sure_result* twice = solved_in("variables x, y\nsin(x)^2; y - x/8", "0,0", "1,1");
  sure_result* beyond = solved_in("exp(x - 1) - 1; y - x/8", "0,0", "0.9999999999999999,1");
  assert_true(verifies(twice) && verifies(beyond));
  char* text = certificate_of(twice);
  assert_verdict(text, "[\"0.25\", \"0.25\"]", "[\"4\", \"4\"]", 0, "neighbourhoods[0]");
  assert_verdict(text, "[\"0.25\", \"0.25\"]", "[\"1e-30\", \"1e-30\"]", 0, "not all that it holds");
  assert_verdict(text, "[\"1\", \"1\"]", "[\"1e-30\", \"1\"]", 0, "not in the polydisc");
  assert_verdict(text, "[\"1\", \"1\"]", "[\"0\", \"1\"]", 0, "not above zero");
  free(text);
  text = certificate_of(beyond);
  assert_verdict(text, "9999999999999999/10000000000000000", "1", 0, "meets the polydisc");
  free(text);
  sure_result_free(beyond);
  sure_result_free(twice);
}

TEST(rational_equations_lose_the_zeros_of_their_denominators) {
  sure_result* plain = solved("x + 1/x = 5/2; x*y^-1 = 2", new_options());
  assert_true(is_complete(plain) && root_count(plain) == 2 && verifies(plain));
  sure_result* result = solved("x^3/(x - 1) = x/(x - 1)", new_options());
  assert_string_equal(argument_of(result), "cleared system");
  assert_true(root_count(result) == 2 && boxes_holding(result, "-1", "0") == 1 && verifies(result));
  char* text = certificate_of(result);
  assert_verdict(text, "\"signs\"", "\"sines\"", 0, "neither listed nor ruled out");
  assert_verdict(text, "\\nx - 1\\n", "\\nx^3 - 1\\n", 0, "no denominator");
  free(text);
  sure_result_free(result);
  sure_result_free(plain);
}

TEST(paths_are_proved_and_verified) {
  sure_circuit* kepler = circuit_of("variables E\nparameters M\nE - sin(E)/2 - M*pi");
  sure_points* start = point_of("0");
  sure_points* route = point_of("0");
  const char* end = "1";
  sure_options* options = proving_paths();
  sure_result* result = NULL;
  OK(sure_points_append_strings(route, &end, 1, NULL));
  OK(sure_options_set_keep_tubes(options, 1, NULL));
  OK(sure_track(kepler, route, start, options, &result, NULL));
  assert_int_equal(boxes_holding(result, "3.14159265358979323846264338327950288419716939937511", "0"), 1);
  assert_true(!is_complete(result) && verifies(result));
  sure_result_free(result);
  assert_int_equal(sure_monodromy(kepler, NULL, NULL, NULL, &result, NULL), SURE_ERROR_ARGUMENT);
  sure_options_free(options);
  sure_points_free(route);
  sure_points_free(start);
  sure_circuit_free(kepler);
}

TEST(what_needs_a_polynomial_refuses) {
  sure_circuit* sine = circuit_of("sin(x)");
  sure_circuit* irrational = circuit_of("x^2 - sqrt(4)*pi");
  sure_result* result = NULL;
  char* number = NULL;
  assert_int_equal(sure_solve(sine, NULL, &result, NULL), SURE_ERROR_ARGUMENT);
  assert_int_equal(sure_circuit_bezout_number(sine, &number, NULL), SURE_ERROR_ARGUMENT);
  assert_int_equal(sure_circuit_mixed_volume(sine, NULL, &number, NULL), SURE_ERROR_ARGUMENT);
  assert_int_equal(sure_solve_exactly(irrational, NULL, &result, NULL), SURE_ERROR_ARGUMENT);
  OK(sure_solve(irrational, NULL, &result, NULL));
  assert_true(is_complete(result) && verifies(result));
  assert_int_equal(boxes_holding(result, "2.50662827463100050241576528481104525300698674061", "0"), 1);
  sure_result_free(result);
  sure_circuit_free(irrational);
  sure_circuit_free(sine);
}

RUN(T(finds_all_roots_and_their_certificates_hold), T(says_what_is_left_open), T(a_pole_or_a_cut_proves_nothing),
    T(a_larger_polydisc_is_refused), T(the_other_boxes_of_a_subdivision_are_checked),
    T(rational_equations_lose_the_zeros_of_their_denominators), T(paths_are_proved_and_verified),
    T(what_needs_a_polynomial_refuses))
