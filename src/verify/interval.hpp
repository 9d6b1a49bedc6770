// The verifier's arithmetic: MPFI intervals, and rectangles of two of them. It needs no analysis of rounding.
#pragma once

#include <gmpxx.h>
#include <mpfi.h>

#include <algorithm>
#include <deque>
#include <utility>

#include "number/exact.hpp"

namespace sure::verify {

using Bits = mpfr_prec_t;

/// Spare MPFI variables of one thread. Without them, allocation takes most of the verifier's time.
class IntervalPool {
 public:
  IntervalPool() = default;
  IntervalPool(const IntervalPool&) = delete;
  IntervalPool& operator=(const IntervalPool&) = delete;
  ~IntervalPool() {
    for (__mpfi_struct& variable : variables_) mpfi_clear(&variable);
  }

  /// Its value is NaN.
  mpfi_ptr take(Bits bits) {
    if (spare_.empty()) {
      if (spare_.capacity() <= variables_.size())
        spare_.reserve(2 * variables_.size() + 1);  // so that give_back cannot throw
      mpfi_init2(&variables_.emplace_back(), bits);
      return &variables_.back();
    }
    mpfi_ptr variable = spare_.back();
    spare_.pop_back();
    mpfi_set_prec(variable, bits);
    return variable;
  }
  void give_back(mpfi_ptr variable) { spare_.push_back(variable); }

  static IntervalPool& of_this_thread() {
    static thread_local IntervalPool pool;
    return pool;
  }

 private:
  std::deque<__mpfi_struct> variables_;
  std::vector<mpfi_ptr> spare_;
};

/// A result has the larger precision of its operands. An interval stays in the thread that made it.
class Interval {
  struct NotANumber {};
  Interval(NotANumber /*tag*/, Bits bits) : pool_(&IntervalPool::of_this_thread()), value_(pool_->take(bits)) {}

 public:
  explicit Interval(Bits bits = 64, long value = 0) : Interval(NotANumber{}, bits) { mpfi_set_si(value_, value); }
  Interval(const mpq_class& value, Bits bits) : Interval(NotANumber{}, bits) { mpfi_set_q(value_, value.get_mpq_t()); }
  Interval(const Interval& other) : Interval(NotANumber{}, other.bits()) { mpfi_set(value_, other.value_); }
  Interval(Interval&& other) noexcept : pool_(other.pool_), value_(std::exchange(other.value_, nullptr)) {}
  Interval& operator=(Interval other) noexcept {
    std::swap(value_, other.value_);
    return *this;
  }
  ~Interval() {
    if (value_ != nullptr) pool_->give_back(value_);
  }

  mpfi_ptr get() { return value_; }
  [[nodiscard]] mpfi_srcptr get() const { return value_; }
  [[nodiscard]] Bits bits() const { return mpfr_get_prec(low()); }
  [[nodiscard]] mpfr_srcptr low() const { return &value_->left; }
  [[nodiscard]] mpfr_srcptr high() const { return &value_->right; }
  [[nodiscard]] bool is_zero() const { return mpfr_zero_p(low()) != 0 && mpfr_zero_p(high()) != 0; }
  [[nodiscard]] bool is_bounded() const { return mpfr_number_p(low()) != 0 && mpfr_number_p(high()) != 0; }

  /// The upper end, as an interval of one point.
  [[nodiscard]] Interval upper() const {
    Interval point(NotANumber{}, bits());
    mpfi_set_fr(point.value_, high());
    return point;
  }

  /// `operation(a, b)` for an MPFI function. Whatever is unbounded or NaN spoils the result for good,
  /// since MPFI would take zero times anything for zero.
  template <class Operation>
  static Interval of(Operation operation, const Interval& a, const Interval& b) {
    Interval result(NotANumber{}, std::max(a.bits(), b.bits()));
    if (a.is_bounded() && b.is_bounded()) operation(result.value_, a.value_, b.value_);
    return result;
  }

 private:
  IntervalPool* pool_;
  mpfi_ptr value_;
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
    return Interval::of(
        [](mpfi_ptr result, mpfi_srcptr x, mpfi_srcptr y) {
          Interval square(64);
          mpfi_set_prec(result, 64);
          mpfi_sqr(result, x);
          mpfi_sqr(square.get(), y);
          mpfi_add(result, result, square.get());
          mpfi_sqrt(result, result);
        },
        re, im);
  }
};

inline Rectangle operator+(const Rectangle& a, const Rectangle& b) { return {a.re + b.re, a.im + b.im}; }
inline Rectangle operator-(const Rectangle& a, const Rectangle& b) { return {a.re - b.re, a.im - b.im}; }
inline Rectangle operator*(const Interval& a, const Rectangle& b) { return {a * b.re, a * b.im}; }

inline Rectangle operator*(const Rectangle& a, const Rectangle& b) {
  if (a.im.is_zero()) return a.re * b;
  if (b.im.is_zero()) return b.re * a;
  return {a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
}

inline Rectangle reciprocal(const Rectangle& z) {
  const Interval norm = z.re * z.re + z.im * z.im;
  return {z.re / norm, (Interval() - z.im) / norm};
}

}  // namespace sure::verify
