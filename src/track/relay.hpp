// Fills the lanes with stretches of the same path, when there are too few paths to fill them.
#pragma once

#include "track/tracker.hpp"

namespace sure {

/// As `track_paths`. If a few paths turn out long, a numerical scout runs ahead of each, and the stretches between its
/// points are proved side by side (van der Hoeven 6.4). Outcomes depend on `count`, so that must not depend on threads.
void track_in_relays(const Homotopy& homotopy, const TrackOptions& options, Team& team, size_t count,
                     const std::function<PathPointer(size_t)>& start, const std::function<void(PathPointer)>& finish);

/// Follows each path to its end, in stretches that begin near its `trail`. The trail is a guess, and may be wrong.
void follow_trails(const Homotopy& homotopy, const TrackOptions& options, Team& team, std::vector<PathPointer>& paths);

}  // namespace sure
