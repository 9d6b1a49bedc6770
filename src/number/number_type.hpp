// What a number type owes to the generic kernels.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>

#include "number/big_float.hpp"

namespace sure {

/// Bit k stands for lane k.
using LaneSet = uint32_t;
inline constexpr size_t kMaxLanes = 8;
constexpr bool has_lane(LaneSet lanes, size_t lane) { return (lanes >> lane & 1U) != 0; }

/// Real numbers, one in each of kLanes lanes. With u = roundoff() and e = min(2^-500, u) * tiny() (docs/proofs.md):
///   - add_product(a, b) and sub_product(a, b) on c err by at most u (|a b| + |c|) + e;
///   - a + b, a - b and a * b are the same with b = 1 or c = 0; negation is exact; division is only a guess;
///   - magnitude() is |x| within a factor 1 + 2^-52, and is not finite if any part of x is not;
///   - a lane's value depends on no other lane.
/// R::Bound holds error bounds: 53 bits, rounded to nearest, and every comparison with NaN is false.
template <class R>
concept NumberType = requires(R x, const R& a, typename R::Bound bound, typename R::Mask mask,
                              const typename R::Stored& stored, size_t lane, const BigFloat& big) {
  { R::kLanes } -> std::convertible_to<size_t>;
  { R::bits() } -> std::convertible_to<mpfr_prec_t>;
  { R::roundoff() } -> std::same_as<typename R::Bound>;
  { R::Bound::tiny() } -> std::same_as<typename R::Bound>;
  { R::of(0.5) } -> std::same_as<R>;
  { R::store(big) } -> std::same_as<typename R::Stored>;
  { R::stored_value(stored) } -> std::same_as<BigFloat>;
  { R::broadcast(stored) } -> std::convertible_to<R>;
  { -a + a* a - a / a } -> std::same_as<R>;
  x.add_product(a, a);
  x.sub_product(a, a);
  { a.magnitude() } -> std::same_as<typename R::Bound>;
  { a.get(lane) } -> std::same_as<BigFloat>;
  x.set(lane, stored);
  { select(mask, a, a) } -> std::same_as<R>;
  { bound < bound } -> std::same_as<typename R::Mask>;
  { mask.lanes() } -> std::same_as<LaneSet>;
};

}  // namespace sure
