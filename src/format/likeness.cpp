#include "format/likeness.hpp"

#include <algorithm>

#include "base/input_limits.hpp"
#include "format/text.hpp"

namespace sure {
namespace {

/// The name without its case and the signs of an index, and with one character for those that look the same.
std::u32string skeleton_of(std::string_view name) {
  // Latin, then Cyrillic, then Greek.
  constexpr std::u32string_view kTwins = U"lo\u0430\u0441\u0435\u043E\u0440\u0445\u0443\u03BD\u03BF\u03C7";
  constexpr std::u32string_view kPlain = U"10ace0pxyv0x";
  std::u32string skeleton;
  while (!name.empty()) {
    auto [code, length] = first_character(name);
    name.remove_prefix(std::max<size_t>(length, 1));
    if (code >= 'A' && code <= 'Z') code += 'a' - 'A';
    if (code >= 0x2080 && code <= 0x2089) code -= 0x2080 - '0';
    if (const size_t twin = kTwins.find(code); twin != std::u32string_view::npos) code = kPlain[twin];
    if (code != '_' && code != '[' && code != ']') skeleton += code;
  }
  return skeleton;
}

/// One letter added, dropped or changed, or two swapped, inside a word. At its end, names such as thetax differ anyway.
bool is_one_slip_away(std::u32string_view a, std::u32string_view b) {
  constexpr size_t kShortestWord = 4;
  if (a.size() < b.size()) std::swap(a, b);
  if (a.size() - b.size() > 1 || a.size() < kShortestWord) return false;
  const auto at = static_cast<size_t>(std::mismatch(b.begin(), b.end(), a.begin()).first - b.begin());
  const auto is_in_word = [&](size_t k) { return a[k] > '9' || (k + 1 < a.size() && a[k + 1] > '9'); };
  if (!is_in_word(at)) return false;
  if (a.size() > b.size()) return a.substr(at + 1) == b.substr(at);
  if (at == 0 || at + 1 == a.size()) return false;
  return (a[at + 1] > '9' && a.substr(at + 1) == b.substr(at + 1)) ||
         (a[at] == b[at + 1] && a[at + 1] == b[at] && a.substr(at + 2) == b.substr(at + 2));
}

}  // namespace

Likeness::Likeness(std::string_view name) : skeleton_(skeleton_of(name)) {}

bool Likeness::resembles(std::string_view other) const {
  if (other.size() > kMaxNameBytes) return false;
  const std::u32string skeleton = skeleton_of(other);
  return skeleton == skeleton_ || is_one_slip_away(skeleton_, skeleton);
}

}  // namespace sure
