#include "format/csv_reader.hpp"

#include <algorithm>

#include "format/expression.hpp"

namespace sure {
namespace {

using Cells = std::vector<std::string_view>;

/// What a column holds: a coordinate or its real part, or its imaginary part.
struct Column {
  size_t coordinate;
  bool is_imaginary;
};

/// A column without a meaning, such as a row number under a header, is skipped.
using Layout = std::vector<std::optional<Column>>;

/// Splits at separators outside quotes and index brackets. Empty cells at the end are dropped.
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

char separator_of(const Cells& lines, size_t size) {
  // Half the lines decide, whatever a title or a broken row has.
  for (const char separator : {';', '\t', ','}) {
    const auto has_it = [&](std::string_view line) { return line.find(separator) != std::string_view::npos; };
    if (2 * static_cast<size_t>(std::count_if(lines.begin(), lines.end(), has_it)) >= lines.size()) return separator;
  }
  const bool is_one_complex_number = size == 1 && lines.back().find_first_of("iIj") != std::string_view::npos;
  return is_one_complex_number ? ',' : ' ';
}

std::optional<Column> column_named(std::string_view title, const Names& names) {
  for (size_t k = 0; k < names.size(); ++k) {
    if (title == names[k]) return Column{k, false};
  }
  // Another case will do, where it leaves no doubt.
  std::vector<Column> exact;
  std::vector<Column> loose;
  for (size_t k = 0; k < names.size(); ++k) {
    if (same_but_for_case(title, names[k])) loose.push_back({k, false});
    for (const std::string part : {"re", "im"}) {
      for (const std::string& spelling : {names[k] + ("_" + part), (part + "(").append(names[k]) + ")"}) {
        if (same_but_for_case(title, spelling)) (title == spelling ? exact : loose).push_back({k, part == "im"});
      }
    }
  }
  if (!exact.empty()) return exact[0];
  return loose.size() == 1 ? std::optional(loose[0]) : std::nullopt;
}

/// Empty if the line names no coordinate.
Layout layout_of_header(std::string_view text, const Cells& cells, const Names& names) {
  Layout layout;
  std::vector<int> uses(2 * names.size());
  for (const std::string_view cell : cells) {
    const std::optional<Column>& column = layout.emplace_back(column_named(cell, names));
    if (column && uses[2 * column->coordinate + (column->is_imaginary ? 1 : 0)]++ > 0) {
      fail_at(text, cell, "the column " + in_quotes(cell) + " stands twice");
    }
  }
  if (std::count(uses.begin(), uses.end(), 1) == 0) return {};
  for (size_t k = 0; k < names.size(); ++k) {
    if (uses[2 * k] == 0)
      fail_at(text, cells[0], "the header has no column " + in_quotes(names[k]) + " or " + in_quotes(names[k] + "_re"));
  }
  return layout;
}

Layout layout_by_width(std::string_view text, const Cells& cells, size_t size) {
  if (cells.size() != size && cells.size() != 2 * size) {
    fail_at(text, cells[0],
            "expected " + counted(size, "number") + " in a row, or " + std::to_string(2 * size) +
                " real and imaginary parts, found " + std::to_string(cells.size()));
  }
  Layout layout;
  for (size_t k = 0; k < cells.size(); ++k)
    layout.emplace_back(cells.size() == size ? Column{k, false} : Column{k / 2, k % 2 == 1});
  return layout;
}

Exact read_cell(std::string_view text, std::string_view cell) {
  if (cell.empty()) fail_at(text, cell, "this cell is empty");
  if (cell.find(',') == std::string_view::npos) return read_constant(text, cell);
  // The comma is no separator here, so it is a decimal one.
  std::string with_point(cell);
  std::replace(with_point.begin(), with_point.end(), ',', '.');
  try {
    return read_constant(with_point, with_point);
  } catch (const Error&) {
    fail_at(text, cell, "expected a number, found " + in_quotes(cell));
  }
}

}  // namespace

std::vector<ExactPoint> read_csv_points(std::string_view text, const Names& names) {
  Cells lines = split(text, '\n');
  std::erase_if(lines, [](std::string_view line) {
    // A spreadsheet's #DIV/0! or #N/A is a broken cell, not a comment.
    const bool is_comment = line.starts_with('#') && !(line.size() > 1 && line[1] >= 'A' && line[1] <= 'Z');
    return is_comment || line.starts_with("sep=") || line.find_first_not_of(",;\t\" ") == std::string_view::npos;
  });
  if (lines.empty()) fail_at(text, text, "there is no point");
  const char separator = separator_of(lines, names.size());

  // A header may have a title above it.
  constexpr size_t kMostTitleLines = 3;
  Layout layout;
  size_t first_row = 0;
  for (size_t k = 0; k <= kMostTitleLines && k < lines.size() && layout.empty(); ++k) {
    layout = layout_of_header(text, cells_of(lines[k], separator), names);
    if (!layout.empty()) first_row = k + 1;
  }
  const bool has_header = !layout.empty();

  std::vector<ExactPoint> points;
  for (size_t row = first_row; row < lines.size(); ++row) {
    Cells cells = cells_of(lines[row], separator);
    if (layout.empty()) layout = layout_by_width(text, cells, names.size());
    if (has_header ? cells.size() > layout.size() : cells.size() != layout.size()) {
      fail_at(text, lines[row],
              "expected " + counted(layout.size(), "cell") + " in this row, found " + std::to_string(cells.size()));
    }
    cells.resize(layout.size(), lines[row].substr(lines[row].size()));
    ExactPoint& point = points.emplace_back(names.size());
    for (size_t k = 0; k < cells.size(); ++k) {
      if (const std::optional<Column>& column = layout[k]) {
        point[column->coordinate] += (column->is_imaginary ? Exact(0, 1) : Exact(1)) * read_cell(text, cells[k]);
      }
    }
  }
  return points;
}

}  // namespace sure
