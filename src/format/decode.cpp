#include <algorithm>
#include <array>

#include "format/text.hpp"

namespace sure {
namespace {

using namespace std::string_view_literals;

void refuse_other_kinds_of_file(std::string_view bytes) {
  static constexpr std::array<std::pair<std::string_view, std::string_view>, 8> kSignatures{{
      {"\xFF\xFE\0\0"sv, "the text is in UTF-32; save it as UTF-8"},
      {"\0\0\xFE\xFF"sv, "the text is in UTF-32; save it as UTF-8"},
      {"PK\3\4", "this is a zip archive, a workbook or a document; save it as plain text or CSV"},
      {"\xD0\xCF\x11\xE0", "this is a workbook or a document; save it as plain text or CSV"},
      {"{\\rtf", "this is rich text; save it as plain text"},
      {"%PDF-", "this is a PDF file; copy its text into a plain file"},
      {"\x1F\x8B", "this file is compressed; unpack it first"},
      {"\xFD\x37zXZ", "this file is compressed; unpack it first"},
  }};
  for (const auto& [signature, cause] : kSignatures) {
    if (bytes.starts_with(signature)) throw Error(ErrorKind::syntax, std::string(cause), {1, 1});
  }
}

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
  // A shell may have added a line end of one byte.
  if (bytes.size() % 2 != 0 && bytes.back() != '\n')
    fail_at(text, std::string_view(text).substr(text.size()), "the UTF-16 text ends in the middle of a character");
  return text;
}

struct Spelling {
  char32_t first;
  char32_t last;
  std::string_view plain;
};

constexpr std::array<Spelling, 20> kPlainSpellings{{
    {0x0085, 0x0085, "\n"},     {0x00A0, 0x00A0, " "}, {0x00B5, 0x00B5, "\u03BC"}, {0x00D7, 0x00D7, "*"},
    {0x00F7, 0x00F7, "/"},      {0x2000, 0x200A, " "}, {0x200B, 0x200F, ""},       {0x2010, 0x2013, "-"},
    {0x2028, 0x2029, "\n"},     {0x202F, 0x202F, " "}, {0x2044, 0x2044, "/"},      {0x2060, 0x2060, ""},
    {0x2126, 0x2126, "\u03A9"}, {0x2212, 0x2212, "-"}, {0x2215, 0x2215, "/"},      {0x2217, 0x2217, "*"},
    {0x2219, 0x2219, "*"},      {0x22C5, 0x22C5, "*"}, {0x3000, 0x3000, " "},      {0xFEFF, 0xFEFF, ""},
}};

/// Moves the character at the start of `bytes`, which is not ASCII, to `text`.
void move_character(std::string_view& bytes, std::string& text) {
  const Character character = first_character(bytes);
  const std::string_view spelt = bytes.substr(0, std::max<size_t>(character.length, 1));
  bytes.remove_prefix(spelt.size());
  const char32_t code = character.code;
  const auto* const known = std::find_if(kPlainSpellings.begin(), kPlainSpellings.end(),
                                         [&](const Spelling& each) { return each.first <= code && code <= each.last; });
  const bool is_between_digits = !text.empty() && is_digits({&text.back(), 1}) && is_digits(bytes.substr(0, 1));
  if (known != kPlainSpellings.end()) {
    text += known->plain;
  } else if (code >= 0xFF01 && code <= 0xFF5E && code != 0xFF02 && code != 0xFF3C) {
    // Full-width forms, but not the quote and backslash: those would end a JSON string elsewhere than for other
    // readers.
    text += static_cast<char>(code - 0xFF01 + '!');
  } else if (code == 0xB7 && !is_between_digits) {
    text += '*';
  } else {
    // This byte is the non-breaking space in the 8-bit encodings. What the others mean cannot be known.
    text += spelt == "\xA0" ? " " : spelt;
  }
}

/// The bytes at the start that were pasted along: a terminal's colour code, or a fence of Markdown.
size_t decoration_length(std::string_view bytes, bool starts_line) {
  if (starts_line && bytes.starts_with("```"))
    return std::min(bytes.find_first_not_of("abcdefghijklmnopqrstuvwxyz2", 3), bytes.size());
  if (!bytes.starts_with("\x1B[")) return 0;
  const size_t end = bytes.find_first_not_of("0123456789;", 2);
  return end != std::string_view::npos && (bytes[end] == 'm' || bytes[end] == 'K') ? end + 1 : 0;
}

}  // namespace

std::string decode_text(std::string_view bytes) {
  refuse_other_kinds_of_file(bytes);
  std::string converted;
  if (bytes.size() >= 2) {
    const bool big_endian = bytes.starts_with("\xFE\xFF") || (bytes[0] == '\0' && bytes[1] != '\0');
    const bool little_endian = bytes.starts_with("\xFF\xFE") || (bytes[0] != '\0' && bytes[1] == '\0');
    if (big_endian || little_endian) bytes = converted = from_utf16(bytes, big_endian);
  }
  if (bytes.ends_with('\x1A')) bytes.remove_suffix(1);

  std::string text;
  text.reserve(bytes.size());
  while (!bytes.empty()) {
    const char next = bytes[0];
    const size_t decoration =
        next == '`' || next == '\x1B' ? decoration_length(bytes, text.empty() || text.back() == '\n') : 0;
    if (decoration > 0) {
      bytes.remove_prefix(decoration);
    } else if ((next & 0x80) != 0) {
      move_character(bytes, text);
    } else {
      text += next == '\r' ? '\n' : next;
      bytes.remove_prefix(next == '\r' && bytes.starts_with("\r\n") ? 2 : 1);
    }
  }
  return text;
}

}  // namespace sure
