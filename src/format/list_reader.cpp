#include "format/list_reader.hpp"

#include <algorithm>

#include "format/expression.hpp"
#include "format/pasted_list.hpp"

namespace sure {
namespace {

class ListReader {
 public:
  ListReader(std::string_view text, const Names& names)
      : text_(text), names_(names), reader_(text, skip_list_labels(text), scratch_) {
    for (size_t k = 0; k < names.size(); ++k) index_[names[k]] = k;
  }

  std::vector<ExactPoint> read() {
    while (!reader_.peek(true).empty()) {
      const std::string_view start = reader_.peek(true);
      const std::string_view closer = open();
      if (closer.empty()) reader_.fail_expecting("a list in brackets");
      if (starts_row() || reader_.peek(true).starts_with(closer)) {
        for_each_item(closer, [&] { read_row(); });
      } else if (closer == ")") {
        read_coordinates(start, closer);
        // Fortran and C++ print complex numbers so, side by side.
        reader_.take(",", false);
        if (!reader_.peek(false).empty() && reader_.peek(false)[0] != '\n')
          fail_at(text_, start, "this may be a point or a complex number; give each point a line, or write 1+2i");
      } else if (names_.size() == 1) {
        for_each_item(closer, [&] {
          take_name();
          points_.push_back({reader_.read_value()});
        });
      } else {
        read_coordinates(start, closer);
      }
      if (!reader_.take(",", true)) reader_.take(";", true);
    }
    return std::move(points_);
  }

 private:
  /// The text from the bracket on, if Julia's name of a type comes first.
  std::string_view after_type() {
    const std::string_view rest = reader_.peek(true);
    return rest.substr(julia_type_length(rest));
  }

  bool starts_row() { return !closer_of_list(after_type()).empty(); }

  /// Consumes an opening bracket, and returns its partner. Empty if there is none.
  std::string_view open() {
    const std::string_view rest = after_type();
    const std::string_view closer = rest.starts_with('(') ? ")" : closer_of_list(rest);
    if (!closer.empty()) reader_.skip(reader_.peek(true).size() - rest.size() + 1);
    return closer;
  }

  template <class Read>
  void for_each_item(std::string_view closer, Read read_item) {
    while (!reader_.take(closer, true)) {
      read_item();
      if (!reader_.take(",", true) && !reader_.peek(true).starts_with(closer))
        reader_.fail_expecting("',' or '" + std::string(closer) + "'");
    }
  }

  void read_row() {
    const std::string_view start = reader_.peek(true);
    const std::string_view closer = open();
    if (closer.empty()) reader_.fail_expecting("a point in brackets");
    read_coordinates(start, closer);
  }

  /// Consumes "x ->", "x =>", "x ==", "x =" or "x:", and returns which coordinate that is.
  std::optional<size_t> take_name() {
    const std::string_view rest = reader_.peek(true);
    const std::string_view name = rest.substr(0, name_length(rest));
    const std::string_view after = without_leading_blanks(rest.substr(name.size()));
    for (const std::string_view sign : {"->", "=>", "==", "=", ":", "\u2192"}) {
      if (name.empty() || !after.starts_with(sign)) continue;
      const auto known = index_.find(name);
      if (known == index_.end()) reader_.fail(in_quotes(name) + " is not among the names that a point gives values to");
      reader_.skip(rest.size() - after.size() + sign.size());
      return known->second;
    }
    return std::nullopt;
  }

  void read_coordinates(std::string_view start, std::string_view closer) {
    ExactPoint& point = points_.emplace_back(names_.size());
    std::vector<bool> seen(names_.size());
    size_t count = 0;
    const std::string expected = "expected " + counted(names_.size(), "coordinate") + " in this point, found ";
    for_each_item(closer, [&] {
      const std::string_view at = reader_.peek(true);
      if (count == names_.size()) fail_at(text_, start, expected + "more");
      const size_t index = take_name().value_or(count);
      if (seen[index]) fail_at(text_, at, in_quotes(names_[index]) + " has a value already");
      seen[index] = true;
      point[index] = reader_.read_value();
      ++count;
    });
    if (count < names_.size()) fail_at(text_, start, expected + std::to_string(count));
  }

  std::string_view text_;
  const Names& names_;
  std::unordered_map<std::string_view, size_t> index_;
  Graph scratch_;
  ExpressionReader reader_;
  std::vector<ExactPoint> points_;
};

}  // namespace

bool is_list_of_points(std::string_view text) {
  const std::string_view list = skip_list_labels(text);
  // In a table with semicolons, (1,5+2i) is one number.
  const bool is_table = list.substr(0, list.find('\n')).find(';') != std::string_view::npos;
  return !closer_of_list(list, !is_table).empty() || list.size() < without_leading_blanks(text).size();
}

std::vector<ExactPoint> read_list_of_points(std::string_view text, const Names& names) {
  return ListReader(text, names).read();
}

}  // namespace sure
