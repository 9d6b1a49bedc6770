#include "format/csv_cells.hpp"

#include <algorithm>

#include "format/expression.hpp"

namespace sure {
namespace {

bool is_date(std::string_view cell) {
  for (const char separator : {'-', '/'}) {
    if (std::count(cell.begin(), cell.end(), separator) != 2) continue;
    const Cells parts = split(cell, separator);
    if (std::all_of(parts.begin(), parts.end(), is_digits)) return true;
  }
  return false;
}

/// Such as 12,345.
bool may_group_thousands(std::string_view cell) {
  if (cell.starts_with('-')) cell.remove_prefix(1);
  const size_t comma = cell.find(',');
  return comma <= 3 && !cell.starts_with('0') && is_digits(cell.substr(0, comma)) && cell.size() == comma + 4 &&
         is_digits(cell.substr(comma + 1));
}

}  // namespace

Cells cells_of(std::string_view line, char separator) {
  if (separator == ' ') return words(line);
  Cells cells;
  bool quoted = false;
  bool in_index = false;
  for (size_t start = 0, at = 0; at <= line.size(); ++at) {
    if (at < line.size()) {
      if (line[at] == '"') quoted = !quoted;
      if (line[at] == '[' || line[at] == ']') in_index = line[at] == '[';
      if (quoted || in_index || line[at] != separator) continue;
    }
    std::string_view cell = trimmed(line.substr(start, at - start));
    if (cell.size() >= 2 && cell.starts_with('"') && cell.ends_with('"'))
      cell = trimmed(cell.substr(1, cell.size() - 2));
    cells.push_back(cell);
    start = at + 1;
  }
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
  return cells;
}

Exact CellReader::read(std::string_view cell) {
  if (cell.empty()) fail_at(text_, cell, "this cell is empty");
  std::string with_point(cell);
  if (cell.find(',') != std::string_view::npos) {
    // The comma is no separator here, so it is a decimal one.
    std::replace(with_point.begin(), with_point.end(), ',', '.');
    if (first_with_comma_.empty()) first_with_comma_ = cell;
    commas_may_group_thousands_ = commas_may_group_thousands_ && may_group_thousands(cell);
  } else if (first_with_point_.empty() && cell.find('.') != std::string_view::npos) {
    first_with_point_ = cell;
  }
  if (is_date(cell)) fail_at(text_, cell, "expected a number, found the date " + in_quotes(cell));
  if (cell.starts_with('(') && cell.ends_with(')') && decimal_length(with_point.substr(1)) + 2 == cell.size())
    fail_at(text_, cell, in_quotes(cell) + " is negative to a spreadsheet; write it with its sign and no brackets");
  try {
    return read_constant(with_point, with_point);
  } catch (const Error& error) {
    const std::string cause = error.what();
    if (error.kind() == ErrorKind::limit) fail_at(text_, cell, cause, ErrorKind::limit);
    const bool is_grouped = cell.find_first_not_of("-0123456789.,' ") == std::string_view::npos &&
                            cell.find_first_of(".,' ") != cell.find_last_of(".,' ");
    const bool is_specific = !cause.starts_with("expected") && !cause.starts_with("an operator");
    fail_at(text_, cell,
            "expected a number, found " + in_quotes(cell) +
                (is_grouped    ? "; write it without separators of thousands"
                 : is_specific ? ": " + cause
                               : ""));
  }
}

void CellReader::finish() const {
  if (first_with_comma_.empty()) return;
  if (!first_with_point_.empty()) {
    fail_at(text_, first_with_comma_,
            in_quotes(first_with_comma_) + " has a comma and " + in_quotes(first_with_point_) +
                " a point; use one decimal sign, and no separator of thousands");
  }
  if (separator_ != ';' && commas_may_group_thousands_) {
    fail_at(text_, first_with_comma_,
            in_quotes(first_with_comma_) + " is ambiguous; write a decimal point, and no separator of thousands");
  }
}

}  // namespace sure
