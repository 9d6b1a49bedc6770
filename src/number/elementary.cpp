#include "number/elementary.hpp"

#include <algorithm>
#include <cmath>

#include "base/float_environment.hpp"

namespace sure {
namespace {

constexpr mpfr_prec_t kGuardBits = 10;
constexpr size_t kHighestOrder = 4000;
/// Reducing a larger argument modulo pi would take more bits than it has.
constexpr double kLog2LargestArgument = 4096;

Disc no_value() { return {{BigFloat(NAN), BigFloat(NAN)}, BigFloat(HUGE_VAL)}; }
Disc real_disc(double x) { return {{BigFloat(x), BigFloat()}, BigFloat()}; }
Disc times_i(const Disc& a) { return {{negated(a.center.im), a.center.re}, a.radius}; }
Disc minus(const Disc& a) { return {{negated(a.center.re), negated(a.center.im)}, a.radius}; }
BigFloat size_of(const Disc& a) { return add_up(modulus_up(a.center), a.radius); }

/// `compute` is one MPFR call that rounds to nearest.
template <class Compute>
Disc rounded_real(mpfr_prec_t bits, Compute compute) {
  Disc disc{{BigFloat(BigFloat::Bits{bits}), BigFloat()}, BigFloat()};
  if (compute(disc.center.re.get()) != 0) {
    disc.radius = add_up(shifted(absolute(disc.center.re), -bits, MPFR_RNDU), shifted(BigFloat(1.0), -kExponentRange));
  }
  return disc;
}

Disc real_value(int (*function)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t), const BigFloat& x, mpfr_prec_t bits) {
  return rounded_real(bits, [&](mpfr_ptr value) { return function(value, x.get(), MPFR_RNDN); });
}

/// cos y + i sin y.
Disc unit_at(const BigFloat& y, mpfr_prec_t bits) {
  Disc disc{{BigFloat(BigFloat::Bits{bits}), BigFloat(BigFloat::Bits{bits})}, BigFloat()};
  if (mpfr_sin_cos(disc.center.im.get(), disc.center.re.get(), y.get(), MPFR_RNDN) != 0)
    disc.radius = shifted(BigFloat(1.0), -bits);
  return disc;
}

/// A function and its derivative.
using Slope = std::pair<Disc, Disc>;

Slope sinh_and_cosh(const BigFloat& x, const BigFloat& y, mpfr_prec_t bits) {
  const Disc sinh = real_value(mpfr_sinh, x, bits);
  const Disc cosh = real_value(mpfr_cosh, x, bits);
  const Disc cos = real_value(mpfr_cos, y, bits);
  const Disc i_sin = times_i(real_value(mpfr_sin, y, bits));
  return {add(multiply(sinh, cos, bits), multiply(cosh, i_sin, bits), bits),
          add(multiply(cosh, cos, bits), multiply(sinh, i_sin, bits), bits)};
}

Slope entire_function(Function function, const BigComplex& z, mpfr_prec_t bits) {
  if (std::max(z.re.log2(), z.im.log2()) > kLog2LargestArgument) return {no_value(), no_value()};
  if (function == Function::exp) {
    const Disc value = multiply(real_value(mpfr_exp, z.re, bits), unit_at(z.im, bits), bits);
    return {value, value};
  }
  if (function == Function::sinh || function == Function::cosh) {
    Slope pair = sinh_and_cosh(z.re, z.im, bits);
    if (function == Function::cosh) std::swap(pair.first, pair.second);
    return pair;
  }
  const auto [i_sin, cos] = sinh_and_cosh(negated(z.im), z.re, bits);
  return function == Function::sin ? Slope{minus(times_i(i_sin)), cos} : Slope{cos, times_i(i_sin)};
}

Disc log_or_sqrt(Function function, const BigComplex& z, mpfr_prec_t bits) {
  // The modulus has a relative error below 2^-bits, unless it left the range.
  const BigFloat modulus = computed(mpfr_hypot, z.re, z.im, bits, MPFR_RNDN);
  if (!(std::abs(modulus.log2()) < kExponentRange / 4.0)) return no_value();
  const BigFloat error = shifted(BigFloat(1.0), 1 - bits);
  const Disc angle =
      rounded_real(bits, [&](mpfr_ptr value) { return mpfr_atan2(value, z.im.get(), z.re.get(), MPFR_RNDN); });
  if (function == Function::log)
    return add(add(real_value(mpfr_log, modulus, bits), {{}, error}, bits), times_i(angle), bits);
  const Disc half = shifted(angle, -1);
  const Disc unit = add(unit_at(half.center.re, bits), {{}, add_up(half.radius, shifted(error, 1))}, bits);
  return multiply(real_value(mpfr_sqrt, modulus, bits), unit, bits);
}

bool is_number(const Disc& a) { return a.center.re.is_finite() && a.center.im.is_finite() && a.radius.is_finite(); }

BigFloat power_up(const BigFloat& base, size_t exponent) {
  BigFloat power;
  mpfr_pow_ui(power.get(), base.get(), exponent, MPFR_RNDU);
  return power;
}

Disc ratio_of(double top, double bottom, mpfr_prec_t bits) {
  return rounded_real(
      bits, [&](mpfr_ptr value) { return mpfr_div(value, BigFloat(top).get(), BigFloat(bottom).get(), MPFR_RNDN); });
}

/// Appends the coefficients up to `last`, and bounds the terms after it. No derivative exceeds the first two.
BigFloat entire_series(Function function, const BigComplex& center, const BigFloat& reach, size_t last,
                       mpfr_prec_t bits, Polydisc& series) {
  auto [value, slope] = entire_function(function, center, bits);
  BigFloat rest = add_up(size_of(value), size_of(slope));
  series = {std::move(value), std::move(slope)};
  const double sign = function == Function::sin || function == Function::cos ? -1 : 1;
  for (size_t k = 2; k <= last; ++k)
    series.push_back(multiply(series[k - 2], ratio_of(sign, static_cast<double>(k * (k - 1)), bits), bits));
  for (size_t k = 1; k <= last + 1; ++k) rest = div_up(mul_up(rest, reach), BigFloat(static_cast<double>(k)));
  const BigFloat ratio = div_up(reach, BigFloat(static_cast<double>(last + 2)));
  if (ratio < BigFloat(0.875)) return div_up(rest, sub_down(BigFloat(1.0), ratio));
  BigFloat growth;
  mpfr_exp(growth.get(), reach.get(), MPFR_RNDU);
  return mul_up(rest, growth);
}

/// The same for the others. From the second on, each coefficient is at most the one before it over |center|.
BigFloat singular_series(Function function, const BigComplex& center, const BigFloat& reach, size_t last,
                         mpfr_prec_t bits, Polydisc& series) {
  const BigFloat ratio = div_up(reach, modulus_down(center));
  const bool meets_cut = has_cut(function) && center.re.is_negative() && !(reach < absolute(center.im));
  if (meets_cut || !(ratio < BigFloat(1.0))) return BigFloat(HUGE_VAL);
  const Disc inverse = reciprocal({center, BigFloat()}, bits);
  series = {function == Function::reciprocal ? inverse : log_or_sqrt(function, center, bits)};
  if (function == Function::log) series.push_back(inverse);
  const double exponent = function == Function::sqrt ? 0.5 : function == Function::log ? 0 : -1;
  while (series.size() <= last) {
    const auto k = static_cast<double>(series.size());
    series.push_back(multiply(multiply(series.back(), inverse, bits), ratio_of(exponent + 1 - k, k, bits), bits));
  }
  return div_up(mul_up(mul_up(size_of(series.back()), power_up(reach, last)), ratio), sub_down(BigFloat(1.0), ratio));
}

}  // namespace

