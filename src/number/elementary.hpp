// The elementary functions in MPFR, with their Taylor series (docs/proofs.md, "Elementary functions").
#pragma once

#include "number/disc.hpp"
#include "number/function.hpp"

namespace sure {

/// The centre is NaN at a pole, and where the argument is out of range. On a cut it is the value of either side.
Disc value_of(Function function, const BigComplex& z, mpfr_prec_t bits);

/// Contains the Taylor coefficients at `center` up to `order`. The first is widened by the rest of the series, so some
/// choice of them gives f(center + d) for each |d| <= reach. All are NaN if that disc meets a pole or a cut.
Polydisc taylor_coefficients(Function function, const BigComplex& center, const BigFloat& reach, size_t order,
                             mpfr_prec_t bits);

/// A guess at the order from which the rest is that many bits below the term of first order.
size_t order_for(Function function, const BigComplex& center, const BigFloat& reach, double bits);

}  // namespace sure
