// The third number type: one MPFR number, in a single lane.
#pragma once

#include <type_traits>
#include <utility>

#include "number/number_type.hpp"

namespace sure {

/// The precision of Multiprecision's results in this thread, while the scope lasts. A result that took its
/// precision from its operands could be coarser than roundoff() says.
class PrecisionScope {
 public:
  explicit PrecisionScope(mpfr_prec_t bits) : outer_(std::exchange(current_, bits)) {}
  ~PrecisionScope() { current_ = outer_; }
  PrecisionScope(const PrecisionScope&) = delete;
  PrecisionScope& operator=(const PrecisionScope&) = delete;

  static mpfr_prec_t current() { return current_; }

 private:
  static inline thread_local mpfr_prec_t current_ = 53;
  mpfr_prec_t outer_;
};

struct SingleMask {
  bool set;

  static SingleMask of(LaneSet lanes) { return {has_lane(lanes, 0)}; }
  [[nodiscard]] LaneSet lanes() const { return set ? 1 : 0; }
};

/// Values (kIsBound false) have the working precision; their bounds have 53 bits and the same exponent range.
template <bool kIsBound>
struct MpfrLane {
  using Bound = MpfrLane<true>;
  using Mask = SingleMask;
  using Stored = MpfrLane;
  static constexpr size_t kLanes = 1;

  BigFloat value;

  static mpfr_prec_t bits() { return kIsBound ? 53 : PrecisionScope::current(); }
  static Bound roundoff() { return {shifted(BigFloat(1.0), -bits())}; }
  // Far above MPFR's own underflow, so that a radius made of this alone can still be printed.
  static Bound tiny() { return {shifted(BigFloat(1.0), -4 * PrecisionScope::current() - 8000)}; }
  static MpfrLane of(double number) { return {BigFloat(number)}; }
  static const MpfrLane& broadcast(const MpfrLane& stored) { return stored; }
  static MpfrLane store(const BigFloat& number) { return rounded(number, MPFR_RNDN); }
  static MpfrLane store_up(const BigFloat& number) { return rounded(number, MPFR_RNDU); }
  static BigFloat stored_value(const MpfrLane& stored) { return stored.value; }

  void add_product(const MpfrLane& a, const MpfrLane& b) {
    // Operands of low degree leave many exact zeros. NaN and infinity must still spread.
    if (a.value.is_zero() ? b.value.is_finite() : b.value.is_zero() && a.value.is_finite()) return;
    if (value.precision() < bits()) *this = store(value);
    mpfr_fma(value.get(), a.value.get(), b.value.get(), value.get(), MPFR_RNDN);
  }
  void sub_product(const MpfrLane& a, const MpfrLane& b) {
    if (&a == this || &b == this) return add_product(-a, b);
    mpfr_neg(value.get(), value.get(), MPFR_RNDN);
    add_product(a, b);
    mpfr_neg(value.get(), value.get(), MPFR_RNDN);
  }
  [[nodiscard]] Bound magnitude() const {
    Bound bound;
    mpfr_abs(bound.value.get(), value.get(), MPFR_RNDN);
    return bound;
  }

  [[nodiscard]] double to_double(size_t /*lane*/) const { return value.to_double(); }
  [[nodiscard]] double log2(size_t /*lane*/) const { return value.log2(); }
  [[nodiscard]] BigFloat get(size_t /*lane*/) const { return value; }
  void set(size_t /*lane*/, const MpfrLane& stored) { value = stored.value; }

  friend MpfrLane operator+(const MpfrLane& a, const MpfrLane& b) { return nearest(mpfr_add, a, b); }
  friend MpfrLane operator-(const MpfrLane& a, const MpfrLane& b) { return nearest(mpfr_sub, a, b); }
  friend MpfrLane operator*(const MpfrLane& a, const MpfrLane& b) { return nearest(mpfr_mul, a, b); }
  friend MpfrLane operator/(const MpfrLane& a, const MpfrLane& b) { return nearest(mpfr_div, a, b); }
  friend MpfrLane operator-(const MpfrLane& a) { return {negated(a.value)}; }
  friend Mask operator<(const MpfrLane& a, const MpfrLane& b) { return {a.value < b.value}; }
  friend MpfrLane select(Mask mask, const MpfrLane& yes, const MpfrLane& no) { return mask.set ? yes : no; }
  friend MpfrLane square_root(const MpfrLane& a) {
    MpfrLane root{BigFloat(BigFloat::Bits{bits()})};
    mpfr_sqrt(root.value.get(), a.value.get(), MPFR_RNDN);
    return root;
  }

 private:
  template <class Operation>
  static MpfrLane nearest(Operation operation, const MpfrLane& a, const MpfrLane& b) {
    return {computed(operation, a.value, b.value, bits(), MPFR_RNDN)};
  }

  static MpfrLane rounded(const BigFloat& number, mpfr_rnd_t rounding) {
    MpfrLane result{BigFloat(BigFloat::Bits{bits()})};
    mpfr_set(result.value.get(), number.get(), rounding);
    return result;
  }
};

using Multiprecision = MpfrLane<false>;

}  // namespace sure
