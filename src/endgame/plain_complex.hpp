// Complex numbers of any precision without error bounds, for guesses.
#pragma once

#include <complex>

#include "track/corrector.hpp"

namespace sure {

using Small = std::complex<double>;

inline BigComplex plus(const BigComplex& a, const BigComplex& b, mpfr_prec_t bits) {
  return {computed(mpfr_add, a.re, b.re, bits, MPFR_RNDN), computed(mpfr_add, a.im, b.im, bits, MPFR_RNDN)};
}

inline BigComplex minus(const BigComplex& a, const BigComplex& b, mpfr_prec_t bits) {
  return {computed(mpfr_sub, a.re, b.re, bits, MPFR_RNDN), computed(mpfr_sub, a.im, b.im, bits, MPFR_RNDN)};
}

inline BigComplex times(const BigFloat& a, const BigComplex& b, mpfr_prec_t bits) {
  return {computed(mpfr_mul, a, b.re, bits, MPFR_RNDN), computed(mpfr_mul, a, b.im, bits, MPFR_RNDN)};
}

inline BigComplex times(const BigComplex& a, const BigComplex& b, mpfr_prec_t bits) {
  BigComplex product{BigFloat(BigFloat::Bits{bits}), BigFloat(BigFloat::Bits{bits})};
  mpfr_fmms(product.re.get(), a.re.get(), b.re.get(), a.im.get(), b.im.get(), MPFR_RNDN);
  mpfr_fmma(product.im.get(), a.re.get(), b.im.get(), a.im.get(), b.re.get(), MPFR_RNDN);
  return product;
}

inline BigComplex big(Small z) { return {BigFloat(z.real()), BigFloat(z.imag())}; }

/// The larger of the sizes of the two parts.
inline BigFloat size_of(const BigComplex& z) {
  BigFloat size;
  mpfr_abs(size.get(), (mpfr_cmpabs(z.re.get(), z.im.get()) < 0 ? z.im : z.re).get(), MPFR_RNDN);
  return size;
}

/// a / b, where either may be beyond the range of a double.
inline Small quotient(const BigComplex& a, const BigComplex& b) {
  const BigFloat size = size_of(b);
  const long exponent = mpfr_regular_p(size.get()) != 0 ? mpfr_get_exp(size.get()) : 0;
  const auto part = [&](const BigFloat& x) {
    long own = 0;
    const double fraction = mpfr_get_d_2exp(&own, x.get(), MPFR_RNDN);
    return std::ldexp(fraction, static_cast<int>(std::clamp(own - exponent, -4000L, 4000L)));
  };
  return Small(part(a.re), part(a.im)) / Small(part(b.re), part(b.im));
}

/// 2^-depth. It is real for a real depth, and exact for a whole one.
inline BigComplex time_at(Small depth) {
  const double whole = std::floor(depth.real());
  const Small rest = std::polar(std::exp2(whole - depth.real()), -depth.imag() * std::log(2.0));
  const auto exponent = -static_cast<long>(whole);
  return {shifted(BigFloat(rest.real()), exponent), shifted(BigFloat(rest.imag()), exponent)};
}

}  // namespace sure
