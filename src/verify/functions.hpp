// The verifier's elementary functions (docs/proofs.md, "Elementary functions").
#pragma once

#include <vector>

#include "number/function.hpp"
#include "verify/interval.hpp"

namespace sure::verify {

/// For |d| <= reach, f(center + d) is within `rest` of the sum of c[k] d^k.
struct Taylor {
  std::vector<Rectangle> c;
  /// Not bounded if that disc meets a pole or a cut.
  Interval rest;
};

/// `center` must be a single point.
Taylor taylor_series(Function function, const Rectangle& center, const Interval& reach, size_t order, Bits bits);

/// A function of MPFR at the upper end of `x`.
Interval at_upper_end(int (*function)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t), const Interval& x, Bits bits);

}  // namespace sure::verify
