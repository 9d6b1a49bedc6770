// Quick balls against exact numbers, at the points where their bounds are attained.
#include "number/ball.hpp"
#include "support/oracle.hpp"

namespace sure::test {
namespace {

void assert_holds(const Ball& ball, const Exact& z) {
  const auto scaled = [&](double x) { return shifted(BigFloat(x), ball.exponent); };
  assert_true(ball.is_defined() && is_within(z - exact_of(ball.center, ball.exponent), scaled(ball.radius)));
  const mpq_class low = scaled(ball.low).to_rational();
  assert_true(is_within(z, scaled(ball.high)) && low * low <= squared_modulus(z));
}

struct Member {
  Ball ball;
  Exact point;
};

/// A ball with next to no slack, and a point on its edge. On the real axis all the errors can add up.
Member random_member(Random& random, bool is_real, long exponent) {
  const auto part = [&] { return random_float(random, 0, 53).to_double(); };
  const std::complex<double> center = random.below(6) == 0 ? 0 : std::complex(part(), is_real ? 0 : part());
  const double radius = center != 0.0 && random.below(3) == 0 ? 0 : std::abs(part()) / 16;
  Ball ball = Ball::around(center, radius);
  ball.radius = radius;
  if (is_real) {
    ball.high = add_up(BigFloat(ball.size), BigFloat(radius)).to_double(MPFR_RNDU);
    ball.low = std::max(sub_down(BigFloat(ball.size), BigFloat(radius)).to_double(MPFR_RNDD), 0.0);
  }
  ball.exponent = exponent;
  const Exact direction = is_real ? Exact(random.below(2) == 0 ? 1 : -1) : random_direction(random);
  return {ball, exact_of(center, exponent) + direction * exact_of(radius, exponent)};
}

void sums_products_and_inverses_hold_the_exact_ones(void** /*state*/) {
  Random random(4);
  constexpr std::array kExponents{0L, 0L, 0L, 3L, -40L, -1060L, 1200L};
  for (size_t round = 0; round < 3000; ++round) {
    const Member a = random_member(random, round % 2 == 0, round % 11 == 0 ? -1060 : 0);
    const Member b = random_member(random, round % 2 == 0, kExponents[round % kExponents.size()]);
    assert_holds(a.ball + b.ball, a.point + b.point);
    assert_holds(a.ball * b.ball, a.point * b.point);
    assert_holds(b.ball.with_exponent(b.ball.exponent + 1060), b.point);
    assert_holds(Ball::of(b.point / Exact(3)), b.point / Exact(3));
    if (b.ball.excludes_zero()) assert_holds(value_of(Function::reciprocal, b.ball), Exact(1) / b.point);
  }
}

void rings_keep_both_of_their_edges(void** /*state*/) {
  const Ball ring{0, 4, 0.5, 4, 0, 0};
  for (const Exact& z : {Exact(0, 4), Exact(mpq_class(-1, 2))}) {
    assert_holds(value_of(Function::reciprocal, ring), Exact(1) / z);
    assert_holds(ring * ring, z * z);
  }
}

void what_underflows_is_kept_and_what_overflows_is_undefined(void** /*state*/) {
  // The square of this centre underflows, so its length is 0.
  assert_holds(Ball::around(0x1p-600), exact_of(1, -600));
  const Ball faint{0x1p-600, 0, 0, 1, 0, 0};
  assert_holds(faint * faint, exact_of(1, -1200));
  assert_holds(Ball{0x1p-1000, 1, 0, 2, 0, 0}.with_exponent(100), exact_of(1, -1000) + Exact(1));
  for (long radius = 355; radius < 373; ++radius) {
    const Ball wide = value_of(Function::exp, Ball::around(0, static_cast<double>(radius)));
    const BigFloat low = shifted(BigFloat(wide.low), wide.exponent);
    assert_true(mpfr_lessequal_p(low.get(), true_value(Function::exp, -radius).re.high()));
  }
  assert_false(Ball::around(0x1p950).is_defined() || Ball::around(1, 0x1p950).is_defined());
  const Ball huge{1, 0, 1, 1, 1, 1L << 40};
  assert_false((huge * huge).is_defined() || value_of(Function::exp, Ball::around(0x1p37)).is_defined());
  for (const Function function : kFunctions) assert_false(value_of(function, Ball()).is_defined());
}

void functions_hold_at_the_edges_of_their_discs(void** /*state*/) {
  Random random(5);
  for (const Function function : kFunctions) {
    int tested = 0;
    for (int round = 0; round < 240; ++round) {
      const auto part = [&](bool is_zero) {
        return is_zero ? 0 : random_float(random, round % 5 == 0 ? 12 : random.between(-5, 2), 53).to_double();
      };
      const std::complex<double> center(part(round % 3 == 0), round == 0 ? 1 : part(round % 3 == 1));
      const double radius = round % 4 == 0 ? 0 : std::ldexp(random.unit(), round % 4 == 1 ? 2 : 0);
      const long exponent = has_cut(function) && round % 7 == 0 ? 3000 : 0;
      Ball z = Ball::around(center, radius);
      z.exponent = exponent;
      const Ball value = value_of(function, z);
      if (!value.is_defined()) continue;
      ++tested;
      for (const Exact& direction : {Exact(1), Exact(0, 1), Exact(-1), Exact(0, -1)})
        assert_encloses(function, exact_of(center, exponent) + direction * exact_of(radius, exponent), value);
    }
    assert_true(tested > 60);
  }
}

}  // namespace

Tests ball_tests() {
  return {cmocka_unit_test(sums_products_and_inverses_hold_the_exact_ones),
          cmocka_unit_test(rings_keep_both_of_their_edges),
          cmocka_unit_test(what_underflows_is_kept_and_what_overflows_is_undefined),
          cmocka_unit_test(functions_hold_at_the_edges_of_their_discs)};
}

}  // namespace sure::test
