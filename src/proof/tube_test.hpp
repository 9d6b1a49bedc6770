// The proved step, in lanes (docs/proofs.md, "Tubes and junctions").
#pragma once

#include <limits>

#include "proof/contraction_bound.hpp"
#include "proof/key.hpp"
#include "proof/residual_bound.hpp"
#include "proof/tube.hpp"

SURE_KERNEL_BEGIN

template <class R>
using Cubic = std::array<Complex<R>, 4>;

/// Keeps an anchor in each lane: a time, and a polydisc known to hold the path's point at that time.
/// The anchor moves only through a tube that is proved to begin at it, so time has no gaps and the path no jumps.
/// A step is `propose`, `bound_contraction`, `advance`.
template <NumberType R>
class TubeTest {
  using Bound = typename R::Bound;
  using Bounds = BoundVector<R>;
  // H is cheap, and its remainder is amplified by the condition number.
  static constexpr size_t kValueOrder = 6;
  static constexpr size_t kJacobianOrder = 3;

 public:
  explicit TubeTest(const LoadedProgram<R>& loaded)
      : n_(loaded.program.unknowns),
        matrix_(n_),
        residual_(loaded),
        contraction_(loaded),
        end_residual_(loaded),
        time_(R::of(0)),
        anchor_(n_, Complex<R>::of(0)),
        anchor_radius_(n_, Bound::of(std::numeric_limits<double>::infinity())),
        start_gap_(zero_bounds<R>(n_)),
        outer_(zero_bounds<R>(n_)),
        radius_(zero_bounds<R>(n_)),
        image_(zero_bounds<R>(n_)),
        end_radius_(zero_bounds<R>(n_)) {}

  /// The caller vouches that `enclosure` holds the path's point at `time`.
  void anchor(size_t lane, const BigFloat& time, const Polydisc& enclosure) {
    time_.set(lane, R::store(time));
    for (size_t i = 0; i < n_; ++i) set_disc(lane, enclosure[i], anchor_[i], anchor_radius_[i]);
    if (!(time_.get(lane) == time)) {
      anchor_radius_[0].set(lane, Bound::store(BigFloat(std::numeric_limits<double>::infinity())));
    }
    ready_ = false;
  }

  void set_parameter(size_t index, const Complex<R>& center, const Bound& radius) {
    residual_.input(n_ + 1 + index).assign(center, radius);
    contraction_.input(n_ + 1 + index).assign(center, radius);
    end_residual_.input(n_ + 1 + index).assign(center, radius);
  }

  /// Takes any curve and matrices for the step from the anchor's time to `end_time`, and bounds the residual.
  /// The matrices must not change until `advance`.
  void propose(const R& end_time, const std::vector<Cubic<R>>& curve, const LaneMatrix<R>& start_inverse,
               const LaneMatrix<R>& end_inverse) {
    start_time_ = time_;
    end_time_ = end_time;
    const R half = R::of(0.5);
    const std::array<Complex<R>, 2> time{Complex<R>{half * (time_ + end_time), R::of(0)},
                                         Complex<R>{half * (end_time - time_), R::of(0)}};
    const Bound time_error = inflate((time_.magnitude() + end_time.magnitude()) * chain_error<R>(1));
    residual_.input(n_).assign(time, time_error);
    contraction_.input(n_).assign(time, time_error);
    for (size_t i = 0; i < n_; ++i) {
      residual_.input(i).assign(curve[i], Bound::of(0));
      start_gap_[i] = inflate(distance_to_end(i, -1, anchor_[i]) + anchor_radius_[i]);
    }
    matrix_.set(start_inverse, end_inverse);
    residual_.compute(matrix_);
    ready_ = false;
  }

  [[nodiscard]] const Bounds& residual() const { return residual_.y(); }
  /// The radius that the tube needs in order to hold the anchor.
  [[nodiscard]] const Bounds& start_gap() const { return start_gap_; }

