// From a point near a multiple root to a small printed box with a proved multiplicity.
#pragma once

#include "solve/result.hpp"
#include "solve/settings.hpp"

namespace sure {

/// A root of multiplicity 2 or more that has `settings.digits`. The radii of `guess` estimate the error of its centre.
/// `expected_multiplicity` is a hint, or 0: it limits the work, and smaller boxes are tried if the count is higher.
/// The count that is proved may differ from it. Several threads may call this at once.
std::optional<Root> prove_cluster(const System& system, const Polydisc& guess, uint64_t expected_multiplicity,
                                  const Settings& settings, Team& team);

}  // namespace sure
