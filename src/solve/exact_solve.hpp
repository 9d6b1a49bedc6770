// The jobs that wrap `solve`: exact answers, and systems with more equations than variables.
#pragma once

#include "solve/result.hpp"
#include "solve/settings.hpp"

namespace sure {

/// `solve`, for any number of equations from that of the variables up. With more, balls can only rule roots out.
Result solve_any_shape(const std::shared_ptr<const System>& system, const Settings& settings);

/// The same, and then the roots exactly.
Result solve_exactly(const std::shared_ptr<const System>& system, const Settings& settings);
/// As `solve_exactly`, without a look at infinity.
Result exact_roots(const std::shared_ptr<const System>& system, const Settings& settings);

// Both need an exact result, and throw ErrorKind::not_proved when the work allowed is not enough.
Result with_univariate(Result result, const Settings& settings);
/// The variables of `polynomials` are matched with the result's by name.
Result with_signs(Result result, const System& polynomials, const Settings& settings);

}  // namespace sure
