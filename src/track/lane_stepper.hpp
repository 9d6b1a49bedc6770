// One step of each method, generic in the number type. It proposes; TubeTest alone accepts a proved step.
#pragma once

#include <limits>

#include "number/multiprecision.hpp"
#include "proof/moore_test.hpp"
#include "track/kernel.hpp"
#include "track/predictor_corrector.hpp"

SURE_KERNEL_BEGIN

template <NumberType R>
class LaneStepper final : public Stepper {
  using Bound = typename R::Bound;
  using Bounds = BoundVector<R>;
  using Mask = typename R::Mask;
  using Contraction = ContractionBound<R, 0>;

 public:
  LaneStepper(const Program& program, Method method)
      : n_(program.unknowns),
        bits_(R::bits()),
        method_(method),
        loaded_(program),
        guess_(loaded_),
        moore_(loaded_),
        tube_(loaded_),
        parameters_(program.parameters, Complex<R>::of(0)),
        parameter_radii_(zero_bounds<R>(program.parameters)),
        radius_(zero_bounds<R>(n_)),
        image_(zero_bounds<R>(n_)),
        room_(zero_bounds<R>(n_)),
        needed_(room_),
        excuse_(room_),
        floor_share_(room_),
        prediction_(n_),
        paper_radius_(Bound::of(1)),
        radius_limit_(Bound::of(std::numeric_limits<double>::infinity())) {}

  [[nodiscard]] size_t lanes() const override { return R::kLanes; }

  void load(size_t lane, const BigFloat& time, const Polydisc& position, const ExactPoint& parameters) override {
    const PrecisionScope scope(bits_);
    fresh_ |= 1U << lane;
    paper_radius_ = select(Mask::of(1U << lane), Bound::of(1), paper_radius_);
    // The paper's trackers have one radius for all coordinates.
    for (size_t i = 0; i < n_; ++i) {
      const BigFloat size = modulus_up(position[i].center);
      const bool has_own_scale = method_ == Method::tube && !size.is_zero() && size < BigFloat(0x1p-10);
      const BigFloat usual(method_ == Method::numeric ? 0 : method_ == Method::tube ? kRadiusFloor : 1);
      floor_share_[i].set(lane, Bound::store(has_own_scale ? size : usual));
    }
    guess_.load(lane, time, position);
    if (method_ != Method::numeric) tube_.anchor(lane, time, position);
    for (size_t k = 0; k < parameters_.size(); ++k) {
      set_disc(lane, enclose(parameters[k], bits_ + 8), parameters_[k], parameter_radii_[k]);
      moore_.set_fixed_input(1 + k, parameters_[k], parameter_radii_[k]);
      tube_.set_parameter(k, parameters_[k], parameter_radii_[k]);
    }
    guess_.set_parameters(parameters_);
  }

  void limit_radius(const BigFloat& radius) override {
    for (size_t lane = 0; lane < R::kLanes; ++lane) radius_limit_.set(lane, Bound::store(radius));
  }

  void attempt(LaneSet lanes, const PerLane<BigFloat>& times, PerLane<StepReport>& reports) override {
    const PrecisionScope scope(bits_);
    R time = guess_.here().time;
    for (size_t lane = 0; lane < R::kLanes; ++lane) {
      if (has_lane(lanes, lane)) time.set(lane, R::store(times[lane]));
    }
    guess_.step_to(time);
    if (method_ != Method::numeric) guess_.invert_next();
    const LaneSet stepping = lanes & ~fresh_;
    Outcome outcome{0, Bound::of(0), Bound::of(0)};
    if (stepping != 0) {
      outcome = method_ == Method::numeric ? judge_numerically(stepping)
                : method_ == Method::tube  ? prove_interpolant(stepping)
                                           : prove_prediction(stepping);
    }
    const LaneSet accepted = outcome.accepted | (lanes & fresh_);
    report(accepted, outcome, reports);
    guess_.accept(accepted, fresh_);
    if (method_ != Method::numeric) guess_.accept_inverse(accepted);
    fresh_ &= ~lanes;
  }

