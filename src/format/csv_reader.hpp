#pragma once

#include "circuit/system.hpp"

namespace sure {

/// One point a row, from decoded text: a complex number for each name, or its real and imaginary parts (docs/input.md).
std::vector<ExactPoint> read_csv_points(std::string_view text, const Names& names);

}  // namespace sure
