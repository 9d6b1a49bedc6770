// Rations work in multiple precision by counting it, so that the outcome does not depend on a clock.
#pragma once

#include <cmath>
#include <utility>

#include "base/error.hpp"
#include "base/team.hpp"

namespace sure {

/// For one thread. Throws ErrorKind::not_proved when the work or the precision allowed is used up.
class WorkMeter {
 public:
  /// A second's worth is about what one core does in a second.
  WorkMeter(double seconds_worth, double max_bits, Team& team)
      : left_(seconds_worth), max_bits_(max_bits), team_(team) {}

  /// Sets work aside, which becomes available when the job has shown promise.
  void reserve(double seconds_worth) { reserve_ = seconds_worth; }
  void release_reserve() { left_ += std::exchange(reserve_, 0); }

  /// Call this before that many complex products.
  void spend(double products, double bits) {
    team_.poll();
    if (!(bits <= max_bits_)) throw Error(ErrorKind::not_proved, "could not prove it at the highest precision allowed");
    const double limbs = std::ceil(bits / 64);
    left_ -= products * 1e-9 * (120 + 25 * limbs + 6 * limbs * std::sqrt(limbs));
    if (!(left_ >= 0)) throw Error(ErrorKind::not_proved, "could not prove it within the work allowed");
  }

 private:
  double left_;
  double reserve_ = 0;
  double max_bits_;
  Team& team_;
};

}  // namespace sure
