// Complex numbers over a number type, and the bounds on their moduli (docs/proofs.md, "Bounds").
#pragma once

#include <vector>

#include "number/disc.hpp"
#include "number/kernel_target.hpp"
#include "number/number_type.hpp"

SURE_KERNEL_BEGIN

template <NumberType R>
struct Complex {
  R re;
  R im;

  static SURE_INLINE Complex of(double real) { return {R::of(real), R::of(0)}; }

  // A chain of m such updates errs by at most chain_error<R>(m) times the sum of the |a| |b| and the first value.
  SURE_INLINE void add_product(const Complex& a, const Complex& b) {
    re.add_product(a.re, b.re);
    im.add_product(a.re, b.im);
    re.sub_product(a.im, b.im);
    im.add_product(a.im, b.re);
  }
  SURE_INLINE void sub_product(const Complex& a, const Complex& b) {
    re.sub_product(a.re, b.re);
    im.sub_product(a.re, b.im);
    re.add_product(a.im, b.im);
    im.sub_product(a.im, b.re);
  }
  SURE_INLINE void add_scaled(const R& factor, const Complex& z) {
    re.add_product(factor, z.re);
    im.add_product(factor, z.im);
  }

  [[nodiscard]] BigComplex get(size_t lane) const { return {re.get(lane), im.get(lane)}; }
  /// Rounds to the working precision.
  void set(size_t lane, const BigComplex& z) {
    re.set(lane, R::store(z.re));
    im.set(lane, R::store(z.im));
  }
};

template <class R>
using ComplexVector = std::vector<Complex<R>>;
template <class R>
using BoundVector = std::vector<typename R::Bound>;

/// Use this, not BoundVector<R>(count): GCC 12 crashes when it value-initialises a vector type outside its instruction
/// set.
template <class R>
BoundVector<R> zero_bounds(size_t count) {
  return BoundVector<R>(count, R::Bound::of(0));
}

template <class R>
SURE_INLINE Complex<R> operator+(const Complex<R>& a, const Complex<R>& b) {
  return {a.re + b.re, a.im + b.im};
}

template <class R>
SURE_INLINE Complex<R> operator-(const Complex<R>& a, const Complex<R>& b) {
  return {a.re - b.re, a.im - b.im};
}

template <class R>
SURE_INLINE Complex<R> operator-(const Complex<R>& a) {
  return {-a.re, -a.im};
}

template <class R>
SURE_INLINE Complex<R> operator*(const R& factor, const Complex<R>& z) {
  return {factor * z.re, factor * z.im};
}

template <class R>
SURE_INLINE Complex<R> operator*(const Complex<R>& a, const Complex<R>& b) {
  Complex<R> product = a.re * b;
  product.re.sub_product(a.im, b.im);
  product.im.add_product(a.im, b.re);
  return product;
}

template <class R>
SURE_INLINE Complex<R> select(const typename R::Mask& mask, const Complex<R>& yes, const Complex<R>& no) {
  return {select(mask, yes.re, no.re), select(mask, yes.im, no.im)};
}

/// Copies `from` into `to` in the given lanes.
template <class Mask, class T>
void assign_lanes(const Mask& mask, const std::vector<T>& from, std::vector<T>& to) {
  for (size_t i = 0; i < from.size(); ++i) to[i] = select(mask, from[i], to[i]);
}

/// The larger of two bounds. It can lose a NaN, so it serves guesses only.
template <class Bound>
SURE_INLINE Bound larger(const Bound& a, const Bound& b) {
  return select(a < b, b, a);
}

/// Turns a sum of products of non-negative numbers, rounded to nearest up to 2^20 times, into an upper bound.
/// The added tiny() also covers every underflow in the values that the bound speaks of.
template <class Bound>
SURE_INLINE Bound inflate(const Bound& rounded) {
  Bound bound = Bound::tiny();
  bound.add_product(rounded, Bound::of(1 + 0x1p-30));
  return bound;
}

/// 3 m u: the relative error of a chain of m complex products and sums.
template <class R>
SURE_INLINE typename R::Bound chain_error(size_t products) {
  return R::Bound::of(3 * static_cast<double>(products)) * R::roundoff();
}

/// An upper bound on |z|, tight to a factor 1 + 2^-29.
template <class R>
SURE_INLINE typename R::Bound modulus(const Complex<R>& z) {
  const auto x = z.re.magnitude();
  const auto y = z.im.magnitude();
  auto square = x * x;
  square.add_product(y, y);
  return inflate(square_root(square));
}

/// An upper bound on |z| that needs no square root and is at most 8.3% too large: max + 0.4143 min of |re| and |im|,
/// written with sums so that a NaN survives.
template <class R>
SURE_INLINE typename R::Bound rough_modulus(const Complex<R>& z) {
  using Bound = typename R::Bound;
  const Bound x = z.re.magnitude();
  const Bound y = z.im.magnitude();
  Bound bound = Bound::tiny();
  bound.add_product(x + y, Bound::of(0.7072));
  bound.add_product((x - y).magnitude(), Bound::of(0.2929));
  return bound;
}

/// About the largest modulus, for guesses. Unlike `larger` it keeps a NaN.
template <class R>
typename R::Bound largest_modulus(const ComplexVector<R>& vector) {
  using Bound = typename R::Bound;
  Bound largest = Bound::of(0);
  Bound sum = Bound::of(0);
  for (const Complex<R>& z : vector) {
    const Bound size = rough_modulus(z);
    largest = larger(largest, size);
    sum = sum + size;
  }
  largest.add_product(sum, Bound::of(0));
  return largest;
}

/// Puts a disc into one lane. The radius grows by the rounding of the centre.
template <class R>
void set_disc(size_t lane, const Disc& disc, Complex<R>& center, typename R::Bound& radius) {
  center.set(lane, disc.center);
  const BigFloat rounding =
      add_up(gap_up(center.re.get(lane), disc.center.re), gap_up(center.im.get(lane), disc.center.im));
  radius.set(lane, R::Bound::store_up(add_up(disc.radius, rounding)));
}

SURE_KERNEL_END
