// m zeros of a map as one zero of a larger map (docs/proofs.md, "Local factors").
#pragma once

#include "circuit/program.hpp"

namespace sure {

/// The coefficients of H(U(u), t) mod A(u), exactly. Here A is monic of this degree m, U_coordinate = shift + u, and
/// each other U_i has a degree below m. Unknown i m + k is the coefficient of u^k in U_i, or in A if i = coordinate;
/// equation i m + k is that of u^k in H_i. The time and the parameters follow as before.
TimedMap herd_map(const TimedMap& map, size_t degree, size_t coordinate, const Exact& shift);

}  // namespace sure
