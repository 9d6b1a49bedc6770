// Points in brackets, as Sage, Julia and Mathematica print them (docs/input.md).
#pragma once

#include "circuit/system.hpp"

namespace sure {

/// `text` is decoded.
bool is_list_of_points(std::string_view text);

std::vector<ExactPoint> read_list_of_points(std::string_view text, const Names& names);

}  // namespace sure
