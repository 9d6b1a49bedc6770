// The cells of a table, and the numbers in them.
#pragma once

#include "format/text.hpp"
#include "number/exact.hpp"

namespace sure {

using Cells = std::vector<std::string_view>;

/// Splits at separators outside quotes and index brackets. Empty cells at the end are dropped.
Cells cells_of(std::string_view line, char separator);

/// Reads the numbers of one table, and refuses those that spreadsheets and mathematicians read differently.
class CellReader {
 public:
  CellReader(std::string_view text, char separator) : text_(text), separator_(separator) {}

  Exact read(std::string_view cell);
  /// Throws if the table as a whole leaves open what its commas and points mean.
  void finish() const;

 private:
  std::string_view text_;
  char separator_;
  std::string_view first_with_point_;
  std::string_view first_with_comma_;
  bool commas_may_group_thousands_ = true;
};

}  // namespace sure
