#pragma once

#include "solve/start_system.hpp"

namespace sure {

/// Draws a system with these supports, and finds its roots from the cells. An empty sample stands for all of them.
std::unique_ptr<StartSystem> polyhedral_start(const System& balanced, Scaling scaling, const Supports& supports,
                                              const MixedSubdivision& subdivision, const std::vector<mpz_class>& sample,
                                              const Settings& settings, Team& team);

}  // namespace sure
