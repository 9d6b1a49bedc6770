// The main job.
#pragma once

#include "solve/result.hpp"
#include "solve/settings.hpp"

namespace sure {

/// All simple roots, by the total-degree homotopy.
Result solve(const std::shared_ptr<const System>& system, const Settings& settings);

}  // namespace sure
