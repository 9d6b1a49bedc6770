#include "format/points_reader.hpp"

#include <algorithm>

#include "format/csv_reader.hpp"
#include "format/expression.hpp"
#include "format/json_reader.hpp"
#include "format/list_reader.hpp"
#include "number/constant_budget.hpp"

namespace sure {
namespace {

constexpr std::string_view kPhcpackSolution = "the solution for t";

/// Gives the number of names for one that is not among them.
class NameIndex {
 public:
  explicit NameIndex(const Names& names) : count_(names.size()) {
    for (size_t k = 0; k < names.size(); ++k) index_[names[k]] = k;
  }

  size_t operator()(std::string_view name) const {
    const auto entry = index_.find(name);
    return entry == index_.end() ? count_ : entry->second;
  }

 private:
  size_t count_;
  std::unordered_map<std::string_view, size_t> index_;
};

std::vector<ExactPoint> read_json_points(std::string_view text, const Names& names) {
  const JsonValue document = JsonValue::parse(text);
  Names written = names;
  if (document.has("variables")) {
    written.clear();
    for (const JsonValue& name : document["variables"].items(names.size())) written.push_back(name.string());
    if (!std::is_permutation(names.begin(), names.end(), written.begin())) {
      document["variables"].fail("these are not the names that the system has");
    }
  }
  const NameIndex index_of(written);
  std::vector<ExactPoint> points;
  for (const JsonValue& root : document["roots"].items()) {
    const ExactPoint center = root["center"].point(names.size());
    ExactPoint& point = points.emplace_back();
    for (const std::string& name : names) point.push_back(center[index_of(name)]);
  }
  return points;
}

/// "re im", perhaps with a semicolon after it.
Exact read_pair(std::string_view text, std::string_view line) {
  const std::vector<std::string_view> parts = words(line.substr(0, line.find(';')));
  if (parts.size() != 2) fail_at(text, line, "expected a real part and an imaginary part");
  const auto part = [&](size_t k) {
    try {
      return parse_rational(parts[k]);
    } catch (const Error& error) {
      if (error.kind() == ErrorKind::limit) fail_at(text, parts[k], error.what(), ErrorKind::limit);
      fail_at(text, parts[k], "expected a number, found " + in_quotes(parts[k]));
    }
  };
  return {part(0), part(1)};
}

/// An output file of PHCpack has the start solutions too, so the last list is the one that counts.
std::vector<ExactPoint> read_phcpack_points(std::string_view text, const Names& names) {
  const size_t list = text.rfind("THE SOLUTIONS", text.rfind(kPhcpackSolution));
  std::string_view rest = text.substr(list == std::string_view::npos ? 0 : list);
  const NameIndex index_of(names);
  std::vector<ExactPoint> points;
  for (std::string_view line = take_line(rest); !line.empty(); line = take_line(rest)) {
    if (!line.starts_with(kPhcpackSolution)) continue;
    ExactPoint& point = points.emplace_back(names.size());
    std::vector<bool> seen(names.size());
    for (size_t k = 0; k < names.size(); ++k) {
      line = take_line(rest);
      const size_t colon = line.find(':');
      const std::string_view name = trimmed(line.substr(0, colon));
      const size_t index = index_of(name);
      if (colon == std::string_view::npos || index == names.size() || seen[index]) {
        const std::string& missing =
            names[static_cast<size_t>(std::find(seen.begin(), seen.end(), false) - seen.begin())];
        fail_at(text, line, "expected a coordinate such as '" + missing + " : re im', found " + in_quotes(line));
      }
      seen[index] = true;
      point[index] = read_pair(text, line.substr(colon + 1));
    }
    std::string_view after = rest;
    line = take_line(after);
    if (name_length(line) > 0 && trimmed(line.substr(name_length(line))).starts_with(':') && words(line).size() == 4) {
      fail_at(text, line, "this solution has more coordinates than the system's " + std::to_string(names.size()));
    }
  }
  return points;
}

std::vector<ExactPoint> read_bertini_points(std::string_view text, size_t size) {
  std::string_view rest = text;
  const std::string_view header = take_line(rest);
  std::vector<ExactPoint> points;
  size_t numbers = 0;
  for (std::string_view line = take_line(rest); !line.empty(); line = take_line(rest)) {
    if (numbers++ % size == 0) points.emplace_back();
    points.back().push_back(read_pair(text, line));
  }
  if (numbers % size != 0 || mpz_class(std::string(header), 10) != static_cast<unsigned long>(points.size())) {
    fail_at(text, header,
            "this many points with " + counted(size, "coordinate") + " each do not make the " +
                counted(numbers, "line") + " that follow");
  }
  return points;
}

/// Mathematica's lists start with a brace too.
bool looks_like_json(std::string_view text) {
  text = trimmed(text);
  return (text.starts_with('{') && trimmed(text.substr(1)).starts_with('"')) ||
         text.find("\"surepath-result\"") != std::string_view::npos;
}

/// A count alone on the first line, then pairs of numbers with blanks between them.
bool looks_like_bertini(std::string_view text, size_t size) {
  const std::string_view first = take_line(text);
  const std::string_view second = take_line(text);
  if (!is_digits(first)) return false;
  if (second.empty()) return first == "0" && size > 1;
  return words(second).size() == 2 && second.find_first_of(",iIj") == std::string_view::npos;
}

}  // namespace

std::vector<ExactPoint> read_points(std::string_view bytes, const Names& names) {
  if (names.empty()) throw Error(ErrorKind::argument, "the system has nothing that a point could give a value to");
  const std::string text = decode_text(bytes);
  const ConstantBudget budget(ConstantBudget::bits_for_text(text.size()));
  if (looks_like_json(text)) return read_json_points(text, names);
  if (text.find(kPhcpackSolution) != std::string::npos || text.starts_with("THE SOLUTIONS :\n0 "))
    return read_phcpack_points(text, names);
  if (is_list_of_points(text)) return read_list_of_points(text, names);
  if (looks_like_bertini(text, names.size())) return read_bertini_points(text, names.size());
  return read_csv_points(text, names);
}

}  // namespace sure
