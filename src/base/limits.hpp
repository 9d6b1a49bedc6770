// Stated limits (docs/input.md). The rounding bounds rely on kMaxVariables and kMaxFusedTerms.
#pragma once

#include <cstddef>
#include <cstdint>

namespace sure {

inline constexpr size_t kMaxVariables = 1000;
inline constexpr size_t kMaxFusedTerms = 4096;
inline constexpr size_t kMaxNodes = 20'000'000;
inline constexpr size_t kMaxConstantBits = size_t{1} << 22;
inline constexpr size_t kMaxFileBytes = size_t{1} << 31;
inline constexpr uint64_t kMaxDegree = 1'000'000;
inline constexpr uint64_t kMaxPaths = 1'000'000'000;
inline constexpr uint32_t kMaxDigits = 100'000;
inline constexpr uint32_t kMaxPrecision = 1U << 20;
inline constexpr uint32_t kMaxThreads = 1024;

}  // namespace sure
