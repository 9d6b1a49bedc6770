// A homotopy H(x, t, p), followed from t = 1 down to t = 0, in affine space and in the charts of projective space.
#pragma once

#include <memory>
#include <mutex>

#include "circuit/program.hpp"
#include "number/disc.hpp"

namespace sure {

/// Chart 0 is affine space, with the n unknowns. Chart j > 0 has the n + 1 homogeneous coordinates (y_0, ..., y_n),
/// with y_j = 1 and x_i = y_i / y_0.
using Chart = uint32_t;

/// The map in all charts above 0: each equation made homogeneous of its degree as written, and the equation
/// a_0 y_0 + ... + a_n y_n = 1, whose coefficients are n + 1 more parameters.
TimedMap projective_closure(const TimedMap& map);

/// The parameters of the map of `chart`.
ExactPoint chart_parameters(ExactPoint parameters, size_t unknowns, Chart chart);

/// Contains the image of `polydisc`. The radii are infinite if it may leave the new chart.
Polydisc change_chart(const Polydisc& polydisc, Chart from, Chart to);

/// The chart of the largest homogeneous coordinate.
Chart best_chart(const Polydisc& polydisc, Chart current);

/// Immutable, and safe to share between threads.
class Homotopy {
 public:
  explicit Homotopy(TimedMap map);

  [[nodiscard]] const TimedMap& map() const { return map_; }
  [[nodiscard]] size_t unknowns() const { return map_.unknowns(); }
  /// The largest degree of an equation in the unknowns.
  [[nodiscard]] uint64_t degree() const { return degree_; }
  /// Only a map that is polynomial in the unknowns has charts above 0.
  [[nodiscard]] bool has_charts() const { return has_charts_; }
  /// Compiled when it is first needed.
  [[nodiscard]] const Program& program(Chart chart) const;

 private:
  TimedMap map_;
  uint64_t degree_ = 1;
  bool has_charts_;
  Program affine_;
  mutable std::mutex projective_mutex_;
  mutable std::unique_ptr<Program> projective_;
};

/// F(x) - t F(start), which has the zero `start` at t = 1.
TimedMap newton_homotopy(const System& system, const ExactPoint& start);

/// (1 - t) F(x) + t gamma G(x).
TimedMap linear_homotopy(const System& start, const System& target, const Exact& gamma);

/// A system's only parameter becomes the time.
TimedMap timed_by_parameter(const System& system);

}  // namespace sure
