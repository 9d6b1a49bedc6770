// The first number type: one double in each SIMD lane.
#pragma once

#include <array>
#include <cmath>

#include "base/rough_log.hpp"
#include "number/kernel_target.hpp"
#include "number/number_type.hpp"

SURE_KERNEL_BEGIN

namespace hn = hwy::HWY_NAMESPACE;
using LaneTag = hn::CappedTag<double, kMaxLanes>;
inline constexpr size_t kLaneCount = hn::MaxLanes(LaneTag());

struct LaneMask {
  hn::Mask<LaneTag> raw;

  static SURE_INLINE LaneMask of(LaneSet lanes) {
    const std::array<uint8_t, 8> bytes{static_cast<uint8_t>(lanes)};
    return {hn::LoadMaskBits(LaneTag(), bytes.data())};
  }
  [[nodiscard]] SURE_INLINE LaneSet lanes() const {
    std::array<uint8_t, 8> bytes{};
    hn::StoreMaskBits(LaneTag(), raw, bytes.data());
    return bytes[0];
  }
};

struct alignas(kLaneCount * sizeof(double)) DoubleLanes {
  using Bound = DoubleLanes;
  using Mask = LaneMask;
  using Stored = double;
  static constexpr size_t kLanes = kLaneCount;

  hn::Vec<LaneTag> raw;

  static constexpr mpfr_prec_t bits() { return 53; }
  // Without a fused instruction, MulAdd rounds twice.
  static SURE_INLINE Bound roundoff() { return of(HWY_NATIVE_FMA ? 0x1p-53 : 0x1.0001p-52); }
  static SURE_INLINE Bound tiny() { return of(0x1p-500); }
  static SURE_INLINE DoubleLanes of(double value) { return {hn::Set(LaneTag(), value)}; }
  static SURE_INLINE DoubleLanes broadcast(double value) { return of(value); }
  static double store(const BigFloat& value) { return value.to_double(); }
  static double store_up(const BigFloat& value) { return value.to_double(MPFR_RNDU); }
  static BigFloat stored_value(double value) { return BigFloat(value); }

  SURE_INLINE void add_product(const DoubleLanes& a, const DoubleLanes& b) { raw = hn::MulAdd(a.raw, b.raw, raw); }
  SURE_INLINE void sub_product(const DoubleLanes& a, const DoubleLanes& b) { raw = hn::NegMulAdd(a.raw, b.raw, raw); }
  [[nodiscard]] SURE_INLINE Bound magnitude() const { return {hn::Abs(raw)}; }

  [[nodiscard]] SURE_INLINE double to_double(size_t lane) const {
    std::array<double, kLanes> values{};
    hn::StoreU(raw, LaneTag(), values.data());
    return values[lane];
  }
  [[nodiscard]] double log2(size_t lane) const { return rough_log2(to_double(lane)); }
  [[nodiscard]] BigFloat get(size_t lane) const { return BigFloat(to_double(lane)); }
  SURE_INLINE void set(size_t lane, double value) {
    raw = hn::IfThenElse(Mask::of(1U << lane).raw, hn::Set(LaneTag(), value), raw);
  }
};

SURE_INLINE DoubleLanes operator+(const DoubleLanes& a, const DoubleLanes& b) { return {hn::Add(a.raw, b.raw)}; }
SURE_INLINE DoubleLanes operator-(const DoubleLanes& a, const DoubleLanes& b) { return {hn::Sub(a.raw, b.raw)}; }
SURE_INLINE DoubleLanes operator*(const DoubleLanes& a, const DoubleLanes& b) { return {hn::Mul(a.raw, b.raw)}; }
SURE_INLINE DoubleLanes operator/(const DoubleLanes& a, const DoubleLanes& b) { return {hn::Div(a.raw, b.raw)}; }
SURE_INLINE DoubleLanes operator-(const DoubleLanes& a) { return {hn::Neg(a.raw)}; }
SURE_INLINE LaneMask operator<(const DoubleLanes& a, const DoubleLanes& b) { return {hn::Lt(a.raw, b.raw)}; }
SURE_INLINE DoubleLanes square_root(const DoubleLanes& a) { return {hn::Sqrt(a.raw)}; }
SURE_INLINE DoubleLanes select(const LaneMask& mask, const DoubleLanes& yes, const DoubleLanes& no) {
  return {hn::IfThenElse(mask.raw, yes.raw, no.raw)};
}

/// a * b + c with a single rounding, also where the processor has no such instruction.
SURE_INLINE DoubleLanes fused(const DoubleLanes& a, const DoubleLanes& b, DoubleLanes c) {
#if HWY_NATIVE_FMA
  c.add_product(a, b);
#else
  for (size_t lane = 0; lane < kLaneCount; ++lane) {
    c.set(lane, std::fma(a.to_double(lane), b.to_double(lane), c.to_double(lane)));
  }
#endif
  return c;
}

SURE_KERNEL_END
