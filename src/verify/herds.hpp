// The two ends of a herd that a certificate follows as one path (docs/proofs.md, "Herds").
#pragma once

#include "verify/tubes.hpp"

namespace sure::verify {

/// The zero of the herd map that these zeros make up. Its shift is the box's centre.
Enclose herd_through(std::vector<Enclose> zeros, size_t coordinate, const Box& box);

/// Checks that the points which the end of the herd stands for lie in the box.
void check_herd_end(const Enclose& end, size_t coordinate, const Box& box, const std::string& name, Team& team);

}  // namespace sure::verify
