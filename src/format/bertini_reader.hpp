// Systems from Bertini's input files (docs/input.md).
#pragma once

#include "circuit/system.hpp"

namespace sure {

/// Whether some statement declares functions or a group of variables. `text` is decoded.
bool is_bertini_system(std::string_view text);

System read_bertini_system(std::string text);

}  // namespace sure
