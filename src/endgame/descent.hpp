// Follows single paths close to t = 0, in the logarithms of the time and of the coordinates. There a path that grows or
// shrinks like a power of t is a straight line, and steps can grow.
#pragma once

#include "base/team.hpp"
#include "endgame/end_path.hpp"

namespace sure {

/// Takes the paths that `next` gives, until it gives null, straight to the depth `target`, or marks them lost.
/// `caution` is 1, or more for shorter steps. `team` is only polled.
void descend(const std::function<EndPath*()>& next, Small target, double caution, Corrector& corrector, Team& team);

/// For each path, the simple root that Newton's method finds close to where its tangent meets t = 0, or nothing.
std::vector<Polydisc> tangent_ends(std::span<EndPath* const> paths, Corrector& corrector);

}  // namespace sure
