// The two ends of a herd that is followed as one path of `herd_map` (docs/proofs.md, "Herds").
#pragma once

#include "number/disc.hpp"

namespace sure {

/// From enclosures of m zeros of a map, an enclosure of the zero of its herd map that they make up.
/// Its radii are not finite unless the m discs of that coordinate are apart.
Polydisc herd_through(const std::vector<Polydisc>& zeros, size_t coordinate, const Exact& shift, mpfr_prec_t bits);

/// True only if, for each point of `herd`, all the points that it stands for lie in the box.
/// The shift must be the centre of that coordinate.
bool herd_lies_in(const Polydisc& herd, size_t coordinate, const std::vector<ExactDisc>& box);

}  // namespace sure
