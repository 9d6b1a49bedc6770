// The precision ladder: doubles, double-doubles, then MPFR at doubling precision.
#pragma once

#include <algorithm>
#include <cstdint>

namespace sure {

using Rung = uint32_t;
inline constexpr Rung kDoubleRung = 0;
inline constexpr Rung kDoubleDoubleRung = 1;
inline constexpr Rung kFirstMpfrRung = 2;

enum class Simd { best, portable, avx2, avx512, neon };

struct Ladder {
  uint32_t max_bits = 4096;
  Simd simd = Simd::best;

  [[nodiscard]] uint32_t bits(Rung rung) const {
    if (rung < kFirstMpfrRung) return rung == kDoubleRung ? 53 : 106;
    return std::min(64U << rung, max_bits);
  }
  [[nodiscard]] bool has_rung_above(Rung rung) const {
    return rung == kDoubleRung ? max_bits >= 106 : bits(rung) < max_bits;
  }
  /// The lowest rung with this many bits, or the top one.
  [[nodiscard]] Rung rung_for(double wanted_bits) const {
    Rung rung = kDoubleRung;
    while (bits(rung) < wanted_bits && has_rung_above(rung)) ++rung;
    return rung;
  }
};

}  // namespace sure
