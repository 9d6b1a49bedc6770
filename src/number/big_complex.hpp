// Complex arithmetic in MPFR that rounds to nearest and keeps no bound.
#pragma once

#include "number/disc.hpp"

namespace sure {

inline BigComplex complex_zero(mpfr_prec_t bits) {
  return {BigFloat(BigFloat::Bits{bits}), BigFloat(BigFloat::Bits{bits})};
}

inline bool is_zero(const BigComplex& z) { return z.re.is_zero() && z.im.is_zero(); }

/// Updates a sum in place. Each part takes two rounded products and two rounded additions.
class ProductAdder {
 public:
  explicit ProductAdder(mpfr_prec_t bits) : product_(BigFloat::Bits{bits}) {}

  /// sum += a b, or sum -= a b.
  void add(BigComplex& sum, const BigComplex& a, const BigComplex& b, bool subtract = false) {
    update(sum.re, a.re, b.re, subtract);
    update(sum.re, a.im, b.im, !subtract);
    update(sum.im, a.re, b.im, subtract);
    update(sum.im, a.im, b.re, subtract);
  }

  /// The same with the conjugate of b.
  void add_conjugate(BigComplex& sum, const BigComplex& a, const BigComplex& b, bool subtract = false) {
    update(sum.re, a.re, b.re, subtract);
    update(sum.re, a.im, b.im, subtract);
    update(sum.im, a.re, b.im, !subtract);
    update(sum.im, a.im, b.re, subtract);
  }

 private:
  void update(BigFloat& sum, const BigFloat& a, const BigFloat& b, bool subtract) {
    if (a.is_zero() || b.is_zero()) return;
    mpfr_mul(product_.get(), a.get(), b.get(), MPFR_RNDN);
    (subtract ? mpfr_sub : mpfr_add)(sum.get(), sum.get(), product_.get(), MPFR_RNDN);
  }

  BigFloat product_;
};

inline BigComplex rounded_product(const BigComplex& a, const BigComplex& b, mpfr_prec_t bits) {
  BigComplex product = complex_zero(bits);
  ProductAdder(bits).add(product, a, b);
  return product;
}

inline BigComplex rounded_quotient(const BigComplex& a, const BigFloat& b, mpfr_prec_t bits) {
  return {computed(mpfr_div, a.re, b, bits, MPFR_RNDN), computed(mpfr_div, a.im, b, bits, MPFR_RNDN)};
}

}  // namespace sure
