// Whether one name may be a misspelling of another.
#pragma once

#include <string>
#include <string_view>

namespace sure {

class Likeness {
 public:
  explicit Likeness(std::string_view name);

  /// True for x1 and x_1, X1 or xl, and for alpha and alhpa. False for x1 and x2 or y1.
  [[nodiscard]] bool resembles(std::string_view other) const;

 private:
  std::u32string skeleton_;
};

}  // namespace sure
