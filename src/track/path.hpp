// One path: where it is, and how it ended.
#pragma once

#include "homotopy/homotopy.hpp"
#include "track/step_control.hpp"

namespace sure {

enum class PathEnd {
  running,
  /// At its last time, which is usually 0.
  arrived,
  /// Stopped near infinity, or close to t = 0 and growing like a negative power of t.
  diverges,
  /// Stopped close to t = 0, and not growing.
  singular_end,
  /// Stopped on the way: the highest precision was not enough.
  precision_limit,
  /// Stopped on the way: its work was used up.
  work_limit,
};

struct ChartTube {
  Chart chart;
  Tube tube;
};

/// A point of a path.
struct Waypoint {
  BigFloat time;
  Chart chart = 0;
  Polydisc position;
};

/// A point that a numerical path passed, with the length of its next step.
struct TrailPoint {
  Waypoint point;
  double log2_step = 0;
};

struct Path {
  /// The caller's name for the path.
  size_t id = 0;
  ExactPoint parameters;
  BigFloat time{1.0};
  /// Where it arrives.
  BigFloat last_time;
  Chart chart = 0;
  /// log2 of y_0 after the last step, which is very low near infinity.
  double log2_nearness = 0;
  /// For a proved method this holds the path's point at `time`, however the path ends.
  Polydisc position;
  std::vector<ChartTube> tubes;
  std::vector<TrailPoint> trail;
  /// From before the path came close to t = 0 or to infinity, or tried to jump there. An endgame can begin here.
  Waypoint approach;
  bool has_approached = false;

  PathEnd end = PathEnd::running;
  /// Whether more work could take it further.
  bool resumable = false;
  /// Rejected attempts count too.
  uint64_t steps = 0;
  Rung rung = kDoubleRung;
  Rung highest_rung = kDoubleRung;
  StepControl control;
  uint64_t steps_at_climb = 0;
  /// Steps after a climb before a lower rung is considered. It grows with each climb.
  uint64_t patience = 3;

  /// Work that is left, in the units of `step_work`: close to t = 0 or to infinity, and elsewhere.
  double end_work = 0;
  double work = 0;
};

}  // namespace sure
