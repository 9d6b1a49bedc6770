// Parameter homotopies: one leg of a route in the space of parameters.
#pragma once

#include "circuit/program.hpp"

namespace sure {

enum class LegShape { segment, quarter_circle };

/// p(t) = (t from + (1 - t) w to) / (t + (1 - t) w). For a segment w = 1. For w = 1 - i it is the quarter circle that
/// turns counterclockwise from `from` to `to`, in the complex line through them.
struct Leg {
  ExactPoint from;
  ExactPoint to;
  LegShape shape = LegShape::segment;

  [[nodiscard]] ExactPoint at(const mpq_class& time) const;
  /// The parameters of `leg_homotopy` for this leg.
  [[nodiscard]] ExactPoint homotopy_parameters() const;
};

/// F(x, p(t)) with the denominator cleared if F is polynomial in p, for all legs of one shape: the leg comes in through
/// the parameters.
TimedMap leg_homotopy(const System& family, LegShape shape);

/// The five vertices of the circle from `start`, counterclockwise around `center`.
std::vector<ExactPoint> circle_vertices(const ExactPoint& start, const ExactPoint& center);

}  // namespace sure
