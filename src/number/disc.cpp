#include "number/disc.hpp"

#include <algorithm>
#include <limits>

#include "base/float_environment.hpp"

namespace sure {
namespace {

/// Widens `radius` by the error of `value`, the result of one MPFR call that rounded to nearest and returned `inexact`.
void add_rounding_error(BigFloat& radius, const BigFloat& value, int inexact) {
  if (!value.is_finite()) {
    mpfr_set_inf(radius.get(), 1);
  } else if (inexact != 0) {
    // One unit in the last place, or the smallest positive number after an underflow.
    const mpfr_exp_t exponent = value.is_zero() ? -kExponentRange : mpfr_get_exp(value.get()) - value.precision();
    radius = add_up(radius, shifted(BigFloat(1.0), std::max(exponent, -kExponentRange), MPFR_RNDU));
  }
}

/// A disc whose centre is filled in by two MPFR calls that round to nearest.
template <class Real, class Imaginary>
Disc rounded_disc(mpfr_prec_t bits, BigFloat radius, Real real, Imaginary imaginary) {
  Disc disc{{BigFloat(BigFloat::Bits{bits}), BigFloat(BigFloat::Bits{bits})}, std::move(radius)};
  add_rounding_error(disc.radius, disc.center.re, real(disc.center.re.get()));
  add_rounding_error(disc.radius, disc.center.im, imaginary(disc.center.im.get()));
  return disc;
}

/// Rounded away from zero or toward it. mpfr_hypot would be correct to the last bit, and ten times slower.
BigFloat length(const BigFloat& x, const BigFloat& y, mpfr_rnd_t rounding) {
  BigFloat result =
      computed(mpfr_add, computed(mpfr_mul, x, x, 53, rounding), computed(mpfr_mul, y, y, 53, rounding), 53, rounding);
  mpfr_sqrt(result.get(), result.get(), rounding);
  return result;
}

BigFloat distance(const BigComplex& a, const BigComplex& b, mpfr_rnd_t rounding) {
  return length(computed(mpfr_sub, a.re, b.re, 53, rounding), computed(mpfr_sub, a.im, b.im, 53, rounding), rounding);
}

}  // namespace

BigFloat modulus_up(const BigComplex& z) { return length(z.re, z.im, MPFR_RNDA); }
BigFloat modulus_down(const BigComplex& z) { return length(z.re, z.im, MPFR_RNDZ); }
BigFloat distance_up(const BigComplex& a, const BigComplex& b) { return distance(a, b, MPFR_RNDA); }
BigFloat distance_down(const BigComplex& a, const BigComplex& b) { return distance(a, b, MPFR_RNDZ); }
Exact to_exact(const BigComplex& z) { return {z.re.to_rational(), z.im.to_rational()}; }

Disc enclose(const Exact& value, mpfr_prec_t bits) {
  return rounded_disc(
      bits, BigFloat(), [&](mpfr_ptr re) { return mpfr_set_q(re, value.re.get_mpq_t(), MPFR_RNDN); },
      [&](mpfr_ptr im) { return mpfr_set_q(im, value.im.get_mpq_t(), MPFR_RNDN); });
}

Polydisc enclose(const ExactPoint& point, mpfr_prec_t bits) {
  Polydisc polydisc;
  polydisc.reserve(point.size());
  for (const Exact& coordinate : point) polydisc.push_back(enclose(coordinate, bits));
  return polydisc;
}

// MPFR 4.2 has mpfr_cosu, but a host such as Julia may bring an older MPFR of its own.
Disc root_of_unity(unsigned long numerator, unsigned long denominator, mpfr_prec_t bits) {
  // MPFR is slow where a sine or a cosine nearly vanishes.
  if (const unsigned long quarters = 4 * (numerator % denominator); quarters % denominator == 0)
    return enclose(power(Exact(0, 1), quarters / denominator), bits);
  BigFloat angle(BigFloat::Bits{bits + 5});
  mpfr_const_pi(angle.get(), MPFR_RNDN);
  mpfr_mul_ui(angle.get(), angle.get(), 2 * (numerator % denominator), MPFR_RNDN);
  mpfr_div_ui(angle.get(), angle.get(), denominator, MPFR_RNDN);
  // Three roundings move an angle below 2 pi by less than 20 * 2^-(bits + 5), and the point by no more.
  return rounded_disc(
      bits, shifted(BigFloat(1.0), -bits), [&](mpfr_ptr re) { return mpfr_cos(re, angle.get(), MPFR_RNDN); },
      [&](mpfr_ptr im) { return mpfr_sin(im, angle.get(), MPFR_RNDN); });
}

Disc add(const Disc& a, const Disc& b, mpfr_prec_t bits) {
  return rounded_disc(
      bits, add_up(a.radius, b.radius),
      [&](mpfr_ptr re) { return mpfr_add(re, a.center.re.get(), b.center.re.get(), MPFR_RNDN); },
      [&](mpfr_ptr im) { return mpfr_add(im, a.center.im.get(), b.center.im.get(), MPFR_RNDN); });
}

Disc subtract(const Disc& a, const Disc& b, mpfr_prec_t bits) {
  return add(a, {{negated(b.center.re), negated(b.center.im)}, b.radius}, bits);
}

Disc multiply(const Disc& a, const Disc& b, mpfr_prec_t bits) {
  const BigComplex& x = a.center;
  const BigComplex& y = b.center;
  BigFloat radius = add_up(mul_up(modulus_up(x), b.radius), mul_up(a.radius, add_up(modulus_up(y), b.radius)));
  return rounded_disc(
      bits, std::move(radius),
      [&](mpfr_ptr re) { return mpfr_fmms(re, x.re.get(), y.re.get(), x.im.get(), y.im.get(), MPFR_RNDN); },
      [&](mpfr_ptr im) { return mpfr_fmma(im, x.re.get(), y.im.get(), x.im.get(), y.re.get(), MPFR_RNDN); });
}

Disc reciprocal(const Disc& a, mpfr_prec_t bits) {
  const BigFloat clearance = sub_down(modulus_down(a.center), a.radius);
  if (!(BigFloat() < clearance)) return {{}, BigFloat(std::numeric_limits<double>::infinity())};
  BigFloat norm(BigFloat::Bits{bits});
  mpfr_fmma(norm.get(), a.center.re.get(), a.center.re.get(), a.center.im.get(), a.center.im.get(), MPFR_RNDN);
  Disc guess{{computed(mpfr_div, a.center.re, norm, bits, MPFR_RNDN),
              negated(computed(mpfr_div, a.center.im, norm, bits, MPFR_RNDN))},
             BigFloat()};
  // |1/z - w| = |1 - z w| / |z| for any guess w.
  const Disc product = multiply(a, guess, bits);
  guess.radius = div_up(add_up(distance_up(product.center, {BigFloat(1.0), BigFloat()}), product.radius), clearance);
  return guess;
}

Disc shifted(const Disc& a, long exponent) {
  return rounded_disc(
      std::max(a.center.re.precision(), a.center.im.precision()), shifted(a.radius, exponent, MPFR_RNDU),
      [&](mpfr_ptr re) { return mpfr_mul_2si(re, a.center.re.get(), exponent, MPFR_RNDN); },
      [&](mpfr_ptr im) { return mpfr_mul_2si(im, a.center.im.get(), exponent, MPFR_RNDN); });
}

bool excludes_zero(const Disc& a) { return a.radius < modulus_down(a.center); }

bool contains(const Disc& outer, const Disc& inner) {
  return outer.radius.is_finite() && add_up(distance_up(outer.center, inner.center), inner.radius) <= outer.radius;
}

bool contains(const Polydisc& outer, const Polydisc& inner) {
  return std::equal(outer.begin(), outer.end(), inner.begin(), inner.end(),
                    [](const Disc& a, const Disc& b) { return contains(a, b); });
}

bool disjoint(const Disc& a, const Disc& b) { return add_up(a.radius, b.radius) < distance_down(a.center, b.center); }

bool disjoint(const Polydisc& a, const Polydisc& b) {
  for (size_t i = 0; i < a.size(); ++i) {
    if (disjoint(a[i], b[i])) return true;
  }
  return false;
}

mpfr_prec_t precision_of(const Polydisc& polydisc) {
  mpfr_prec_t bits = 53;
  for (const Disc& disc : polydisc) bits = std::max({bits, disc.center.re.precision(), disc.center.im.precision()});
  return bits;
}

}  // namespace sure
