// The one evaluator of tapes, for plain complex numbers, balls and Taylor models of every number type.
#pragma once

#include <span>

#include "circuit/program.hpp"
#include "number/model_function.hpp"

SURE_KERNEL_BEGIN

/// A program with its constants in one number type.
template <NumberType R>
struct LoadedProgram {
  explicit LoadedProgram(const Program& source) : program(source) {
    constants.reserve(source.constants.values().size());
    for (const Exact& value : source.constants.values()) constants.push_back(StoredConstant<R>::of(value));
  }

  const Program& program;
  std::vector<StoredConstant<R>> constants;
};

template <NumberType R, class Value>
class Evaluator {
  static constexpr bool kIsModel = !std::is_same_v<Value, Complex<R>>;

 public:
  Evaluator(const Tape& tape, const std::vector<StoredConstant<R>>& constants)
      : tape_(tape), constants_(constants), slots_(tape.slots + tape.fixed_functions) {
    if constexpr (kIsModel) {
      slots_[0].assign(Complex<R>::of(1), R::Bound::of(0));
    } else {
      slots_[0] = Complex<R>::of(1);
    }
  }

  /// An input keeps its value from one run to the next.
  Value& input(size_t index) { return slots_[1 + index]; }
  [[nodiscard]] const Value& output(size_t index) const { return slots_[tape_.outputs[index]]; }

  void run() {
    size_t first = 0;
    for (const uint32_t place : tape_.functions) {
      run_arithmetic(first, place);
      run_function(tape_.instructions[place]);
      first = place + 1;
    }
    run_arithmetic(first, tape_.instructions.size());
  }

 private:
  /// A call in this loop would slow polynomials down, even if it were never made.
  HWY_NOINLINE void run_arithmetic(size_t first, size_t end) {
    Value* const slots = slots_.data();
    const StoredConstant<R>* const constants = constants_.data();
    const Tape::Summand* const summands = tape_.summands.data();
    for (const Tape::Instruction instruction : std::span(tape_.instructions).subspan(first, end - first)) {
      Value& result = slots[instruction.result];
      if (instruction.is_product) {
        multiply(slots[instruction.first], slots[instruction.second], result);
      } else {
        Combination<Value> sum;
        sum.start();
        for (uint32_t k = instruction.first; k < instruction.second; ++k) {
          sum.add(constants[summands[k].constant], slots[summands[k].slot]);
        }
        sum.finish(instruction.second - instruction.first, result);
      }
      if constexpr (kIsModel) {
        if (instruction.is_factor) result.seal();
      }
    }
  }

  /// The values of the functions of constants are kept after the tape's own slots.
  HWY_NOINLINE void run_function(const Tape::Instruction instruction) {
    const uint32_t fixed = instruction.second;
    Value& value = slots_[fixed == 0 ? instruction.result : tape_.slots + fixed - 1];
    if (fixed == 0 || fixed > known_) apply_function(instruction.function, slots_[instruction.first], value);
    known_ = std::max(known_, fixed);
    if (fixed != 0) slots_[instruction.result] = value;
  }

  const Tape& tape_;
  const std::vector<StoredConstant<R>>& constants_;
  std::vector<Value> slots_;
  uint32_t known_ = 0;
};

SURE_KERNEL_END
