// The points of `certify` that led to no simple root.
#pragma once

#include "solve/result.hpp"
#include "solve/settings.hpp"

namespace sure {

/// Shrinks the cluster until it lies in one that the result lists, or meets no box of it and can be added.
/// It starts again from `guess` if there is one, since the centre of too large a box is a mean of several roots.
PointOutcome place_cluster(std::optional<Root> root, Settings settings, Team& team, Result& result,
                           const Polydisc& guess = {});

/// Proves clusters near the points whose outcome is `not_isolated`, and lists those that meet no other box.
/// The roots stay in the order of the first point that leads to each.
void list_clusters(const std::vector<ExactPoint>& points, const Settings& settings, Team& team, Result& result);

}  // namespace sure
