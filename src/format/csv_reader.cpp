#include "format/csv_reader.hpp"

#include <algorithm>

#include "format/csv_cells.hpp"

namespace sure {
namespace {

constexpr size_t kMostTitleLines = 3;

/// What a column holds: a coordinate or its real part, or its imaginary part.
struct Column {
  size_t coordinate;
  bool is_imaginary;
};

/// A column without a meaning, such as a row number under a header, is skipped.
using Layout = std::vector<std::optional<Column>>;

/// Leading tabs stay, since they may stand for empty cells.
Cells lines_of_table(std::string_view text) {
  Cells lines;
  while (!text.empty()) {
    const std::string_view whole = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(whole.size() + 1, text.size()));
    const std::string_view line = trimmed(whole);
    // A spreadsheet's #DIV/0! or #N/A is a broken cell, not a comment.
    const bool is_comment = line.starts_with('#') && !(line.size() > 1 && line[1] >= 'A' && line[1] <= 'Z');
    if (is_comment || line.starts_with("sep=") || line.find_first_not_of(",;\t\" ") == std::string_view::npos) continue;
    lines.push_back(whole.substr(0, whole.find_last_not_of(",;\t ") + 1));
  }
  return lines;
}

std::string in_lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return lower;
}

/// Whether it starts with a word that stands for no number, not even a missing one.
bool starts_with_word(std::string_view line) {
  line.remove_prefix(std::min(line.find_first_not_of(" \t\",;"), line.size()));
  const std::string word = in_lower_case(line.substr(0, name_length(line)));
  const Cells numbers = words("i j im nan na n inf infinity null none pi e sqrt");
  return !word.empty() && std::find(numbers.begin(), numbers.end(), word) == numbers.end();
}

char separator_of(const Cells& lines, size_t size) {
  // Half the rows decide, whatever a title or a broken row has.
  auto rows = lines.begin();
  while (rows + 1 != lines.end() && rows - lines.begin() < static_cast<long>(kMostTitleLines) &&
         starts_with_word(*rows))
    ++rows;
  for (const char separator : {';', '\t', ','}) {
    const auto has_it = [&](std::string_view line) {
      // Tabs that only indent separate nothing.
      return (separator == '\t' ? trimmed(line) : line).find(separator) != std::string_view::npos;
    };
    if (2 * std::count_if(rows, lines.end(), has_it) >= lines.end() - rows) return separator;
  }
  // Rows of one cell may lack the columns that a header has.
  for (const char separator : {';', '\t', ','}) {
    const bool is_in_header = rows != lines.begin() && trimmed(rows[-1]).find(separator) != std::string_view::npos;
    if (is_in_header && rows[-1].find(' ') == std::string_view::npos && words(*rows).size() == 1) return separator;
  }
  const bool is_one_complex_number = size == 1 && lines.back().find_first_of("iIj") != std::string_view::npos;
  return is_one_complex_number ? ',' : ' ';
}

/// The titles that a column may have.
class ColumnTitles {
 public:
  explicit ColumnTitles(const Names& names) {
    for (size_t k = 0; k < names.size(); ++k) add(names[k], {k, false});
    for (size_t k = 0; k < names.size(); ++k) {
      for (const std::string part : {"re", "im"}) {
        add(names[k] + ("_" + part), {k, part == "im"});
        add((part + "(").append(names[k]) + ")", {k, part == "im"});
      }
    }
  }

  /// Another case will do, where it leaves no doubt.
  [[nodiscard]] std::optional<Column> find(std::string_view title) const {
    if (const auto exact = exact_.find(std::string(title)); exact != exact_.end()) return exact->second;
    const auto loose = loose_.find(in_lower_case(title));
    return loose == loose_.end() ? std::nullopt : loose->second;
  }

 private:
  void add(const std::string& title, Column column) {
    exact_.try_emplace(title, column);
    if (const auto [entry, is_new] = loose_.try_emplace(in_lower_case(title), column); !is_new) entry->second.reset();
  }

  std::unordered_map<std::string, Column> exact_;
  std::unordered_map<std::string, std::optional<Column>> loose_;
};

