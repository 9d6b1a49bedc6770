// The proved paths of `solve`.
#pragma once

#include "verify/roots.hpp"

namespace sure::verify {

/// Checks that each root is the end of a stated path or herd of the stated homotopy, unless it is listed as having
/// none. Returns what was confirmed.
std::string check_paths(const System& system, const JsonValue& certificate, const std::vector<Box>& boxes, Team& team);

}  // namespace sure::verify
