#include "format/json_writer.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

namespace sure {

constexpr size_t kLongValue = 1 << 16;

std::string json_string(std::string_view text) {
  const auto is_plain = [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; };
  if (std::all_of(text.begin(), text.end(), is_plain)) {
    std::string quoted(text.size() + 2, '"');
    text.copy(&quoted[1], text.size());
    return quoted;
  }
  return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

std::string json_complex(const Exact& value) {
  return "[" + json_string(value.re.get_str()) + ", " + json_string(value.im.get_str()) + "]";
}

std::string json_point(const ExactPoint& point) { return json_list(point, json_complex); }

JsonObject& JsonObject::add(std::string_view key, std::string_view value) {
  if (text_.size() > 1) text_ += separator_;
  // A long list must not be copied again for the few fields after it.
  if (value.size() > kLongValue) text_.reserve(text_.size() + value.size() + kLongValue);
  text_.append(json_string(key)).append(": ").append(value);
  return *this;
}

}  // namespace sure
