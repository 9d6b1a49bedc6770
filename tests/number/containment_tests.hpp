// Each operation on numbers, balls and Taylor models contains the exact result: in every lane, also among
// subnormals and near overflow.
#pragma once

#include <limits>

#include "number/model_function.hpp"
#include "support/oracle.hpp"

SURE_KERNEL_BEGIN

using test::is_within;

/// Ordinary sizes, and those at which a number, a product or a square underflows or overflows.
inline long hard_exponent(Random& random) {
  constexpr std::array kExponents{0L, 0L, 0L, 0L, 30L, -30L, -1060L, -1010L, -535L, -500L, -250L, 255L, 510L, 1022L};
  return kExponents[random.below(kExponents.size())];
}

template <class R>
R random_lanes(Random& random, long exponent) {
  R x = R::of(0);
  for (size_t lane = 0; lane < R::kLanes; ++lane) x.set(lane, R::store(test::random_float(random, exponent)));
  return x;
}

template <class R>
bool is_finite(const Complex<R>& z, size_t lane) {
  return z.re.get(lane).is_finite() && z.im.get(lane).is_finite();
}

template <class R, size_t kOrder>
Model<R, kOrder> random_model(Random& random) {
  const long exponent = std::min(hard_exponent(random), 1015L);
  Model<R, kOrder> model;
  model.terms = 1 + random.below(kOrder + 1);
  for (size_t k = 0; k <= kOrder; ++k) {
    model.c[k] = k < model.terms ? Complex<R>{random_lanes<R>(random, exponent), random_lanes<R>(random, exponent)}
                                 : Complex<R>::of(0);
  }
  // Without a remainder, only the rounding term stands between the model and the truth.
  model.remainder = random.below(2) == 0 ? R::Bound::of(0) : random_lanes<R>(random, exponent - 3).magnitude();
  // And without a polynomial, only the rounding of the remainders does.
  if (random.below(6) == 0) model.c.fill(Complex<R>::of(0));
  model.seal();
  return model;
}

inline Exact random_s(Random& random) {
  return random.below(2) == 0 ? Exact(random.between(0, 1) * 2 - 1) : Exact(random.between(-16, 16)) / Exact(16);
}

template <class Coefficients>
Exact polynomial_at(const Coefficients& c, size_t lane, const Exact& s) {
  Exact value;
  for (size_t k = c.size(); k-- > 0;) value = value * s + to_exact(c[k].get(lane));
  return value;
}

/// A value on the very edge of the model.
template <class M>
Exact member_of(const M& model, size_t lane, const Exact& s, Random& random) {
  return polynomial_at(model.c, lane, s) +
         test::random_direction(random) * Exact(model.remainder.get(lane).to_rational());
}

/// Returns whether the model claims anything.
template <class M>
bool check_model(const M& model, size_t lane, const Exact& s, const Exact& value) {
  if (!model.remainder.get(lane).is_finite() || !model.norm.get(lane).is_finite()) return false;
  for (const auto& coefficient : model.c) assert_true(is_finite(coefficient, lane));
  assert_true(is_within(polynomial_at(model.c, lane, s) - value, model.remainder.get(lane)));
  assert_true(is_within(polynomial_at(model.c, lane, s), model.norm.get(lane)));
  for (size_t k = model.terms; k < model.c.size(); ++k) assert_true(to_exact(model.c[k].get(lane)).is_zero());
  return true;
}

template <class R>
void operations_keep_their_error_bound(void** /*state*/) {
  Random random(1);
  const mpq_class u = R::roundoff().get(0).to_rational();
  const mpq_class underflow = power_of_two(-1000).re;
  for (int round = 0; round < 1500; ++round) {
    const long a_exponent = std::min(hard_exponent(random), 500L);
    const long b_exponent = std::min(hard_exponent(random), 500L);
    const R a = random_lanes<R>(random, a_exponent);
    const R b = random_lanes<R>(random, b_exponent);
    const R c = round % 7 == 0   ? R::of(1)
                : round % 3 == 0 ? -(a * b)
                                 : random_lanes<R>(random, a_exponent + b_exponent + random.between(-60, 10));
    R sum = c;
    sum.add_product(a, b);
    R difference = c;
    difference.sub_product(a, b);
    for (size_t lane = 0; lane < R::kLanes; ++lane) {
      const mpq_class x = a.get(lane).to_rational();
      const mpq_class product = x * b.get(lane).to_rational();
      const mpq_class z = c.get(lane).to_rational();
      assert_true(abs(sum.get(lane).to_rational() - z - product) <= u * (abs(product) + abs(z)) + underflow);
      assert_true(abs(difference.get(lane).to_rational() - z + product) <= u * (abs(product) + abs(z)) + underflow);
      assert_true(abs((a * b).get(lane).to_rational() - product) <= u * abs(product) + underflow);
      assert_true(abs((a + c).get(lane).to_rational() - x - z) <= u * (abs(x) + abs(z)) + underflow);
    }
  }
}

template <class R>
void moduli_are_upper_bounds(void** /*state*/) {
  const R least = R::of(0x1p-1074);
  assert_true(is_within(Exact(1, 1) * power_of_two(-1074), rough_modulus(Complex<R>{least, least}).get(0)));
  Random random(2);
  for (int round = 0; round < 1500; ++round) {
    const long exponent = std::min(hard_exponent(random), 1020L);
    const R re = random_lanes<R>(random, exponent);
    const Complex<R> z{re, round % 5 == 0 ? re : random_lanes<R>(random, exponent - random.between(0, 1) * 40)};
    for (size_t lane = 0; lane < R::kLanes; ++lane) {
      const Exact value = to_exact(z.get(lane));
      assert_true(is_within(value, modulus(z).get(lane)));
      assert_true(is_within(value, rough_modulus(z).get(lane)));
      if (exponent == 0) assert_false(is_within(Exact(mpq_class(11, 10)) * value, rough_modulus(z).get(lane)));
    }
  }
}

