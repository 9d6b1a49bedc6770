// Taylor models in one real variable s in [-1, 1] (docs/proofs.md, "Taylor models"). Order 0 is a complex ball.
#pragma once

#include <algorithm>
#include <array>

#include "number/complex.hpp"

SURE_KERNEL_BEGIN

/// Encloses each function f with |f(s) - sum of c[k] s^k| <= remainder for all s. A model whose norm or remainder
/// is not finite says nothing, and makes every bound derived from it infinite or NaN.
template <NumberType R, size_t kOrder>
struct Model {
  using Real = R;
  using Bound = typename R::Bound;
  static constexpr size_t kTerms = kOrder + 1;

  std::array<Complex<R>, kTerms> c;
  Bound remainder;
  /// An upper bound on the sum of the |c[k]|.
  Bound norm;
  /// The coefficients from this one on are zero.
  size_t terms;
  /// Upper bounds on each |c[k]|. Only a factor of a product needs them; `seal` sets them, and tightens the norm.
  std::array<Bound, kTerms> size;

  SURE_INLINE void seal() {
    // Overestimates of the constant term compound through powers, so it alone gets the square root.
    size[0] = modulus(c[0]);
    Bound sum = size[0];
    SURE_UNROLL
    for (size_t k = 1; k < kTerms; ++k) {
      size[k] = rough_modulus(c[k]);
      sum = sum + size[k];
    }
    norm = kOrder == 0 ? sum : inflate(sum);
  }

  /// The polynomial with these first coefficients, and a remainder. It is sealed.
  template <size_t kGiven>
  SURE_INLINE void assign(const std::array<Complex<R>, kGiven>& coefficients, const Bound& radius) {
    static_assert(kGiven <= kTerms);
    SURE_UNROLL
    for (size_t k = 0; k < kGiven; ++k) c[k] = coefficients[k];
    for (size_t k = kGiven; k < kTerms; ++k) c[k] = Complex<R>::of(0);
    remainder = radius;
    terms = kGiven;
    seal();
  }

  SURE_INLINE void assign(const Complex<R>& center, const Bound& radius) {
    assign(std::array<Complex<R>, 1>{center}, radius);
  }
};

/// An exact constant as the kernels see it: `size` bounds both its modulus and that of re + i im,
/// and the two differ by at most 2 u size.
template <NumberType R>
struct StoredConstant {
  typename R::Stored re;
  typename R::Stored im;
  typename R::Bound::Stored size;
  bool is_real;

  static StoredConstant of(const Exact& value) {
    const Disc disc = enclose(value, R::bits() + 8);
    StoredConstant constant{R::store(disc.center.re), R::store(disc.center.im), {}, value.is_real()};
    const BigComplex stored{R::stored_value(constant.re), R::stored_value(constant.im)};
    const BigFloat error = add_up(distance_up(stored, disc.center), disc.radius);
    // The second candidate is the larger only after an underflow. An overflow makes both infinite or NaN.
    const BigFloat by_modulus = add_up(modulus_up(stored), error);
    const BigFloat by_error = div_up(error, shifted(R::roundoff().get(0), 1));
    constant.size = R::Bound::store_up(by_modulus < by_error ? by_error : by_modulus);
    return constant;
  }
};

/// The product of models with at most kFirst and kSecond terms.
template <size_t kFirst, size_t kSecond, class R, size_t kOrder>
SURE_INLINE void multiply_terms(const Model<R, kOrder>& a, const Model<R, kOrder>& b, Model<R, kOrder>& product) {
  using Bound = typename R::Bound;
  SURE_UNROLL
  for (size_t k = 0; k <= kOrder; ++k) {
    const size_t first = k < kSecond ? 0 : k + 1 - kSecond;
    Complex<R> sum = first < kFirst ? a.c[first] * b.c[k - first] : Complex<R>::of(0);
    SURE_UNROLL
    for (size_t i = 1; i < kFirst; ++i) {
      if (i > first && i <= k) sum.add_product(a.c[i], b.c[k - i]);
    }
    product.c[k] = std::move(sum);
  }
  const Bound norm = a.norm * b.norm;
  Bound remainder = norm * chain_error<R>(kOrder + 1);  // rounding
  remainder.add_product(a.norm + a.remainder, b.remainder);
  remainder.add_product(b.norm, a.remainder);
  Bound b_tail = Bound::of(0);
  SURE_UNROLL
  for (size_t i = kOrder + 2 - kSecond; i < kFirst; ++i) {  // the terms past the order
    b_tail = b_tail + b.size[kOrder + 1 - i];
    remainder.add_product(a.size[i], b_tail);
  }
  product.remainder = inflate(remainder);
  product.norm = inflate(norm);
  product.terms = std::min(a.terms + b.terms - 1, kOrder + 1);
}

