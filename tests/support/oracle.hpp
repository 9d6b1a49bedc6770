// The elementary functions from their definitions, in plain MPFI.
#pragma once

#include "number/ball.hpp"
#include "number/function.hpp"
#include "support/unit.hpp"
#include "verify/interval.hpp"

namespace sure::test {

inline constexpr std::array kFunctions{Function::reciprocal, Function::exp,  Function::log,
                                       Function::sqrt,       Function::sin,  Function::cos,
                                       Function::sinh,       Function::cosh, Function::pi};
inline constexpr mpfr_prec_t kOracleBits = 512;

inline verify::Rectangle true_value(Function function, const Exact& point) {
  using verify::Interval;
  using verify::Rectangle;
  const auto real = [](int (*f)(mpfi_ptr, mpfi_srcptr), Interval x) {
    f(x.get(), x.get());
    return x;
  };
  const auto exp = [&](const Rectangle& w) {
    return real(mpfi_exp, w.re) * Rectangle(real(mpfi_cos, w.im), real(mpfi_sin, w.im));
  };
  const auto constant = [](const Exact& value) { return Rectangle(value, kOracleBits); };
  Rectangle z = constant(point);
  if (function == Function::reciprocal) return reciprocal(z);
  if (function == Function::exp) return exp(z);
  if (function == Function::pi) {
    z = constant(0);
    mpfi_const_pi(z.re.get());
    return z;
  }
  const Rectangle half = constant(mpq_class(1, 2));
  if (has_cut(function)) {
    const Rectangle log(half.re * real(mpfi_log, z.re * z.re + z.im * z.im), Interval::of(mpfi_atan2, z.im, z.re));
    return function == Function::log ? log : exp(half * log);
  }
  if (function == Function::sin || function == Function::cos) z = constant({0, 1}) * z;
  if (function == Function::cos || function == Function::cosh) return half * (exp(z) + exp(Rectangle() - z));
  return constant(function == Function::sin ? Exact(0, -1) : Exact(1)) * half * (exp(z) - exp(Rectangle() - z));
}

/// Fails if the true value is plainly further from `center` than `radius`.
inline void assert_encloses(Function function, const Exact& point, const Exact& center, const BigFloat& radius) {
  const verify::Interval distance = (true_value(function, point) - verify::Rectangle(center, kOracleBits)).modulus();
  assert_true(distance.is_bounded() && mpfr_lessequal_p(distance.low(), radius.get()));
}

/// The same for a ball's disc and for both edges of its ring.
inline void assert_encloses(Function function, const Exact& point, const Ball& value) {
  const auto scaled = [&](double x) { return shifted(BigFloat(x), value.exponent); };
  assert_encloses(function, point, exact_of(value.center, value.exponent), scaled(value.radius));
  assert_encloses(function, point, 0, scaled(value.high));
  assert_true(mpfr_lessequal_p(scaled(value.low).get(), true_value(function, point).modulus().high()));
}

}  // namespace sure::test
