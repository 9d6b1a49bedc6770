// JSON input, with errors that name the field.
#pragma once

#include <memory>
#include <nlohmann/json_fwd.hpp>
#include <string>
#include <vector>

#include "base/error.hpp"
#include "number/exact.hpp"

namespace sure {

/// A value in a parsed document, which it keeps alive. Each accessor throws if the value has another type.
class JsonValue {
 public:
  static JsonValue parse(std::string_view text);

  [[nodiscard]] bool has(const std::string& key) const;
  [[nodiscard]] JsonValue operator[](const std::string& key) const;
  [[nodiscard]] std::vector<std::string> keys() const;
  [[nodiscard]] std::vector<JsonValue> items() const;
  [[nodiscard]] JsonValue item(size_t index) const;
  /// The items of an array that must have exactly `count`.
  [[nodiscard]] std::vector<JsonValue> items(size_t count) const;

  [[nodiscard]] const std::string& string() const;
  [[nodiscard]] bool boolean() const;
  [[nodiscard]] long integer(long low, long high) const;
  /// A decimal or a quotient, in a string.
  [[nodiscard]] mpq_class rational() const;
  /// [re, im].
  [[nodiscard]] Exact complex() const;
  [[nodiscard]] ExactPoint point(size_t size) const;

  bool operator==(const JsonValue& other) const;

  /// Throws a syntax error, unless `kind` says that a limit is passed.
  [[noreturn]] void fail(const std::string& cause, ErrorKind kind = ErrorKind::syntax) const;

 private:
  JsonValue(std::shared_ptr<const nlohmann::json> value, std::string path)
      : value_(std::move(value)), path_(std::move(path)) {}

  std::shared_ptr<const nlohmann::json> value_;
  std::string path_;
};

}  // namespace sure
