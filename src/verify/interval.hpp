// The verifier's arithmetic: MPFI intervals, and rectangles of two of them. It needs no analysis of rounding.
#pragma once

#include <gmpxx.h>
#include <mpfi.h>

#include <algorithm>

#include "number/exact.hpp"

namespace sure::verify {

using Bits = mpfr_prec_t;

/// A result has the larger precision of its operands.
class Interval {
 public:
  explicit Interval(Bits bits = 64, long value = 0) {
    mpfi_init2(value_, bits);
    mpfi_set_si(value_, value);
  }
  Interval(const mpq_class& value, Bits bits) : Interval(bits) { mpfi_set_q(value_, value.get_mpq_t()); }
  Interval(const Interval& other) : Interval(other.bits()) { mpfi_set(value_, other.value_); }
  Interval(Interval&& other) noexcept : Interval(MPFR_PREC_MIN) { mpfi_swap(value_, other.value_); }
  Interval& operator=(Interval other) noexcept {
    mpfi_swap(value_, other.value_);
    return *this;
  }
  ~Interval() { mpfi_clear(value_); }

  mpfi_ptr get() { return value_; }
  [[nodiscard]] mpfi_srcptr get() const { return value_; }
  [[nodiscard]] Bits bits() const { return mpfi_get_prec(value_); }
  [[nodiscard]] mpfr_srcptr low() const { return &value_->left; }
  [[nodiscard]] mpfr_srcptr high() const { return &value_->right; }
  [[nodiscard]] bool is_zero() const { return mpfr_zero_p(low()) != 0 && mpfr_zero_p(high()) != 0; }
  [[nodiscard]] bool is_bounded() const { return mpfi_bounded_p(value_) != 0; }

  /// The upper end, as an interval of one point.
  [[nodiscard]] Interval upper() const {
    Interval point(bits());
    mpfi_set_fr(point.value_, high());
    return point;
  }

  /// `operation(a, b)` for an MPFI function. Whatever is unbounded or NaN spoils the result for good,
  /// since MPFI would take zero times anything for zero.
  template <class Operation>
  static Interval of(Operation operation, const Interval& a, const Interval& b) {
    Interval result(std::max(a.bits(), b.bits()));
    if (a.is_bounded() && b.is_bounded()) {
      operation(result.value_, a.value_, b.value_);
    } else {
      mpfr_set_nan(&result.value_->left);
      mpfr_set_nan(&result.value_->right);
    }
    return result;
  }

 private:
  mpfi_t value_;
};

inline Interval operator+(const Interval& a, const Interval& b) { return Interval::of(mpfi_add, a, b); }
inline Interval operator-(const Interval& a, const Interval& b) { return Interval::of(mpfi_sub, a, b); }
inline Interval operator*(const Interval& a, const Interval& b) { return Interval::of(mpfi_mul, a, b); }
inline Interval operator/(const Interval& a, const Interval& b) { return Interval::of(mpfi_div, a, b); }

/// Whether every point of `a` is below every point of `b`. False for NaN.
inline bool below(const Interval& a, const Interval& b) {
  return a.is_bounded() && b.is_bounded() && mpfr_less_p(a.high(), b.low()) != 0;
}

struct Rectangle {
  Interval re;
  Interval im;

  explicit Rectangle(Bits bits = 64, long value = 0) : re(bits, value), im(bits) {}
  Rectangle(Interval real, Interval imaginary) : re(std::move(real)), im(std::move(imaginary)) {}
  Rectangle(const Exact& value, Bits bits) : re(value.re, bits), im(value.im, bits) {}

  [[nodiscard]] bool is_zero() const { return re.is_zero() && im.is_zero(); }
  /// One of its points. Guesses use it to keep their intervals from growing.
  [[nodiscard]] Rectangle corner() const { return {re.upper(), im.upper()}; }

  [[nodiscard]] Interval modulus() const {
    return Interval::of([](mpfi_ptr result, mpfi_srcptr x, mpfi_srcptr y) {
      Interval square(64);
      mpfi_set_prec(result, 64);
      mpfi_sqr(result, x);
      mpfi_sqr(square.get(), y);
      mpfi_add(result, result, square.get());
      mpfi_sqrt(result, result);
    }, re, im);
  }
};

inline Rectangle operator+(const Rectangle& a, const Rectangle& b) { return {a.re + b.re, a.im + b.im}; }
inline Rectangle operator-(const Rectangle& a, const Rectangle& b) { return {a.re - b.re, a.im - b.im}; }
inline Rectangle operator*(const Interval& a, const Rectangle& b) { return {a * b.re, a * b.im}; }

inline Rectangle operator*(const Rectangle& a, const Rectangle& b) {
  if (a.im.is_zero()) return a.re * b;
  return {a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
}

inline Rectangle reciprocal(const Rectangle& z) {
  const Interval norm = z.re * z.re + z.im * z.im;
  return {z.re / norm, (Interval() - z.im) / norm};
}

}  // namespace sure::verify
