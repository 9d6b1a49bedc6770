// The Newton polytopes of a system, each with the origin added.
#pragma once

#include "circuit/system.hpp"

namespace sure {

/// Distinct monomials in the variables. The first is 1.
using Support = std::vector<Monomial>;
using Supports = std::vector<Support>;

/// The hull of each support contains the exponents of its equation, whatever the parameters. Most points that are no
/// vertices are left out. An equation that is too large to expand gets the simplex of its degree in its variables.
Supports supports_of(const System& system);

/// True if the mixed volume is the Bezout number. With more than 22 variables it does not look, and says false.
bool attains_bezout_number(const Supports& supports);

}  // namespace sure
