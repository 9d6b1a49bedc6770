// The kernel of track/toric.hpp for one instruction set, as the function SURE_TORIC_KERNEL.
// It works in z = log x, where sizes do not matter, and in the time u = log(s + s0), where each weight switches on
// over the same length.
#include "number/double_lanes.hpp"
// After Highway itself.
#include <hwy/contrib/math/math-inl.h>

#include "circuit/evaluator.hpp"
#include "linalg/lane_lu.hpp"
#include "track/toric.hpp"

SURE_KERNEL_BEGIN
namespace {

class ToricTracker {
  using R = DoubleLanes;
  using Vector = ComplexVector<R>;

 public:
  explicit ToricTracker(const ToricJob& job)
      : job_(job),
        system_(job.system),
        n_(system_.row_start.size() - 1),
        monomials_(system_.tape, no_constants_),
        lu_(n_),
        decay_(zero_bounds<R>(system_.monomials.size())),
        weighted_(decay_.size(), Complex<R>::of(0)),
        x_(n_, Complex<R>::of(1)),
        next_(x_),
        velocity_(n_, Complex<R>::of(0)),
        next_velocity_(velocity_),
        bend_(velocity_),
        twist_(velocity_),
        move_(velocity_),
        values_(velocity_),
        slopes_(velocity_),
        update_(velocity_) {}

  void run() {
    for (bool more = true;;) {
      for (size_t lane = 0; lane < R::kLanes && more; ++lane) {
        if (!has_lane(busy_, lane)) more = load(lane);
      }
      if (busy_ == 0) return;
      attempt();
      for (size_t lane = 0; lane < R::kLanes; ++lane) {
        if (!has_lane(busy_, lane)) continue;
        paths_[lane].arrived = time_.to_double(lane) == 0;
        if (++paths_[lane].steps > kMostSteps || paths_[lane].arrived || !(step_.to_double(lane) > 1e-12)) unload(lane);
      }
    }
  }

 private:
  static constexpr uint64_t kMostSteps = 20'000;
  /// A path begins where the largest weight off its cell is e^-this, divided among the powers of x.
  static constexpr double kFirstDecay = 12;

  static R exponential(const R& x) { return {hn::Exp(LaneTag(), larger(x, R::of(-200)).raw)}; }
  static R smaller(const R& a, const R& b) { return select(a < b, a, b); }

  /// Good to six digits or so for |z| < 1, which is enough for a prediction.
  static Complex<R> exponential(const Complex<R>& z) {
    const Complex<R> part = R::of(0.25) * z;
    Complex<R> sum = Complex<R>::of(1);
    for (int k = 5; k > 0; --k) sum = Complex<R>::of(1) + R::of(1.0 / k) * (part * sum);
    sum = sum * sum;
    return sum * sum;
  }

  /// With the fastest decay scaled to 1, s = e^u - 1.
  bool load(size_t lane) {
    std::optional<ToricPath> path = job_.next();
    if (!path) return false;
    const double fastest = std::max(*std::max_element(path->decay.begin(), path->decay.end()), 0x1p-10);
    double slowest = fastest;
    for (size_t a = 0; a < decay_.size(); ++a) {
      decay_[a].set(lane, path->decay[a] / fastest);
      if (path->decay[a] > 0) slowest = std::min(slowest, path->decay[a]);
    }
    for (size_t j = 0; j < n_; ++j) {
      x_[j].re.set(lane, path->x[j].real());
      x_[j].im.set(lane, path->x[j].imag());
      for (Vector* derivative : {&velocity_, &bend_, &twist_})
        (*derivative)[j] = select(R::Mask::of(1U << lane), Complex<R>::of(0), (*derivative)[j]);
    }
    time_.set(lane, std::log1p(kFirstDecay * std::sqrt(job_.caution) * fastest / slowest));
    step_.set(lane, 0.5 / job_.caution);
    last_step_.set(lane, 1);
    paths_[lane] = *std::move(path);
    busy_ |= 1U << lane;
    return true;
  }

  void unload(size_t lane) {
    for (size_t j = 0; j < n_; ++j) paths_[lane].x[j] = {x_[j].re.to_double(lane), x_[j].im.to_double(lane)};
    busy_ &= ~(1U << lane);
    job_.finish(std::move(paths_[lane]));
  }

