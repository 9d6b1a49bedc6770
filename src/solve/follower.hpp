// Follows the paths of `solve` from their starts, through the endgame, to simple roots or to where they seem to go.
#pragma once

#include "endgame/endgame.hpp"
#include "solve/landing.hpp"
#include "solve/path_record.hpp"
#include "solve/start_system.hpp"

namespace sure {

class Follower {
 public:
  /// `balanced` is the system after a scaling of its unknowns by `scales`.
  Follower(const System& balanced, StartSystem& start, const std::vector<long>& scales, const Settings& settings,
           Team& team);

  /// The first try of these paths, up to their roots if they simply arrive. The sink may be empty.
  void begin(const std::vector<size_t>& ids, const RecordSink& sink);
  /// The same for another follower to `take`. This one keeps nothing.
  void begin_for_another(const std::vector<size_t>& ids, const RecordSink& sink);
  /// Proves the roots at these ends.
  void take(std::vector<PathRecord> records);
  /// Whether the path has been through `begin`, or has a root.
  [[nodiscard]] bool has_begun(size_t id) const { return landings[id].is_closed() || open_.contains(id); }

  /// Once all paths have begun: the endgame, and a second try with proof of those that fail or end together. The roots
  /// are then pairwise disjoint.
  void finish();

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

  [[nodiscard]] TrackOptions options_for(bool with_proof) const;
  Landing& add_landing(Round& round, size_t id, bool with_proof) const;
  Round leave_start(const std::vector<size_t>& wanted, bool with_proof, const RecordSink& sink);
  void track(Round& round, const std::vector<size_t>& ids, const TrackOptions& options,
             const std::function<PathPointer(size_t)>& start, const RecordSink& sink = {});
  /// Closes the paths that simply arrived at a root, and adds the others to the open ones.
  void land_arrivals(Round round);
  void close_open_paths(bool with_proof);
  void close(size_t id, Landing landing);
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
  /// These wait for the endgame.
  Round open_;
  /// Of the paths that have been in the endgame.
  std::map<size_t, Fate> fates_;
};

}  // namespace sure
