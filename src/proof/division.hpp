// Weierstrass division of models (docs/proofs.md, "Division").
#pragma once

#include <optional>

#include "number/polydisc_model.hpp"

namespace sure {

/// dividend = quotient * divisor + remainder, and the remainder has a degree below `degree` in the chosen variable.
struct Division {
  int degree = 0;
  PolydiscModel quotient;
  PolydiscModel remainder;
};

/// Empty unless one power of the variable outweighs the rest of the divisor. The remainders of both models must bound
/// the sum of the moduli of the missing coefficients, as all do that come from evaluating a circuit on coordinates.
std::optional<Division> divided(const PolydiscModel& dividend, const PolydiscModel& divisor, size_t variable,
                                double accuracy, WorkMeter& meter);

}  // namespace sure
