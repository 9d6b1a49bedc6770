// The polyhedral homotopy of Huber and Sturmfels: from binomial systems to a start system with random coefficients.
#pragma once

#include <complex>
#include <memory>

#include "circuit/program.hpp"
#include "exact/edge_lattice.hpp"
#include "homotopy/conditioning.hpp"

namespace sure {

/// Everything that defines the homotopy (1 - t) F + t G, where F is the system after `scaling`. Certificates store it.
struct PolyhedralRecipe {
  Scaling scaling;
  std::shared_ptr<const System> start;
};

using DoublePoint = std::vector<std::complex<double>>;

/// The terms of G, equation by equation, for the kernel that finds its roots.
struct ToricSystem {
  ToricSystem(const Supports& supports, uint64_t seed);

  /// G, exactly.
  [[nodiscard]] System as_system(const Names& variables) const;

  /// Equation i has the terms from row_start[i] up to row_start[i + 1].
  std::vector<uint32_t> row_start{0};
  std::vector<Monomial> monomials;
  DoublePoint coefficients;
  /// Gives the monomials.
  Tape tape;
  uint64_t degree = 1;
};

/// A path on which term a has the weight exp(-decay[a] s), as s falls from infinity to 0.
struct ToricPath {
  size_t id = 0;
  DoublePoint x;
  std::vector<double> decay;
  bool arrived = false;
  uint64_t steps = 0;
};

/// The paths of all mixed cells, numbered cell by cell.
class BinomialRoots {
 public:
  /// All three must outlive this.
  BinomialRoots(const Supports& supports, const MixedSubdivision& subdivision, const ToricSystem& system);

  /// The paths must be asked for in increasing order.
  ToricPath path(uint64_t index);

 private:
  void enter_cell(size_t index);

  const Supports& supports_;
  const MixedSubdivision& subdivision_;
  const ToricSystem& system_;
  size_t next_cell_ = 0;
  /// The paths of the current cell.
  uint64_t first_ = 0;
  uint64_t end_ = 0;
  EdgeLattice lattice_;
  DoublePoint logarithms_;
  std::vector<double> decay_;
};

}  // namespace sure
