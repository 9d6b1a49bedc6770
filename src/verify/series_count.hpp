// The number of zeros of a reduced system (docs/proofs.md, "Clusters").
#pragma once

#include <optional>

#include "verify/series.hpp"

namespace sure::verify {

using SeriesMatrix = std::vector<std::vector<Series>>;

/// Contains the number of zeros of k analytic functions in the closed unit polydisc, and is shorter than 1.
/// All the series are polynomials in the first k variables, and the multipliers have no radius.
std::optional<Interval> enclose_count(const std::vector<Series>& functions, const SeriesMatrix& multipliers,
                                      const std::vector<int>& exponents, SeriesArithmetic& arithmetic);

}  // namespace sure::verify
