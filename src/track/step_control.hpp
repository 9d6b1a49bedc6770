// How long the next step of a path is. Lengths are kept as log2, since times can be far below a double's range.
#pragma once

#include "track/kernel.hpp"

namespace sure {

class StepControl {
 public:
  StepControl() = default;
  /// With this first step.
  explicit StepControl(double log2_step) : started_(true), log2_step_(log2_step) {}

  /// Starts anew, after a change of chart or precision. The first call also chooses the first step.
  void restart(const StepReport& report, Method method, uint64_t degree);

  /// The end of the next step from `time`: a number with few bits, and 0 when that is within reach.
  BigFloat next_time(const BigFloat& time);

  /// Takes in the report on the step that `next_time` gave last.
  void update(const StepReport& report, Method method);

  [[nodiscard]] double log2_step() const { return log2_step_; }
  [[nodiscard]] uint32_t rejections_in_a_row() const { return rejections_; }
  /// How many times the path has passed very near another.
  [[nodiscard]] uint32_t near_collisions() const { return near_collisions_; }
  void add_near_collisions(uint32_t count) { near_collisions_ += count; }

 private:
  double log2_collision_trend(std::complex<double> velocity_ratio);

  bool started_ = false;
  double log2_step_ = 0;
  double log2_time_ = 0;
  uint32_t rejections_ = 0;
  bool aims_at_end_ = false;
  uint32_t refused_ends_ = 0;
  /// log2 of the ideal ln(from / to) for the next step.
  double log2_span_ = 0;

  // The last accepted step: its length, the length that would have been ideal, and (its end - t*) / its length,
  // where t* is the complex time of the collision that its velocities point to.
  bool has_history_ = false;
  double log2_last_step_ = 0;
  double log2_last_ideal_ = 0;
  std::complex<double> collision_offset_;
  bool in_collision_ = false;
  uint32_t near_collisions_ = 0;
};

}  // namespace sure
