// Guesses at the roots in a polydisc, from the polynomial system that the Taylor series begin with.
#pragma once

#include "circuit/system.hpp"
#include "solve/settings.hpp"

namespace sure {

/// Solves the truncated system, and follows its roots near the polydisc to the system itself. Empty if there is no
/// expansion on the whole polydisc.
std::vector<ExactPoint> guesses_by_truncation(const System& system, const std::vector<ExactDisc>& polydisc,
                                              Settings settings);

}  // namespace sure
