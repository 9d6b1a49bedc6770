// Where the roots of a family with one parameter can meet or escape (docs/proofs.md, "Branch points"). Uses FLINT.
#pragma once

#include "base/team.hpp"
#include "circuit/system.hpp"

namespace sure {

/// The substitution x_i = sum of change[i][j] z_j. It must be invertible, and z_0 is the unknown that is kept.
using CoordinateChange = std::vector<std::vector<long>>;

/// A squarefree polynomial in the parameter, as a system. Where it is not zero, the family has as many distinct roots
/// as its Bezout number. Empty if this elimination finds none: the family has fewer roots than that, or the change is
/// unlucky, or the work would be too much.
std::optional<System> branch_polynomial(const System& family, const CoordinateChange& change, Team& team);

}  // namespace sure
