#include "number/big_float.hpp"

#include <cmath>

namespace sure {

mpq_class BigFloat::to_rational() const {
  mpq_class value;
  mpfr_get_q(value.get_mpq_t(), value_);
  return value;
}

double BigFloat::log2() const {
  if (precision() <= 53 && std::isnormal(to_double())) return std::log2(std::abs(to_double()));
  long exponent = 0;
  const double mantissa = mpfr_get_d_2exp(&exponent, value_, MPFR_RNDN);
  return std::log2(std::abs(mantissa)) + (mpfr_regular_p(value_) != 0 ? static_cast<double>(exponent) : 0);
}

BigFloat gap_up(const BigFloat& a, const BigFloat& b) { return absolute(computed(mpfr_sub, a, b, 53, MPFR_RNDA)); }

BigFloat gap_up(const BigFloat& a, const mpq_class& b) {
  BigFloat gap;
  mpfr_sub_q(gap.get(), a.get(), b.get_mpq_t(), MPFR_RNDA);
  return absolute(std::move(gap));
}

BigFloat absolute(BigFloat value) {
  mpfr_abs(value.get(), value.get(), MPFR_RNDN);
  return value;
}

BigFloat negated(BigFloat value) {
  mpfr_neg(value.get(), value.get(), MPFR_RNDN);
  return value;
}

BigFloat shifted(BigFloat value, long exponent, mpfr_rnd_t rounding) {
  if (exponent != 0) mpfr_mul_2si(value.get(), value.get(), exponent, rounding);
  return value;
}

BigFloat approximate_exp2(double exponent) {
  if (!(std::abs(exponent) < 0x1p30)) return BigFloat(std::exp2(exponent));
  const double whole = std::floor(exponent);
  return shifted(BigFloat(std::exp2(exponent - whole)), static_cast<long>(whole));
}

BigFloat exact_sum(double hi, double lo) {
  if (lo == 0 || hi == 0 || !std::isfinite(hi) || !std::isfinite(lo)) return BigFloat(hi + lo);
  const mpfr_prec_t bits = 55 + std::abs(std::ilogb(hi) - std::ilogb(lo));
  return computed(mpfr_add, BigFloat(hi), BigFloat(lo), bits, MPFR_RNDN);
}

}  // namespace sure
