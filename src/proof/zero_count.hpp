// The number of zeros of k analytic functions in the unit polydisc (docs/proofs.md, "Clusters").
#pragma once

#include "linalg/eliminants.hpp"

namespace sure {

/// Counts with multiplicity. Every choice of analytic functions in the models has that many zeros in the closed
/// polydisc, and none on its boundary. Empty if the guess does not show it.
std::optional<uint64_t> count_zeros(const PolydiscModels& functions, const Multipliers& guess, WorkMeter& meter);

}  // namespace sure
