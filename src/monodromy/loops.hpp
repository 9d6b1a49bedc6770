// Choosing loops around the branch points of a family with one parameter. `lassos_generate` proves the choice.
#pragma once

#include "monodromy/study.hpp"
#include "solve/settings.hpp"

namespace sure {

struct GeneratingLoops {
  CoordinateChange change;
  /// In the order of the lassos, counterclockwise as seen from the base.
  Result branch_points;
  Exact base;
  std::vector<Lasso> lassos;
};

/// Empty if the branch points cannot be found.
std::optional<GeneratingLoops> generating_loops(const System& family, const Settings& settings);

}  // namespace sure