Disc value_of(Function function, const BigComplex& z, mpfr_prec_t bits) {
  bits += kGuardBits;
  if (function == Function::pi) return rounded_real(bits, [](mpfr_ptr pi) { return mpfr_const_pi(pi, MPFR_RNDN); });
  if (!is_number({z, BigFloat()})) return no_value();
  const Disc value = is_entire(function) ? entire_function(function, z, bits).first
                     : has_cut(function) ? log_or_sqrt(function, z, bits)
                                         : reciprocal({z, BigFloat()}, bits);
  return is_number(value) ? value : no_value();
}

Polydisc taylor_coefficients(Function function, const BigComplex& center, const BigFloat& reach, size_t order,
                             mpfr_prec_t bits) {
  Polydisc series(order + 1, function == Function::pi ? real_disc(0) : no_value());
  if (function == Function::pi) series[0] = value_of(function, center, bits);
  if (function == Function::pi || !is_number({center, reach})) return series;
  Polydisc longer;
  const BigFloat rest = (is_entire(function) ? entire_series : singular_series)(function, center, reach, order + 1,
                                                                                bits + kGuardBits, longer);
  if (!rest.is_finite()) return series;
  longer[0].radius = add_up(longer[0].radius, add_up(rest, mul_up(size_of(longer.back()), power_up(reach, order + 1))));
  longer.pop_back();
  return std::ranges::all_of(longer, is_number) ? longer : series;
}

size_t order_for(Function function, const BigComplex& center, const BigFloat& reach, double bits) {
  const double step = is_entire(function) ? reach.log2() : reach.log2() - modulus_down(center).log2();
  if (function == Function::pi || !(step < (is_entire(function) ? 10 : 0))) return 0;
  size_t order = 1;
  for (double next = 0; order < kHighestOrder; ++order) {
    next += step - (is_entire(function) ? std::log2(static_cast<double>(order + 1)) : 0);
    if (next < -bits) break;
  }
  return order;
}

}  // namespace sure
