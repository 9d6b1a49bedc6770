// The arguments that no root is missing (docs/proofs.md, "Completeness").
#pragma once

#include "circuit/system.hpp"

namespace sure {

enum class Completeness { not_proved, bezout, constant_equation };

/// For a square system with this many simple roots in pairwise disjoint boxes.
inline Completeness completeness_of(const System& system, size_t disjoint_roots) {
  if (system.has_constant_equation()) return Completeness::constant_equation;
  // A Bezout number of 0 comes from an equation that is zero, and bounds nothing.
  const bool attained = disjoint_roots > 0 && system.bezout_number() == static_cast<unsigned long>(disjoint_roots);
  return attained ? Completeness::bezout : Completeness::not_proved;
}

/// The name in the JSON output.
inline const char* name_of(Completeness completeness) {
  if (completeness == Completeness::not_proved) return "not proved";
  return completeness == Completeness::bezout ? "bezout" : "constant equation";
}

}  // namespace sure
