// More digits of a simple root, as a guess. Exact recovery checks its own outcome, so it needs no proof of them, which
// would cost many times more.
#pragma once

#include "circuit/program.hpp"
#include "exact/exact_work.hpp"
#include "number/disc.hpp"

namespace sure {

/// What Newton's method subtracts from the point.
std::vector<BigComplex> newton_update(const Program& program, const std::vector<BigComplex>& point, mpfr_prec_t bits,
                                      ExactWork& work);

/// Newton's method, until the point seems to be within 2^-bits of the root.
void polish(const Program& program, std::vector<BigComplex>& point, long bits, ExactWork& work);

}  // namespace sure
