// A circuit as a straight list of instructions on numbered slots.
#pragma once

#include <unordered_map>

#include "circuit/graph.hpp"

namespace sure {

/// The distinct constants of the tapes of one program.
class ConstantPool {
 public:
  uint32_t index_of(const SharedExact& value);
  [[nodiscard]] const std::vector<SharedExact>& values() const { return values_; }

 private:
  std::vector<SharedExact> values_;
  std::unordered_multimap<size_t, uint32_t> by_hash_;
};

/// Slot 0 holds the constant 1 and slots 1 to `inputs` the inputs; no instruction writes to these,
/// nor to one of its own operands.
struct Tape {
  struct Summand {
    uint32_t slot;
    uint32_t constant;
  };

  /// A product of slots `first` and `second`, or the sum of `summands` from `first` up to `second`.
  /// Or a function of slot `first`; if that never changes, `second` numbers such instructions from 1, and else it is 0.
  struct Instruction {
    bool is_product;
    /// Whether the result is a factor of a later product.
    bool is_factor;
    Function function;
    uint32_t result;
    uint32_t first;
    uint32_t second;
  };

  size_t slots = 0;
  /// How many functions have a constant argument.
  uint32_t fixed_functions = 0;
  std::vector<Instruction> instructions;
  /// The indices of the instructions that are functions.
  std::vector<uint32_t> functions;
  std::vector<Summand> summands;
  std::vector<uint32_t> outputs;

  /// About the number of complex multiplications of one evaluation on Taylor models, for each coefficient.
  [[nodiscard]] size_t cost() const;
};

/// Each output gets zero times each of the `guards` added, so that it has a value only where all of them have one.
Tape compile_tape(const Graph& source, const Terms& outputs, size_t inputs, ConstantPool& constants,
                  const Terms& guards = {});

}  // namespace sure
