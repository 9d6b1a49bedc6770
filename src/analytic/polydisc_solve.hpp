// All roots of analytic equations in a polydisc.
#pragma once

#include "solve/result.hpp"
#include "solve/settings.hpp"

namespace sure {

Result solve_in_polydisc(const std::shared_ptr<const System>& system, const std::vector<ExactDisc>& polydisc,
                         Settings settings);

}  // namespace sure
