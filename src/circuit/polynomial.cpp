#include "circuit/polynomial.hpp"

#include <algorithm>
#include <limits>

#include "base/limits.hpp"
#include "number/constant_budget.hpp"

namespace sure {
namespace {

// Work is counted in products of two one-limb coefficients.
constexpr double kFreeWork = 200'000;
constexpr double kWorkPerOperand = 8;
/// A power or product with more terms than this is structure worth keeping, and is not even tried.
constexpr double kMaxProductTerms = 20'000;

void add_term(Polynomial& sum, Monomial monomial, Exact coefficient) {
  const auto [entry, is_new] = sum.try_emplace(std::move(monomial));
  if (is_new) {
    entry->second = std::move(coefficient);
  } else {
    entry->second += coefficient;
  }
  if (entry->second.is_zero()) sum.erase(entry);
}

size_t largest_bits(const Polynomial& polynomial) {
  size_t bits = 0;
  for (const auto& [monomial, coefficient] : polynomial) bits = std::max(bits, coefficient.bits());
  return bits;
}

/// The most terms in a power of a sum of that many. The count stops once it is past kMaxProductTerms.
double multinomial_count(size_t terms, uint32_t exponent) {
  double count = 1;
  for (size_t k = 1; k < terms && count <= kMaxProductTerms; ++k)
    count *= static_cast<double>(exponent + k) / static_cast<double>(k);
  return count;
}

/// Leaves out the outputs with a function or a large power of a linear form, so that no work goes into their other
/// parts.
Terms worth_expanding(const Graph& graph, Terms outputs) {
  std::vector<bool> is_hopeless(graph.size());
  std::vector<bool> is_linear(graph.size());
  for (NodeId id = 0; id < graph.size(); ++id) {
    const Node& node = graph[id];
    const auto is_too_large = [&](const Factor& factor) {
      const size_t terms = is_linear[factor.node] && factor.exponent > 1 ? graph[factor.node].terms.size() : 0;
      return is_hopeless[factor.node] || multinomial_count(terms, factor.exponent) > kMaxProductTerms;
    };
    is_linear[id] = node.kind == NodeKind::sum && std::ranges::all_of(node.terms, [&](const Term& term) {
                      return term.is_constant() || graph[term.node].kind == NodeKind::input;
                    });
    is_hopeless[id] = node.kind == NodeKind::function || std::ranges::any_of(node.factors, is_too_large) ||
                      std::ranges::any_of(node.terms, [&](const Term& term) -> bool { return is_hopeless[term.node]; });
  }
  std::erase_if(outputs, [&](const Term& output) -> bool { return is_hopeless[output.node]; });
  return outputs;
}

class Expander {
 public:
  Expander(const Graph& graph, const Terms& outputs) : graph_(graph), expansions_(graph.size()), bits_(graph.size()) {
    std::vector<uint32_t> uses = graph.use_counts(outputs);
    const auto release = [&](NodeId operand) {
      if (--uses[operand] == 0) expansions_[operand].reset();
    };
    for (NodeId id = 0; id < graph.size(); ++id) {
      if (uses[id] == 0) continue;
      expansions_[id] = expand_node(graph[id]);
      if (const std::optional<Polynomial>& expansion = expansions_[id]) bits_[id] = largest_bits(*expansion);
      for (const Term& term : graph[id].terms) release(term.node);
      for (const Factor& factor : graph[id].factors) release(factor.node);
    }
  }

  std::optional<Polynomial> combination(const Terms& terms) {
    Polynomial sum;
    for (const Term& term : terms) {
      const std::optional<Polynomial>& operand = expansions_[term.node];
      if (!operand || !afford(operand->size(), bits_[term.node], term.coefficient.value().bits())) return std::nullopt;
      add_multiple(sum, term.coefficient, *operand);
    }
    return sum;
  }

 private:
  bool afford(size_t products, size_t a_bits, size_t b_bits) {
    // Time goes with the smaller factor, and memory with the larger.
    const size_t pages = std::max(a_bits, b_bits) / 8192;
    const double work = static_cast<double>(products) *
                        (1 + static_cast<double>(std::min(a_bits, b_bits)) / 512 + static_cast<double>(pages));
    // A constant as it was written must show in the expansion, or it would not be scaled.
    const size_t most_bits = kMaxConstantBits / (std::min(a_bits, b_bits) <= 1 ? 4 : 16);
    if (work > budget_ + kWorkPerOperand || a_bits + b_bits > most_bits) return false;
    budget_ += kWorkPerOperand - work;
    return true;
  }

  /// A look at an operand may come to nothing, and a long one may be used very often, so looks have a budget too.
  bool is_worth_a_look(const Polynomial& operand) {
    const auto size = static_cast<double>(operand.size());
    if (size > looks_ + kWorkPerOperand) return false;
    looks_ += kWorkPerOperand - size;
    return true;
  }

