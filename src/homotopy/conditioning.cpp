#include "homotopy/conditioning.hpp"

#include <algorithm>
#include <cmath>
#include <complex>
#include <limits>
#include <numeric>

#include "base/error.hpp"
#include "linalg/least_squares.hpp"

namespace sure {
namespace {

constexpr double kNothing = -std::numeric_limits<double>::infinity();
/// Equations of about this size, beside the start system's 1, took the fewest steps on the benchmark.
constexpr double kLog2EquationSize = 1.5;
/// Unknowns get scales of their own only if one of them is off by this many bits.
constexpr double kWorthwhileBits = 4;
/// Equations count as nearly dependent when elimination shrinks one of them by this many bits.
constexpr double kCancellationBits = 16;

/// Morgan's scaling: least squares on the logarithms of the coefficients, with each equation's own scale eliminated.
std::vector<long> scale_unknowns(const System& system) {
  const size_t n = system.variables().size();
  std::vector<double> gram(n * n);
  std::vector<double> right(n);
  double spread = 0;
  for (const std::optional<Polynomial>& expansion : system.expansions()) {
    if (!expansion || expansion->empty()) continue;
    std::map<size_t, double> exponent_sums;
    double log_sum = 0;
    const double first_size = expansion->begin()->second.log2_modulus();
    for (const auto& [monomial, coefficient] : *expansion) {
      const double size = coefficient.log2_modulus();
      log_sum += size;
      spread = std::max(spread, std::abs(size - first_size));
      for (const Factor& a : monomial) {
        exponent_sums[a.node] += a.exponent;
        right[a.node] -= size * a.exponent;
        for (const Factor& b : monomial) gram[a.node * n + b.node] += static_cast<double>(a.exponent) * b.exponent;
      }
    }
    const auto count = static_cast<double>(expansion->size());
    for (const auto& [a, a_sum] : exponent_sums) {
      right[a] += log_sum * a_sum / count;
      for (const auto& [b, b_sum] : exponent_sums) gram[a * n + b] -= a_sum * b_sum / count;
    }
  }
  // Most systems are in scale, which shows without the cost of loading LAPACK.
  std::vector<long> exponents(n);
  if (spread < kWorthwhileBits * 2) return exponents;
  const std::vector<double> best = solve_normal_equations(std::move(gram), std::move(right));
  const auto within = [&](double bits) {
    return std::all_of(best.begin(), best.end(), [&](double e) { return std::abs(e) < bits; });
  };
  if (!within(kWorthwhileBits) && within(1e6)) {
    std::transform(best.begin(), best.end(), exponents.begin(), [](double e) { return std::lround(e); });
  }
  return exponents;
}

/// log2 of the root of a sum of squares, from the log2 of its terms.
double log2_hypot(double a, double b) {
  const double high = std::max(a, b);
  return high == kNothing ? high : high + 0.5 * std::log2(1 + std::exp2(-2 * std::abs(a - b)));
}

/// log2 of the typical size of a polynomial where |x_j| = 2^unknowns[j].
double typical_size(const Polynomial& polynomial, const std::vector<long>& unknowns) {
  double total = kNothing;
  for (const auto& [monomial, coefficient] : polynomial) {
    double size = coefficient.log2_modulus();
    for (const Factor& factor : monomial) size += static_cast<double>(unknowns[factor.node]) * factor.exponent;
    total = log2_hypot(total, size);
  }
  return total;
}

/// The same for each node of a graph, as if nothing cancelled.
std::vector<double> typical_sizes(const Graph& graph, const std::vector<long>& unknowns) {
  std::vector<double> sizes(graph.size());
  for (NodeId id = 1; id < graph.size(); ++id) {
    const Node& node = graph[id];
    double size = node.kind == NodeKind::sum ? kNothing : 0;
    if (node.kind == NodeKind::input) size = static_cast<double>(unknowns[node.input]);
    for (const Term& term : node.terms)
      size = log2_hypot(size, term.coefficient.value().log2_modulus() + sizes[term.node]);
    for (const Factor& factor : node.factors) size += sizes[factor.node] * factor.exponent;
    sizes[id] = node.kind == NodeKind::function ? 0 : size;
  }
  return sizes;
}

/// log2 of the typical modulus of the roots, where the terms of highest and lowest degree balance. Sums of many terms
/// make it small even when each coefficient is near 1, and paths from start roots of that size are shorter.
long common_scale(const System& system) {
  const size_t n = system.variables().size();
  double imbalance = 0;
  double degrees = 0;
  for (const std::optional<Polynomial>& expansion : system.expansions()) {
    if (!expansion || expansion->empty()) continue;
    std::map<uint64_t, double> sizes;
    for (const auto& [monomial, coefficient] : *expansion) {
      double& size = sizes.try_emplace(degree_of(monomial, n), kNothing).first->second;
      size = log2_hypot(size, coefficient.log2_modulus());
    }
    imbalance += sizes.begin()->second - sizes.rbegin()->second;
    degrees += static_cast<double>(sizes.rbegin()->first - sizes.begin()->first);
  }
  const double bits = imbalance / degrees;
  return std::abs(bits) < kWorthwhileBits ? static_cast<long>(bits + std::copysign(0.25, bits)) : 0;
}

Polynomial::const_iterator largest_term(const Polynomial& polynomial) {
  auto largest = polynomial.end();
  double largest_size = kNothing;
  for (auto term = polynomial.begin(); term != polynomial.end(); ++term) {
    if (const double size = term->second.log2_modulus(); size > largest_size) {
      largest = term;
      largest_size = size;
    }
  }
  return largest;
}

/// The equations by increasing degree: only a lower degree may be added to a higher one.
std::vector<size_t> expanded_by_degree(const System& system) {
  std::vector<size_t> order(system.equations().size());
  std::iota(order.begin(), order.end(), 0);
  std::erase_if(order, [&](size_t i) { return !system.expansions()[i] || system.equations()[i].is_zero(); });
  std::stable_sort(order.begin(), order.end(),
                   [&](size_t a, size_t b) { return system.degrees()[a] < system.degrees()[b]; });
  return order;
}

/// Gram-Schmidt in doubles, to spare most systems the exact elimination.
bool nearly_dependent(const std::vector<Polynomial>& rows) {
  using Row = std::map<Monomial, std::complex<double>>;
  std::vector<Row> basis;
  for (const Polynomial& polynomial : rows) {
    const Exact scale = power_of_two(-std::lround(largest_term(polynomial)->second.log2_modulus()));
    Row row;
    for (const auto& [monomial, coefficient] : polynomial) {
      const Exact value = scale * coefficient;
      row.emplace_hint(row.end(), monomial, std::complex(value.re.get_d(), value.im.get_d()));
    }
    for (const Row& unit : basis) {
      std::complex<double> overlap = 0;
      for (const auto& [monomial, value] : row) {
        if (const auto match = unit.find(monomial); match != unit.end()) overlap += value * std::conj(match->second);
      }
      if (overlap == 0.0) continue;
      for (const auto& [monomial, value] : unit) row[monomial] -= overlap * value;
    }
    double square = 0;
    for (const auto& [monomial, value] : row) square += std::norm(value);
    if (square < std::exp2(-2 * kCancellationBits)) return true;
    for (auto& [monomial, value] : row) value /= std::sqrt(square);
    basis.push_back(std::move(row));
  }
  return false;
}

}  // namespace

std::vector<long> choose_equation_scales(const System& system, const std::vector<long>& unknowns) {
  std::vector<long> exponents;
  const std::vector<double> sizes = typical_sizes(system.graph(), unknowns);
  for (size_t i = 0; i < system.equations().size(); ++i) {
    const Term& equation = system.equations()[i];
    const std::optional<Polynomial>& expansion = system.expansions()[i];
    const double size = expansion ? typical_size(*expansion, unknowns)
                                  : equation.coefficient.value().log2_modulus() + sizes[equation.node];
    exponents.push_back(std::isfinite(size) ? -std::lround(size - kLog2EquationSize) : 0);
  }
  return exponents;
}

Scaling choose_scaling(const System& system) {
  std::vector<long> unknowns = scale_unknowns(system);
  if (std::ranges::all_of(unknowns, [](long exponent) { return exponent == 0; }))
    unknowns.assign(unknowns.size(), common_scale(system));
  return {unknowns, choose_equation_scales(system, unknowns)};
}

System scaled(const System& system, const Scaling& scaling) {
  const size_t n = system.variables().size();
  if (scaling.unknowns.size() != n || scaling.equations.size() != system.equations().size()) {
    throw Error(ErrorKind::argument, "the scaling does not fit the system");
  }
  Graph graph;
  Terms inputs = graph.inputs(0, system.input_count());
  for (size_t j = 0; j < n; ++j) inputs[j] = power_of_two(scaling.unknowns[j]) * inputs[j];
  Terms equations = graph.copy_from(system.graph(), system.equations(), inputs);
  for (size_t i = 0; i < equations.size(); ++i) {
    // Inside the sum, the scale keeps its constants within the range of a double.
    const Term whole = power_of_two(scaling.equations[i]) * equations[i];
    Terms summands = graph[whole.node].terms;
    for (Term& summand : summands) summand = whole.coefficient * summand;
    equations[i] = graph[whole.node].kind != NodeKind::sum ? whole : graph.sum(std::move(summands));
  }
  return {graph, equations, system.variables(), system.parameters()};
}

std::vector<RowOperation> choose_row_operations(const System& system) {
  const std::vector<size_t> order = expanded_by_degree(system);
  std::vector<Polynomial> rows;
  rows.reserve(order.size());
  for (const size_t i : order) rows.push_back(system.expansions()[i].value_or(Polynomial{}));
  if (rows.size() < 2 || !nearly_dependent(rows)) return {};

  std::vector<RowOperation> operations;
  std::vector<Monomial> pivots;
  for (size_t k = 0; k < rows.size(); ++k) {
    for (size_t earlier = 0; earlier < k; ++earlier) {
      const auto term = rows[k].find(pivots[earlier]);
      if (term == rows[k].end()) continue;
      operations.push_back({order[k], order[earlier], -term->second / rows[earlier].at(pivots[earlier])});
      add_multiple(rows[k], operations.back().factor, rows[earlier]);
    }
    // The count of paths must stay the Bezout number of the system as given.
    if (degree_of(rows[k], system.variables().size()) != system.degrees()[order[k]]) return {};
    const auto pivot = largest_term(rows[k]);
    pivots.push_back(pivot->first);
  }
  return operations;
}

System with_row_operations(const System& system, const std::vector<RowOperation>& operations) {
  std::vector<std::optional<Polynomial>> rows = system.expansions();
  std::vector<bool> changed(rows.size());
  for (const RowOperation& operation : operations) {
    if (std::max(operation.target, operation.source) >= rows.size() || operation.target == operation.source) {
      throw Error(ErrorKind::argument, "a row operation must name two different equations");
    }
    std::optional<Polynomial>& target = rows[operation.target];
    const std::optional<Polynomial>& source = rows[operation.source];
    if (!target || !source) throw Error(ErrorKind::limit, "a row operation names an equation too large to expand");
    add_multiple(*target, operation.factor, *source);
    changed[operation.target] = true;
  }
  Graph graph = system.graph();
  Terms equations = system.equations();
  for (size_t i = 0; i < rows.size(); ++i) {
    if (const std::optional<Polynomial>& row = rows[i]; row && changed[i]) equations[i] = build(graph, *row);
  }
  return {graph, equations, system.variables(), system.parameters()};
}

}  // namespace sure
