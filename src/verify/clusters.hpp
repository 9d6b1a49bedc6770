// The claim that a box holds exactly m roots, for m above 1.
#pragma once

#include "verify/roots.hpp"

namespace sure::verify {

/// The witness only guides the proof: none of it is believed.
void check_cluster(const System& system, const Box& box, const JsonValue& witness, const std::string& name, Team& team);

}  // namespace sure::verify
