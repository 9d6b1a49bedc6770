// Each enclosure of an elementary function outside the kernels, against MPFI.
#include "number/ball.hpp"
#include "number/elementary.hpp"
#include "number/polydisc_model.hpp"
#include "support/oracle.hpp"
#include "verify/functions.hpp"
#include "verify/model.hpp"

namespace sure::test {
namespace {

struct Trial {
  Function function;
  Exact center;
  mpq_class radius;
  /// On the unit circle.
  Exact direction;

  [[nodiscard]] Exact point() const { return center + Exact(radius) * direction; }
};

/// `check` says whether it had a finite enclosure to test.
template <class Check>
void for_trials(int count, Check check) {
  Random random(9);
  for (const Function function : kFunctions) {
    int tested = 0;
    for (int k = 0; k < count; ++k) {
      const long size = k % 8 == 7 ? -300 : random.between(-4, k % 8 == 3 ? 10 : 3);
      Exact center = to_exact(random_complex(random, size, 53));
      if (k % 10 == 6) center.re = 0;
      if (k % 5 == 4) center.im *= power_of_two(-random.between(1, 40)).re;
      const mpq_class radius = power_of_two(std::min(size, 2L) - random.between(0, k % 2 == 0 ? 4 : 70)).re;
      tested += check(Trial{function, center, radius, random_direction(random)}) ? 1 : 0;
    }
    assert_true(tested > count / 2);
  }
}

void quick_balls_enclose(void** /*state*/) {
  for_trials(400, [](const Trial& trial) {
    const Ball z = Ball::of(trial.center) + Ball::of(trial.radius) * Ball::around(0, 1);
    const Ball value = value_of(trial.function, z);
    if (!value.is_defined()) return false;
    assert_encloses(trial.function, trial.point(), value);
    return true;
  });
}

void values_enclose_at_every_precision(void** /*state*/) {
  mpfr_prec_t bits = 2;
  for_trials(60, [&](const Trial& trial) {
    bits = 2 + (bits * 7 + 3) % 300;
    const Disc value = value_of(trial.function, enclose(trial.center, 53).center, bits);
    assert_encloses(trial.function, trial.center, to_exact(value.center), value.radius);
    assert_true(value.radius.log2() < std::max(modulus_up(value.center).log2(), 0.0) - static_cast<double>(bits));
    return true;
  });
  assert_false(value_of(Function::exp, {BigFloat(-0x1p70), BigFloat()}, 53).radius.is_zero());
  assert_false(value_of(Function::exp, {BigFloat(0x1p70), BigFloat()}, 53).radius.is_finite());
}

void polydisc_models_enclose(void** /*state*/) {
  Team team;
  WorkMeter meter(HUGE_VAL, HUGE_VAL, team);
  double accuracy = 4;
  for_trials(40, [&](const Trial& trial) {
    accuracy = std::fmod(accuracy + 37, 120);
    const BigFloat radius(trial.radius, 53, MPFR_RNDN);
    const Disc center{enclose(trial.center, 53).center, radius};
    const PolydiscModel z =
        accuracy < 30 ? PolydiscModel(center)
                      : PolydiscModel({{Powers{}, center.center}, {power_of_variable(0, 1), {radius, BigFloat()}}});
    const PolydiscModel value = value_of(trial.function, z, accuracy, meter);
    if (!value.remainder().is_finite()) return false;
    Exact sum;
    for (const auto& entry : value.entries())
      sum += to_exact(entry.coefficient) * power(trial.direction, entry.powers[0]);
    assert_encloses(trial.function, trial.point(), sum, value.remainder());
    return true;
  });
}

void the_verifiers_models_enclose(void** /*state*/) {
  size_t order = 0;
  for_trials(60, [&](const Trial& trial) {
    verify::Model z{verify::Rectangle(trial.center, order % 3 == 0 ? 12 : 64)};
    z.c.emplace_back(trial.radius, 64);
    const verify::Model value = value_of(trial.function, z, ++order % 7, 64);
    if (!value.radius.is_bounded()) return false;
    verify::Rectangle error = true_value(trial.function, trial.point());
    for (size_t k = 0; k < value.c.size(); ++k)
      error = error - value.c[k] * verify::Rectangle(power(trial.direction, k), kOracleBits);
    assert_false(below(value.radius, error.modulus()));
    return true;
  });
}

/// Short series on wide discs, and at few bits, where no bound has much to spare.
void series_hold_where_their_terms_add_up(void** /*state*/) {
  Random random(10);
  for (const Function function : kFunctions) {
    for (size_t round = 0; round < 160; ++round) {
      const double size = round % 8 == 7 ? 1 + random.unit() / 1024 : 4 * random.unit();
      const BigComplex center{BigFloat(size), BigFloat(round % 3 == 0 ? random.unit() / 4 : 0)};
      const BigFloat reach(round % 5 == 0 ? 0 : random.unit() * (is_entire(function) ? 6 : size));
      const size_t order = round % 4;
      const Polydisc series = taylor_coefficients(function, center, reach, order, round % 5 < 3 ? 2 : 64);
      const verify::Taylor checked = verify::taylor_series(function, verify::Rectangle(to_exact(center), 64),
                                                           verify::Interval(reach.to_rational(), 64), order, 64);
      assert_true(series[0].radius.is_finite() && checked.rest.is_bounded());
      for (const Exact& direction : {Exact(1), Exact(0, 1), Exact(-1)}) {
        const Exact step = direction * Exact(reach.to_rational());
        Disc sum;
        for (size_t k = series.size(); k-- > 0;) sum = add(multiply(sum, enclose(step, 64), 400), series[k], 400);
        assert_encloses(function, to_exact(center) + step, to_exact(sum.center), sum.radius);
        verify::Rectangle error = true_value(function, to_exact(center) + step);
        for (size_t k = 0; k < checked.c.size(); ++k)
          error = error - checked.c[k] * verify::Rectangle(power(step, k), kOracleBits);
        assert_false(below(checked.rest, error.modulus()));
      }
    }
  }
}

void nothing_encloses_across_a_pole_or_a_cut(void** /*state*/) {
  for (const Function function : {Function::reciprocal, Function::log, Function::sqrt}) {
    const double re = has_cut(function) ? -3 : 0;
    for (const double radius : {0.25, 0.2}) {
      const bool is_clear = radius < 0.25;
      assert_int_equal(value_of(function, Ball::around({re, 0.25}, radius)).is_defined(), is_clear);
      const BigComplex center{BigFloat(re), BigFloat(0.25)};
      assert_int_equal(taylor_coefficients(function, center, BigFloat(radius), 3, 64)[0].radius.is_finite(), is_clear);
      const verify::Model disc(verify::Rectangle(to_exact(center), 64), verify::Interval(mpq_class(radius), 64));
      assert_int_equal(value_of(function, disc, 0, 64).radius.is_bounded(), is_clear);
    }
    const BigComplex one{BigFloat(1.0), BigFloat()};
    assert_false(value_of(function, Ball::around(1, 2)).is_defined());
    assert_false(taylor_coefficients(function, one, BigFloat(2.0), 2, 64)[0].radius.is_finite());
  }
}

}  // namespace

Tests function_tests() {
  return {cmocka_unit_test(quick_balls_enclose),
          cmocka_unit_test(series_hold_where_their_terms_add_up),
          cmocka_unit_test(values_enclose_at_every_precision),
          cmocka_unit_test(polydisc_models_enclose),
          cmocka_unit_test(the_verifiers_models_enclose),
          cmocka_unit_test(nothing_encloses_across_a_pole_or_a_cut)};
}

}  // namespace sure::test
