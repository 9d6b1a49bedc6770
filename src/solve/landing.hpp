// From the end of a path, in whatever chart, to a proved root.
#pragma once

#include "solve/root_prover.hpp"

namespace sure {

/// A path that has ended, and the root or the failure that came of it.
struct Landing {
  PathPointer path;
  /// Whether the path was followed with proof.
  bool is_proved = false;
  Candidate candidate;
  std::optional<Failure> failure;

  [[nodiscard]] bool is_closed() const { return failure || candidate.root; }
};

/// Proves the root at the end of each path that arrived. For a proved path that includes the last junction:
/// that the root is the path's end. The caller has set each candidate's `fixed_inputs` and `real_map`.
void land(const std::vector<Landing*>& landings, const Homotopy& homotopy, RootProver& prover, const Ladder& ladder,
          Team& team);

/// Adds the figures about precision and collisions.
void summarise_path(const Path& path, const Ladder& ladder, PathSummary& summary);

}  // namespace sure
