// Lists of points from other solvers and from spreadsheets (docs/input.md).
#pragma once

#include "circuit/system.hpp"

namespace sure {

/// Reads our JSON, a PHCpack solution list, a Bertini solution file, a list in brackets or CSV, whichever the content
/// is. Coordinates come in the order of `names`; where the file has names, they are matched.
std::vector<ExactPoint> read_points(std::string_view bytes, const Names& names);

}  // namespace sure
