#include "circuit/derivative.hpp"

#include <algorithm>

namespace sure {
namespace {

struct Partial {
  NodeId operand;
  Term value;
};

/// The derivative of a function's node by its whole argument.
Term slope_of(Graph& graph, NodeId id) {
  Term self{1, id};
  const Term& argument = graph[id].terms[0];
  switch (graph[id].function) {
    case Function::reciprocal:
      return Exact(-1) * graph.power(self, 2);
    case Function::log:
      return graph.quotient({1, kOne}, argument);
    case Function::sqrt:
      return graph.quotient({1, kOne}, Exact(2) * self);
    case Function::sin:
      return graph.apply(Function::cos, argument);
    case Function::cos:
      return Exact(-1) * graph.apply(Function::sin, argument);
    case Function::sinh:
      return graph.apply(Function::cosh, argument);
    case Function::cosh:
      return graph.apply(Function::sinh, argument);
    default:  // exp; pi has a constant argument
      return self;
  }
}

/// The derivatives of a node with respect to its operands.
std::vector<Partial> partials(Graph& graph, NodeId id) {
  const Node& node = graph[id];
  std::vector<Partial> result;
  result.reserve(node.terms.size() + node.factors.size());
  for (const Term& term : node.terms) {
    if (term.is_constant()) continue;
    const bool is_sum = node.kind == NodeKind::sum;
    result.push_back({term.node, is_sum ? Term{term.coefficient, kOne} : term.coefficient * slope_of(graph, id)});
  }
  for (size_t k = 0; k < node.factors.size(); ++k) {
    Factors rest = node.factors;
    if (--rest[k].exponent == 0) rest.erase(rest.begin() + static_cast<long>(k));
    result.push_back({node.factors[k].node, node.factors[k].exponent * graph.product(std::move(rest))});
  }
  return result;
}

}  // namespace

std::vector<Gradient> differentiate_forward(Graph& graph, const Terms& outputs, size_t inputs) {
  const std::vector<uint32_t> uses = graph.use_counts(outputs);
  std::vector<Gradient> gradients(uses.size());
  std::vector<Terms> summands(inputs);
  std::vector<uint32_t> reached;
  for (NodeId id = 0; id < uses.size(); ++id) {
    if (uses[id] == 0) continue;
    if (graph[id].kind == NodeKind::input && graph[id].input < inputs) gradients[id][graph[id].input] = {1, kOne};
    for (const Partial& partial : partials(graph, id)) {
      for (const auto& [input, inner] : gradients[partial.operand]) {
        if (summands[input].empty()) reached.push_back(input);
        summands[input].push_back(graph.product(partial.value, inner));
      }
    }
    std::ranges::sort(reached);
    for (const uint32_t input : reached) {
      Terms& terms = summands[input];
      gradients[id][input] = terms.size() == 1 ? terms[0] : graph.sum(terms);
      terms.clear();
    }
    reached.clear();
  }
  std::vector<Gradient> rows(outputs.size());
  for (size_t i = 0; i < outputs.size(); ++i) {
    for (const auto& [input, value] : gradients[outputs[i].node]) {
      if (!value.is_zero()) rows[i][input] = outputs[i].coefficient * value;
    }
  }
  return rows;
}

std::vector<Gradient> differentiate_reverse(Graph& graph, const Terms& outputs, size_t inputs) {
  std::vector<Gradient> rows(outputs.size());
  for (size_t i = 0; i < outputs.size(); ++i) {
    // The summands of each node's adjoint. The largest node has all of its own.
    std::map<NodeId, Terms, std::greater<>> pending{{outputs[i].node, {{outputs[i].coefficient, kOne}}}};
    while (!pending.empty()) {
      auto next = pending.extract(pending.begin());
      const Term adjoint = graph.sum(std::move(next.mapped()));
      if (adjoint.is_zero()) continue;
      const Node& node = graph[next.key()];
      if (node.kind == NodeKind::input && node.input < inputs) rows[i][node.input] = adjoint;
      for (const Partial& partial : partials(graph, next.key())) {
        pending[partial.operand].push_back(graph.product(adjoint, partial.value));
      }
    }
  }
  return rows;
}

}  // namespace sure
