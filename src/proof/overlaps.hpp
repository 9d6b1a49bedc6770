// Pairwise disjointness of many polydiscs (docs/proofs.md, "Disjointness").
#pragma once

#include <functional>

#include "number/disc.hpp"

namespace sure {

/// Calls `visit(kept, other)` for each pair that is not proved disjoint; every other pair is.
/// When it returns true, `other` is dropped and takes part in no further pair.
/// Takes about N log N when the polydiscs are small beside their distances.
void for_each_overlap(const std::vector<const Polydisc*>& polydiscs, const std::function<bool(size_t, size_t)>& visit);

}  // namespace sure