  /// Bounds Z for all tubes up to this radius.
  const ContractionBound<R, kJacobianOrder>& bound_contraction(const Bounds& radius) {
    outer_ = radius;
    for (size_t i = 0; i < n_; ++i) {
      const auto& c = residual_.input(i).c;
      contraction_.input(i).assign(Cubic<R>{c[0], c[1], c[2], c[3]}, radius[i]);
    }
    contraction_.compute(matrix_);
    ready_ = true;
    return contraction_;
  }

  /// Tests the tube of this radius in the given lanes. Where it holds, the anchor moves to `end_point`.
  LaneSet advance(LaneSet lanes, const Bounds& radius, const ComplexVector<R>& end_point) {
    if (!ready_) return 0;
    ready_ = false;
    for (size_t i = 0; i < n_; ++i) {
      radius_[i] = select(radius[i] < outer_[i], radius[i], outer_[i]);
      lanes &= (start_gap_[i] < radius_[i]).lanes();
      lanes &= (distance_to_end(i, 1, end_point[i]) < radius_[i]).lanes();
    }
    lanes &= contraction_.contracts(residual(), radius_, image_);
    if (lanes == 0) return 0;

    // The end point and the path's point are both in the tube, so their distance e obeys e <= |A H(end)| + Z e.
    for (size_t i = 0; i < n_; ++i) end_residual_.input(i).assign(end_point[i], Bound::of(0));
    end_residual_.input(n_).assign(Complex<R>{end_time_, R::of(0)}, Bound::of(0));
    end_residual_.compute(matrix_);
    lanes &= contraction_.bound_solutions(end_residual_.y(), radius_, 4, end_radius_);
    // A wide anchor would be sound, but the next tube must hold it, and no short step could mend that.
    for (size_t i = 0; i < n_; ++i) lanes &= (end_radius_[i] < radius_[i] * Bound::of(0.625)).lanes();

    const auto moved = R::Mask::of(lanes);
    time_ = select(moved, end_time_, time_);
    assign_lanes(moved, end_point, anchor_);
    assign_lanes(moved, end_radius_, anchor_radius_);
    return lanes;
  }

  /// The share of rounding in the i-th radius of an anchor that has just moved.
  [[nodiscard]] Bound noise(size_t i) { return end_residual_.noise(matrix_, i); }

  [[nodiscard]] Polydisc enclosure(size_t lane) const {
    Polydisc polydisc;
    polydisc.reserve(n_);
    for (size_t i = 0; i < n_; ++i) polydisc.push_back({anchor_[i].get(lane), anchor_radius_[i].get(lane)});
    return polydisc;
  }

  /// The tube of a lane that the last `advance` moved.
  Tube tube(size_t lane) {
    std::vector<Tube::Coordinate> coordinates(n_);
    for (size_t i = 0; i < n_; ++i) {
      for (size_t k = 0; k < 4; ++k) coordinates[i].curve[k] = residual_.input(i).c[k].get(lane);
      coordinates[i].radius = radius_[i].get(lane);
    }
    return {ProofKey{}, start_time_.get(lane), end_time_.get(lane), std::move(coordinates)};
  }

 private:
  /// An upper bound on |X_i(s) - point| for s = 1 or -1.
  Bound distance_to_end(size_t i, double s, const Complex<R>& point) {
    const Model<R, kValueOrder>& curve = residual_.input(i);
    Complex<R> difference = -point;
    for (size_t k = 0; k < 4; ++k) difference.add_scaled(R::of(k % 2 == 0 ? 1 : s), curve.c[k]);
    Bound distance = rough_modulus(difference);
    distance.add_product(curve.norm + rough_modulus(point), chain_error<R>(2));
    return inflate(distance);
  }

  size_t n_;
  Preconditioner<R, 1> matrix_;
  ResidualBound<R, kValueOrder> residual_;
  ContractionBound<R, kJacobianOrder> contraction_;
  ResidualBound<R, 0> end_residual_;

  R time_;
  ComplexVector<R> anchor_;
  Bounds anchor_radius_;

  R start_time_;
  R end_time_;
  Bounds start_gap_;
  Bounds outer_;
  Bounds radius_;
  Bounds image_;
  Bounds end_radius_;
  bool ready_ = false;
};

SURE_KERNEL_END
