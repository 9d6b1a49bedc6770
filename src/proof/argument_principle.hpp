// The count of one analytic equation in a disc (docs/proofs.md, "One variable").
#pragma once

#include "circuit/ball_evaluation.hpp"
#include "proof/disc_count.hpp"

namespace sure {

/// True only if no function meets a pole or a cut anywhere on the closed unit disc.
bool is_analytic_on_disc(const UnitProgram& unit, WorkMeter& meter);

/// Settles the arcs on which doubles are good enough. It refers to its arguments.
ArcShortcut arcs_in_doubles(const UnitProgram& unit, WorkMeter& meter);

}  // namespace sure
