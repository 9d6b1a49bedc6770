// A chain of tubes in a certificate.
#pragma once

#include "homotopy/homotopy.hpp"
#include "verify/roots.hpp"

namespace sure::verify {

/// The exact equations of a homotopy in every chart.
struct Atlas {
  Atlas(TimedMap map, bool with_charts)
      : affine(std::move(map)), projective(with_charts ? projective_closure(affine) : TimedMap()) {}

  TimedMap affine;
  /// Empty where paths must stay finite.
  TimedMap projective;
};

/// Discs that hold a zero in affine space, as tight as the precision asked for allows. Empty if that fails.
using Enclose = std::function<std::vector<Model>(Bits)>;

struct TimeSpan {
  mpq_class from = 1;
  mpq_class to = 0;
};

/// A rectangle around a disc.
Rectangle around(const Model& disc);

/// Checks that the tubes carry the zero that `start` encloses down through these times, with no gap and no jump.
/// Without a `start`, that zero is the one that the first tube holds. Returns the enclosure of the path's end. It
/// refers to `atlas`.
Enclose check_tubes(const Atlas& atlas, const ExactPoint& parameters, const JsonValue& tubes, const Enclose& start,
                    const std::string& name, Team& team, const TimeSpan& times = {});

void check_end(const Enclose& end, const Box& box, const std::string& name, Team& team);

}  // namespace sure::verify
