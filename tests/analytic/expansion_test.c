#include "support/api.h"

static sure_circuit* circuit;
static sure_points* center;
static sure_points* radii;

static void clean_up(void) {
  sure_circuit_free(circuit);
  sure_points_free(center);
  sure_points_free(radii);
  circuit = NULL;
  center = radii = NULL;
}

static void given(const char* text, const char* at, const char* radius) {
  clean_up();
  circuit = circuit_of(text);
  center = point_of(at);
  radii = point_of(radius);
}

/* At the real offsets (x, y) from the centre, the terms are within the remainder of `value`, and the remainder is below
 * `most`. Frees the expansion. */
static void assert_near(sure_expansion* expansion, double x, double y, double value, double most) {
  uint64_t terms = 0;
  uint64_t dimension = 0;
  const char* text = NULL;
  const char* im = NULL;
  OK(sure_expansion_term_count(expansion, &terms, NULL));
  OK(sure_expansion_dimension(expansion, &dimension, NULL));
  for (uint64_t k = 0; k < terms; ++k) {
    uint64_t powers[2] = {0, 0};
    OK(sure_expansion_term(expansion, k, powers, dimension, &text, &im, NULL));
    double term = strtod(text, NULL);
    for (uint64_t j = 0; j < powers[0] + powers[1]; ++j) term *= j < powers[0] ? x : y;
    value -= term;
  }
  OK(sure_expansion_remainder(expansion, &text, NULL));
  const double remainder = strtod(text, NULL);
  assert_true(remainder < most && value < remainder + 1e-14 && -value < remainder + 1e-14);
  sure_expansion_free(expansion);
}

TEST(expands_and_truncates) {
  sure_expansion* whole = NULL;
  sure_expansion* cubic = NULL;
  given("log(x)*exp(y)", "2,0", "1,1");
  OK(sure_expand(circuit, 0, center, radii, 0, NULL, &whole, NULL));
  OK(sure_expansion_truncate(whole, 3, &cubic, NULL));
  assert_near(whole, 1, 1, 2.986337820808326, 1e-7);
  assert_near(cubic, -1, 1, 0, 0.4);
  given("log(x)", "2", "2");
  assert_int_equal(sure_expand(circuit, 0, center, radii, 0, NULL, &whole, NULL), SURE_ERROR_NOT_PROVED);
}

TEST(proves_an_implicit_function) {
  sure_expansion* root = NULL;
  given("variables x, w\nw^2 - x", "4,2", "0.41,0.25");
  OK(sure_expand_implicit(circuit, 1, center, radii, 0, NULL, &root, NULL));
  assert_near(root, 0.41, 0, 2.1, 1e-7);
  given("variables x, w\nw^2 - x", "4,2", "4,3");
  assert_int_equal(sure_expand_implicit(circuit, 1, center, radii, 0, NULL, &root, NULL), SURE_ERROR_NOT_PROVED);
}

TEST(prepares_and_divides) {
  sure_expansion* first = NULL;
  sure_expansion* second = NULL;
  given("variables x, w\n(w^2 - x)*exp(w); w^3", "0,0", "1/100,1/4");
  OK(sure_expand_preparation(circuit, 0, center, radii, 0, NULL, &first, &second, NULL));
  assert_near(first, 0.01, 0.25, 0.0525, 1e-8);
  assert_near(second, 0.01, 0.25, 1.2840254166877414, 1e-7);
  OK(sure_expand_division(circuit, 1, 0, center, radii, 0, NULL, &first, &second, NULL));
  assert_near(first, 0.01, 0.25, 0.25 / 1.2840254166877414, 1e-7);
  assert_near(second, 0.01, 0.25, 0.0025, 1e-8);
}

TEST(crosses_only_a_removable_singularity) {
  sure_expansion* quotient = NULL;
  given("sin(z); z; sin(z) + 1e-60; 1 - cos(z); z^2", "0", "1");
  OK(sure_expand_quotient(circuit, 0, 1, center, radii, 0, NULL, &quotient, NULL));
  assert_near(quotient, 1, 0, 0.8414709848078965, 1e-7);
  OK(sure_expand_quotient(circuit, 3, 4, center, radii, 0, NULL, &quotient, NULL));
  assert_near(quotient, 0, 0, 0.5, 1e-7);
  assert_int_equal(sure_expand_quotient(circuit, 2, 1, center, radii, 0, NULL, &quotient, NULL), SURE_ERROR_NOT_PROVED);
  assert_int_equal(sure_expand_quotient(circuit, 1, 2, center, radii, 0, NULL, &quotient, NULL), SURE_ERROR_NOT_PROVED);
  assert_int_equal(sure_expand_quotient(circuit, 0, 4, center, radii, 0, NULL, &quotient, NULL), SURE_ERROR_NOT_PROVED);
}

TEST(evaluates_modulo_a_polynomial) {
  sure_expansion* value = NULL;
  sure_circuit* algebra = circuit_of("u^2 + 1; u; 3");
  given("exp(x)*y", "0", "2");
  OK(sure_expand_modulo(circuit, 0, algebra, center, radii, 0, NULL, &value, NULL));
  assert_near(value, 2, 0, 3 * (0.5403023058681398 + 2 * 0.8414709848078965), 1e-7);
  given("exp(x)*y", "0", "1/2");
  assert_int_equal(sure_expand_modulo(circuit, 0, algebra, center, radii, 0, NULL, &value, NULL),
                   SURE_ERROR_NOT_PROVED);
  sure_circuit_free(algebra);
  clean_up();
}

RUN(T(expands_and_truncates), T(proves_an_implicit_function), T(prepares_and_divides),
    T(crosses_only_a_removable_singularity), T(evaluates_modulo_a_polynomial))
