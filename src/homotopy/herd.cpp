#include "homotopy/herd.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"

namespace sure {
namespace {

/// Arithmetic modulo a monic polynomial, on lists of coefficients that are terms of a graph, lowest degree first.
class QuotientRing {
 public:
  QuotientRing(Graph& graph, Terms modulus) : graph_(graph), modulus_(std::move(modulus)) {}

  /// Takes the summands of each coefficient of a polynomial of any degree.
  Terms reduced(std::vector<Terms> summands) {
    const size_t m = modulus_.size();
    for (; summands.size() > m; summands.pop_back()) {
      const Term top = Exact(-1) * graph_.sum(summands.back());
      for (size_t k = 0; k < m; ++k) add_product(summands[summands.size() - 1 - m + k], top, modulus_[k]);
    }
    summands.resize(m);
    Terms residue;
    for (Terms& coefficient : summands) residue.push_back(graph_.sum(std::move(coefficient)));
    return residue;
  }

  Terms sum(const Terms& terms, const std::vector<Terms>& values) {
    std::vector<Terms> summands(modulus_.size());
    for (const Term& term : terms) {
      for (size_t k = 0; k < summands.size(); ++k) summands[k].push_back(term.coefficient * values[term.node][k]);
    }
    return reduced(std::move(summands));
  }

  Terms product(const Factors& factors, const std::vector<Terms>& values) {
    Terms total = values[kOne];
    for (const Factor& factor : factors) {
      Terms square = values[factor.node];
      for (uint32_t rest = factor.exponent; rest != 0; rest /= 2) {
        if (rest % 2 != 0) total = times(total, square);
        if (rest > 1) square = times(square, square);
      }
    }
    return total;
  }

 private:
  void add_product(Terms& summands, const Term& a, const Term& b) {
    if (!a.is_zero() && !b.is_zero()) summands.push_back(graph_.product(a, b));
  }

  Terms times(const Terms& a, const Terms& b) {
    std::vector<Terms> summands(a.size() + b.size() - 1);
    for (size_t i = 0; i < a.size(); ++i) {
      for (size_t j = 0; j < b.size(); ++j) add_product(summands[i + j], a[i], b[j]);
    }
    return reduced(std::move(summands));
  }

  Graph& graph_;
  Terms modulus_;
};

}  // namespace

TimedMap herd_map(const TimedMap& map, size_t degree, size_t coordinate, const Exact& shift) {
  const size_t n = map.unknowns();
  if (degree == 0 || coordinate >= n) throw Error(ErrorKind::argument, "a herd needs a degree and one of the unknowns");
  if (degree > kMaxVariables / n) throw Error(ErrorKind::limit, "a herd has too many unknowns");
  if (!map.graph.is_polynomial(map.equations, n)) throw Error(ErrorKind::argument, "this needs polynomial equations");
  TimedMap herd;
  herd.parameters = map.parameters;
  herd.graph.inputs(0, n * degree + 1 + map.parameters);
  QuotientRing ring(herd.graph, herd.graph.inputs(coordinate * degree, degree));
  const Term one{1, kOne};
  const auto input = [&](size_t i) {
    if (i == coordinate) return ring.reduced({Terms{Term{shift, kOne}}, Terms{one}});
    if (i < n) return herd.graph.inputs(i * degree, degree);
    return ring.reduced({herd.graph.inputs(n * degree + i - n, 1)});
  };
  const std::vector<uint32_t> uses = map.graph.use_counts(map.equations);
  std::vector<Terms> values(map.graph.size());
  values[kOne] = ring.reduced({Terms{one}});
  for (NodeId id = 1; id < map.graph.size(); ++id) {
    if (uses[id] == 0) continue;
    const Node& node = map.graph[id];
    if (node.kind == NodeKind::input) values[id] = input(node.input);
    if (node.kind == NodeKind::sum) values[id] = ring.sum(node.terms, values);
    if (node.kind == NodeKind::product) values[id] = ring.product(node.factors, values);
    if (node.kind == NodeKind::function)
      values[id] = ring.reduced({Terms{herd.graph.apply(node.function, ring.sum(node.terms, values)[0])}});
  }
  for (const Term& equation : map.equations) {
    for (Term& coefficient : ring.sum({equation}, values)) herd.equations.push_back(std::move(coefficient));
  }
  return herd;
}

}  // namespace sure
