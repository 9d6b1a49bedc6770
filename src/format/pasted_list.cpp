#include "format/pasted_list.hpp"

#include <algorithm>

#include "circuit/system.hpp"
#include "format/text.hpp"

namespace sure {

bool has_comma_inside(std::string_view text, bool counts_decimal_commas) {
  size_t depth = 0;
  for (size_t k = 0; k < text.size(); ++k) {
    const char c = text[k];
    if (c == '#') k = std::min(text.find('\n', k), text.size());
    if (c == '(' || c == '[' || c == '{') ++depth;
    if ((c == ')' || c == ']' || c == '}') && --depth == 0) break;
    if (c == ',' && depth == 1 && (counts_decimal_commas || !is_decimal_comma(text.substr(k)))) return true;
  }
  return false;
}

std::string_view closer_of_list(std::string_view text, bool counts_decimal_commas) {
  if (text.starts_with('[')) return "]";
  if (text.starts_with('{')) return "}";
  return text.starts_with('(') && has_comma_inside(text, counts_decimal_commas) ? ")" : "";
}

size_t julia_type_length(std::string_view text) {
  for (const std::string_view type : {"Any[", "Expression[", "Num[", "Float64[", "ComplexF64[", "Complex{Float64}[",
                                      "Vector{Float64}[", "Vector{ComplexF64}["}) {
    if (text.starts_with(type) && name_length(text) < type.size()) return type.size() - 1;
  }
  return 0;
}

std::string_view skip_list_labels(std::string_view text) {
  text = without_leading_blanks(text);
  std::string_view rest = text;
  const size_t digits = std::min(text.find_first_not_of("0123456789"), text.size());
  if (digits > 0 && text.substr(digits).starts_with("-element ") && take_line(rest).ends_with(':'))
    text = without_leading_blanks(rest);

  rest = text;
  if (const size_t length = name_length(rest); length > 0) {
    const std::string_view after = without_leading_blanks(rest.substr(length));
    const size_t sign = after.starts_with(":=") ? 2 : after.starts_with('=') ? 1 : 0;
    if (sign > 0) rest = without_leading_blanks(after.substr(sign));
  }
  rest.remove_prefix(julia_type_length(rest));
  return closer_of_list(rest, false).empty() ? text : rest;
}

}  // namespace sure