/// The factors must be sealed, and `product` must be neither of them.
template <class R, size_t kOrder>
SURE_INLINE void multiply(const Model<R, kOrder>& a, const Model<R, kOrder>& b, Model<R, kOrder>& product) {
  // Most factors are a coordinate of a cubic curve, or linear in the time.
  const Model<R, kOrder>& shorter = a.terms < b.terms ? a : b;
  const Model<R, kOrder>& longer = a.terms < b.terms ? b : a;
  if constexpr (kOrder > 1) {
    if (shorter.terms <= 2) return multiply_terms<2, kOrder + 1>(shorter, longer, product);
  }
  if constexpr (kOrder > 3) {
    if (longer.terms <= 4) return multiply_terms<4, 4>(shorter, longer, product);
  }
  multiply_terms<kOrder + 1, kOrder + 1>(shorter, longer, product);
}

template <class R>
SURE_INLINE void multiply(const Complex<R>& a, const Complex<R>& b, Complex<R>& product) {
  product = a * b;
}

/// Accumulates a linear combination of at most kMaxFusedTerms values with exact coefficients: start, add, finish.
template <class Value>
class Combination;

template <class R>
class Combination<Complex<R>> {
 public:
  SURE_INLINE void start() { sum_ = Complex<R>::of(0); }

  SURE_INLINE void add(const StoredConstant<R>& constant, const Complex<R>& value) {
    sum_.add_scaled(R::broadcast(constant.re), value);
    if (constant.is_real) return;
    sum_.re.sub_product(R::broadcast(constant.im), value.im);
    sum_.im.add_product(R::broadcast(constant.im), value.re);
  }
  SURE_INLINE void finish(size_t /*terms*/, Complex<R>& result) const { result = sum_; }

 private:
  Complex<R> sum_;
};

template <class R, size_t kOrder>
class Combination<Model<R, kOrder>> {
  using Bound = typename R::Bound;

 public:
  SURE_INLINE void start() {
    SURE_UNROLL
    for (size_t k = 0; k <= kOrder; ++k) sums_[k].start();
    remainders_ = norms_ = Bound::of(0);
    longest_ = 1;
  }

  SURE_INLINE void add(const StoredConstant<R>& constant, const Model<R, kOrder>& value) {
    SURE_UNROLL
    for (size_t k = 0; k <= kOrder; ++k) sums_[k].add(constant, value.c[k]);
    remainders_.add_product(Bound::broadcast(constant.size), value.remainder);
    norms_.add_product(Bound::broadcast(constant.size), value.norm);
    longest_ = std::max(longest_, value.terms);
  }
  SURE_INLINE void finish(size_t terms, Model<R, kOrder>& result) {
    SURE_UNROLL
    for (size_t k = 0; k <= kOrder; ++k) sums_[k].finish(terms, result.c[k]);
    // One more product's worth of error covers the rounding of the constants.
    remainders_.add_product(norms_, chain_error<R>(terms + 1));
    result.remainder = inflate(remainders_);
    result.norm = inflate(norms_);
    result.terms = longest_;
  }

 private:
  std::array<Combination<Complex<R>>, kOrder + 1> sums_;
  Bound remainders_;
  Bound norms_;
  size_t longest_;
};

/// The coefficient of the Chebyshev polynomial T_j in s^k. Each is exact, and those of one k add up to 1.
constexpr double chebyshev_weight(size_t k, size_t j) {
  double weight = j == 0 ? 1 : 2;
  for (size_t i = 0; i < (k - j) / 2; ++i) weight = weight * static_cast<double>(k - i) / static_cast<double>(i + 1);
  for (size_t i = 0; i < k; ++i) weight /= 2;
  return weight;
}

/// The sum of the moduli of the Chebyshev coefficients. Inflated, and with chain_error<R>(2) times the sum of the
/// |p[k]| added for the change of basis, it bounds the polynomial on [-1, 1].
template <class R, size_t kTerms>
SURE_INLINE typename R::Bound chebyshev_norm(const std::array<Complex<R>, kTerms>& p) {
  static_assert(kTerms <= 8);
  auto sum = R::Bound::of(0);
  SURE_UNROLL
  for (size_t j = 0; j < kTerms; ++j) {
    Complex<R> coefficient = j < 2 ? p[j] : R::of(chebyshev_weight(j, j)) * p[j];
    SURE_UNROLL
    for (size_t k = j + 2; k < kTerms; k += 2) coefficient.add_scaled(R::of(chebyshev_weight(k, j)), p[k]);
    sum = sum + rough_modulus(coefficient);
  }
  return sum;
}

SURE_KERNEL_END
