// The second number type: an unevaluated sum of two doubles in each lane, with |lo| <= 2^-53 |hi|.
#pragma once

#include "number/double_lanes.hpp"

SURE_KERNEL_BEGIN

struct DoubleDoubleLanes {
  using Bound = DoubleLanes;
  using Mask = LaneMask;
  using Stored = std::array<double, 2>;
  static constexpr size_t kLanes = kLaneCount;

  DoubleLanes hi;
  DoubleLanes lo;

  static constexpr mpfr_prec_t bits() { return 106; }
  // add_product errs by at most 2^-106 (16 |a b| + 4 |c|): docs/proofs.md, "Double-doubles".
  static SURE_INLINE Bound roundoff() { return Bound::of(0x1p-102); }
  static SURE_INLINE DoubleDoubleLanes of(double value) { return {DoubleLanes::of(value), DoubleLanes::of(0)}; }
  static SURE_INLINE DoubleDoubleLanes broadcast(const Stored& value) {
    return {DoubleLanes::of(value[0]), DoubleLanes::of(value[1])};
  }
  static Stored store(const BigFloat& value) {
    const double high = value.to_double();
    return {high, computed(mpfr_sub, value, BigFloat(high), 53, MPFR_RNDN).to_double()};
  }
  static BigFloat stored_value(const Stored& value) { return exact_sum(value[0], value[1]); }

  /// Knuth's sum: hi + lo is exactly a + b.
  static SURE_INLINE DoubleDoubleLanes two_sum(const DoubleLanes& a, const DoubleLanes& b) {
    const DoubleLanes sum = a + b;
    const DoubleLanes b_part = sum - a;
    return {sum, (a - (sum - b_part)) + (b - b_part)};
  }

  /// The product, not yet normalised.
  static SURE_INLINE DoubleDoubleLanes rough_product(const DoubleDoubleLanes& a, const DoubleDoubleLanes& b) {
    const DoubleLanes high = a.hi * b.hi;
    return {high, fused(a.lo, b.hi, fused(a.hi, b.lo, fused(a.hi, b.hi, -high)))};
  }

  SURE_INLINE void add(const DoubleLanes& high, const DoubleLanes& low) {
    const DoubleDoubleLanes sum = two_sum(hi, high);
    *this = two_sum(sum.hi, sum.lo + (lo + low));
  }
  SURE_INLINE void add_product(const DoubleDoubleLanes& a, const DoubleDoubleLanes& b) {
    const DoubleDoubleLanes product = rough_product(a, b);
    add(product.hi, product.lo);
  }
  SURE_INLINE void sub_product(const DoubleDoubleLanes& a, const DoubleDoubleLanes& b) {
    const DoubleDoubleLanes product = rough_product(a, b);
    add(-product.hi, -product.lo);
  }
  // An overflow inside two_sum can leave a NaN in lo alone, so lo takes part.
  [[nodiscard]] SURE_INLINE Bound magnitude() const { return (hi + lo).magnitude(); }

  [[nodiscard]] double to_double(size_t lane) const { return hi.to_double(lane); }
  [[nodiscard]] BigFloat get(size_t lane) const { return exact_sum(hi.to_double(lane), lo.to_double(lane)); }
  void set(size_t lane, const Stored& value) {
    hi.set(lane, value[0]);
    lo.set(lane, value[1]);
  }
};

SURE_INLINE DoubleDoubleLanes operator-(const DoubleDoubleLanes& a) { return {-a.hi, -a.lo}; }

SURE_INLINE DoubleDoubleLanes operator+(DoubleDoubleLanes a, const DoubleDoubleLanes& b) {
  a.add(b.hi, b.lo);
  return a;
}

SURE_INLINE DoubleDoubleLanes operator-(const DoubleDoubleLanes& a, const DoubleDoubleLanes& b) { return a + -b; }

SURE_INLINE DoubleDoubleLanes operator*(const DoubleDoubleLanes& a, const DoubleDoubleLanes& b) {
  const DoubleDoubleLanes product = DoubleDoubleLanes::rough_product(a, b);
  return DoubleDoubleLanes::two_sum(product.hi, product.lo);
}

SURE_INLINE DoubleDoubleLanes operator/(DoubleDoubleLanes a, const DoubleDoubleLanes& b) {
  const DoubleLanes first = a.hi / b.hi;
  a.sub_product({first, DoubleLanes::of(0)}, b);
  return DoubleDoubleLanes::two_sum(first, a.hi / b.hi);
}

SURE_INLINE DoubleDoubleLanes select(const LaneMask& mask, const DoubleDoubleLanes& yes, const DoubleDoubleLanes& no) {
  return {select(mask, yes.hi, no.hi), select(mask, yes.lo, no.lo)};
}

SURE_KERNEL_END
