#include "format/text.hpp"

#include <algorithm>
#include <array>

#include "circuit/system.hpp"

namespace sure {
namespace {

constexpr std::string_view kBlanks = " \t\n\f\v";

/// Characters beyond the basic plane can only stand in comments, so their surrogates are not joined.
std::string from_utf16(std::string_view bytes, bool big_endian) {
  std::string text;
  for (size_t at = 0; at + 1 < bytes.size(); at += 2) {
    const unsigned high = static_cast<unsigned char>(bytes[big_endian ? at : at + 1]);
    const unsigned code = high << 8 | static_cast<unsigned char>(bytes[big_endian ? at + 1 : at]);
    if (code >= 0x800) text += static_cast<char>(0xE0 | code >> 12);
    if (code >= 0x80) text += static_cast<char>(code >= 0x800 ? 0x80 | (code >> 6 & 0x3F) : 0xC0 | code >> 6);
    text += static_cast<char>(code >= 0x80 ? 0x80 | (code & 0x3F) : code);
  }
  return text;
}

}  // namespace

std::string decode_text(std::string_view bytes) {
  using namespace std::string_view_literals;
  std::string converted;
  if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv)) {
    throw Error(ErrorKind::syntax, "the text is in UTF-32; save it as UTF-8", {1, 1});
  }
  if (bytes.size() >= 2) {
    const bool big_endian = bytes.starts_with("\xFE\xFF") || (bytes[0] == '\0' && bytes[1] != '\0');
    const bool little_endian = bytes.starts_with("\xFF\xFE") || (bytes[0] != '\0' && bytes[1] == '\0');
    if (big_endian || little_endian) bytes = converted = from_utf16(bytes, big_endian);
  }
  if (bytes.ends_with('\x1A')) bytes.remove_suffix(1);

  static constexpr std::array<std::pair<std::string_view, std::string_view>, 11> kReplacements{{
      {"\r\n", "\n"},
      {"\r", "\n"},
      {"\uFEFF", ""},
      {"\u200B", ""},
      {"\u00A0", " "},
      {"\u202F", " "},
      {"\u2009", " "},
      {"\u2212", "-"},
      {"\u2013", "-"},
      {"\u00D7", "*"},
      {"\u22C5", "*"},
  }};
  std::string text;
  text.reserve(bytes.size());
  while (!bytes.empty()) {
    const bool is_plain = bytes[0] != '\r' && (bytes[0] & 0x80) == 0;
    const auto* const match = is_plain ? kReplacements.end()
                                       : std::find_if(kReplacements.begin(), kReplacements.end(),
                                                      [&](const auto& pair) { return bytes.starts_with(pair.first); });
    const bool replace = match != kReplacements.end();
    text += replace ? match->second : bytes.substr(0, 1);
    bytes.remove_prefix(replace ? match->first.size() : 1);
  }
  return text;
}

void fail_at(std::string_view text, std::string_view part, const std::string& cause, ErrorKind kind) {
  Place place{1, 1};
  for (const char c : text.substr(0, static_cast<size_t>(part.data() - text.data()))) {
    if (c == '\n') {
      place = {place.line + 1, 1};
    } else if ((c & 0xC0) != 0x80) {
      ++place.column;
    }
  }
  throw Error(kind, cause, place);
}

std::string_view trimmed(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(kBlanks), text.size()));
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
  rest.remove_prefix(std::min(rest.find_first_not_of(kBlanks), rest.size()));
  const std::string_view line = rest.substr(0, rest.find('\n'));
  rest.remove_prefix(line.size());
  return trimmed(line);
}

bool is_digits(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

bool same_but_for_case(std::string_view a, std::string_view b) {
  const auto lower = [](char c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c; };
  return std::equal(a.begin(), a.end(), b.begin(), b.end(), [&](char x, char y) { return lower(x) == lower(y); });
}

std::string in_quotes(std::string_view text) {
  constexpr size_t kLongest = 60;
  std::string result = "'";
  while (!text.empty() && result.size() < kLongest) {
    const auto byte = static_cast<unsigned char>(text[0]);
    const size_t length = byte >= 0x20 && byte < 0x7F ? 1 : name_length(text.substr(0, 2)) / 2 * 2;
    result += length > 0 ? std::string(text.substr(0, length))
                         : std::string{'\\', 'x', "0123456789ABCDEF"[byte >> 4], "0123456789ABCDEF"[byte & 15]};
    text.remove_prefix(std::max<size_t>(length, 1));
  }
  return result + (text.empty() ? "'" : "...'");
}

}  // namespace sure
