// Completeness by the roots at infinity.
#pragma once

#include "solve/result.hpp"
#include "solve/settings.hpp"

namespace sure {

/// Makes the result of a square system complete, if its roots at infinity are isolated and account for the rest of the
/// Bezout number. This is tried only where it is cheap.
void complete_at_infinity(Result& result, const Settings& settings);

}  // namespace sure
