// The systems that the exact arguments speak of (docs/proofs.md, "More equations than unknowns", "Roots at infinity").
#pragma once

#include "exact/kronecker.hpp"

namespace sure {

/// Row i holds the weight of each equation in equation i of a square system.
using EquationWeights = std::vector<ExactPoint>;

System combined(const System& system, const EquationWeights& weights);

/// The same polynomials in these variables, which must include theirs.
System in_variables(const System& polynomials, const Names& variables);

/// The homogenised system in the chart x_n = 1 + the sum of chart[j] x_j over j < n. Its last variable is the
/// homogenising one, which takes the place of x_n. With `only_at_infinity` that is 0, and is left out.
System in_projective_chart(const System& system, const ExactPoint& chart, bool only_at_infinity);

/// Points of `in_projective_chart`, whose last coordinate is 0.
struct PointsAtInfinity {
  ExactPoint chart;
  Kronecker kronecker;
};

/// Throws Mismatch unless the points are isolated roots at infinity of a square system, whose multiplicities and the
/// finite roots add up to the Bezout number. Returns the irreducible factors, each with its points' multiplicity.
std::vector<std::pair<Coefficients, uint64_t>> count_at_infinity(const System& system, const PointsAtInfinity& points,
                                                                 uint64_t finite_roots, ExactWork& work);

}  // namespace sure
