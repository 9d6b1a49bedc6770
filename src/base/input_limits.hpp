// Stated limits on a text that is read (docs/reliability.md). Those on what it describes are in limits.hpp.
#pragma once

#include <cstddef>

namespace sure {

inline constexpr size_t kMaxSystemBytes = size_t{1} << 28;
inline constexpr size_t kMaxNameBytes = 255;
inline constexpr size_t kMaxNesting = 100'000;
inline constexpr size_t kMaxJsonNesting = 64;

}  // namespace sure
