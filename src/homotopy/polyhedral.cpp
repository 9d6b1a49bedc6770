#include "homotopy/polyhedral.hpp"

#include <numbers>

#include "homotopy/total_degree.hpp"

namespace sure {

ToricSystem::ToricSystem(const Supports& supports, uint64_t seed) {
  Random random(seed);
  Graph graph;
  Terms outputs;
  for (const Support& support : supports) {
    for (const Monomial& monomial : support) {
      const Exact coefficient = random_unit(random, false);
      coefficients.emplace_back(coefficient.re.get_d(), coefficient.im.get_d());
      monomials.push_back(monomial);
      outputs.push_back(build(graph, {{monomial, 1}}));
      degree = std::max(degree, degree_of(monomial, supports.size()));
    }
    row_start.push_back(static_cast<uint32_t>(monomials.size()));
  }
  ConstantPool none;
  tape = compile_tape(graph, outputs, supports.size(), none);
}

System ToricSystem::as_system(const Names& variables) const {
  Graph graph;
  Terms equations;
  for (size_t i = 0; i < variables.size(); ++i) {
    Polynomial polynomial;
    for (size_t a = row_start[i]; a < row_start[i + 1]; ++a)
      polynomial[monomials[a]] = Exact(mpq_class(coefficients[a].real()), mpq_class(coefficients[a].imag()));
    equations.push_back(build(graph, polynomial));
  }
  return {graph, equations, variables};
}

BinomialRoots::BinomialRoots(const Supports& supports, const MixedSubdivision& subdivision, const ToricSystem& system)
    : supports_(supports), subdivision_(subdivision), system_(system) {}

void BinomialRoots::enter_cell(size_t index) {
  const MixedCell& cell = subdivision_.cells[index];
  lattice_ = lattice_of(cell, supports_);
  logarithms_.clear();
  decay_.clear();
  for (size_t i = 0; i < supports_.size(); ++i) {
    const auto [a, b] = cell.pairs[i];
    const std::complex<double>* const coefficients = &system_.coefficients[system_.row_start[i]];
    logarithms_.push_back(std::log(-coefficients[a] / coefficients[b]));
    const auto level = [&](size_t point) {
      auto sum = static_cast<double>(subdivision_.lifting[i][point]);
      for (const Factor& factor : supports_[i][point]) sum += cell.normal[factor.node] * factor.exponent;
      return sum;
    };
    const double lowest = level(a);
    // The others are above the pair, however rounding has it.
    for (size_t point = 0; point < supports_[i].size(); ++point)
      decay_.push_back(point == a || point == b ? 0 : std::max(level(point) - lowest, 0x1p-10));
  }
}

ToricPath BinomialRoots::path(uint64_t index) {
  if (index >= end_) {
    for (; index >= end_; ++next_cell_) {
      first_ = end_;
      end_ += subdivision_.cells[next_cell_].volume;
    }
    enter_cell(next_cell_ - 1);
  }
  const size_t n = supports_.size();
  DoublePoint right = logarithms_;
  uint64_t rest = index - first_;
  for (size_t i = 0; i < n; rest /= lattice_.periods[i++])
    right[i] += std::complex(0.0, 2 * std::numbers::pi * static_cast<double>(rest % lattice_.periods[i]));
  ToricPath path{0, DoublePoint(n), decay_};
  for (size_t j = 0; j < n; ++j) {
    for (size_t i = 0; i < n; ++i) path.x[j] += lattice_.inverse[j * n + i] * right[i];
    path.x[j] = std::exp(path.x[j]);
  }
  return path;
}

}  // namespace sure
