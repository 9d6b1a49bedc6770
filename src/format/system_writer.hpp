#pragma once

#include "circuit/system.hpp"

namespace sure {

/// The system in the plain syntax, exactly and without expanding it. Shared subexpressions get names.
std::string write_system(const System& system);

}  // namespace sure
