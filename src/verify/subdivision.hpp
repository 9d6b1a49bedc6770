// That a polydisc holds no root but the known ones, by a subdivision of the verifier's own
// (docs/proofs.md, "Subdivision").
#pragma once

#include "verify/roots.hpp"

namespace sure::verify {

/// Refuses unless each zero in the closed unit polydisc is in one of the boxes. Each of those must be known to hold a
/// zero.
void check_no_other_root(const System& system, const std::vector<Box>& boxes, Team& team);

}  // namespace sure::verify
