// `solve` in stages, so that the first tries of its paths can be saved, or made elsewhere.
#pragma once

#include "solve/follower.hpp"

namespace sure {

/// The answer for a square system that has no path to follow.
std::optional<Result> answer_without_paths(const std::shared_ptr<const System>& system);

/// Paths are numbered from 0 within the shard. The outcome does not depend on who made which first try, or in what
/// order.
class Solver {
 public:
  /// The system must have paths. Without a recipe it chooses its start.
  Solver(std::shared_ptr<const System> system, Settings settings, Shard shard = {},
         const std::optional<TotalDegreeRecipe>& recipe = std::nullopt);

  [[nodiscard]] size_t paths() const { return start_->paths(); }
  [[nodiscard]] Recipe recipe() const { return start_->recipe(); }

  /// Makes the first try of these paths, and proves the roots at which they simply arrive.
  void follow(const std::vector<size_t>& ids, const RecordSink& sink);
  /// Only makes the first tries.
  void follow_for_another(const std::vector<size_t>& ids, const RecordSink& sink);
  void take(std::vector<PathRecord> records);
  /// So far. It may yet turn out to be another path's too.
  [[nodiscard]] const std::optional<Root>& root_of(size_t id) const { return follower_.landings[id].candidate.root; }

  /// Follows the paths that are left, and does all that needs them together.
  Result finish(const RecordSink& sink) &&;

 private:
  /// The waves of one call show as one stage.
  struct Wave {
    uint64_t before;
    uint64_t size;
    uint64_t total;
    uint64_t done = 0;
  };

  Team make_team();
  void in_waves(const std::vector<size_t>& ids, const std::function<void(const std::vector<size_t>&)>& follow_wave);
  void take_simple_roots();
  void take_multiple_roots();
  void prove_paths_of(const HerdGuess& herd, size_t root);
  void sort_roots();

  Settings settings_;
  bool is_shard_;
  Result result_;
  bool keeps_tubes_;
  std::optional<Wave> wave_;
  Team team_;
  Scaling scaling_;
  System balanced_;
  std::unique_ptr<StartSystem> start_;
  Follower follower_;
};

}  // namespace sure
