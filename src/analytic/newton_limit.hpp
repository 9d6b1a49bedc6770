// Where Newton's method ends in MPFR, also at a multiple root. It is a guess.
#pragma once

#include <optional>

#include "exact/exact_work.hpp"
#include "solve/result.hpp"

namespace sure {

struct NewtonLimit {
  /// The radii estimate the error.
  Polydisc point;
  /// From the rate of convergence: the multiplicity in one variable, and a lower estimate of it in several.
  uint64_t order = 1;
  /// Whether it went a long way at a linear rate, as it does toward roots that are close together.
  bool was_slow = false;
};

/// Empty if the iteration leaves the neighbourhood of the polydisc or does not settle.
/// In one variable, the `known` roots are divided out.
std::optional<NewtonLimit> newton_limit(const Program& program, const ExactPoint& start,
                                        const std::vector<ExactDisc>& polydisc, const std::vector<Root>& known,
                                        ExactWork& work);

}  // namespace sure
