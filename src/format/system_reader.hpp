// Systems from text: the plain syntax, PHCpack, msolve and Bertini (docs/input.md).
#pragma once

#include "format/source_draft.hpp"

namespace sure {

enum class SystemFormat { detect, plain, phcpack, msolve, bertini };

System read_system(std::string_view bytes, SystemFormat format = SystemFormat::detect, Warnings* warnings = nullptr);

}  // namespace sure
