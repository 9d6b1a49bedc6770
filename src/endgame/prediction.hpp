// Hermite extrapolation of log x in l = log t - log t_now, by 1, l, e^(b l) and e^(2 b l): the first terms of a Puiseux
// series whose exponent b is read off the last step. Where a path turns, a polynomial of high degree does better.
#pragma once

#include "endgame/end_path.hpp"

namespace sure {

struct Prediction {
  Prediction(const EndPath& path, Small depth, mpfr_prec_t bits);

  BigPoint x;
  /// The changes of log x beyond those of the powers.
  std::vector<Small> moves;
  /// Those of the other method, if both apply.
  std::vector<Small> rival_moves;
  bool is_polynomial = false;
  /// About how far the nearest other path may be: the size of the leading term of the series.
  double room = 0;
};

/// Hermite extrapolation of x itself, to all bits. An ill-conditioned path runs in a narrow valley, often a flat one,
/// and outside it Newton's method is lost. This prediction stays inside, as it keeps each linear relation.
BigPoint predict_along_valley(const EndPath& path, Small depth, mpfr_prec_t bits);

}  // namespace sure
