// The kernels as the rest of the library sees them: one batch of lanes, whatever its number type and instruction set.
#pragma once

#include <complex>
#include <memory>
#include <optional>
#include <span>

#include "circuit/program.hpp"
#include "number/number_type.hpp"
#include "proof/moore_box.hpp"
#include "proof/tube.hpp"
#include "track/ladder.hpp"

namespace sure {

/// `numeric` proves nothing. The last three are the trackers of Guillemot and Lairez.
enum class Method { numeric, tube, no_predictor, tangent, hermite };

struct StepReport {
  bool accepted = false;
  /// How near the step came to failing: 1 is the border. May be NaN.
  double strain = 0;
  /// log2 of the new point's largest and first coordinates, of its speed, and of its rounding noise.
  double log2_size = 0;
  double log2_first = 0;
  double log2_speed = 0;
  double log2_noise = 0;
  /// The q for which the old velocity is nearest to q times the new one.
  std::complex<double> velocity_ratio;
  /// Of a tube: about 1 / s at the nearest singularity, when s runs from -1 to 1 over the step.
  std::complex<double> skew;
};

template <class T>
using PerLane = std::array<T, kMaxLanes>;

/// Follows one path in each lane. What happens in a lane never depends on the other lanes.
class Stepper {
 public:
  virtual ~Stepper() = default;

  [[nodiscard]] virtual size_t lanes() const = 0;

  /// A proved method needs `position` to hold the path's point. The lane's first `attempt` must be to this same time:
  /// it makes no step, and finds the velocity.
  virtual void load(size_t lane, const BigFloat& time, const Polydisc& position, const ExactPoint& parameters) = 0;

  /// Makes the tube tracker keep its radii below this.
  virtual void limit_radius(const BigFloat& radius) = 0;

  /// Tries a step to the given time in each of the lanes.
  virtual void attempt(LaneSet lanes, const PerLane<BigFloat>& times, PerLane<StepReport>& reports) = 0;

  /// Polishes the current point in these lanes, and gives log2 of Moore's factor on the smallest box that rounding
  /// allows there: near 0, or NaN, when the precision is used up, and about one less for each spare bit.
  virtual void measure_precision(LaneSet lanes, PerLane<double>& log2_load) = 0;

  /// For a proved method, holds the path's point at the time of the last accepted step.
  [[nodiscard]] virtual Polydisc position(size_t lane) const = 0;
  [[nodiscard]] virtual std::vector<BigComplex> velocity(size_t lane) const = 0;
  /// The step that a proved method has just accepted.
  virtual Tube tube(size_t lane) = 0;
};

enum class Search {
  /// Newton's method from the centre, then a small box.
  nearby,
  /// The same, with a box that tries to contain the polydisc.
  covering,
  /// Tests a box that just contains the polydisc.
  as_given,
};

struct IsolationTask {
  Polydisc start;
  Search search = Search::nearby;
  /// The time, then the parameters. Missing values are 0.
  ExactPoint fixed_inputs;
  std::optional<MooreBox> box;
};

/// Looks for one Moore box in each lane.
class Isolator {
 public:
  virtual ~Isolator() = default;

  [[nodiscard]] virtual size_t lanes() const = 0;
  virtual void isolate(std::span<IsolationTask* const> tasks) = 0;
};

/// The kernels of one number type on one instruction set. The program must outlive them.
struct Kernels {
  size_t lanes;
  std::unique_ptr<Stepper> (*make_stepper)(const Program& program, Method method, uint32_t bits);
  std::unique_ptr<Isolator> (*make_isolator)(const Program& program, uint32_t bits);
};

[[nodiscard]] bool is_available(Simd simd);
/// What `Simd::best` stands for on this processor.
[[nodiscard]] Simd best_simd();

/// How many paths a stepper on doubles follows at once.
[[nodiscard]] size_t lane_count(const Ladder& ladder);

std::unique_ptr<Stepper> make_stepper(const Program& program, Method method, const Ladder& ladder, Rung rung);
std::unique_ptr<Isolator> make_isolator(const Program& program, const Ladder& ladder, Rung rung);

}  // namespace sure
