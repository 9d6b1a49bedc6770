// The local dual space at an algebraic point (docs/proofs.md, "Dual spaces").
#pragma once

#include "exact/kronecker.hpp"

namespace sure {

/// The coefficient, a polynomial in u, times the derivative of these orders divided by their factorials.
struct DualTerm {
  std::vector<uint32_t> orders;
  Coefficients coefficient;
};

using Functional = std::vector<DualTerm>;

/// A basis of the functionals that vanish on the system's ideal at the points of one factor, which must be roots.
/// It is found order by order, and that stops early once there are `enough`. Otherwise the points are isolated, and the
/// size of the basis is their multiplicity.
std::vector<Functional> dual_space(const System& system, const Kronecker& points, const Coefficients& factor,
                                   uint64_t enough, ExactWork& work);

}  // namespace sure
