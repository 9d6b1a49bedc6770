#include "verify/model.hpp"

namespace sure::verify {
namespace {

Interval sum_of_moduli(const std::vector<Rectangle>& coefficients) {
  Interval sum;
  for (const Rectangle& coefficient : coefficients) sum = sum + coefficient.modulus();
  return sum;
}

/// `index` is at most one past the last coefficient.
void add_coefficient(std::vector<Rectangle>& coefficients, size_t index, Rectangle value) {
  if (index == coefficients.size()) {
    coefficients.push_back(std::move(value));
  } else {
    coefficients[index] = coefficients[index] + value;
  }
}

class Evaluation {
 public:
  Evaluation(size_t nodes, size_t order, Bits bits) : jets_(nodes), order_(order), bits_(bits) {}

  Jet& operator[](NodeId id) { return jets_[id]; }

  [[nodiscard]] Jet sum(const Terms& terms) const {
    Jet total{Model(Rectangle(bits_)), {}};
    for (const Term& term : terms) {
      const Model factor(Rectangle(term.coefficient, bits_));
      total.value = std::move(total.value) + multiply(factor, jets_[term.node].value, order_);
      add_derivatives(total, factor, jets_[term.node]);
    }
    return total;
  }

  Jet product(const Factors& factors) {
    Jet total = power(factors[0].node, factors[0].exponent);
    for (size_t k = 1; k < factors.size(); ++k) total = times(total, power(factors[k].node, factors[k].exponent));
    return total;
  }

 private:
  void add_derivatives(Jet& total, const Model& factor, const Jet& other) const {
    for (const auto& [unknown, derivative] : other.derivatives) {
      Model& entry = total.derivatives[unknown];
      entry = std::move(entry) + multiply(factor, derivative, order_);
    }
  }

  [[nodiscard]] Jet times(const Jet& a, const Jet& b) const {
    Jet result{multiply(a.value, b.value, order_), {}};
    add_derivatives(result, a.value, b);
    add_derivatives(result, b.value, a);
    return result;
  }

  // NOLINTNEXTLINE(misc-no-recursion): as deep as the exponent has bits
  const Jet& power(NodeId base, uint32_t exponent) {
    if (exponent == 1) return jets_[base];
    const Factor key{base, exponent};
    if (!powers_.contains(key))
      powers_.emplace(key, times(power(base, exponent / 2), power(base, exponent - exponent / 2)));
    return powers_.at(key);
  }

  std::vector<Jet> jets_;
  std::map<Factor, Jet> powers_;
  size_t order_;
  Bits bits_;
};

}  // namespace

Interval Model::sup() const {
  // Horner's rule in the Chebyshev basis, by s T_0 = T_1 and s T_j = (T_{j-1} + T_{j+1}) / 2. Each |T_j| is at most 1.
  const Interval half(mpq_class(1, 2), 64);
  std::vector<Rectangle> chebyshev{c.back()};
  for (size_t k = c.size() - 1; k-- > 0;) {
    std::vector<Rectangle> next(chebyshev.size() + 1);
    next[0] = c[k];
    next[1] = chebyshev[0];
    for (size_t j = 1; j < chebyshev.size(); ++j) {
      const Rectangle part = half * chebyshev[j];
      next[j - 1] = next[j - 1] + part;
      next[j + 1] = next[j + 1] + part;
    }
    chebyshev = std::move(next);
  }
  return (sum_of_moduli(chebyshev) + radius).upper();
}

Model operator+(Model a, Model b) {
  for (size_t k = 0; k < b.c.size(); ++k) add_coefficient(a.c, k, std::move(b.c[k]));
  a.radius = a.radius + b.radius;
  return a;
}

Model multiply(const Model& a, const Model& b, size_t order) {
  Model product;
  product.c.clear();
  product.c.reserve(a.c.size() + b.c.size() - 1);
  for (size_t i = 0; i < a.c.size(); ++i) {
    for (size_t j = 0; j < b.c.size(); ++j) add_coefficient(product.c, i + j, a.c[i] * b.c[j]);
  }
  if (!b.radius.is_zero()) product.radius = (sum_of_moduli(a.c) + a.radius) * b.radius;
  if (!a.radius.is_zero()) product.radius = product.radius + sum_of_moduli(b.c) * a.radius;
  for (; product.c.size() > order + 1; product.c.pop_back())
    product.radius = product.radius + product.c.back().modulus();
  return product;
}

std::vector<Jet> Equations::evaluate(const std::vector<Model>& inputs, size_t active, size_t order, Bits bits) const {
  const std::vector<uint32_t> uses = graph.use_counts(terms);
  const Model one(Rectangle(bits, 1));
  Evaluation jets(graph.size(), order, bits);
  jets[kOne].value = one;
  for (NodeId id = 1; id < graph.size(); ++id) {
    if (uses[id] == 0) continue;
    const Node& node = graph[id];
    if (node.kind == NodeKind::sum) jets[id] = jets.sum(node.terms);
    if (node.kind == NodeKind::product) jets[id] = jets.product(node.factors);
    if (node.kind != NodeKind::input) continue;
    jets[id].value = inputs.at(node.input);
    if (node.input < active) jets[id].derivatives.emplace(node.input, one);
  }
  std::vector<Jet> values;
  values.reserve(terms.size());
  for (const Term& term : terms) values.push_back(jets.sum({term}));
  return values;
}

}  // namespace sure::verify
