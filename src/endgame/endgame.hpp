// What becomes of the paths that do not simply arrive at t = 0. All of it is a guess.
#pragma once

#include "circuit/system.hpp"
#include "endgame/herd.hpp"
#include "track/path.hpp"

namespace sure {

enum class Fate {
  simple_root,
  /// In a herd that held together to the end.
  cluster,
  /// Growing like a negative power of t as far down as it was followed.
  diverges,
  /// Finite, and neither of the first two: most often on a curve of roots.
  singular,
  /// It could not be followed, or it is the same path as another.
  lost,
};

struct Ending {
  Fate fate = Fate::lost;
  /// Of a simple root, with the precision that it needs.
  Polydisc point;
  uint32_t bits = 53;
  uint32_t highest_bits = 53;
  uint64_t steps = 0;
};

struct HerdGuess {
  /// In the herd's order.
  std::vector<size_t> paths;
  /// Where the herd was first seen.
  double depth;
  HerdEnd end;
};

/// Herds with one centre.
struct ClusterGuess {
  Polydisc center;
  std::vector<HerdGuess> herds;
};

struct EndgameOutcome {
  /// One for each start.
  std::vector<Ending> endings;
  std::vector<ClusterGuess> clusters;
};

struct EndgameOptions {
  Ladder ladder;
  double effort;
  uint32_t digits;
  /// 1 is usual; the larger, the shorter the steps.
  double caution;
};

/// `target` is the system at t = 0. The outcome does not depend on the threads.
EndgameOutcome run_endgame(const Homotopy& homotopy, const System& target, const std::vector<const Waypoint*>& starts,
                           const EndgameOptions& options, Team& team);

}  // namespace sure
