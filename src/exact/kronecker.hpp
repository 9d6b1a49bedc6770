// The Kronecker representation of finitely many points, and exact substitution (docs/proofs.md, "Exact roots").
#pragma once

#include "circuit/system.hpp"
#include "exact/exact_work.hpp"

namespace sure {

/// Of a polynomial in u, lowest degree first.
using Coefficients = std::vector<Exact>;

/// The points x_i = numerators[i](u) / Q'(u) at the roots u of Q = `minimal`. There u = sum of form[i] x_i.
struct Kronecker {
  Coefficients form;
  Coefficients minimal;
  std::vector<Coefficients> numerators;

  [[nodiscard]] size_t degree() const { return minimal.size() - 1; }
  [[nodiscard]] bool is_rational() const;
};

/// Throws Mismatch unless Q is monic and squarefree, the form gives back u, and each point satisfies each equation.
/// Returns the monic irreducible factors of Q, over Q(i) if `is_gaussian` says so and else over Q.
std::vector<Coefficients> check_representation(const Kronecker& points, const System& system, ExactWork& work);

bool is_gaussian(const Kronecker& points, const System& system);

/// Where a polynomial vanishes among the points of a factor. A factor over Q may split over Q(i): at each of its points
/// exactly one of the polynomial and its conjugate then vanishes, which is `half`.
enum class Vanishing { nowhere, half, everywhere };

/// By equation and factor. The representation must have been checked.
std::vector<std::vector<Vanishing>> vanishing(const Kronecker& points, const std::vector<Coefficients>& factors,
                                              const System& polynomials, ExactWork& work);

/// True only if the conjugate of each point of the factor is one of its points, and always if one of them is real.
bool is_self_conjugate(const Kronecker& points, const Coefficients& factor, ExactWork& work);

/// Each coordinate as a polynomial in u, modulo Q or a factor of it.
std::vector<Coefficients> coordinates_modulo(const Kronecker& points, const Coefficients& modulus, ExactWork& work);

/// The points of both, which must have the same form.
Kronecker united(const Kronecker& a, const Kronecker& b, ExactWork& work);

}  // namespace sure
