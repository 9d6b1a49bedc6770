// The brackets and labels around a list that is pasted from Sage, Julia or Mathematica.
#pragma once

#include <string_view>

namespace sure {

/// `text` from the opening bracket on, if it starts with a list. Labels may come first: "F = ", "Out[3]= ",
/// "ComplexF64", or a line such as "2-element Vector{Expression}:". Else `text` without such a line.
std::string_view skip_list_labels(std::string_view text);

/// The length of a type such as ComplexF64 before an opening bracket, or 0.
size_t julia_type_length(std::string_view text);

/// Whether the brackets that open at the start of `text` have a comma directly inside.
bool has_comma_inside(std::string_view text, bool counts_decimal_commas = true);

/// The bracket that closes the list at the start of `text`, or nothing if that is no list. A '(' needs a comma.
std::string_view closer_of_list(std::string_view text, bool counts_decimal_commas = true);

}  // namespace sure
