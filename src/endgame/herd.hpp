// Herds: the p paths x = c_0 + c_1 t^(1/p) + ... that a turn around t = 0 permutes in a cycle
// (van der Hoeven, sections 5.2 to 5.5). All of this is a guess.
#pragma once

#include "endgame/descent.hpp"

namespace sure {

/// Paths at one real depth. A turn counterclockwise takes each to the next.
using Herd = std::vector<EndPath*>;

/// Paths at one real depth, in groups that may have a common end.
std::vector<std::vector<EndPath*>> find_clusters(const std::vector<EndPath*>& paths);

/// The herds of two or more paths in one such group, as far as their series can already be seen.
std::vector<Herd> find_herds(const std::vector<EndPath*>& cluster, Corrector& corrector, Team& team);

/// How far to iterate: to the first depth in any case, and on to the second while this much work lasts.
struct HerdGoal {
  double least_depth;
  double most_depth;
  double work;
};

struct HerdEnd {
  /// False if it fell apart on the way. The rest is then as it looked before that.
  bool has_held = false;
  /// The radii estimate the error.
  Polydisc center;
  /// For each coordinate, the k of the first term t^(k/p) after the centre, or 0 if none was seen.
  std::vector<uint32_t> leading_terms;
  uint64_t iterations = 0;
};

/// Takes the herd down in steps that about square the time. Its paths stay where it stops.
HerdEnd iterate_herd(const Herd& herd, const HerdGoal& goal, Corrector& corrector, Team& team);

}  // namespace sure
