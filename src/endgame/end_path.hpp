// A path close to t = 0, and what its last step shows of it.
#pragma once

#include <array>

#include "endgame/plain_complex.hpp"

namespace sure {

inline constexpr size_t kRememberedSteps = 3;

/// How one coordinate moves: its valuation d log x / d log t is power + excess. Keeping a simple fraction apart leaves
/// all digits of a double for the rest.
struct Course {
  long numerator = 0;
  long denominator = 1;
  Small excess;
  /// Of the last steps, newest first: the excess before each, and its change of log x beyond that of the power.
  std::array<Small, kRememberedSteps> last_excess;
  std::array<Small, kRememberedSteps> last_move;

  [[nodiscard]] double power() const { return static_cast<double>(numerator) / static_cast<double>(denominator); }
  [[nodiscard]] Small valuation() const { return power() + excess; }
};

struct PastPoint {
  BigPoint x;
  BigPoint drift;
};

struct EndPath {
  size_t id = 0;
  /// The time is 2^-depth.
  Small depth;
  BigPoint x;
  /// t dx/dt, and the courses. Both are empty until the first step.
  BigPoint drift;
  std::vector<Course> courses;
  /// In log t, or 0 where there was none.
  std::array<Small, kRememberedSteps> last_step;
  /// Where those steps began, for as long as the path is ill-conditioned.
  std::vector<PastPoint> past;
  /// Whether a polynomial through these would have predicted the last step better than a Puiseux series.
  bool prefers_polynomial = false;
  /// The length of the next step, in depth.
  double stride = 0.5;
  /// Whether that step is predicted along the valley, and how long it would be with the other predictor.
  bool follows_valley = false;
  double rival_stride = 0.5;

  /// log2 of the rounding noise of x, relative to x and to the roundoff, and its growth with the depth.
  double log2_condition = 0;
  double condition_slope = 0;
  Rung rung = kDoubleRung;
  /// Raised when steps fail at the rung that the condition asks for.
  Rung least_rung = kDoubleRung;
  Rung highest_rung = kDoubleRung;

  bool is_lost = false;
  uint64_t steps = 0;
  /// In the units of step_work. Past the limit the path is lost.
  double work = 0;
  double work_limit = HUGE_VAL;

  /// Puts the path there, and forgets how it moves.
  void move_to(Small new_depth, BigPoint point);
  /// Takes the outcome of a step whose logarithms moved by `moves` beyond the powers.
  void advance(Small new_depth, Correction task, const std::vector<Small>& moves, const Precisions& precisions);
  void count_step(const Correction& task, const Corrector& corrector);

  [[nodiscard]] double log2_noise(const Precisions& precisions) const { return log2_condition - precisions.bits(rung); }
  /// Going by its condition now.
  [[nodiscard]] double bits_needed(double at_depth) const;
  /// Infinite until the first step.
  [[nodiscard]] double least_valuation() const;
  /// Whether each valuation is close to a simple fraction, and not moving away from it.
  [[nodiscard]] bool is_settled() const;
};

}  // namespace sure
