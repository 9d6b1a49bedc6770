#include "format/text.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "circuit/system.hpp"

namespace sure {
namespace {

constexpr std::string_view kBlanks = " \t\n\f\v";

std::string in_hexadecimal(char32_t code, int digits) {
  std::string text;
  for (int k = digits; k-- > 0;) text += "0123456789ABCDEF"[code >> (4 * k) & 15];
  return text;
}

}  // namespace

Character first_character(std::string_view text) {
  if (text.empty()) return {};
  const auto first = static_cast<unsigned char>(text[0]);
  if (first < 0x80) return {first, 1};
  const auto length = static_cast<size_t>(std::countl_one(first));
  if (length < 2 || length > 4 || length > text.size()) return {};
  char32_t code = first & (0x7FU >> length);
  for (const char c : text.substr(1, length - 1)) {
    if ((c & 0xC0) != 0x80) return {};
    code = code << 6 | (c & 0x3FU);
  }
  constexpr std::array<char32_t, 3> kLeast{0x80, 0x800, 0x10000};
  return code < kLeast[length - 2] ? Character{} : Character{code, length};
}

Place place_of(std::string_view text, std::string_view part) {
  Place place{1, 1};
  for (const char c : text.substr(0, static_cast<size_t>(part.data() - text.data()))) {
    if (c == '\n') {
      place = {place.line + 1, 1};
    } else if ((c & 0xC0) != 0x80) {
      ++place.column;
    }
  }
  return place;
}

void fail_at(std::string_view text, std::string_view part, const std::string& cause, ErrorKind kind) {
  throw Error(kind, cause, place_of(text, part));
}

std::string_view without_leading_blanks(std::string_view text) {
  return text.substr(std::min(text.find_first_not_of(kBlanks), text.size()));
}

std::string_view trimmed(std::string_view text) {
  text = without_leading_blanks(text);
  return text.substr(0, text.find_last_not_of(kBlanks) + 1);
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> pieces;
  for (size_t end = text.find(separator); end != std::string_view::npos; end = text.find(separator)) {
    pieces.push_back(trimmed(text.substr(0, end)));
    text.remove_prefix(end + 1);
  }
  pieces.push_back(trimmed(text));
  return pieces;
}

std::vector<std::string_view> words(std::string_view text) {
  std::vector<std::string_view> pieces;
  for (text = trimmed(text); !text.empty(); text = trimmed(text.substr(pieces.back().size()))) {
    pieces.push_back(text.substr(0, text.find_first_of(kBlanks)));
  }
  return pieces;
}

std::string_view take_line(std::string_view& rest) {
  rest = without_leading_blanks(rest);
  const std::string_view line = rest.substr(0, rest.find('\n'));
  rest.remove_prefix(line.size());
  return trimmed(line);
}

bool is_digits(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

bool is_decimal_comma(std::string_view rest) {
  return rest.starts_with(',') && is_digits(rest.substr(1, 1)) && is_digits({rest.data() - 1, 1});
}

bool same_but_for_case(std::string_view a, std::string_view b) {
  const auto lower = [](char c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c; };
  return std::equal(a.begin(), a.end(), b.begin(), b.end(), [&](char x, char y) { return lower(x) == lower(y); });
}

std::string in_quotes(std::string_view text) {
  constexpr size_t kLongest = 60;
  std::string result = "'";
  while (!text.empty() && result.size() < kLongest) {
    const auto [code, length] = first_character(text);
    if (length == 0) {
      result += "\\x" + in_hexadecimal(static_cast<unsigned char>(text[0]), 2);
    } else if ((code >= 0x20 && code < 0x7F) || name_length("x" + std::string(text.substr(0, length))) > 1) {
      result += text.substr(0, length);
    } else {
      result += "<U+" + in_hexadecimal(code, code > 0xFFFF ? 6 : 4) + ">";
    }
    text.remove_prefix(std::max<size_t>(length, 1));
  }
  return result + (text.empty() ? "'" : "...'");
}

}  // namespace sure
