// The roots in a given disc of one equation in one variable. Each job throws ErrorKind::not_proved if it fails.
#pragma once

#include "solve/zero.hpp"

namespace sure {

uint64_t count_by_rouche(const CompiledSystem& system, const ExactDisc& disc, const Settings& settings);
uint64_t count_by_winding(const CompiledSystem& system, const ExactDisc& disc, const Settings& settings);

/// The monic factor whose roots are those in the disc: its coefficients of 1, x - centre, and so on, but not the last.
PrintedBox local_factor(const CompiledSystem& system, const ExactDisc& disc, const Settings& settings);

}  // namespace sure
