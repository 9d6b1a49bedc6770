// The points of `certify` that led to no simple root.
#pragma once

#include "solve/result.hpp"
#include "solve/settings.hpp"

namespace sure {

/// Proves clusters near the points whose outcome is `not_isolated`, and lists those that meet no other box.
/// The roots stay in the order of the first point that leads to each.
void list_clusters(const std::vector<ExactPoint>& points, const Settings& settings, Team& team, Result& result);

}  // namespace sure
