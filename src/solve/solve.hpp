// The main job.
#pragma once

#include "solve/result.hpp"
#include "solve/settings.hpp"

namespace sure {

/// All isolated roots.
Result solve(const std::shared_ptr<const System>& system, const Settings& settings);

}  // namespace sure
