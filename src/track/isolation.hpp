// Moore boxes at whatever precision they need.
#pragma once

#include <functional>
#include <map>

#include "base/team.hpp"
#include "track/kernel.hpp"

namespace sure {

/// The isolators of one program, for one thread, each made when it is first needed.
class Isolation {
 public:
  Isolation(const Program& program, const Ladder& ladder) : program_(program), ladder_(ladder) {}

  [[nodiscard]] const Ladder& ladder() const { return ladder_; }

  /// Runs the tasks on one rung.
  void run(std::span<IsolationTask* const> tasks, Rung rung, Team& team);

  /// Runs the task on higher and higher rungs until it gives a box that `suffices`. Returns the last box found.
  std::optional<MooreBox> climb(IsolationTask task, Rung first, Team& team,
                                const std::function<bool(const MooreBox&)>& suffices);

  /// A box for the zero that `enclosure` is known to hold, as precise as `suffices` asks or the ladder allows.
  std::optional<MooreBox> of_enclosed_zero(const Polydisc& enclosure, const ExactPoint& fixed_inputs, Rung first,
                                           Team& team, const std::function<bool(const MooreBox&)>& suffices);

  /// A box for the same zero, as precise as `suffices` asks or the ladder allows.
  MooreBox sharpen(MooreBox box, const ExactPoint& fixed_inputs, Team& team,
                   const std::function<bool(const MooreBox&)>& suffices);

 private:
  const Program& program_;
  Ladder ladder_;
  std::map<Rung, std::unique_ptr<Isolator>> isolators_;
};

/// Makes a task start again from the centre of its box, if it found one.
void continue_from_box(IsolationTask& task);

}  // namespace sure
