#include "circuit/derivative.hpp"
#include "circuit/program.hpp"
#include "format/system_reader.hpp"
#include "format/system_writer.hpp"
#include "homotopy/conditioning.hpp"
#include "homotopy/homotopy.hpp"
#include "support/unit.hpp"

namespace sure::test {
namespace {

/// Three equations in three variables, with much sharing.
System random_system(Random& random) {
  Graph graph;
  Terms pool = graph.inputs(0, 3);
  pool.push_back({Exact(2, -1) / Exact(3), kOne});
  while (pool.size() < 16) {
    const Term a = pool[random.below(pool.size())];
    const Term b = pool[random.below(pool.size())];
    const uint64_t choice = graph[a.node].degree + graph[b.node].degree > 5 ? 0 : random.below(4);
    pool.push_back(choice < 2    ? graph.sum(Exact(random.between(-3, 3)) * a, b)
                   : choice == 2 ? graph.product(a, b)
                                 : graph.power(a, 2));
  }
  return {graph, Terms(pool.end() - 3, pool.end()), {"x", "y", "s1"}};
}

ExactPoint random_point(Random& random, size_t size) {
  ExactPoint point;
  while (point.size() < size) point.push_back(Exact(random.between(-9, 9), random.between(1, 9)) / Exact(7));
  return point;
}

ExactPoint values_of(const Graph& source, const Terms& outputs, const ExactPoint& point) {
  ExactPoint values;
  for (const Term& term : Graph().copy_from(source, outputs, constant_terms(point))) values.push_back(term.coefficient);
  return values;
}

/// The naive twin of the evaluator.
ExactPoint run_exactly(const Tape& tape, const ConstantPool& constants, const ExactPoint& inputs) {
  ExactPoint slots = inputs;
  slots.insert(slots.begin(), 1);
  slots.resize(tape.slots);
  for (const Tape::Instruction& step : tape.instructions) {
    // The result is written first, as the kernels may do, to show up a result that shares an operand's slot.
    slots[step.result] = 0;
    if (step.is_product) slots[step.result] = slots[step.first] * slots[step.second];
    for (uint32_t k = step.first; !step.is_product && k < step.second; ++k) {
      slots[step.result] += constants.values()[tape.summands[k].constant] * slots[tape.summands[k].slot];
    }
  }
  ExactPoint outputs;
  for (const uint32_t slot : tape.outputs) outputs.push_back(slots[slot]);
  return outputs;
}

Polynomial derivative_of(const Polynomial& polynomial, NodeId input) {
  Polynomial derivative;
  for (const auto& [monomial, coefficient] : polynomial) {
    for (size_t k = 0; k < monomial.size(); ++k) {
      if (monomial[k].node != input) continue;
      Monomial lower = monomial;
      if (--lower[k].exponent == 0) lower.erase(lower.begin() + static_cast<long>(k));
      derivative[lower] = Exact(monomial[k].exponent) * coefficient;
    }
  }
  return derivative;
}

void both_modes_give_the_derivative_of_the_expansion(void** /*state*/) {
  Random random(1);
  for (int round = 0; round < 60; ++round) {
    const System system = random_system(random);
    for (const auto differentiate : {differentiate_forward, differentiate_reverse}) {
      Graph graph = system.graph();
      std::vector<Gradient> rows = differentiate(graph, system.equations(), 3);
      for (uint32_t entry = 0; entry < 9; ++entry) {
        assert_true(expand(graph, {rows[entry / 3][entry % 3]})[0] ==
                    derivative_of(system.expansions()[entry / 3].value(), entry % 3));
      }
    }
  }
}

void tapes_and_texts_keep_the_values(void** /*state*/) {
  Random random(2);
  for (int round = 0; round < 100; ++round) {
    const System system = random_system(random);
    const ExactPoint point = random_point(random, 3);
    const ExactPoint expected = evaluate_exactly(system, point);
    ConstantPool constants;
    const Tape tape = compile_tape(system.graph(), system.equations(), 3, constants);
    assert_true(run_exactly(tape, constants, point) == expected);
    assert_true(evaluate_exactly(read_system(write_system(system)), point) == expected);
  }
}

void the_projective_closure_is_homogeneous(void** /*state*/) {
  Random random(3);
  for (int round = 0; round < 50; ++round) {
    const System system = random_system(random);
    const TimedMap closure = projective_closure(timeless(system));
    const ExactPoint y = random_point(random, 9);
    const ExactPoint affine = evaluate_exactly(system, {y[1] / y[0], y[2] / y[0], y[3] / y[0]});
    const ExactPoint values = values_of(closure.graph, closure.equations, y);
    for (size_t i = 0; i < 3; ++i) assert_true(values[i] == power(y[0], system.degrees()[i]) * affine[i]);
  }
}

void a_structured_power_is_not_expanded(void** /*state*/) {
  std::string sum = "x1";
  for (int k = 2; k <= 30; ++k) sum += " + x" + std::to_string(k);
  const System system = read_system("(" + sum + ")^30 - 1");
  assert_int_equal(system.degrees()[0], 30);
  assert_false(system.is_expanded());
  ConstantPool constants;
  assert_true(compile_tape(system.graph(), system.equations(), 30, constants).instructions.size() < 12);
}

void slots_are_reused_and_long_sums_are_split(void** /*state*/) {
  Graph graph;
  const Term x = graph.input(0);
  Term horner = x;
  Terms powers;
  for (long k = 1; k <= 5000; ++k) {
    horner = graph.sum(graph.product(horner, x), {k, kOne});
    powers.push_back(graph.power(x, static_cast<uint64_t>(k)));
  }
  ConstantPool constants;
  assert_true(compile_tape(graph, {horner}, 1, constants).slots <= 5);
  const Tape tape = compile_tape(graph, {graph.sum(powers)}, 1, constants);
  for (const Tape::Instruction& step : tape.instructions)
    assert_true(step.is_product || step.second - step.first <= 4096);
  assert_true(run_exactly(tape, constants, {1})[0] == Exact(5000));
}

void scaling_and_row_operations_keep_the_roots(void** /*state*/) {
  const System system =
      read_system("10^30*(x^2 + y^2 - 5*10^80) + x*y - 2*10^80\n 10^30*(x^2 + y^2 - 5*10^80) - x*y + 2*10^80");
  const Scaling scaling = choose_scaling(system);
  assert_true(std::labs(scaling.unknowns[0] - 133) < 20);
  const System balanced = scaled(system, scaling);
  const std::vector<RowOperation> operations = choose_row_operations(balanced);
  assert_int_equal(operations.size(), 1);
  const Exact unit = power(10, 40);
  const ExactPoint root{unit * power_of_two(-scaling.unknowns[0]),
                        Exact(2) * unit * power_of_two(-scaling.unknowns[1])};
  assert_true(evaluate_exactly(with_row_operations(balanced, operations), root) == ExactPoint(2));
  assert_true(choose_row_operations(read_system("x^2 + y^2 - 5\n x*y - 2")).empty());
}

}  // namespace

Tests circuit_tests() {
  return {cmocka_unit_test(both_modes_give_the_derivative_of_the_expansion),
          cmocka_unit_test(tapes_and_texts_keep_the_values),
          cmocka_unit_test(the_projective_closure_is_homogeneous),
          cmocka_unit_test(a_structured_power_is_not_expanded),
          cmocka_unit_test(slots_are_reused_and_long_sums_are_split),
          cmocka_unit_test(scaling_and_row_operations_keep_the_roots)};
}

}  // namespace sure::test
