// What a user can choose about a job.
#pragma once

#include <cmath>

#include "track/tracker.hpp"

namespace sure {

enum class Start { automatic, total_degree, polyhedral };

struct Settings {
  uint64_t seed = 1;
  uint32_t threads = 0;  ///< 0: one for each core
  uint32_t digits = 8;
  uint32_t max_precision = 0;  ///< 0: 4096 bits, or more if `digits` asks for it
  uint64_t sample = 0;         ///< 0: all paths
  Start start = Start::automatic;
  bool prove_paths = false;
  /// The jobs on families can follow simple roots only.
  bool wants_clusters = true;
  /// The variable whose braid is wanted. With one variable, that is the default.
  std::optional<size_t> braid_variable;
  bool wants_braid = true;
  /// Random loops stop after this many in a row have brought nothing new.
  uint32_t idle_loops = 12;
  /// `method` is that of the proved paths. The ladder's `max_bits` is ignored.
  TrackOptions tracking;
  ProgressListener progress;

  [[nodiscard]] Ladder ladder() const {
    const auto for_digits = static_cast<uint32_t>(std::ceil(digits * std::log2(10.0))) + 2048;
    return {max_precision != 0 ? max_precision : std::max(4096U, for_digits), tracking.ladder.simd};
  }

  [[nodiscard]] TrackOptions track_options() const {
    TrackOptions options = tracking;
    options.ladder = ladder();
    return options;
  }

  /// A step callback must run on the caller's thread, so it leaves only that one.
  [[nodiscard]] Team team() const { return Team(tracking.on_proved_step ? 1 : threads, progress); }
};

}  // namespace sure
