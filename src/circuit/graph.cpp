#include "circuit/graph.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/limits.hpp"

namespace sure {
namespace {

/// Longer products are nested, so that the derivatives of a product stay linear in its length.
constexpr size_t kMaxMergedFactors = 16;

size_t hash_of(const Node& node) {
  size_t hash = static_cast<size_t>(node.kind) + size_t{8} * node.input + 64 * static_cast<size_t>(node.function);
  for (const Term& term : node.terms) hash = (hash * 1000003 + term.node) * 1000003 + term.coefficient.hash();
  for (const Factor& factor : node.factors) hash = (hash * 1000003 + factor.node) * 1000003 + factor.exponent;
  return hash;
}

void check_degree(uint64_t degree) {
  if (degree > kMaxDegree) {
    throw Error(ErrorKind::limit, "the degree is above the limit of " + std::to_string(kMaxDegree));
  }
}

template <class DegreeOf>
uint64_t degree_from_operands(const Node& node, DegreeOf degree_of) {
  uint64_t degree = 0;
  for (const Term& term : node.terms) degree = std::max(degree, degree_of(term.node));
  for (const Factor& factor : node.factors) degree += degree_of(factor.node) * factor.exponent;
  return node.kind == NodeKind::function ? std::min<uint64_t>(degree, 1) : degree;
}

/// Marks the sums that are used once, by a sum.
std::vector<bool> sums_to_merge(const Graph& graph, const std::vector<uint32_t>& uses) {
  std::vector<bool> merge(graph.size());
  for (NodeId id = 0; id < graph.size(); ++id) {
    if (uses[id] == 0 || graph[id].kind != NodeKind::sum) continue;
    for (const Term& term : graph[id].terms) {
      merge[term.node] = uses[term.node] == 1 && graph[term.node].kind == NodeKind::sum;
    }
  }
  return merge;
}

}  // namespace

Term operator*(const SharedExact& factor, const Term& term) {
  return factor.is_zero() ? Term{} : Term{factor.times(term.coefficient), term.node};
}

Factors merged(const Factors& a, const Factors& b) {
  Factors all;
  all.reserve(a.size() + b.size());
  auto next = b.begin();
  for (Factor factor : a) {
    while (next != b.end() && next->node < factor.node) all.push_back(*next++);
    if (next != b.end() && next->node == factor.node) factor.exponent += (next++)->exponent;
    all.push_back(factor);
  }
  all.insert(all.end(), next, b.end());
  return all;
}

NodeId Graph::intern(Node node) {
  const size_t hash = hash_of(node);
  for (auto [match, end] = by_hash_.equal_range(hash); match != end; ++match) {
    const Node& old = nodes_[match->second];
    if (old.kind == node.kind && old.input == node.input && old.function == node.function && old.terms == node.terms &&
        old.factors == node.factors) {
      return match->second;
    }
  }
  node.degree =
      node.kind == NodeKind::input ? 1 : degree_from_operands(node, [this](NodeId id) { return nodes_[id].degree; });
  check_degree(node.degree);
  if (nodes_.size() >= kMaxNodes) {
    throw Error(ErrorKind::limit, "the circuit has more than " + std::to_string(kMaxNodes) + " nodes");
  }
  const auto id = static_cast<NodeId>(nodes_.size());
  has_functions_ = has_functions_ || node.kind == NodeKind::function;
  nodes_.push_back(std::move(node));
  by_hash_.emplace(hash, id);
  return id;
}

Term Graph::input(size_t index) { return {1, intern({NodeKind::input, static_cast<uint32_t>(index), {}, {}})}; }

Terms Graph::inputs(size_t first, size_t count) {
  Terms terms;
  terms.reserve(count);
  for (size_t k = 0; k < count; ++k) terms.push_back(input(first + k));
  return terms;
}

Term Graph::sum(Terms terms) {
  std::vector<Term*> order;
  order.reserve(terms.size());
  for (Term& term : terms) order.push_back(&term);
  std::sort(order.begin(), order.end(), [](const Term* a, const Term* b) { return a->node < b->node; });
  Terms collected;
  collected.reserve(terms.size());
  for (Term* term : order) {
    if (!collected.empty() && collected.back().node == term->node) {
      collected.back().coefficient = collected.back().coefficient.plus(term->coefficient);
    } else {
      collected.push_back(std::move(*term));
    }
  }
  std::erase_if(collected, [](const Term& term) { return term.is_zero(); });
  if (collected.size() <= 1) return collected.empty() ? Term{} : collected.front();
  return {1, intern({NodeKind::sum, 0, std::move(collected), {}})};
}

Factors Graph::factors_of(NodeId id) const {
  return nodes_[id].kind == NodeKind::product ? nodes_[id].factors : Factors{{id, 1}};
}

Term Graph::product(Factors factors) {
  if (factors.empty()) return {1, kOne};
  if (factors.size() == 1 && factors[0].exponent == 1) return {1, factors[0].node};
  return {1, intern({NodeKind::product, 0, {}, std::move(factors)})};
}

Term Graph::product(const Term& a, const Term& b) {
  if (a.is_constant()) return a.coefficient * b;
  if (b.is_constant()) return b.coefficient * a;
  Factors factors = merged(factors_of(a.node), factors_of(b.node));
  if (factors.size() > kMaxMergedFactors) factors = merged({{a.node, 1}}, {{b.node, 1}});
  return {a.coefficient.times(b.coefficient), product(std::move(factors)).node};
}

Term Graph::power(const Term& base, uint64_t exponent) {
  if (exponent == 1) return base;
  if (base.is_constant() || exponent == 0) return {sure::power(base.coefficient, exponent), kOne};
  check_degree(exponent);
  check_degree(nodes_[base.node].degree * exponent);
  Factors factors = factors_of(base.node);
  for (Factor& factor : factors) factor.exponent *= static_cast<uint32_t>(exponent);
  return {base.coefficient.is_one() ? base.coefficient : SharedExact(sure::power(base.coefficient, exponent)),
          product(std::move(factors)).node};
}

std::vector<uint32_t> Graph::use_counts(const Terms& outputs) const {
  std::vector<uint32_t> uses(size());
  for (const Term& output : outputs) ++uses[output.node];
  for (size_t id = size(); id-- > 0;) {
    if (uses[id] == 0) continue;
    for (const Term& term : nodes_[id].terms) ++uses[term.node];
    for (const Factor& factor : nodes_[id].factors) ++uses[factor.node];
  }
  return uses;
}

std::vector<uint64_t> Graph::degrees(size_t count, size_t first) const {
  std::vector<uint64_t> degree(size());
  for (size_t id = 0; id < size(); ++id) {
    const Node& node = nodes_[id];
    degree[id] = node.kind == NodeKind::input
                     ? static_cast<uint64_t>(node.input >= first && node.input < first + count)
                     : degree_from_operands(node, [&](NodeId operand) { return degree[operand]; });
  }
  return degree;
}

bool Graph::has_sums_to_merge(const Terms& outputs) const {
  const std::vector<bool> merge = sums_to_merge(*this, use_counts(outputs));
  return std::find(merge.begin(), merge.end(), true) != merge.end();
}

Terms Graph::copy_from(const Graph& source, const Terms& outputs, const Terms& inputs, const SummandRule& rule) {
  const std::vector<uint32_t> uses = source.use_counts(outputs);
  const std::vector<bool> merge = sums_to_merge(source, uses);
  Terms image(source.size());
  image[kOne] = {1, kOne};

  const auto copy_sum = [&](NodeId id) {
    Terms summands;
    for (Terms pending{{1, id}}; !pending.empty();) {
      const Term outer = std::move(pending.back());
      pending.pop_back();
      for (const Term& term : source[outer.node].terms) {
        if (merge[term.node]) {
          pending.push_back(outer.coefficient * term);
          continue;
        }
        Term copied = outer.coefficient.times(term.coefficient) * image[term.node];
        summands.push_back(rule ? rule(id, term.node, copied) : std::move(copied));
      }
    }
    return sum(std::move(summands));
  };

  for (NodeId id = 1; id < image.size(); ++id) {
    if (uses[id] == 0 || merge[id]) continue;
    const Node& node = source[id];
    Term copied{1, kOne};
    if (node.kind == NodeKind::input) copied = inputs.at(node.input);
    if (node.kind == NodeKind::sum) copied = copy_sum(id);
    if (node.kind == NodeKind::function)
      copied = apply(node.function, node.terms[0].coefficient * image[node.terms[0].node]);
    for (const Factor& factor : node.factors) copied = product(copied, power(image[factor.node], factor.exponent));
    image[id] = std::move(copied);
  }

  Terms copies;
  copies.reserve(outputs.size());
  for (const Term& output : outputs) copies.push_back(output.coefficient * image[output.node]);
  return copies;
}

}  // namespace sure
