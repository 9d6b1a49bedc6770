// Follows the paths of `solve` from their starts, through the endgame, to simple roots or to where they seem to go.
#pragma once

#include "endgame/endgame.hpp"
#include "solve/landing.hpp"
#include "solve/start_system.hpp"

namespace sure {

class Follower {
 public:
  /// `balanced` is the system after a scaling of its unknowns by `scales`.
  Follower(const System& balanced, StartSystem& start, const std::vector<long>& scales, const Settings& settings,
           Team& team);

  /// Follows all paths, and again with proof those that fail or end together. The roots are then pairwise disjoint.
  void run();

  [[nodiscard]] const Homotopy& homotopy() const { return homotopy_; }

  /// By path. One in a cluster has a failure too.
  std::vector<Landing> landings;
  std::vector<uint64_t> steps;
  /// These name their paths by their numbers.
  std::vector<ClusterGuess> clusters;
  PathSummary summary;

 private:
  /// Paths that are followed together, by their numbers.
  using Round = std::map<size_t, Landing>;

  void follow(const std::vector<size_t>& wanted, bool with_proof);
  void track(Round& round, const std::vector<size_t>& ids, const TrackOptions& options,
             const std::function<PathPointer(size_t)>& start);
  /// Returns the simple roots that the endgame found.
  std::map<size_t, Ending> play_endgame(const Round& round, const std::vector<size_t>& open);
  void resume(Round& round, const std::vector<size_t>& ids, const TrackOptions& options);
  void land_paths(Round& round, const std::vector<size_t>& ids);
  void land_endings(Round& round, const std::map<size_t, Ending>& endings);

  const System& balanced_;
  StartSystem& start_;
  const Settings& settings_;
  Team& team_;
  bool is_real_;
  Homotopy homotopy_;
  Program target_;
  RootProver prover_;
  double caution_ = 1;
  /// Of the paths that have been in the endgame.
  std::map<size_t, Fate> fates_;
};

}  // namespace sure
