// The arguments that no root is missing (docs/proofs.md, "Completeness").
#pragma once

#include <array>

#include "circuit/system.hpp"

namespace sure {

/// The last two are about monodromy: that the generators give the whole group.
enum class Completeness { not_proved, bezout, constant_equation, branch_points, symmetric_group };

/// For a square system with this many simple roots in pairwise disjoint boxes.
inline Completeness completeness_of(const System& system, size_t disjoint_roots) {
  if (system.has_constant_equation()) return Completeness::constant_equation;
  // A Bezout number of 0 comes from an equation that is zero, and bounds nothing.
  const bool attained = disjoint_roots > 0 && system.bezout_number() == static_cast<unsigned long>(disjoint_roots);
  return attained ? Completeness::bezout : Completeness::not_proved;
}

/// The name in the JSON output.
inline const char* name_of(Completeness completeness) {
  constexpr std::array kNames{"not proved", "bezout", "constant equation", "branch points", "symmetric group"};
  return kNames[static_cast<size_t>(completeness)];
}

}  // namespace sure
