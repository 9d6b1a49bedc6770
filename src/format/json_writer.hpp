// JSON output, built as text: a document tree for a million roots would take many times the memory.
#pragma once

#include <string>
#include <string_view>

#include "number/exact.hpp"

namespace sure {

std::string json_string(std::string_view text);
/// [re, im], as exact quotients.
std::string json_complex(const Exact& value);
std::string json_point(const ExactPoint& point);

/// `write(item)` gives the JSON of each item. Long lists read better with one item a line.
template <class Items, class Write>
std::string json_list(const Items& items, Write write, bool one_a_line = false) {
  std::string text = "[";
  for (const auto& item : items) {
    if (text.size() > 1) text += one_a_line ? "," : ", ";
    if (one_a_line) text += "\n  ";
    text += write(item);
  }
  text += "]";
  return text;
}

template <class Items>
std::string json_integers(const Items& items) {
  return json_list(items, [](auto item) { return std::to_string(item); });
}

class JsonObject {
 public:
  explicit JsonObject(bool one_a_line = false) : separator_(one_a_line ? ",\n " : ", ") {}

  /// `value` is JSON already.
  JsonObject& add(std::string_view key, std::string_view value);
  JsonObject& add_string(std::string_view key, std::string_view value) { return add(key, json_string(value)); }
  JsonObject& add_count(std::string_view key, uint64_t value) { return add(key, std::to_string(value)); }
  JsonObject& add_flag(std::string_view key, bool value) { return add(key, value ? "true" : "false"); }
  std::string finish() { return std::move(text_ += "}"); }

 private:
  std::string_view separator_;
  std::string text_ = "{";
};

}  // namespace sure
