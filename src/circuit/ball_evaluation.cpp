#include "circuit/ball_evaluation.hpp"

#include <algorithm>

namespace sure {

UnitProgram::UnitProgram(const System& system, const std::vector<ExactDisc>& polydisc)
    : program(timeless(on_unit_polydisc(system, polydisc))) {
  for (const Exact& value : program.constants.values()) constants.push_back(Ball::of(value));
}

BallEvaluator::BallEvaluator(const UnitProgram& unit, const Tape& tape)
    : tape_(tape), constants_(unit.constants), slots_(tape.slots) {
  slots_[0] = Ball::around(1);
}

void BallEvaluator::run(std::span<const Ball> unknowns) {
  std::ranges::copy(unknowns, slots_.begin() + 1);
  met_singularity_ = false;
  const auto summand = [&](uint32_t k) {
    const auto [slot, index] = tape_.summands[k];
    const Ball& constant = constants_[index];
    return slot == 0 ? constant : constant * slots_[slot];
  };
  for (const Tape::Instruction& instruction : tape_.instructions) {
    Ball& result = slots_[instruction.result];
    if (instruction.is_product) {
      result = slots_[instruction.first] * slots_[instruction.second];
    } else if (instruction.function != Function::none) {
      const Ball& argument = slots_[instruction.first];
      result = value_of(instruction.function, argument);
      if (!is_entire(instruction.function) && argument.is_defined() && !result.is_defined()) met_singularity_ = true;
    } else {
      result = summand(instruction.first);
      for (uint32_t k = instruction.first + 1; k < instruction.second; ++k) result = result + summand(k);
    }
  }
}

}  // namespace sure
