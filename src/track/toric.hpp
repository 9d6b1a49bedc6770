// Finds the roots of a polyhedral start system. This is a guess: it works in doubles and proves nothing.
#pragma once

#include <functional>
#include <optional>

#include "homotopy/polyhedral.hpp"
#include "track/ladder.hpp"

namespace sure {

struct ToricJob {
  const ToricSystem& system;
  /// 1 is usual; the larger, the shorter the steps.
  double caution;
  /// Empty when no path is left.
  std::function<std::optional<ToricPath>()> next;
  std::function<void(ToricPath)> finish;
};

/// Follows paths on this thread until none is left.
void follow_toric_paths(const ToricJob& job, Simd simd);

}  // namespace sure
