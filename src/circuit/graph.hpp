// The DAG of a circuit: exact constants, and each distinct subexpression stored once.
#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <unordered_map>
#include <vector>

#include "number/function.hpp"
#include "number/shared_exact.hpp"

namespace sure {

using NodeId = uint32_t;
/// The node of the constant 1, present in every graph.
inline constexpr NodeId kOne = 0;

/// An expression: a constant times a node. Keeping constants out of products lets 2*x*y and 3*x*y share x*y.
struct Term {
  SharedExact coefficient;
  NodeId node = kOne;

  [[nodiscard]] bool is_zero() const { return coefficient.is_zero(); }
  [[nodiscard]] bool is_constant() const { return node == kOne; }
  friend bool operator==(const Term&, const Term&) = default;
};

using Terms = std::vector<Term>;

struct Factor {
  NodeId node;
  uint32_t exponent;

  friend bool operator==(const Factor& a, const Factor& b) { return a.node == b.node && a.exponent == b.exponent; }
  friend bool operator<(const Factor& a, const Factor& b) {
    return a.node != b.node ? a.node < b.node : a.exponent < b.exponent;
  }
};

using Factors = std::vector<Factor>;

enum class NodeKind { one, input, sum, product, function };

/// Operands have smaller ids than their node, so a loop over ids replaces recursion.
struct Node {
  NodeKind kind = NodeKind::one;
  uint32_t input = 0;
  Terms terms;          ///< of a sum, by increasing node; or the one argument of a function
  Factors factors;      ///< of a product, by increasing node
  uint64_t degree = 0;  ///< as written, in all inputs together; a function counts as an input, or as a constant
  Function function = Function::none;
};

Term operator*(const SharedExact& factor, const Term& term);

/// The product of two sorted lists of factors.
Factors merged(const Factors& a, const Factors& b);

class Graph {
 public:
  Graph() : nodes_(1) {}

  [[nodiscard]] size_t size() const { return nodes_.size(); }
  /// The reference stays valid while the graph grows.
  const Node& operator[](NodeId id) const { return nodes_[id]; }

  Term input(size_t index);
  /// The inputs first, first + 1, and so on.
  Terms inputs(size_t first, size_t count);
  Term sum(Terms terms);
  Term sum(const Term& a, const Term& b) { return sum(Terms{a, b}); }
  Term difference(const Term& a, const Term& b) { return sum(a, -1 * b); }
  Term product(const Term& a, const Term& b);
  /// The factors must be sorted and distinct.
  Term product(Factors factors);
  Term power(const Term& base, uint64_t exponent);
  /// The divisor must not be the constant 0.
  Term quotient(const Term& a, const Term& divisor);
  /// Gives a constant where the value is plainly rational, as for exp(0), sqrt(4) and sin(pi).
  Term apply(Function function, Term argument);
  Term pi() { return function_node(Function::pi, {1, kOne}); }

  /// Those of a product, or else the node itself.
  [[nodiscard]] Factors factors_of(NodeId id) const;
  /// The function nodes that the outputs depend on.
  [[nodiscard]] std::vector<NodeId> functions_in(const Terms& outputs) const;
  /// Whether each node depends on one of `count` inputs from `first` on.
  [[nodiscard]] std::vector<bool> depends_on(size_t count, size_t first = 0) const;
  /// Whether no function of those inputs occurs.
  [[nodiscard]] bool is_polynomial(const Terms& outputs, size_t count, size_t first = 0) const;

  /// How many times each node is an operand or an output, among those that the outputs depend on.
  [[nodiscard]] std::vector<uint32_t> use_counts(const Terms& outputs) const;

  /// The degree as written of each node, in `count` inputs from `first` on. It bounds nothing unless the node
  /// is polynomial in them.
  [[nodiscard]] std::vector<uint64_t> degrees(size_t count, size_t first = 0) const;

  /// Rewrites a summand while it is copied; it is told the source nodes of the sum and of the summand.
  using SummandRule = std::function<Term(NodeId sum, NodeId summand, const Term& copied)>;

  /// Builds the outputs of another graph in this one, with `inputs` substituted for its inputs.
  /// A sum whose only use is in another sum is merged into that.
  Terms copy_from(const Graph& source, const Terms& outputs, const Terms& inputs, const SummandRule& rule = {});
  /// Whether `copy_from` would merge any.
  [[nodiscard]] bool has_sums_to_merge(const Terms& outputs) const;

 private:
  NodeId intern(Node node);
  Term function_node(Function function, const Term& argument);

  bool has_functions_ = false;
  std::deque<Node> nodes_;
  std::unordered_multimap<size_t, NodeId> by_hash_;
};

}  // namespace sure
