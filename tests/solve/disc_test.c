#include "support/api.h"

typedef sure_status (*Counter)(const sure_circuit*, const sure_points*, const sure_points*, uint64_t,
                               const sure_options*, uint64_t*, sure_error**);

typedef struct {
  const char* equation;
  const char* center;
  const char* radius;
} Question;

/* The count, or minus the status. */
static int count(Counter counter, Question question) {
  sure_circuit* circuit = circuit_of(question.equation);
  sure_points* center = point_of(question.center);
  sure_points* radius = point_of(question.radius);
  uint64_t roots = 0;
  const sure_status status = counter(circuit, center, radius, 0, NULL, &roots, NULL);
  sure_points_free(radius);
  sure_points_free(center);
  sure_circuit_free(circuit);
  return status == SURE_OK ? (int)roots : -status;
}

static sure_status factor(Question question, sure_enclosure** coefficients) {
  sure_circuit* circuit = circuit_of(question.equation);
  sure_points* center = point_of(question.center);
  sure_points* radius = point_of(question.radius);
  sure_options* options = new_options();
  OK(sure_options_set_digits(options, 30, NULL));
  const sure_status status = sure_disc_factor(circuit, center, radius, 0, options, coefficients, NULL);
  sure_options_free(options);
  sure_points_free(radius);
  sure_points_free(center);
  sure_circuit_free(circuit);
  return status;
}

#define FIFTH_POWER "x^5 - 5*x^4 + 10*x^3 - 10*x^2 + 5*x - 1"
#define UNPROVED (-SURE_ERROR_NOT_PROVED)

TEST(both_tests_count_or_say_that_they_cannot) {
  const struct {
    Question question;
    int by_rouche;
    int by_winding;
  } cases[] = {
      {{FIFTH_POWER, "1", "1e-30"}, 5, 5},
      {{FIFTH_POWER, "1 + 3e-30", "1e-31"}, 0, 0},
      {{FIFTH_POWER, "0", "1.001"}, UNPROVED, 5},
      {{FIFTH_POWER, "0", "0.999"}, UNPROVED, 0},
      {{FIFTH_POWER, "0", "1"}, UNPROVED, UNPROVED},
      {{"(x - I)^2*(x + 3)", "I", "1"}, 2, 2},
      {{"x^30 - 1", "1", "1/2"}, UNPROVED, 5},
      {{"x^2 - 4e400", "2e200", "1"}, 1, 1},
      {{"x - x", "0", "1"}, UNPROVED, UNPROVED},
      {{"x", "0", "0"}, -SURE_ERROR_ARGUMENT, -SURE_ERROR_ARGUMENT},
      {{"x", "0", "I"}, -SURE_ERROR_ARGUMENT, -SURE_ERROR_ARGUMENT},
      {{"x; y", "0", "1"}, -SURE_ERROR_ARGUMENT, -SURE_ERROR_ARGUMENT},
  };
  for (size_t k = 0; k < COUNT(cases); ++k) {
    assert_int_equal(count(sure_disc_count_rouche, cases[k].question), cases[k].by_rouche);
    assert_int_equal(count(sure_disc_count_winding, cases[k].question), cases[k].by_winding);
  }
}

TEST(the_local_factor_has_the_roots_in_the_disc) {
  const struct {
    Question question;
    uint64_t degree;
    const char* coefficients[5][2];
  } cases[] = {
      {{"(x - 1)^2*(x - 5)", "0", "2"}, 2, {{"1", "0"}, {"-2", "0"}}},
      {{"(x - 1)*(x - 1.01)*(x + 0.3*I)", "0", "1.005"}, 2, {{"0", "-0.3"}, {"-1", "0.3"}}},
      {{"(x^2 - 2*x + 1 - 1e-60)*(x^3 + 7)", "1", "1e-9"}, 2, {{"-1e-60", "0"}, {"0", "0"}}},
      {{"(x - 0.1)*(x + 2)", "0", "1"}, 1, {{"-0.1", "0"}}},
      {{"(" FIFTH_POWER ")*(x + 1)", "2", "1.5"}, 5, {{"1", "0"}, {"5", "0"}, {"10", "0"}, {"10", "0"}, {"5", "0"}}},
  };
  for (size_t k = 0; k < COUNT(cases); ++k) {
    sure_enclosure* found = NULL;
    uint64_t degree = 0;
    OK(factor(cases[k].question, &found));
    OK(sure_enclosure_dimension(found, &degree, NULL));
    assert_int_equal(degree, cases[k].degree);
    for (uint64_t i = 0; i < degree; ++i) {
      assert_true(disc_holds(found, i, cases[k].coefficients[i][0], cases[k].coefficients[i][1]));
      assert_false(disc_holds(found, i, cases[k].coefficients[i][0], "1e-25"));
    }
    sure_enclosure_free(found);
  }
}

TEST(some_discs_have_no_local_factor) {
  sure_enclosure* found = NULL;
  assert_int_equal(factor((Question){"x - 2", "0", "1"}, &found), SURE_ERROR_ARGUMENT);
  assert_int_equal(factor((Question){"x - 2", "0", "2"}, &found), SURE_ERROR_NOT_PROVED);
  assert_int_equal(factor((Question){"x^40", "0", "1"}, &found), SURE_ERROR_LIMIT);
}

RUN(T(both_tests_count_or_say_that_they_cannot), T(the_local_factor_has_the_roots_in_the_disc),
    T(some_discs_have_no_local_factor))
