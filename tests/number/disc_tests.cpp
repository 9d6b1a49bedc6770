#include "number/decimal.hpp"
#include "support/unit.hpp"

namespace sure::test {
namespace {

void disc_operations_contain_the_exact_results(void** /*state*/) {
  Random random(1);
  for (int round = 0; round < 2000; ++round) {
    const auto draw = [&] {
      return Disc{random_complex(random, 0, 60), round % 2 == 0 ? BigFloat() : absolute(random_float(random, -6, 20))};
    };
    const auto member = [&](const Disc& disc) {
      return to_exact(disc.center) + random_direction(random) * Exact(disc.radius.to_rational());
    };
    const Disc a = draw();
    const Disc b = draw();
    const Exact x = member(a);
    const Exact y = member(b);
    const mpfr_prec_t bits = random.between(2, 80);
    assert_true(holds(enclose(x, bits), x));
    assert_true(holds(add(a, b, bits), x + y));
    assert_true(holds(subtract(a, b, bits), x - y));
    assert_true(holds(multiply(a, b, bits), x * y));
    assert_true(reciprocal(a, bits).radius.is_finite() && holds(reciprocal(a, bits), Exact(1) / x));
    assert_true(holds(shifted(a, -7), x / Exact(128)));
  }
}

void doubles_convert_as_mpfr_converts_them(void** /*state*/) {
  Random random(2);
  for (const long exponent : {-1080L, -1070L, -1022L, 0L, 1024L}) {
    for (int round = 0; round < 500; ++round) {
      const BigFloat value = random_float(random, exponent, random.between(1, 56));
      for (const mpfr_rnd_t rounding : {MPFR_RNDN, MPFR_RNDU}) {
        const double converted = value.to_double(rounding);
        assert_true(converted == mpfr_get_d(value.get(), rounding));
        assert_int_equal(mpfr_cmp_d(BigFloat(converted).get(), converted), 0);
      }
    }
  }
  assert_true(std::isnan(BigFloat(std::nan("")).to_double()));
}

void touching_discs_are_neither_disjoint_nor_clear_of_zero(void** /*state*/) {
  const Disc a{{BigFloat(3.0), BigFloat(4.0)}, BigFloat(5.0)};
  assert_false(excludes_zero(a));
  assert_false(disjoint(a, Disc{}));
  assert_false(reciprocal(a, 53).radius.is_finite());
  assert_true(contains(a, Disc{}));
  assert_false(contains(a, Disc{{}, BigFloat(1e-300)}));
}

void roots_of_unity_are_enclosed(void** /*state*/) {
  const Disc root = root_of_unity(3, 7, 40);
  Disc power = root;
  for (int k = 1; k < 7; ++k) power = multiply(power, root, 100);
  assert_true(holds(power, 1) && power.radius < BigFloat(1e-10));
  assert_false(holds(root, 1));
}

/// Checks each way of printing the value, and gives the one to that tolerance.
Decimal checked_decimal(const BigFloat& value, const BigFloat& tolerance) {
  Decimal decimal = to_decimal(value, tolerance, tolerance);
  assert_true(is_within(Exact(parse_rational(decimal.text) - value.to_rational()), decimal.error));
  const Decimal up = to_decimal_up(absolute(value));
  const mpq_class excess = parse_rational(up.text) - abs(value.to_rational());
  assert_true(sgn(excess) >= 0 && is_within(Exact(excess), up.error));
  assert_true(parse_rational(to_exact_decimal(value)) == value.to_rational());
  return decimal;
}

void decimals_state_their_error(void** /*state*/) {
  Random random(2);
  for (int round = 0; round < 2000; ++round) {
    const long exponent = random.between(-1, 1) * random.between(0, 2000) + random.between(-60, 60);
    const BigFloat value = random_float(random, exponent, 90);
    const BigFloat tolerance = absolute(random_float(random, exponent - random.between(0, 100)));
    assert_true(checked_decimal(value, tolerance).error <= tolerance);
  }
}

/// Doubles take a way of their own, where short decimals and their neighbours are the hard ones.
void decimals_of_doubles_state_their_error(void** /*state*/) {
  Random random(12);
  for (int round = 0; round < 1000; ++round) {
    const double short_decimal = static_cast<double>(random.between(101, 999)) / 1000;
    const BigFloat value = round % 2 == 0 ? BigFloat(std::nextafter(short_decimal, static_cast<double>(round % 4)))
                                          : random_float(random, random.between(-2, 2) * random.between(0, 1000), 53);
    const BigFloat tolerance = absolute(random_float(random, mpfr_get_exp(value.get()) - random.between(0, 100)));
    const Decimal decimal = checked_decimal(value, tolerance);
    // Rounding up to a power of ten loses a digit.
    const std::string digits = decimal.text.substr(0, decimal.text.find('e'));
    const bool is_power_of_ten =
        digits.find_first_not_of("-0.1") == std::string::npos && std::ranges::count(digits, '1') == 1;
    assert_true(decimal.error <= mul_up(tolerance, BigFloat(is_power_of_ten ? 5.0 : 1.0)));
  }
}

void bounds_are_rounded_in_their_direction(void** /*state*/) {
  Random random(3);
  for (int round = 0; round < 200; ++round) {
    const BigComplex a = random_complex(random, 0);
    const BigComplex b = random_complex(random, 0);
    const auto is_between = [](const BigFloat& low, const Exact& z, const BigFloat& high) {
      return !is_within(z, low) && is_within(z, high);
    };
    assert_true(is_between(modulus_down(a), to_exact(a), modulus_up(a)));
    assert_true(is_between(distance_down(a, b), to_exact(a) - to_exact(b), distance_up(a, b)));
    const Exact x = to_exact(a);
    assert_true(add_up(a.re, a.im).to_rational() >= x.re + x.im && sub_down(a.re, a.im).to_rational() <= x.re - x.im);
    assert_true(mul_up(a.re, a.im).to_rational() >= x.re * x.im && div_up(a.re, a.im).to_rational() >= x.re / x.im);
  }
}

void wide_and_overflowing_discs_claim_no_more_than_is_true(void** /*state*/) {
  const Disc wide{{}, BigFloat(2.0)};
  assert_true(holds(multiply(wide, wide, 53), 4));
  assert_false(contains(Disc{{}, BigFloat(HUGE_VAL)}, Disc{{}, BigFloat(HUGE_VAL)}));
  assert_false(reciprocal({{BigFloat(1.0), BigFloat()}, BigFloat(2.0)}, 53).radius.is_finite());
  const Disc huge{{shifted(BigFloat(1.0), 1'000'000'000), BigFloat()}, BigFloat()};
  assert_false(shifted(huge, 1'000'000'000).radius.is_finite());
}

}  // namespace

Tests disc_tests() {
  return {cmocka_unit_test(disc_operations_contain_the_exact_results),
          cmocka_unit_test(doubles_convert_as_mpfr_converts_them),
          cmocka_unit_test(touching_discs_are_neither_disjoint_nor_clear_of_zero),
          cmocka_unit_test(roots_of_unity_are_enclosed),
          cmocka_unit_test(decimals_state_their_error),
          cmocka_unit_test(decimals_of_doubles_state_their_error),
          cmocka_unit_test(bounds_are_rounded_in_their_direction),
          cmocka_unit_test(wide_and_overflowing_discs_claim_no_more_than_is_true)};
}

}  // namespace sure::test
