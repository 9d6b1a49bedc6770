// The certificates of track, sweep and monodromy.
#pragma once

#include "verify/roots.hpp"

namespace sure::verify {

/// Returns what was confirmed.
std::string check_study(const System& family, const JsonValue& certificate, Team& team);

}  // namespace sure::verify
