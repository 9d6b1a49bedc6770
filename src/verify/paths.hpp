// The proved paths of `solve`.
#pragma once

#include "verify/roots.hpp"

namespace sure::verify {

/// Checks that each root is the end of one stated path of the stated homotopy. Returns the number of tubes.
size_t check_paths(const System& system, const JsonValue& certificate, const std::vector<Box>& boxes, Team& team);

}  // namespace sure::verify
