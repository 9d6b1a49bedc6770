#include "circuit/tape.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <optional>

#include "base/limits.hpp"

namespace sure {
namespace {

/// Writes a tape in which each instruction has a slot of its own.
class Emitter {
 public:
  Emitter(size_t inputs, ConstantPool& constants) : constants_(constants), fixed_slots_(1 + inputs) {
    tape_.slots = fixed_slots_;
  }

  /// The first `count` terms are the outputs, and the others guards.
  Tape emit(const Graph& graph, const Terms& terms, size_t count) && {
    const std::vector<uint32_t> uses = graph.use_counts(terms);
    slot_of_.assign(graph.size(), 0);
    for (NodeId id = 1; id < graph.size(); ++id) {
      if (uses[id] == 0) continue;
      const Node& node = graph[id];
      if (node.kind == NodeKind::input) slot_of_[id] = 1 + node.input;
      if (node.kind == NodeKind::sum) slot_of_[id] = sum(node.terms);
      if (node.kind == NodeKind::product) slot_of_[id] = product(node.factors);
      if (node.kind == NodeKind::function) slot_of_[id] = function(node);
    }
    Terms zeros;
    for (size_t k = count; k < terms.size(); ++k) zeros.push_back({0, terms[k].node});
    // The sum of the guards takes the place of one more node.
    if (!zeros.empty()) slot_of_.push_back(sum(zeros));
    const Term guard{1, static_cast<NodeId>(graph.size())};
    for (size_t k = 0; k < count; ++k)
      tape_.outputs.push_back(zeros.empty() ? slot_for(terms[k]) : sum({terms[k], guard}));
    return std::move(tape_);
  }

 private:
  uint32_t instruction(bool is_product, size_t first, size_t second, Function function = Function::none) {
    const auto slot = static_cast<uint32_t>(tape_.slots++);
    tape_.instructions.push_back(
        {is_product, false, function, slot, static_cast<uint32_t>(first), static_cast<uint32_t>(second)});
    return slot;
  }

  uint32_t slot_for(const Term& term) { return term.coefficient.is_one() ? slot_of_[term.node] : sum({term}); }

  uint32_t function(const Node& node) {
    const uint32_t argument = slot_for(node.terms[0]);
    tape_.functions.push_back(static_cast<uint32_t>(tape_.instructions.size()));
    return instruction(false, argument, node.degree == 0 ? ++tape_.fixed_functions : 0, node.function);
  }

  uint32_t sum(const Terms& terms) {
    size_t first = tape_.summands.size();
    for (const Term& term : terms) {
      if (tape_.summands.size() - first == kMaxFusedTerms) {
        const uint32_t partial = instruction(false, first, tape_.summands.size());
        first = tape_.summands.size();
        tape_.summands.push_back({partial, constants_.index_of(1)});
      }
      tape_.summands.push_back({slot_of_[term.node], constants_.index_of(term.coefficient)});
    }
    return instruction(false, first, tape_.summands.size());
  }

  uint32_t times(uint32_t a, uint32_t b) {
    const auto [entry, is_new] = products_.try_emplace(std::minmax(a, b));
    if (is_new) entry->second = instruction(true, a, b);
    for (const uint32_t factor : {a, b}) {
      if (factor >= fixed_slots_) tape_.instructions[factor - fixed_slots_].is_factor = true;
    }
    return entry->second;
  }

  /// One product for each exponent when all smaller powers are needed too, and about log2 of it otherwise.
  uint32_t power(uint32_t base, uint32_t exponent) {
    uint32_t result = 0;
    for (uint32_t square = base;; square = times(square, square)) {
      if ((exponent & 1) != 0) result = result == 0 ? square : times(result, square);
      exponent >>= 1;
      if (exponent == 0) return result;
    }
  }

  uint32_t product(const Factors& factors) {
    uint32_t result = 0;
    for (const Factor& factor : factors) {
      const uint32_t next = power(slot_of_[factor.node], factor.exponent);
      result = result == 0 ? next : times(result, next);
    }
    return result;
  }

  ConstantPool& constants_;
  size_t fixed_slots_;
  Tape tape_;
  std::vector<uint32_t> slot_of_;
  std::map<std::pair<uint32_t, uint32_t>, uint32_t> products_;
};

template <class Visit>
void for_each_operand(Tape& tape, Tape::Instruction& instruction, Visit visit) {
  if (instruction.is_product) {
    visit(instruction.first);
    visit(instruction.second);
  } else if (instruction.function != Function::none) {
    visit(instruction.first);
  } else {
    for (uint32_t k = instruction.first; k < instruction.second; ++k) visit(tape.summands[k].slot);
  }
}

/// Gives the slot of a value that is no longer needed to a later one.
void reuse_slots(Tape& tape, size_t fixed_slots) {
  constexpr size_t kNever = std::numeric_limits<size_t>::max();
  std::vector<size_t> last_use(tape.slots);
  for (size_t k = 0; k < tape.instructions.size(); ++k) {
    for_each_operand(tape, tape.instructions[k], [&](uint32_t slot) { last_use[slot] = k; });
  }
  for (const uint32_t output : tape.outputs) last_use[output] = kNever;
  std::vector<uint32_t> renamed(tape.slots);
  for (uint32_t slot = 0; slot < fixed_slots; ++slot) {
    renamed[slot] = slot;
    last_use[slot] = kNever;
  }

  tape.slots = fixed_slots;
  std::vector<uint32_t> free;
  for (size_t k = 0; k < tape.instructions.size(); ++k) {
    Tape::Instruction& instruction = tape.instructions[k];
    if (free.empty()) free.push_back(static_cast<uint32_t>(tape.slots++));
    instruction.result = renamed[instruction.result] = free.back();
    free.pop_back();
    for_each_operand(tape, instruction, [&](uint32_t& slot) {
      if (last_use[slot] == k) {
        free.push_back(renamed[slot]);
        last_use[slot] = kNever;
      }
      slot = renamed[slot];
    });
  }
  for (uint32_t& output : tape.outputs) output = renamed[output];
}

}  // namespace

uint32_t ConstantPool::index_of(const SharedExact& value) {
  const size_t hash = value.hash();
  for (auto [match, end] = by_hash_.equal_range(hash); match != end; ++match) {
    if (values_[match->second] == value) return match->second;
  }
  const auto index = static_cast<uint32_t>(values_.size());
  values_.push_back(value);
  by_hash_.emplace(hash, index);
  return index;
}

size_t Tape::cost() const {
  size_t cost = summands.size();
  for (const Instruction& instruction : instructions)
    cost += instruction.function != Function::none ? 40 : instruction.is_product ? 5 : 2;
  return cost;
}

Tape compile_tape(const Graph& source, const Terms& outputs, size_t inputs, ConstantPool& constants,
                  const Terms& guards) {
  Terms terms = outputs;
  terms.insert(terms.end(), guards.begin(), guards.end());
  std::optional<Graph> fused;
  if (source.has_sums_to_merge(terms)) {
    fused.emplace();
    terms = fused->copy_from(source, terms, fused->inputs(0, inputs));
  }
  Tape tape = Emitter(inputs, constants).emit(fused ? *fused : source, terms, outputs.size());
  reuse_slots(tape, 1 + inputs);
  return tape;
}

}  // namespace sure
