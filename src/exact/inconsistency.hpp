#pragma once

#include "circuit/system.hpp"

namespace sure {

/// True only if a linear combination of the equations is 1. Of a very large system it tries the linear equations alone.
bool is_inconsistent(const System& system);

}  // namespace sure
