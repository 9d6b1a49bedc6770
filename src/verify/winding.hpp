// The argument principle (docs/proofs.md, "One variable").
#pragma once

#include "verify/roots.hpp"

namespace sure::verify {

/// The zeros of one equation in the unit disc, with multiplicity. Refuses unless it is analytic on the closed disc and
/// has no zero on the circle.
long count_in_unit_disc(const System& system, Team& team);

}  // namespace sure::verify