template <class R, size_t kOrder>
void products_contain_the_exact_ones(void** /*state*/) {
  Random random(3 + kOrder);
  size_t claims = 0;
  constexpr size_t kRounds = 500;
  for (size_t round = 0; round < kRounds; ++round) {
    const auto a = random_model<R, kOrder>(random);
    const auto b = random_model<R, kOrder>(random);
    Model<R, kOrder> product;
    multiply(a, b, product);
    if (round % 2 == 0) product.seal();
    for (size_t lane = 0; lane < R::kLanes; ++lane) {
      const Exact s = random_s(random);
      claims += check_model(product, lane, s, member_of(a, lane, s, random) * member_of(b, lane, s, random)) ? 1 : 0;
    }
  }
  assert_true(claims > kRounds * R::kLanes / 2);
}

template <class R, size_t kOrder>
void sums_contain_the_exact_ones(void** /*state*/) {
  Random random(13 + kOrder);
  size_t claims = 0;
  constexpr size_t kRounds = 300;
  for (size_t round = 0; round < kRounds; ++round) {
    const Exact s = random_s(random);
    const size_t terms = 1 + random.below(3);
    std::vector<Exact> exact(R::kLanes);
    Combination<Model<R, kOrder>> sum;
    sum.start();
    for (size_t k = 0; k < terms; ++k) {
      // No double holds a third, and some of these are beyond the range of one.
      const Exact constant = Exact(random.between(1, 99), random.between(-1, 1)) / Exact(3) *
                             power_of_two(hard_exponent(random) * 11 / 10);
      const auto model = random_model<R, kOrder>(random);
      sum.add(StoredConstant<R>::of(constant), model);
      for (size_t lane = 0; lane < R::kLanes; ++lane) exact[lane] += constant * member_of(model, lane, s, random);
    }
    Model<R, kOrder> result;
    sum.finish(terms, result);
    for (size_t lane = 0; lane < R::kLanes; ++lane) claims += check_model(result, lane, s, exact[lane]) ? 1 : 0;
  }
  assert_true(claims > kRounds * R::kLanes / 3);
}

template <class R, size_t kOrder>
void functions_contain_the_true_ones(void** /*state*/) {
  Random random(23 + kOrder);
  for (const Function function : test::kFunctions) {
    size_t claims = 0;
    constexpr size_t kRounds = 16;
    for (size_t round = 0; round < kRounds; ++round) {
      const long size = round == 0 ? -520 : round == 1 ? 10 : random.between(-3, 3);
      const long step = -random.between(1, round % 2 == 0 ? 6 : 30);
      std::array<Complex<R>, kOrder + 1> c;
      for (size_t k = 0; k <= kOrder; ++k) {
        const long exponent = size + static_cast<long>(k) * step;
        c[k] = {random_lanes<R>(random, exponent), random_lanes<R>(random, exponent)};
      }
      Model<R, kOrder> z;
      z.assign(c, R::Bound::of(std::ldexp(1, static_cast<int>(size + step * (kOrder + 1)))));
      Model<R, kOrder> value;
      apply_function(function, z, value);
      for (size_t lane = 0; lane < R::kLanes; ++lane) {
        if (!value.remainder.get(lane).is_finite() || !value.norm.get(lane).is_finite()) continue;
        const Exact s = random_s(random);
        Exact sum;
        for (size_t k = kOrder + 1; k-- > 0;) sum = sum * s + to_exact(value.c[k].get(lane));
        test::assert_encloses(function, member_of(z, lane, s, random), sum, value.remainder.get(lane));
        ++claims;
      }
    }
    assert_true(claims > kRounds * R::kLanes / 3);
  }
}

template <class R>
void nan_is_never_lost(void** /*state*/) {
  using Bound = typename R::Bound;
  for (const double bad : {std::numeric_limits<double>::quiet_NaN(), std::numeric_limits<double>::infinity()}) {
    for (const auto& [a, b] : {std::pair{0.0, bad}, {bad, 0.0}}) {
      R sum = R::of(1);
      sum.add_product(R::of(a), R::of(b));
      assert_false(sum.magnitude().get(0).is_finite());
    }
    if constexpr (std::is_same_v<typename R::Stored, std::array<double, 2>>)
      assert_false(R::broadcast({1, bad}).magnitude().get(0).is_finite());
    for (size_t place = 0; place < 9; ++place) {
      const size_t lane = place % R::kLanes;
      std::array<Complex<R>, 4> c{Complex<R>::of(1), Complex<R>::of(1), Complex<R>::of(1), Complex<R>::of(1)};
      Bound radius = Bound::of(0);
      if (place < 8) (place % 2 == 0 ? c[place / 2].re : c[place / 2].im).set(lane, R::store(BigFloat(bad)));
      if (place == 8) radius.set(lane, Bound::store(BigFloat(bad)));
      Model<R, 3> spoilt;
      spoilt.assign(c, radius);
      Model<R, 3> zero;
      zero.assign(Complex<R>::of(0), Bound::of(0));
      Model<R, 3> product;
      multiply(zero, spoilt, product);
      Combination<Model<R, 3>> sum;
      sum.start();
      sum.add(StoredConstant<R>::of(power_of_two(-5000)), spoilt);
      Model<R, 3> scaled;
      sum.finish(1, scaled);
      for (size_t other = 0; other < R::kLanes; ++other) {
        assert_int_equal(product.remainder.get(other).is_finite(), other != lane);
        assert_int_equal(scaled.remainder.get(other).is_finite(), other != lane);
      }
    }
  }
}

SURE_KERNEL_END
