// What the first try of a path came to, in a form that can leave the process.
#pragma once

#include <functional>

#include "track/path.hpp"

namespace sure {

struct PathRecord {
  size_t id = 0;
  uint64_t steps = 0;
  uint64_t near_collisions = 0;
  Chart chart = 0;
  Rung rung = kDoubleRung;
  Rung highest_rung = kDoubleRung;
  /// Empty unless it simply arrived. The endgame needs all such paths together, so they are followed again.
  Polydisc end;
};

/// Called from any thread.
using RecordSink = std::function<void(const PathRecord&)>;

}  // namespace sure
