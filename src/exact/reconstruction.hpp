// From approximate points to a guess at their Kronecker representation.
#pragma once

#include "exact/kronecker.hpp"

namespace sure {

/// `points` are within about 2^-bits of the true ones, which the form separates. `is_real` says that they should be
/// closed under conjugation. Empty if some coefficient is near no convincing fraction.
std::optional<Kronecker> guess_representation(const std::vector<ExactPoint>& points, const Coefficients& form,
                                              long bits, bool is_real, ExactWork& work);

}  // namespace sure
