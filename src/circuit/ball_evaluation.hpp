// A program on quick balls.
#pragma once

#include <span>

#include "circuit/program.hpp"
#include "number/ball.hpp"

namespace sure {

/// A square system in the coordinates u = (x - centre) / radius of a polydisc. Safe to share between threads.
struct UnitProgram {
  UnitProgram(const System& system, const std::vector<ExactDisc>& polydisc);

  Program program;
  std::vector<Ball> constants;
};

/// One tape of a program, for one thread.
class BallEvaluator {
 public:
  BallEvaluator(const UnitProgram& unit, const Tape& tape);

  void run(std::span<const Ball> unknowns);
  [[nodiscard]] const Ball& output(size_t index) const { return slots_[tape_.outputs[index]]; }
  /// Whether the argument of some function may have met a pole or a cut in the last run.
  [[nodiscard]] bool met_singularity() const { return met_singularity_; }

 private:
  const Tape& tape_;
  const std::vector<Ball>& constants_;
  std::vector<Ball> slots_;
  bool met_singularity_ = false;
};

}  // namespace sure
