// Ties the points of a Kronecker representation to boxes, and decides what the boxes alone cannot
// (docs/proofs.md, "Exact roots").
#pragma once

#include "exact/dual_space.hpp"

namespace sure {

struct CountedBox {
  std::vector<ExactDisc> discs;
  /// The roots in it, with multiplicity.
  uint64_t count;
  /// A guess at u, from which Newton's method on the minimal polynomial converges.
  Exact location;
};

struct AlgebraicFactor {
  Coefficients polynomial;
  std::vector<size_t> roots;
  /// Its size is the multiplicity of each of these roots.
  std::vector<Functional> dual_space;
};

struct AlgebraicRoot {
  CountedBox box;
  size_t factor = 0;
  bool is_real = false;
  bool is_positive = false;
};

/// Each box holds one point of the representation, and no other root.
struct AlgebraicRoots {
  Kronecker kronecker;
  bool is_gaussian;
  /// In the order of their first roots.
  std::vector<AlgebraicFactor> factors;
  std::vector<AlgebraicRoot> roots;
};

/// The boxes must be pairwise disjoint, and their counts proved for `square`. That is `system` itself, or linear
/// combinations of its equations. Throws Mismatch unless all that the result states is true of `system`.
AlgebraicRoots identify_roots(const System& system, const System& square, Kronecker kronecker,
                              std::vector<CountedBox> boxes, ExactWork& work);

/// `not_zero` is for a root or a polynomial that is not real.
enum class Sign { zero, positive, negative, not_zero };

/// The name in the JSON output.
const char* name_of(Sign sign);

/// The sign of each equation of `polynomials`, which has the roots' variables, at each root.
std::vector<std::vector<Sign>> signs_at(const AlgebraicRoots& known, const System& polynomials, ExactWork& work);

}  // namespace sure
