#pragma once

#include <mpfr.h>

#include <cfenv>

namespace sure {

/// Sets what every bound assumes (round to nearest, gradual underflow, no traps, MPFR's default exponent range)
/// and gives the host its own state back afterwards. One stands at each API entry and in each worker.
class FloatEnvironment {
 public:
  FloatEnvironment();
  ~FloatEnvironment();
  FloatEnvironment(const FloatEnvironment&) = delete;
  FloatEnvironment& operator=(const FloatEnvironment&) = delete;

  /// Sets the state again, after a host's callback that may have changed it.
  static void reset();

 private:
  std::fenv_t saved_{};
  mpfr_exp_t saved_min_exponent_;
  mpfr_exp_t saved_max_exponent_;
  mpfr_flags_t saved_flags_;
};

inline constexpr mpfr_exp_t kExponentRange = (mpfr_exp_t{1} << 30) - 1;

}  // namespace sure
