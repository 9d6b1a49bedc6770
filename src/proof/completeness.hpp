// The arguments that no root is missing (docs/proofs.md, "Completeness").
#pragma once

#include <array>

#include "circuit/system.hpp"

namespace sure {

/// The last two are about monodromy: that the generators give the whole group.
enum class Completeness {
  not_proved,
  bezout,
  mixed_volume,
  constant_equation,
  inconsistent,
  roots_at_infinity,
  square_system,
  cleared_system,
  argument_principle,
  subdivision,
  branch_points,
  symmetric_group
};

/// For a square system with this many roots, counted with multiplicity, in pairwise disjoint boxes.
/// `mixed_volume` is that of polytopes that contain the origin and the system's exponents, once its
/// denominators are cleared.
Completeness completeness_of(const System& system, uint64_t roots, const std::optional<mpz_class>& mixed_volume);

/// The name in the JSON output.
inline const char* name_of(Completeness completeness) {
  constexpr std::array kNames{"not proved",        "bezout",         "mixed volume",
                              "constant equation", "inconsistent",   "roots at infinity",
                              "square system",     "cleared system", "argument principle",
                              "subdivision",       "branch points",  "symmetric group"};
  return kNames[static_cast<size_t>(completeness)];
}

}  // namespace sure