  void measure_precision(LaneSet lanes, PerLane<double>& log2_load) override {
    const PrecisionScope scope(bits_);
    guess_.polish(lanes);
    set_moore_center(guess_.here(), guess_.inverse_here());
    for (size_t i = 0; i < n_; ++i) radius_[i] = inflate(moore_.noise(i) * Bound::of(4));
    const Bound worst = largest(radius_);
    for (size_t i = 0; i < n_; ++i) radius_[i] = larger(radius_[i], worst * floor_share_[i]);
    moore_.test(radius_);
    // Two steps of the power method: radii that suit Z, and then its rate on them.
    moore_.contraction().apply(radius_, image_);
    for (size_t i = 0; i < n_; ++i) radius_[i] = radius_[i] + image_[i] * Bound::of(256);
    moore_.contraction().apply(radius_, image_);
    const Bound load = larger(Contraction::largest_ratio(image_, radius_), worst / radius_limit_);
    for (size_t lane = 0; lane < R::kLanes; ++lane) log2_load[lane] = load.log2(lane);
  }

  [[nodiscard]] Polydisc position(size_t lane) const override {
    if (method_ != Method::numeric) return tube_.enclosure(lane);
    Polydisc point;
    point.reserve(n_);
    for (const Complex<R>& coordinate : guess_.here().x) point.push_back({coordinate.get(lane), BigFloat()});
    return point;
  }

  [[nodiscard]] std::vector<BigComplex> velocity(size_t lane) const override {
    std::vector<BigComplex> vector;
    vector.reserve(n_);
    for (const Complex<R>& coordinate : guess_.here().velocity) vector.push_back(coordinate.get(lane));
    return vector;
  }

  Tube tube(size_t lane) override { return tube_.tube(lane); }

 private:
  struct Outcome {
    LaneSet accepted;
    Bound strain;
    Bound noise;
  };

  void set_moore_center(const typename PredictorCorrector<R>::Point& point, const LaneMatrix<R>& inverse) {
    moore_.set_fixed_input(0, {point.time, R::of(0)}, Bound::of(0));
    moore_.set_center(point.x, inverse);
  }

  static Bound largest(const Bounds& bounds) {
    Bound result = bounds[0];
    for (const Bound& bound : bounds) result = larger(result, bound);
    return result;
  }

  /// Accepts when Newton's method contracts fast, and corrects much less than the step moves. Rounding noise needs the
  /// inverse, so it is found only for lanes whose updates are small enough to be noise.
  Outcome judge_numerically(LaneSet lanes) {
    const Bound size = largest_modulus(guess_.here().x);
    for (Bound& excuse : excuse_) excuse = Bound::of(0);
    Outcome outcome{0, newton_strain(Bound::of(0)), Bound::of(0)};
    const LaneSet is_clear = (size * Bound::of(0x1p-30) < largest_modulus(guess_.updates()[0])).lanes() &
                             ((size * Bound::of(0x1p-22) < largest_modulus(guess_.updates()[1])).lanes() |
                              (outcome.strain < Bound::of(0.05)).lanes());
    if (const LaneSet delicate = lanes & ~is_clear; delicate != 0) {
      guess_.invert_next();
      set_moore_center(guess_.next(), guess_.inverse_next());
      Bound noise = Bound::of(0);
      for (size_t i = 0; i < n_; ++i) {
        const Bound own_noise = moore_.noise(i);
        excuse_[i] = inflate(own_noise) * Bound::of(8);
        noise = larger(noise, own_noise);
      }
      // Noise beyond this is no excuse: such a point is nowhere near a zero.
      const Bound credible = size * Bound::of(0x1p-20) + Bound::tiny() * Bound::of(0x1p20);
      outcome.strain = select(Mask::of(delicate), newton_strain(credible), outcome.strain);
      outcome.noise = select(Mask::of(delicate), noise, outcome.noise);
    }
    outcome.accepted = lanes & (outcome.strain < Bound::of(1)).lanes();
    return outcome;
  }

