#include "circuit/clearing.hpp"

#include <algorithm>

#include "base/error.hpp"

namespace sure {
namespace {

/// The exponent of each factor.
using Denominator = std::map<NodeId, uint32_t>;

struct Fraction {
  Term top;
  Denominator bottom;
};

class Clearing {
 public:
  explicit Clearing(const System& system) : system_(system), graph_(system.graph()), fractions_(graph_.size()) {}

  Cleared run() {
    const std::vector<bool> varies = graph_.depends_on(system_.variables().size());
    // Going down first keeps the quotients inside other functions out of the divisors.
    std::vector<bool> is_needed(fractions_.size());
    for (const Term& equation : system_.equations()) is_needed[equation.node] = true;
    for (size_t id = fractions_.size(); id-- > 0;) {
      const Node& node = graph_[static_cast<NodeId>(id)];
      if (!is_needed[id] || !varies[id] || is_atom(node)) continue;
      for (const Term& term : node.terms) is_needed[term.node] = true;
      for (const Factor& factor : node.factors) is_needed[factor.node] = true;
    }
    for (NodeId id = 0; id < fractions_.size(); ++id) {
      if (is_needed[id])
        fractions_[id] = !varies[id] || is_atom(graph_[id]) ? Fraction{{1, id}, {}} : fraction_of(graph_[id]);
    }
    Terms numerators;
    for (const Term& equation : system_.equations())
      numerators.push_back(equation.coefficient * fractions_[equation.node].top);
    return {{graph_, numerators, system_.variables(), system_.parameters()},
            {graph_, divisors_, system_.variables(), system_.parameters()}};
  }

 private:
  static bool is_atom(const Node& node) {
    return node.kind == NodeKind::input || (node.kind == NodeKind::function && node.function != Function::reciprocal);
  }

  /// top times the factors of `all` that are not in `part`.
  Term extended(Term top, const Denominator& all, const Denominator& part) {
    for (const auto& [node, exponent] : all) {
      const auto known = part.find(node);
      top = graph_.product(top, graph_.power({1, node}, exponent - (known == part.end() ? 0 : known->second)));
    }
    return top;
  }

  Fraction fraction_of(const Node& node) {
    if (node.kind == NodeKind::function) return inverse(fractions_[node.terms[0].node]);
    Fraction result{{1, kOne}, {}};
    for (const Factor& factor : node.factors) {
      const Fraction& base = fractions_[factor.node];
      result.top = graph_.product(result.top, graph_.power(base.top, factor.exponent));
      for (const auto& [below, exponent] : base.bottom) {
        graph_.power({1, below}, result.bottom[below] + uint64_t{exponent} * factor.exponent);  // checks the limit
        result.bottom[below] += exponent * factor.exponent;
      }
    }
    if (node.kind == NodeKind::product) return result;
    for (const Term& term : node.terms) {
      for (const auto& [below, exponent] : fractions_[term.node].bottom)
        result.bottom[below] = std::max(result.bottom[below], exponent);
    }
    Terms summands;
    for (const Term& term : node.terms) {
      const Fraction& summand = fractions_[term.node];
      summands.push_back(extended(term.coefficient * summand.top, result.bottom, summand.bottom));
    }
    result.top = graph_.sum(std::move(summands));
    return result;
  }

  Fraction inverse(const Fraction& divisor) {
    if (divisor.top.is_zero()) throw Error(ErrorKind::argument, "a denominator is identically zero");
    divisors_.push_back(divisor.top);
    Fraction result{extended({Exact(1) / divisor.top.coefficient, kOne}, divisor.bottom, {}), {}};
    if (divisor.top.is_constant()) return result;
    for (const Factor& factor : graph_.factors_of(divisor.top.node)) result.bottom[factor.node] = factor.exponent;
    return result;
  }

  const System& system_;
  Graph graph_;
  std::vector<Fraction> fractions_;
  Terms divisors_;
};

}  // namespace

Cleared cleared(const System& system) { return Clearing(system).run(); }

}  // namespace sure
