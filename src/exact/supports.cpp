#include "exact/supports.hpp"

#include <algorithm>
#include <bit>
#include <set>

namespace sure {
namespace {

constexpr size_t kMostVariablesForSubsets = 22;

Monomial lowered(Monomial monomial, size_t position) {
  if (--monomial[position].exponent == 0) monomial.erase(monomial.begin() + static_cast<long>(position));
  return monomial;
}

Monomial raised(const Monomial& monomial, NodeId variable) { return merged(monomial, {{variable, 1}}); }

/// Whether it lies midway between two others, along an axis or along the difference of two.
bool is_midpoint(const Monomial& monomial, const std::set<Monomial>& all) {
  for (size_t j = 0; j < monomial.size(); ++j) {
    const Monomial below = lowered(monomial, j);
    if (all.contains(below) && all.contains(raised(monomial, monomial[j].node))) return true;
    for (size_t k = 0; k < j; ++k) {
      if (all.contains(raised(below, monomial[k].node)) && all.contains(raised(lowered(monomial, k), monomial[j].node)))
        return true;
    }
  }
  return false;
}

Support support_of(const Polynomial& polynomial, size_t variables) {
  std::set<Monomial> all{Monomial()};
  for (const auto& term : polynomial) {
    Monomial monomial = term.first;
    std::erase_if(monomial, [&](const Factor& factor) { return factor.node >= variables; });
    all.insert(std::move(monomial));
  }
  Support support;
  std::copy_if(all.begin(), all.end(), std::back_inserter(support),
               [&](const Monomial& monomial) { return !is_midpoint(monomial, all); });
  return support;
}

Support simplex_of(const System& system, size_t equation) {
  const Graph& graph = system.graph();
  const std::vector<uint32_t> uses = graph.use_counts({system.equations()[equation]});
  const auto degree = static_cast<uint32_t>(system.degrees()[equation]);
  Support support{Monomial()};
  for (NodeId id = 0; id < graph.size(); ++id) {
    if (uses[id] != 0 && graph[id].kind == NodeKind::input && graph[id].input < system.variables().size())
      support.push_back({{graph[id].input, degree}});
  }
  return support;
}

}  // namespace

Supports supports_of(const System& system) {
  Supports supports;
  for (const std::optional<Polynomial>& expansion : system.expansions()) {
    supports.push_back(expansion ? support_of(*expansion, system.variables().size())
                                 : simplex_of(system, supports.size()));
  }
  return supports;
}

// A generic system has no root at infinity exactly when each set of k variables leaves at least k of the leading forms
// alive after the other variables are set to zero.
bool attains_bezout_number(const Supports& supports) {
  const size_t n = supports.size();
  if (n > kMostVariablesForSubsets) return false;
  const size_t subsets = size_t{1} << n;
  std::vector<uint32_t> alive(subsets);  // bit i stands for equation i
  for (size_t i = 0; i < n; ++i) {
    uint64_t degree = 0;
    for (const Monomial& monomial : supports[i]) degree = std::max(degree, degree_of(monomial, n));
    for (const Monomial& monomial : supports[i]) {
      size_t subset = 0;
      for (const Factor& factor : monomial) subset |= size_t{1} << factor.node;
      if (degree_of(monomial, n) == degree) alive[subset] |= 1U << i;
    }
  }
  for (size_t subset = 1; subset < subsets; ++subset) {
    for (size_t rest = subset; rest != 0; rest &= rest - 1) alive[subset] |= alive[subset ^ (rest & -rest)];
    if (std::popcount(alive[subset]) < std::popcount(subset)) return false;
  }
  return true;
}

}  // namespace sure