  /// Each coordinate counts only above its own excuse, so that a tiny one is still followed beside one of size 1.
  Bound newton_strain(const Bound& largest_excuse) {
    Bound move = Bound::tiny();
    Bound poison = Bound::of(0);
    std::array<Bound, 3> sizes{move, Bound::of(0), Bound::of(0)};
    for (size_t i = 0; i < n_; ++i) {
      const Bound excuse = select(excuse_[i] < largest_excuse, excuse_[i], largest_excuse);
      const Bound own_move = rough_modulus(guess_.next().x[i] - guess_.here().x[i]) - excuse_[i];
      move = larger(move, own_move);
      for (size_t k = 0; k < 3; ++k) sizes[k] = larger(sizes[k], rough_modulus(guess_.updates()[k][i]) - excuse);
      poison.add_product(own_move, Bound::of(0));
    }
    const Bound by_contraction = (sizes[1] + sizes[2]) / (sizes[0] * Bound::of(0.2));
    const Bound by_distance = (sizes[0] - Bound::tiny()) / (move * Bound::of(0.6));
    return larger(by_contraction, by_distance) + poison;
  }

  Outcome prove_interpolant(LaneSet lanes) {
    tube_.propose(guess_.next().time, guess_.level_curve(), guess_.inverse_here(), guess_.inverse_next());
    const Bounds& residual = tube_.residual();
    // The radius only just holds the anchor: no shorter step makes that smaller, so a generous one could be a dead end.
    for (size_t i = 0; i < n_; ++i) needed_[i] = larger(residual[i], tube_.start_gap()[i] * Bound::of(0.27));
    const Bound worst = largest(needed_);
    for (size_t i = 0; i < n_; ++i) {
      radius_[i] = larger(needed_[i], worst * floor_share_[i]) * Bound::of(4);
      room_[i] = radius_[i] * Bound::of(kTubeFactor) - residual[i];
    }
    const auto& contraction = tube_.bound_contraction(radius_);
    adapt_floor(lanes, contraction, worst);
    contraction.apply(radius_, image_);
    return advance(lanes, larger(Contraction::largest_ratio(image_, room_), largest(radius_) / radius_limit_));
  }

  /// A coordinate on a scale of its own receives little from the others, and a wide radius would swamp it.
  /// So its floor in the next tube is a multiple of what leaks into it, directly or by way of a third.
  void adapt_floor(LaneSet lanes, const ContractionBound<R, 3>& contraction, const Bound& worst) {
    const Bound usual = worst * Bound::of(kRadiusFloor);
    const auto leak = [&](size_t i) SURE_LAMBDA {
      const Bound multiple = image_[i] * Bound::of(6);
      return select(multiple < usual, multiple, usual);
    };
    contraction.apply(needed_, image_);
    for (size_t i = 0; i < n_; ++i) needed_[i] = larger(needed_[i], leak(i));
    contraction.apply(needed_, image_);
    const Bound per_unit = Bound::of(1) / worst;
    for (size_t i = 0; i < n_; ++i) {
      const Bound share = leak(i) * per_unit;
      floor_share_[i] = select(Mask::of(lanes & (share < Bound::of(1)).lanes()), share, floor_share_[i]);
    }
  }

  Outcome advance(LaneSet lanes, const Bound& strain) {
    Outcome outcome{tube_.advance(lanes & (strain < Bound::of(1)).lanes(), radius_, guess_.next().x), strain,
                    Bound::of(0)};
    for (size_t i = 0; i < n_ && outcome.accepted != 0; ++i) outcome.noise = larger(outcome.noise, tube_.noise(i));
    return outcome;
  }

