// Follows single paths close to t = 0, in the logarithms of the time and of the coordinates. There a path that grows or
// shrinks like a power of t is a straight line, and steps can grow.
#pragma once

#include "base/team.hpp"
#include "endgame/plain_complex.hpp"

namespace sure {

struct EndPath {
  size_t id = 0;
  /// The time is 2^-depth.
  Small depth;
  BigPoint x;
  /// t dx/dt. Empty until the first step.
  BigPoint drift;
  /// The v in x ~ t^v, for each coordinate.
  std::vector<Small> valuation;
  /// log2 of the rounding noise of x, relative to x and to the roundoff, and its growth with the depth.
  double log2_condition = 0;
  double condition_slope = 0;
  Rung rung = kDoubleRung;
  /// Raised when steps fail at the rung that the condition asks for.
  Rung least_rung = kDoubleRung;
  Rung highest_rung = kDoubleRung;
  bool is_lost = false;
  uint64_t steps = 0;
  double work = 0;

  /// The length of the next step, in depth.
  double stride = 0.5;
  /// Of the last step: its length in log t, which is 0 if there was none, the change of log x, and the valuation before.
  Small last_step;
  std::vector<Small> last_move;
  std::vector<Small> last_valuation;

  /// Puts the path there, and forgets how it moves.
  void move_to(Small new_depth, BigPoint point);
  void count_step(const Correction& task, const Corrector& corrector);
  [[nodiscard]] double log2_noise(const Precisions& precisions) const { return log2_condition - precisions.bits(rung); }
  [[nodiscard]] double least_valuation() const;
  /// How much the valuations changed in the last step.
  [[nodiscard]] double unrest() const;
};

/// The bits that a path needs at this depth, going by its condition now.
double bits_needed(const EndPath& path, double depth);

/// Takes each path straight to the depth `target`, or marks it lost. `caution` is 1, or more for shorter steps.
/// `team` is only polled.
void descend(std::span<EndPath* const> paths, Small target, double caution, Corrector& corrector, Team& team);

/// For each path, the simple root that Newton's method finds close to where its tangent meets t = 0, or nothing.
std::vector<Polydisc> tangent_ends(std::span<EndPath* const> paths, Corrector& corrector);

}  // namespace sure
