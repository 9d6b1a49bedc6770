// Systems from text: the plain syntax, PHCpack, msolve and Bertini (docs/input.md).
#pragma once

#include "circuit/system.hpp"

namespace sure {

enum class SystemFormat { detect, plain, phcpack, msolve, bertini };

System read_system(std::string_view bytes, SystemFormat format = SystemFormat::detect);

}  // namespace sure
