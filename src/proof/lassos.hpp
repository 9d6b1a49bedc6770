// Loops that generate the fundamental group of the plane without some points, in exact arithmetic
// (docs/proofs.md, "Generating loops").
#pragma once

#include <optional>

#include "number/exact.hpp"

namespace sure {

/// From the base straight to center + arm, once counterclockwise around the square with the corners center + i^k arm,
/// and straight back.
struct Lasso {
  Exact center;
  Exact arm;

  [[nodiscard]] Exact corner(size_t k) const { return center + power(Exact(0, 1), k) * arm; }
};

/// The indices of the discs as seen from the base, counterclockwise. Empty unless the base is left of all of them,
/// and no ray from it meets two.
std::optional<std::vector<size_t>> order_seen_from(const Exact& base, const std::vector<ExactDisc>& discs);

/// True only if the lassos generate the fundamental group of the plane without one point in each disc.
/// Lasso k must go around disc k.
bool lassos_generate(const Exact& base, const std::vector<ExactDisc>& discs, const std::vector<Lasso>& lassos);

}  // namespace sure
