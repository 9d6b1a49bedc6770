// Quick complex balls in doubles, for the many cells of a subdivision (docs/proofs.md, "Quick balls").
#pragma once

#include <cmath>
#include <complex>

#include "number/exact.hpp"
#include "number/function.hpp"

namespace sure {

// A bound that took fewer than 2^16 roundings becomes safe with these.
inline constexpr double kRoundUp = 1 + 0x1p-36;
inline constexpr double kRoundDown = 1 - 0x1p-36;
inline constexpr double kTinyBound = 0x1p-400;

/// Within two roundings and 2^-536. Unlike std::abs, it does not rest on the C library.
inline double length_of(const std::complex<double>& z) { return std::sqrt(z.real() * z.real() + z.imag() * z.imag()); }

/// Errs by at most 2^-51 |a| |b|, and underflow.
inline std::complex<double> plain_product(const std::complex<double>& a, const std::complex<double>& b) {
  return {a.real() * b.real() - a.imag() * b.imag(), a.real() * b.imag() + a.imag() * b.real()};
}

/// The numbers 2^exponent z with |z - center| <= radius and low <= |z| <= high. The ring shows that exp and sin have no
/// zero on discs far too wide for the radius to show it. A ball that is not `is_defined` says nothing, and so does all
/// that is computed from it.
struct Ball {
  std::complex<double> center;
  double radius = NAN;
  double low = 0;
  double high = NAN;
  /// length_of(center).
  double size = 0;
  long exponent = 0;

  static Ball around(const std::complex<double>& center, double radius = 0);
  static Ball of(const Exact& value);

  [[nodiscard]] bool is_defined() const { return radius >= 0; }
  [[nodiscard]] bool excludes_zero() const { return low > 0; }
  /// The same numbers with another exponent. The fields may overflow, and are only for reading.
  [[nodiscard]] Ball with_exponent(long other) const;
};

Ball operator+(const Ball& a, const Ball& b);
Ball operator*(const Ball& a, const Ball& b);
/// Not defined if the ball may meet a pole or a cut.
Ball value_of(Function function, const Ball& z);

}  // namespace sure
