// Keeps the lanes of one thread full, and moves paths between charts and precisions.
#pragma once

#include <deque>
#include <functional>
#include <map>

#include "base/team.hpp"
#include "track/path.hpp"

namespace sure {

struct TrackOptions {
  Method method = Method::tube;
  Ladder ladder;
  /// Whether a path that swings far out changes to another chart of projective space.
  bool projective = true;
  bool keep_tubes = false;
  bool keep_approach = false;
  bool keep_trail = false;
  /// A path is handed back, still running, after its first accepted step from this one on.
  uint64_t pause_after = UINT64_MAX;
  /// For tubes that must be thinner than the proof needs.
  std::optional<BigFloat> radius_limit;
  /// Multiplies every allowance of work.
  double effort = 1;
  /// Called in the thread that tracks the path. It may throw to cancel.
  std::function<void(size_t path, const BigFloat& from, const BigFloat& to)> on_proved_step;
};

/// The cost of a step: about nanoseconds, but computed, so that where a path gives up does not depend on the machine.
double step_work(const Program& program, Method method, const Ladder& ladder, Rung rung);

using PathPointer = std::unique_ptr<Path>;

/// A path at t = 1 in affine space, with all the work that any one path may take.
PathPointer path_from(size_t id, Polydisc start, const Homotopy& homotopy, const TrackOptions& options);

class Tracker {
 public:
  Tracker(const Homotopy& homotopy, const TrackOptions& options) : homotopy_(homotopy), options_(options) {}

  void add(PathPointer path);
  /// Whether no batch could fill its lanes.
  [[nodiscard]] bool wants_path() const;
  [[nodiscard]] bool is_idle() const;

  /// One attempt in the fullest batch. Returns the paths that ended.
  std::vector<PathPointer> step();
  /// Tells `on_proved_step` of the last steps. Apart from `step`, so that a callback that throws breaks nothing.
  void announce_steps();

 private:
  struct Batch {
    std::unique_ptr<Stepper> stepper;
    double step_work = 0;
    PerLane<PathPointer> paths;
    PerLane<BigFloat> loaded_time;
    std::deque<PathPointer> waiting;
    LaneSet occupied = 0;
    LaneSet fresh = 0;

    [[nodiscard]] double fullness() const;
  };

  struct ProvedStep {
    size_t path;
    BigFloat from;
    BigFloat to;
  };

  /// What a path needs after an attempt.
  enum class Next { stay, measure, climb, descend, change_chart, pause, arrive, run_out_of_work, give_up };

  void fill(Batch& batch);
  [[nodiscard]] bool fits(const BigFloat& time, Rung rung) const;
  Next record(Batch& batch, size_t lane, const StepReport& report);
  [[nodiscard]] Next judge_precision(const Path& path, double log2_load) const;
  void move(Batch& batch, size_t lane, Next next, std::vector<PathPointer>& ended);

  const Homotopy& homotopy_;
  TrackOptions options_;
  /// By whether the chart is projective, and by rung.
  std::map<std::pair<bool, Rung>, Batch> batches_;
  PerLane<BigFloat> times_;
  std::vector<ProvedStep> unannounced_;
};

/// Follows `count` paths on the team's threads. `start(k)` makes path k when a lane is free for it, and `finish`
/// takes it back; both are called from any thread. The outcome of a path does not depend on the threads.
void track_paths(const Homotopy& homotopy, const TrackOptions& options, Team& team, size_t count,
                 const std::function<PathPointer(size_t)>& start, const std::function<void(PathPointer)>& finish);

}  // namespace sure
