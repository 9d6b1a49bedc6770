// Equations with their denominators cleared (docs/proofs.md, "Denominators").
#pragma once

#include "circuit/system.hpp"

namespace sure {

/// Each root of the system is a root of `numerators`, with the same multiplicity, and a zero of no equation of
/// `divisors`. A quotient inside the argument of another function stays.
struct Cleared {
  System numerators;
  System divisors;

  [[nodiscard]] bool changes_nothing() const { return divisors.equations().empty(); }
};

/// Certificates hold witnesses for the numerators, so these must stay the same functions from release to release.
Cleared cleared(const System& system);

}  // namespace sure
