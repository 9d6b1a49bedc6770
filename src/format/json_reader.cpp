#include "format/json_reader.hpp"

#include <nlohmann/json.hpp>
#include <set>

#include "base/input_limits.hpp"
#include "base/limits.hpp"
#include "format/text.hpp"
#include "number/constant_budget.hpp"

namespace sure {
namespace {

/// Applies the limits before a document is built, and finds a key that stands twice in one object: two readers could
/// each believe another of its values.
class JsonScreen : public nlohmann::json_sax<nlohmann::json> {
 public:
  explicit JsonScreen(std::string_view text) : text_(text), budget_(ConstantBudget::bits_for_text(text.size())) {}

  bool null() override { return true; }
  bool boolean(bool /*value*/) override { return true; }
  bool number_integer(number_integer_t /*value*/) override { return true; }
  bool number_unsigned(number_unsigned_t /*value*/) override { return true; }
  bool number_float(number_float_t /*value*/, const string_t& /*text*/) override { return true; }
  bool string(string_t& value) override {
    // Numbers are converted later and on many threads, so what they will need is counted here.
    if (value.find_first_not_of("0123456789+-./eEdD") != std::string::npos) return true;
    for (size_t mark = value.find_first_of("eEdD"); mark != std::string::npos;
         mark = value.find_first_of("eEdD", mark + 1)) {
      const long exponent = std::clamp(std::strtol(&value[mark + 1], nullptr, 10), -(1L << 40), 1L << 40);
      ConstantBudget::spend(std::min(static_cast<size_t>(std::labs(exponent)) * 10 / 3, kMaxConstantBits));
    }
    return true;
  }
  bool binary(binary_t& /*value*/) override { return true; }
  bool start_array(size_t size) override { return start_object(size); }
  bool end_array() override { return end_object(); }
  bool start_object(size_t /*size*/) override {
    if (keys_.size() == kMaxJsonNesting)
      throw Error(ErrorKind::limit, "the JSON text is nested more than " + std::to_string(kMaxJsonNesting) + " deep");
    keys_.emplace_back();
    return true;
  }
  bool end_object() override {
    keys_.pop_back();
    return true;
  }
  bool key(string_t& name) override {
    if (!keys_.back().insert(name).second)
      throw Error(ErrorKind::syntax, "the field " + in_quotes(name) + " stands twice");
    return true;
  }
  bool parse_error(size_t position, const std::string& /*token*/, const nlohmann::json::exception& /*error*/) override {
    const bool at_end = position > text_.size();
    const std::string_view rest = text_.substr(std::min(std::max<size_t>(position, 1) - 1, text_.size()));
    fail_at(text_, rest,
            at_end ? "the JSON text ends too early"
                   : "this is not valid JSON, at " + in_quotes(rest.substr(0, std::min<size_t>(rest.find('\n'), 20))));
  }

 private:
  std::string_view text_;
  ConstantBudget budget_;
  std::vector<std::set<std::string>> keys_;
};

}  // namespace

JsonValue JsonValue::parse(std::string_view text) {
  {
    JsonScreen screen(text);
    nlohmann::json::sax_parse(text, &screen);
  }
  return {std::make_shared<const nlohmann::json>(nlohmann::json::parse(text)), ""};
}

void JsonValue::fail(const std::string& cause, ErrorKind kind) const {
  throw Error(kind == ErrorKind::limit ? kind : ErrorKind::syntax,
              (path_.empty() ? "the JSON document" : path_) + ": " + cause);
}

bool JsonValue::has(const std::string& key) const { return value_->contains(key); }

JsonValue JsonValue::operator[](const std::string& key) const {
  if (!has(key)) fail("the field '" + key + "' is missing");
  return {{value_, &value_->at(key)}, path_.empty() ? key : path_ + "." + key};
}

std::vector<std::string> JsonValue::keys() const {
  if (!value_->is_object()) fail("expected an object");
  std::vector<std::string> names;
  for (auto entry = value_->begin(); entry != value_->end(); ++entry) names.push_back(entry.key());
  return names;
}

std::vector<JsonValue> JsonValue::items() const {
  if (!value_->is_array()) fail("expected a list");
  std::vector<JsonValue> result;
  result.reserve(value_->size());
  for (const nlohmann::json& item : *value_) {
    result.push_back({{value_, &item}, path_ + "[" + std::to_string(result.size()) + "]"});
  }
  return result;
}

std::vector<JsonValue> JsonValue::items(size_t count) const {
  std::vector<JsonValue> result = items();
  if (result.size() != count)
    fail("expected a list of " + std::to_string(count) + ", found " + std::to_string(result.size()));
  return result;
}

JsonValue JsonValue::item(size_t index) const {
  if (!value_->is_array() || index >= value_->size()) fail("expected a list of more than " + std::to_string(index));
  return {{value_, &value_->at(index)}, path_ + "[" + std::to_string(index) + "]"};
}

// Comparing recurses, so the depth of a document is limited when it is read.
bool JsonValue::operator==(const JsonValue& other) const { return *value_ == *other.value_; }

const std::string& JsonValue::string() const {
  if (!value_->is_string()) fail("expected a string");
  return value_->get_ref<const std::string&>();
}

bool JsonValue::boolean() const {
  if (!value_->is_boolean()) fail("expected true or false");
  return value_->get<bool>();
}

long JsonValue::integer(long low, long high) const {
  // Through a double, so that an unsigned value too large for a long does not wrap into range.
  if (!value_->is_number_integer() || value_->get<double>() < static_cast<double>(low) ||
      value_->get<double>() > static_cast<double>(high)) {
    fail("expected a whole number from " + std::to_string(low) + " to " + std::to_string(high));
  }
  return value_->get<long>();
}

mpq_class JsonValue::rational() const {
  const std::string& text = string();
  try {
    return parse_rational(text);
  } catch (const Error& error) {
    fail(error.kind() == ErrorKind::limit ? error.what() : "expected a number, found " + in_quotes(text), error.kind());
  }
}

Exact JsonValue::complex() const {
  const std::vector<JsonValue> parts = items(2);
  return {parts[0].rational(), parts[1].rational()};
}

ExactPoint JsonValue::point(size_t size) const {
  ExactPoint result;
  result.reserve(size);
  for (const JsonValue& item : items(size)) result.push_back(item.complex());
  return result;
}

}  // namespace sure
