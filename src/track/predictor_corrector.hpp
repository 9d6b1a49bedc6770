// The numerical step, in lanes: Hermite extrapolation, then Newton's method. Everything here is a guess.
#pragma once

#include "track/levelled_curve.hpp"

SURE_KERNEL_BEGIN

template <NumberType R>
class PredictorCorrector {
  using Bound = typename R::Bound;
  using Mask = typename R::Mask;

 public:
  struct Point {
    R time;
    ComplexVector<R> x;
    ComplexVector<R> velocity;
  };

  explicit PredictorCorrector(const LoadedProgram<R>& loaded)
      : n_(loaded.program.unknowns),
        newton_(loaded),
        here_{R::of(0), ComplexVector<R>(n_, Complex<R>::of(0)), ComplexVector<R>(n_, Complex<R>::of(0))},
        next_(here_),
        inverse_(n_),
        bend_(here_.x),
        twist_(here_.x),
        last_half_step_(R::of(1)),
        curve_(n_),
        levelled_(n_),
        last_move_(Bound::of(0)) {}

  void load(size_t lane, const BigFloat& time, const Polydisc& position) {
    const Mask mask = Mask::of(1U << lane);
    here_.time.set(lane, R::store(time));
    last_half_step_ = select(mask, R::of(1), last_half_step_);
    for (size_t i = 0; i < n_; ++i) {
      here_.x[i].set(lane, position[i].center);
      for (Complex<R>* derivative : {&here_.velocity[i], &bend_[i], &twist_[i]}) {
        *derivative = select(mask, Complex<R>::of(0), *derivative);
      }
    }
  }

  void set_parameters(const ComplexVector<R>& parameters) { newton_.set_parameters(parameters); }

  /// Finds the next point and its velocity, and the cubic that joins it to the current one.
  void step_to(const R& time) {
    next_.time = time;
    const R step = time - here_.time;
    const R ratio = step / last_half_step_;
    for (size_t i = 0; i < n_; ++i) {
      Complex<R> higher = bend_[i];
      higher.add_scaled(ratio, twist_[i]);
      next_.x[i] = here_.x[i];
      next_.x[i].add_scaled(step, here_.velocity[i]);
      next_.x[i].add_scaled(ratio * ratio, higher);
    }
    newton_.set_time(time);
    for (size_t k = 0; k < updates_.size(); ++k) {
      if (k == 1) {
        newton_.reevaluate(next_.x);
      } else {
        newton_.linearise(next_.x);
      }
      updates_[k] = newton_.update();
      for (size_t i = 0; i < n_; ++i) next_.x[i] = next_.x[i] - updates_[k][i];
    }
    newton_.velocity(next_.velocity);
    interpolate();
  }

  /// Gives `inverse_next` its value.
  void invert_next() { newton_.invert(); }
  void accept_inverse(LaneSet lanes) { inverse_.assign(Mask::of(lanes), newton_.inverse()); }

  /// The curve for a tube. It needs both inverses.
  const std::vector<Cubic<R>>& level_curve() {
    levelled_.fit(here_.time, next_.time, curve_, inverse_, newton_.inverse(), newton_);
    return levelled_.curve();
  }

  /// Makes the next point the current one. The `fresh` lanes made no step, so they have no curvature to remember.
  void accept(LaneSet lanes, LaneSet fresh) {
    const Mask mask = Mask::of(lanes);
    const Mask stepped = Mask::of(lanes & ~fresh);
    last_half_step_ = select(stepped, half_step(), last_half_step_);
    for (size_t i = 0; i < n_; ++i) {
      Complex<R> bend = curve_[i][2];
      bend.add_scaled(R::of(3), curve_[i][3]);
      bend_[i] = select(stepped, bend, bend_[i]);
      twist_[i] = select(stepped, curve_[i][3], twist_[i]);
    }
    last_move_ = select(mask, largest_modulus(updates_[2]), last_move_);
    here_.time = select(mask, next_.time, here_.time);
    assign_lanes(mask, next_.x, here_.x);
    assign_lanes(mask, next_.velocity, here_.velocity);
  }

  /// Improves the current point by a Newton iteration, and takes its velocity and inverse Jacobian right there.
  void polish(LaneSet lanes) {
    newton_.set_time(here_.time);
    newton_.linearise(here_.x);
    // Where rounding has taken over, an update could go anywhere.
    newton_.apply_update(lanes & (largest_modulus(newton_.update()) < last_move_).lanes(), here_.x);
    newton_.linearise(here_.x);
    newton_.velocity(next_.velocity);
    assign_lanes(Mask::of(lanes), next_.velocity, here_.velocity);
    invert_next();
    accept_inverse(lanes);
  }

  /// The prediction over the step as a curve in s, up to the given degree: 0, 1 or 3.
  void extrapolate(size_t degree, std::vector<Cubic<R>>& curve) const {
    const R half = half_step();
    const R ratio = half / last_half_step_;
    const Complex<R> zero = Complex<R>::of(0);
    for (size_t i = 0; i < n_; ++i) {
      // The coefficients of 1, (1 + s), (1 + s)^2, (1 + s)^3, then a Taylor shift.
      Cubic<R>& c = curve[i];
      c = {here_.x[i], degree >= 1 ? half * here_.velocity[i] : zero, degree >= 3 ? (ratio * ratio) * bend_[i] : zero,
           degree >= 3 ? (ratio * ratio * ratio) * twist_[i] : zero};
      for (size_t pass = 0; pass < 3; ++pass) {
        for (size_t k = 3; k-- > pass;) c[k] = c[k] + c[k + 1];
      }
    }
  }

  [[nodiscard]] const Point& here() const { return here_; }
  [[nodiscard]] const Point& next() const { return next_; }
  [[nodiscard]] const LaneMatrix<R>& inverse_here() const { return inverse_; }
  [[nodiscard]] const LaneMatrix<R>& inverse_next() const { return newton_.inverse(); }
  [[nodiscard]] const Complex<R>& skew() const { return levelled_.skew(); }
  /// The three Newton updates.
  [[nodiscard]] const std::array<ComplexVector<R>, 3>& updates() const { return updates_; }

 private:
  [[nodiscard]] R half_step() const { return R::of(0.5) * (next_.time - here_.time); }

  void interpolate() {
    const R half = R::of(0.5);
    const R eighth_step = R::of(0.25) * half_step();
    for (size_t i = 0; i < n_; ++i) {
      const Complex<R> chord = half * (next_.x[i] - here_.x[i]);
      Cubic<R>& c = curve_[i];
      c[2] = eighth_step * (next_.velocity[i] - here_.velocity[i]);
      c[3] = eighth_step * (next_.velocity[i] + here_.velocity[i]) - half * chord;
      c[1] = chord - c[3];
      c[0] = here_.x[i] + (chord - c[2]);
    }
  }

  size_t n_;
  Newton<R> newton_;
  Point here_;
  Point next_;
  LaneMatrix<R> inverse_;
  /// The last step's cubic at its end: the coefficients of the square and the cube of (t - time) / last_half_step_.
  ComplexVector<R> bend_;
  ComplexVector<R> twist_;
  R last_half_step_;
  std::vector<Cubic<R>> curve_;
  LevelledCurve<R> levelled_;
  std::array<ComplexVector<R>, 3> updates_;
  /// The last Newton update of the current point.
  Bound last_move_;
};

SURE_KERNEL_END
