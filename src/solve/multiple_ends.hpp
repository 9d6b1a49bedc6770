// From the clusters that the endgame of `solve` saw to proved multiple roots.
#pragma once

#include "endgame/endgame.hpp"
#include "solve/result.hpp"
#include "solve/settings.hpp"

namespace sure {

/// Proves the clusters, whose unknowns are those of the result's system divided by 2^scales, and adds those that meet
/// no other box to its roots. Says what became of each.
std::vector<PointOutcome> add_clusters(const std::vector<ClusterGuess>& clusters, const std::vector<long>& scales,
                                       const Settings& settings, Team& team, Result& result);

}  // namespace sure