  /// Algorithms 3 and 4 of Guillemot and Lairez: one radius, a constant matrix, and a curve that extrapolates.
  Outcome prove_prediction(LaneSet lanes) {
    refine(lanes);
    guess_.extrapolate(method_ == Method::no_predictor ? 0 : method_ == Method::tangent ? 1 : 3, prediction_);
    tube_.propose(guess_.next().time, prediction_, guess_.inverse_here(), guess_.inverse_here());
    tube_.bound_contraction(radius_).apply(tube_.residual(), radius_, image_);
    const Bound strain = Contraction::largest_ratio(image_, radius_) / Bound::of(7.0 / 8);
    return advance(lanes, strain);
  }

  /// Their Algorithm 2: the largest radius up to 1, among the powers of 2, of a Moore box with factor 1/8.
  void refine(LaneSet lanes) {
    set_moore_center(guess_.here(), guess_.inverse_here());
    const Bound doubled = paper_radius_ * Bound::of(4);
    paper_radius_ = select(Mask::of(lanes), select(doubled < Bound::of(1), doubled, Bound::of(1)), paper_radius_);
    const Bound smallest = largest(moore_.residual()) * Bound::of(32);
    for (mpfr_prec_t halvings = 0; halvings < bits_ && lanes != 0; ++halvings) {
      for (Bound& radius : radius_) radius = paper_radius_;
      moore_.test(radius_);
      lanes &= ~(moore_.factor() < Bound::of(1.0 / 8)).lanes() & (smallest < paper_radius_).lanes();
      paper_radius_ = select(Mask::of(lanes), paper_radius_ * Bound::of(0.5), paper_radius_);
    }
    for (Bound& radius : radius_) radius = paper_radius_;
  }

  void report(LaneSet accepted, const Outcome& outcome, PerLane<StepReport>& reports) const {
    const auto& next = guess_.next();
    Complex<R> overlap = Complex<R>::of(0);
    Complex<R> square = Complex<R>::of(0);
    Bound size = Bound::of(0);
    for (size_t i = 0; i < n_; ++i) {
      const Complex<R> conjugate{next.velocity[i].re, -next.velocity[i].im};
      overlap.add_product(guess_.here().velocity[i], conjugate);
      square.add_product(next.velocity[i], conjugate);
      size = larger(size, modulus(next.x[i]));
    }
    const Complex<R> ratio = (R::of(1) / square.re) * overlap;
    const Bound first = rough_modulus(next.x[0]);
    const Bound speed = square_root(square.re.magnitude());
    for (size_t lane = 0; lane < R::kLanes; ++lane) {
      reports[lane] = {has_lane(accepted, lane),
                       outcome.strain.to_double(lane),
                       size.log2(lane),
                       first.log2(lane),
                       speed.log2(lane),
                       outcome.noise.log2(lane),
                       {ratio.re.to_double(lane), ratio.im.to_double(lane)},
                       {guess_.skew().re.to_double(lane), guess_.skew().im.to_double(lane)}};
    }
  }

  /// Moore's factor of a tube stays below this, which leaves `verify` room for its own overestimates.
  static constexpr double kTubeFactor = 0.97;
  /// The usual entry of floor_share_: each coordinate's error leaks into the others.
  static constexpr double kRadiusFloor = 0.35;

  size_t n_;
  mpfr_prec_t bits_;
  Method method_;
  LoadedProgram<R> loaded_;
  PredictorCorrector<R> guess_;
  MooreTest<R> moore_;
  TubeTest<R> tube_;
  ComplexVector<R> parameters_;
  Bounds parameter_radii_;
  Bounds radius_;
  Bounds image_;
  Bounds room_;
  Bounds needed_;
  /// What rounding may add to each coordinate of a numerical step.
  Bounds excuse_;
  /// The least radius of each coordinate, as a share of the largest.
  Bounds floor_share_;
  std::vector<Cubic<R>> prediction_;
  Bound paper_radius_;
  Bound radius_limit_;
  LaneSet fresh_ = 0;
};

SURE_KERNEL_END
