// The one exception type of the library. src/capi turns it into a status and a message.
#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>

namespace sure {

enum class ErrorKind { argument, syntax, limit, io, not_proved, cancelled };

/// A position in a text, counted from 1. Line 0 means that the error has no place.
struct Place {
  uint64_t line = 0;
  uint64_t column = 0;
};

class Error : public std::runtime_error {
 public:
  Error(ErrorKind kind, const std::string& message, Place place = {})
      : std::runtime_error(message), kind_(kind), place_(place) {}

  [[nodiscard]] ErrorKind kind() const { return kind_; }
  [[nodiscard]] Place place() const { return place_; }

 private:
  ErrorKind kind_;
  Place place_;
};

/// "1 root", "2 roots".
inline std::string counted(uint64_t count, const std::string& noun) {
  return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

}  // namespace sure
