#include "verify/model.hpp"

#include "verify/functions.hpp"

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

  [[nodiscard]] Jet function(const Node& node) const {
    const Jet argument = sum(node.terms);
    Jet result{value_of(node.function, argument.value, order_, bits_), {}};
    if (argument.derivatives.empty()) return result;
    Model slope = derivative(node.function, argument.value, result.value);
    slope.radius = slope.radius + Interval() * result.value.radius;  // that of log must not outlive its cut
    add_derivatives(result, slope, argument);
    return result;
  }

  std::vector<Jet> take() && { return std::move(jets_); }

 private:
  [[nodiscard]] Model derivative(Function function, const Model& z, const Model& value) const {
    const auto scaled = [&](const mpq_class& factor, const Model& model) {
      return multiply(Model(Rectangle(factor, bits_)), model, order_);
    };
    if (function == Function::exp) return value;
    if (function == Function::reciprocal) return scaled(-1, multiply(value, value, order_));
    if (function == Function::log) return value_of(Function::reciprocal, z, order_, bits_);
    if (function == Function::sqrt) return value_of(Function::reciprocal, scaled(2, value), order_, bits_);
    if (function == Function::sin) return value_of(Function::cos, z, order_, bits_);
    if (function == Function::cos) return scaled(-1, value_of(Function::sin, z, order_, bits_));
    return value_of(function == Function::sinh ? Function::cosh : Function::sinh, z, order_, bits_);
  }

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

Model value_of(Function function, const Model& argument, size_t order, Bits bits) {
  const Rectangle center = argument.c[0].corner();
  Model step = argument;
  step.c[0] = Rectangle();
  step.radius = step.radius + (argument.c[0] - center).modulus();
  const Interval reach = (sum_of_moduli(step.c) + step.radius).upper();
  Taylor series = taylor_series(function, center, reach, step.c.size() == 1 ? 0 : order, bits);
  Model value(std::move(series.c.back()));
  for (size_t k = series.c.size() - 1; k-- > 0;) value = multiply(value, step, order) + Model(std::move(series.c[k]));
  value.radius = value.radius + series.rest;
  return value;
}

std::vector<Jet> Equations::evaluate(const std::vector<Model>& inputs, size_t active, size_t order, Bits bits) const {
  std::vector<Jet> jets = evaluate_nodes(inputs, active, order, bits);
  jets.erase(jets.begin(), jets.begin() + static_cast<long>(graph.size()));
  return jets;
}

std::vector<Jet> Equations::evaluate_nodes(const std::vector<Model>& inputs, size_t active, size_t order,
                                           Bits bits) const {
  const std::vector<uint32_t> uses = graph.use_counts(terms);
  const Model one(Rectangle(bits, 1));
  Evaluation jets(graph.size() + terms.size(), order, bits);
  jets[kOne].value = one;
  for (NodeId id = 1; id < graph.size(); ++id) {
    if (uses[id] == 0) continue;
    const Node& node = graph[id];
    if (node.kind == NodeKind::sum) jets[id] = jets.sum(node.terms);
    if (node.kind == NodeKind::product) jets[id] = jets.product(node.factors);
    if (node.kind == NodeKind::function) jets[id] = jets.function(node);
    if (node.kind != NodeKind::input) continue;
    jets[id].value = inputs.at(node.input);
    if (node.input < active) jets[id].derivatives.emplace(node.input, one);
  }
  for (size_t i = 0; i < terms.size(); ++i) jets[static_cast<NodeId>(graph.size() + i)] = jets.sum({terms[i]});
  return std::move(jets).take();
}

}  // namespace sure::verify
