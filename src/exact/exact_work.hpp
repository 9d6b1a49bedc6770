// Rations exact arithmetic by counting it. FLINT and GMP cannot be interrupted, and abort when memory runs out, so each
// operation is announced first.
#pragma once

#include <algorithm>

#include "base/error.hpp"
#include "base/team.hpp"

namespace sure {

/// A guess or a claim that exact arithmetic shows to be wrong, or cannot tie to its box.
struct Mismatch : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// Threads may share one. Throws ErrorKind::not_proved when the work is used up or a number would be too large.
class ExactWork {
 public:
  /// The most bits in one polynomial.
  static constexpr double kMostBits = 0x1p31;

  ExactWork(double seconds_worth, Team& team)
      : left_(static_cast<int64_t>(std::min(seconds_worth * 1e9, 1e18))), team_(team) {}

  [[nodiscard]] Team& team() const { return team_; }

  /// A unit is about a nanosecond.
  void spend(double units) {
    team_.poll();
    if ((left_ -= static_cast<int64_t>(std::min(units, 2e18))) >= 0) return;
    left_ = -1;
    throw Error(ErrorKind::not_proved, "it takes more than the work allowed");
  }

  /// Call this before making something of that many bits.
  void make(double bits, double units_per_bit) {
    if (bits > kMostBits) throw Error(ErrorKind::not_proved, "its numbers would take too much memory");
    spend(200 + bits * units_per_bit);
  }

 private:
  std::atomic<int64_t> left_;
  Team& team_;
};

}  // namespace sure