/// Empty if the line names no coordinate.
Layout layout_of_header(std::string_view text, const Cells& cells, const Names& names) {
  const ColumnTitles titles(names);
  Layout layout;
  std::vector<int> uses(2 * names.size());
  for (const std::string_view cell : cells) {
    const std::optional<Column>& column = layout.emplace_back(titles.find(cell));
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

/// Empty columns on the left are a margin.
Layout layout_by_width(std::string_view text, const Cells& rows, char separator, size_t size) {
  const Cells cells = cells_of(rows[0], separator);
  size_t margin = cells.size();
  for (size_t row = 0; row < rows.size() && margin > 0; ++row) {
    const Cells some = cells_of(rows[row], separator);
    const auto filled = std::find_if(some.begin(), some.end(), [](std::string_view cell) { return !cell.empty(); });
    margin = std::min(margin, static_cast<size_t>(filled - some.begin()));
  }
  const size_t width = cells.size() - margin;
  if (width != size && width != 2 * size) {
    fail_at(text, rows[0],
            "expected " + counted(size, "number") + " in a row, or " + std::to_string(2 * size) +
                " real and imaginary parts, found " + std::to_string(width));
  }
  Layout layout(margin);
  for (size_t k = 0; k < width; ++k) layout.emplace_back(width == size ? Column{k, false} : Column{k / 2, k % 2 == 1});
  return layout;
}

/// Removes the titles above a table that has no header.
void drop_titles(std::string_view text, Cells& lines, char separator, const Names& names) {
  for (size_t k = 0; k < kMostTitleLines && lines.size() > 1 && starts_with_word(lines[0]); ++k) {
    const Cells cells = cells_of(lines[0], separator);
    if (cells.size() > 1 && cells.size() == cells_of(lines.back(), separator).size()) {
      // A row with a broken cell must not be lost, and columns with other names may be in another order.
      if (!std::all_of(cells.begin(), cells.end(), starts_with_word)) return;
      const auto is_name = [&](std::string_view cell) {
        return separator == ' ' ? cell.size() < 4 : cell.find(' ') == std::string_view::npos;
      };
      if (std::all_of(cells.begin(), cells.end(), is_name))
        fail_at(text, lines[0], "the header has no column " + in_quotes(names[0]) + "; use the system's names");
    }
    lines.erase(lines.begin());
  }
}

/// One column of numbers such as 1,5 is also two columns of whole numbers.
void refuse_doubtful_commas(std::string_view text, const Cells& rows, const std::string& name) {
  std::string_view doubtful;
  for (const std::string_view row : rows) {
    const std::string_view line = trimmed(row);
    const size_t comma = line.find(',');
    const size_t sign = line.starts_with('-') ? 1 : 0;
    if (comma == std::string_view::npos) continue;
    const std::string_view fraction = line.substr(comma + 1);
    if (comma < sign || !is_digits(line.substr(sign, comma - sign)) || fraction.find('.') != std::string_view::npos ||
        decimal_length(fraction) == 0 || decimal_length(fraction) < fraction.size()) {
      return;
    }
    if (doubtful.empty() && fraction != "0") doubtful = line;
  }
  if (doubtful.empty()) return;
  fail_at(text, doubtful,
          in_quotes(doubtful) + " is ambiguous; add the header " + in_quotes(name) + " for a decimal comma, or " +
              in_quotes("re(" + name + "),im(" + name + ")") + " for two columns");
}

}  // namespace

std::vector<ExactPoint> read_csv_points(std::string_view text, const Names& names) {
  Cells lines = lines_of_table(text);
  if (lines.empty()) fail_at(text, text, "there is no point");
  char separator = separator_of(lines, names.size());

  // A header may have a title above it.
  Layout layout;
  for (size_t k = 0; k <= kMostTitleLines && k < lines.size() && layout.empty(); ++k) {
    layout = layout_of_header(text, cells_of(lines[k], separator), names);
    if (!layout.empty()) lines.erase(lines.begin(), lines.begin() + static_cast<long>(k) + 1);
  }
  const bool has_header = !layout.empty();
  if (layout.size() == 1 && (separator == ',' || separator == ' ')) separator = '\n';
  if (!has_header) {
    drop_titles(text, lines, separator, names);
    if (names.size() == 1 && separator == ',') refuse_doubtful_commas(text, lines, names[0]);
    layout = layout_by_width(text, lines, separator, names.size());
  }

  const auto last_used = std::find_if(layout.rbegin(), layout.rend(), [](const auto& column) { return column; });
  const auto needed = static_cast<size_t>(layout.rend() - last_used);
  CellReader numbers(text, separator);
  std::vector<ExactPoint> points;
  for (const std::string_view line : lines) {
    Cells cells = cells_of(line, separator);
    if (has_header ? cells.size() > layout.size() : cells.size() != layout.size()) {
      fail_at(text, line,
              "expected " + counted(layout.size(), "cell") + " in this row, found " + std::to_string(cells.size()));
    }
    cells.resize(needed, line.substr(line.size()));
    ExactPoint& point = points.emplace_back(names.size());
    for (size_t k = 0; k < cells.size(); ++k) {
      if (const std::optional<Column>& column = layout[k]) {
        point[column->coordinate] += (column->is_imaginary ? Exact(0, 1) : Exact(1)) * numbers.read(cells[k]);
      }
    }
  }
  numbers.finish();
  return points;
}

}  // namespace sure