  /// Gives H at the next point, and if asked the factors of dH/dz, and dH/ds.
  template <bool kWithDerivatives>
  void evaluate() {
    for (size_t j = 0; j < n_; ++j) monomials_.input(j) = next_[j];
    monomials_.run();
    if (kWithDerivatives) lu_.matrix().clear();
    for (size_t i = 0; i < n_; ++i) {
      Complex<R> value = Complex<R>::of(0);
      Complex<R> slope = value;
      for (size_t a = system_.row_start[i]; a < system_.row_start[i + 1]; ++a) {
        const Complex<R> term = weighted_[a] * monomials_.output(a);
        value = value + term;
        if (!kWithDerivatives) continue;
        slope.add_scaled(-decay_[a], term);
        for (const Factor& factor : system_.monomials[a])
          lu_.matrix()(i, factor.node).add_scaled(R::of(factor.exponent), term);
      }
      values_[i] = value;
      slopes_[i] = slope;
    }
    if (kWithDerivatives) lu_.factor();
  }

  /// One Newton update, and its size.
  template <bool kWithDerivatives>
  R correct() {
    evaluate<kWithDerivatives>();
    update_ = values_;
    lu_.solve(update_);
    for (size_t j = 0; j < n_; ++j) {
      // exp(-update) to the second order.
      const Complex<R> change = update_[j] * (R::of(0.5) * update_[j] - Complex<R>::of(1));
      next_[j].add_product(Complex<R>(next_[j]), change);
      move_[j] = move_[j] - update_[j];
    }
    return largest_modulus(update_);
  }

  void attempt() {
    const R step = select(time_ < step_ * R::of(1.1), time_, step_);
    const R time = time_ - step;
    const R growth = exponential(time);
    const R s = select(R::of(0) < time, growth - R::of(1), R::of(0));
    for (size_t a = 0; a < decay_.size(); ++a) {
      const std::complex<double> c = system_.coefficients[a];
      weighted_[a] = exponential(-decay_[a] * s) * Complex<R>{R::of(c.real()), R::of(c.imag())};
    }
    const R ratio = step / last_step_;
    for (size_t j = 0; j < n_; ++j) {
      move_[j] = step * velocity_[j] + (ratio * ratio) * (bend_[j] + ratio * twist_[j]);
      next_[j] = x_[j] * exponential(move_[j]);
    }
    const R length = largest_modulus(move_);
    const R first = correct<true>();
    const R second = correct<false>();
    const R third = correct<true>();
    next_velocity_ = slopes_;
    lu_.solve(next_velocity_);

    // Roots are about 1/degree apart at the least where none collide, and the contraction shows a collision.
    const R by_distance = first * R::of(static_cast<double>(system_.degree));
    const R by_contraction = (second + third) / (first * R::of(0.2) + R::of(1e-9));
    const R by_length = R::of(0.06) * (length * length) * (length * length);
    const R strain = (larger(larger(by_distance, by_contraction), by_length) + R::of(0) * third) * R::of(job_.caution);
    const R::Mask accepted = strain < R::of(1);
    for (size_t j = 0; j < n_; ++j) {
      // The cubic through both ends, in powers of the distance beyond the new one, in units of this step.
      const Complex<R> velocity = growth * next_velocity_[j];
      const Complex<R> twist = step * (velocity + velocity_[j]) - R::of(2) * move_[j];
      bend_[j] = select(accepted, step * velocity - move_[j] + twist, bend_[j]);
      twist_[j] = select(accepted, twist, twist_[j]);
      velocity_[j] = select(accepted, velocity, velocity_[j]);
    }
    assign_lanes(accepted, next_, x_);
    time_ = select(accepted, time, time_);
    last_step_ = select(accepted, step, last_step_);
    const R change = square_root(square_root(R::of(0.3) / strain));
    step_ = smaller(step * larger(R::of(0.4), select(R::of(1.7) < change, R::of(1.7), change)), R::of(1.2));
  }

  const ToricJob& job_;
  const ToricSystem& system_;
  size_t n_;
  std::vector<StoredConstant<R>> no_constants_;
  Evaluator<R, Complex<R>> monomials_;
  LaneLu<R> lu_;
  std::array<ToricPath, R::kLanes> paths_;
  LaneSet busy_ = 0;

  R time_ = R::of(0);
  R step_ = R::of(0);
  R last_step_ = R::of(1);
  BoundVector<R> decay_;
  Vector weighted_;
  Vector x_;
  Vector next_;
  /// -dz/du, since the time falls.
  Vector velocity_;
  Vector next_velocity_;
  Vector bend_;
  Vector twist_;
  /// The change of z over the step.
  Vector move_;
  Vector values_;
  Vector slopes_;
  Vector update_;
};

void run_toric_job(const ToricJob& job) { std::unique_ptr<ToricTracker>(new ToricTracker(job))->run(); }

}  // namespace
SURE_KERNEL_END

namespace sure {
void SURE_TORIC_KERNEL(const ToricJob& job) { HWY_NAMESPACE::run_toric_job(job); }
}  // namespace sure
