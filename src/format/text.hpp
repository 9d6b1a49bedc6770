// The one place where bytes become text, and offsets become lines and columns.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/error.hpp"

namespace sure {

/// UTF-8 with '\n' between lines. Takes a byte-order mark, UTF-16 and any line ending, gives the ASCII sign for a
/// typographic one, and drops colour codes and Markdown's fences. Other bytes stay as they are, so a comment may be in
/// any 8-bit encoding.
std::string decode_text(std::string_view bytes);

struct Character {
  char32_t code = 0;
  /// In bytes; 0 if they are not UTF-8.
  size_t length = 0;
};

Character first_character(std::string_view text);

/// `part` is a view into `text`.
Place place_of(std::string_view text, std::string_view part);

/// Throws an error at the place of `part`, which is a view into `text`.
[[noreturn]] void fail_at(std::string_view text, std::string_view part, const std::string& cause,
                          ErrorKind kind = ErrorKind::syntax);

/// Runs `action`, and gives an error without a place that of `part`.
template <class Action>
auto located(std::string_view text, std::string_view part, Action action) {
  try {
    return action();
  } catch (const Error& error) {
    if (error.place().line != 0) throw;
    fail_at(text, part, error.what(), error.kind() == ErrorKind::limit ? ErrorKind::limit : ErrorKind::syntax);
  }
}

std::string_view without_leading_blanks(std::string_view text);
std::string_view trimmed(std::string_view text);
/// The pieces between the separators, trimmed, empty ones too.
std::vector<std::string_view> split(std::string_view text, char separator);
/// The pieces between blanks.
std::vector<std::string_view> words(std::string_view text);
/// Removes the next line that is not blank from `rest`, and returns it trimmed. Empty at the end.
std::string_view take_line(std::string_view& rest);
bool is_digits(std::string_view text);
/// Whether `rest` starts with a comma between two digits. Some text must come before it.
bool is_decimal_comma(std::string_view rest);
bool same_but_for_case(std::string_view a, std::string_view b);

/// In quotes, shortened, and with a character that is not printable ASCII or part of a name spelt as its number.
std::string in_quotes(std::string_view text);

}  // namespace sure