  std::optional<Polynomial> times(const Polynomial& a, const Polynomial& b) {
    if (!afford(a.size() * b.size(), largest_bits(a), largest_bits(b))) return std::nullopt;
    Polynomial product;
    for (const auto& [a_monomial, a_coefficient] : a) {
      for (const auto& [b_monomial, b_coefficient] : b) {
        add_term(product, merged(a_monomial, b_monomial), a_coefficient * b_coefficient);
      }
    }
    return product;
  }

  /// Whether base^exponent may have few terms, going by its multinomial count or by its degree.
  [[nodiscard]] static bool looks_small(const Polynomial& base, uint32_t exponent) {
    std::map<NodeId, uint32_t> highest;
    for (const auto& [monomial, coefficient] : base) {
      for (const Factor& factor : monomial) highest[factor.node] = std::max(highest[factor.node], factor.exponent);
    }
    double by_degree = 1;
    for (const auto& [input, top] : highest) by_degree *= static_cast<double>(top) * exponent + 1;
    return std::min(by_degree, multinomial_count(base.size(), exponent)) <= kMaxProductTerms;
  }

  /// Most products are monomials, which need no arithmetic.
  [[nodiscard]] std::optional<Polynomial> product_of_inputs(const Factors& factors) const {
    Monomial monomial;
    for (const Factor& factor : factors) {
      if (graph_[factor.node].kind != NodeKind::input) return std::nullopt;
      monomial.push_back({graph_[factor.node].input, factor.exponent});
    }
    std::sort(monomial.begin(), monomial.end());
    Polynomial polynomial;
    polynomial.emplace(std::move(monomial), 1);
    return polynomial;
  }

  std::optional<Polynomial> expand_node(const Node& node) {
    if (node.kind == NodeKind::input) return Polynomial{{{{node.input, 1}}, 1}};
    if (node.kind == NodeKind::function) return std::nullopt;
    if (node.kind == NodeKind::sum) return combination(node.terms);
    if (std::optional<Polynomial> monomial = product_of_inputs(node.factors)) return monomial;
    std::optional<Polynomial> product = Polynomial{{{}, 1}};
    for (const Factor& factor : node.factors) {
      const std::optional<Polynomial>& base = expansions_[factor.node];
      if (!base || !is_worth_a_look(*base) || !looks_small(*base, factor.exponent)) return std::nullopt;
      std::optional<Polynomial> square = base;
      for (uint32_t exponent = factor.exponent; exponent != 0; exponent >>= 1) {
        if ((exponent & 1) != 0) product = times(*product, *square);
        if (exponent > 1) square = times(*square, *square);
        if (!product || !square) return std::nullopt;
      }
    }
    return product;
  }

  const Graph& graph_;
  std::vector<std::optional<Polynomial>> expansions_;
  std::vector<size_t> bits_;  ///< of each expansion's largest coefficient
  double budget_ = kFreeWork;
  double looks_ = 4 * kFreeWork;
};

}  // namespace

uint64_t degree_of(const Monomial& monomial, size_t variables) {
  uint64_t degree = 0;
  for (const Factor& factor : monomial) degree += factor.node < variables ? factor.exponent : 0;
  return degree;
}

uint64_t degree_of(const Polynomial& polynomial, size_t variables) {
  uint64_t degree = 0;
  for (const auto& [monomial, coefficient] : polynomial) degree = std::max(degree, degree_of(monomial, variables));
  return degree;
}

void add_multiple(Polynomial& sum, const Exact& factor, const Polynomial& other) {
  for (const auto& [monomial, coefficient] : other) add_term(sum, monomial, factor * coefficient);
}

std::vector<std::optional<Polynomial>> expand(const Graph& graph, const Terms& outputs) {
  // An expansion that is too large is given up, which is no error.
  const ConstantBudget unlimited(std::numeric_limits<double>::infinity());
  Expander expander(graph, worth_expanding(graph, outputs));
  std::vector<std::optional<Polynomial>> polynomials;
  polynomials.reserve(outputs.size());
  for (const Term& output : outputs) polynomials.push_back(expander.combination({output}));
  return polynomials;
}

Term build(Graph& graph, const Polynomial& polynomial) {
  Terms terms;
  terms.reserve(polynomial.size());
  for (const auto& [monomial, coefficient] : polynomial) {
    Term term{coefficient, kOne};
    for (const Factor& factor : monomial) {
      term = graph.product(term, graph.power(graph.input(factor.node), factor.exponent));
    }
    terms.push_back(std::move(term));
  }
  return graph.sum(std::move(terms));
}

}  // namespace sure
