#pragma once

#include <cstdint>
#include <random>

namespace sure {

/// Seeded random numbers. The standard fixes the engine's output but not its distributions', so those are not used.
class Random {
 public:
  explicit Random(uint64_t seed) : engine_(seed) {}

  /// In [0, bound), with a bias below bound / 2^64.
  uint64_t below(uint64_t bound) { return engine_() % bound; }
  /// In [low, high].
  long between(long low, long high) { return low + static_cast<long>(below(static_cast<uint64_t>(high - low) + 1)); }
  /// In [0, 1).
  double unit() { return static_cast<double>(engine_() >> 11) * 0x1p-53; }

 private:
  std::mt19937_64 engine_;
};

}  // namespace sure
