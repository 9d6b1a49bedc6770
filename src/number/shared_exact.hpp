// An exact constant that is cheap to copy, compare and hash, as the coefficients of a graph must be.
#pragma once

#include <memory>

#include "number/exact.hpp"

namespace sure {

/// Immutable. Small integers take no allocation.
class SharedExact {
 public:
  SharedExact() = default;
  SharedExact(long value) : small_(value) {
    if (!is_small(value)) share(value);
  }
  SharedExact(Exact value);

  [[nodiscard]] const Exact& value() const;
  operator const Exact&() const { return value(); }

  [[nodiscard]] bool is_zero() const { return !large_ && small_ == 0; }
  [[nodiscard]] bool is_one() const { return !large_ && small_ == 1; }
  [[nodiscard]] bool is_real() const { return !large_ || large_->value.is_real(); }
  [[nodiscard]] size_t hash() const { return large_ ? large_->hash : static_cast<size_t>(small_); }

  [[nodiscard]] SharedExact plus(const SharedExact& other) const;
  [[nodiscard]] SharedExact times(const SharedExact& other) const;

  friend bool operator==(const SharedExact& a, const SharedExact& b) {
    if (!a.large_ || !b.large_) return !a.large_ && !b.large_ && a.small_ == b.small_;
    return a.large_ == b.large_ || a.large_->value == b.large_->value;
  }

 private:
  static constexpr long kLargestSmall = 32;
  static constexpr bool is_small(long value) { return -kLargestSmall <= value && value <= kLargestSmall; }

  struct Large {
    Exact value;
    size_t hash = 0;
    /// Whether its uses are free under a ConstantBudget.
    bool is_free = false;
  };

  void share(Exact value);

  /// Null for a small integer, and only then.
  std::shared_ptr<const Large> large_;
  long small_ = 0;
};

}  // namespace sure
