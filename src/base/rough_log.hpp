// A logarithm for guesses that are made in each step of each path.
#pragma once

#include <bit>
#include <cmath>
#include <cstdint>

namespace sure {

/// log2 within 0.002, and exact at the powers of two.
inline double rough_log2(double value) {
  const auto word = std::bit_cast<uint64_t>(value);
  const uint64_t biased = word >> 52;
  if (biased == 0 || biased >= 0x7ff) return std::log2(value);
  const double x = std::bit_cast<double>((word << 12 >> 12) | uint64_t{1023} << 52) - 1;
  return static_cast<double>(biased) - 1023 + x + x * (1 - x) * (0.4228 - 0.1569 * x);
}

}  // namespace sure
