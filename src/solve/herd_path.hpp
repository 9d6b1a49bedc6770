// Proves the paths of a herd through their singular end (van der Hoeven, section 9.2).
#pragma once

#include "solve/result.hpp"
#include "solve/settings.hpp"

namespace sure {

/// Follows the paths, which are at t = 1, down to 2^-depth, and from there as one path in C[u]/(A).
/// That succeeds only if they are all the paths to a root of corank one. The homotopy's unknowns are those of the root
/// divided by 2^scales.
std::optional<ProvedHerd> prove_herd(const Homotopy& homotopy, std::vector<PathPointer> paths, double depth,
                                     const Cluster& root, const std::vector<long>& scales, const Settings& settings,
                                     Team& team);

}  // namespace sure
