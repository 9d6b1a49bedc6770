// Moore's test at a fixed time, in lanes.
#pragma once

#include <optional>

#include "proof/contraction_bound.hpp"
#include "proof/key.hpp"
#include "proof/moore_box.hpp"
#include "proof/residual_bound.hpp"

SURE_KERNEL_BEGIN

template <NumberType R>
class MooreTest {
  using Bound = typename R::Bound;
  using Bounds = BoundVector<R>;

 public:
  explicit MooreTest(const LoadedProgram<R>& loaded)
      : n_(loaded.program.unknowns),
        matrix_(n_),
        residual_(loaded),
        contraction_(loaded),
        outer_(zero_bounds<R>(n_)),
        image_(zero_bounds<R>(n_)),
        inner_(zero_bounds<R>(n_)) {}

  /// Index 0 is the time, and the parameters follow. Comes before `set_center`.
  void set_fixed_input(size_t index, const Complex<R>& center, const Bound& radius) {
    residual_.input(n_ + index).assign(center, radius);
    contraction_.input(n_ + index).assign(center, radius);
    passed_ = 0;
  }

  void set_center(const ComplexVector<R>& x, const LaneMatrix<R>& inverse) {
    for (size_t i = 0; i < n_; ++i) residual_.input(i).assign(x[i], Bound::of(0));
    matrix_.set(inverse);
    residual_.compute(matrix_);
    passed_ = 0;
  }

  /// The bounds Y at the centre.
  [[nodiscard]] const Bounds& residual() const { return residual_.y(); }

  /// The share of rounding in the i-th of them.
  [[nodiscard]] Bound noise(size_t i) { return residual_.noise(matrix_, i); }

  /// The lanes in which the polydisc with this radius is a Moore box.
  LaneSet test(const Bounds& radius) {
    outer_ = radius;
    for (size_t i = 0; i < n_; ++i) contraction_.input(i).assign(residual_.input(i).c[0], radius[i]);
    contraction_.compute(matrix_);
    passed_ = contraction_.contracts(residual(), outer_, image_);
    return passed_;
  }

  /// Epsilon-inflation: tests `radius`, and enlarges it a few times in those of `lanes` that fail.
  LaneSet test_inflating(LaneSet lanes, Bounds radius) {
    constexpr int kInflations = 4;
    for (int attempt = 0; (lanes & ~test(radius)) != 0 && attempt < kInflations; ++attempt) {
      const auto passed = R::Mask::of(passed_);
      for (size_t i = 0; i < n_; ++i)
        radius[i] = select(passed, radius[i], larger(radius[i], image_[i] * Bound::of(4)));
    }
    return passed_;
  }

  /// About Moore's factor in the last test.
  [[nodiscard]] Bound factor() const { return contraction_.largest_ratio(image_, outer_); }
  [[nodiscard]] const ContractionBound<R, 0>& contraction() const { return contraction_; }

  /// The boxes of the last test, in those of `lanes` that passed it. Inner radii are not tightened below `floor`.
  std::array<std::optional<MooreBox>, R::kLanes> boxes(LaneSet lanes, const Bounds& floor) {
    const LaneSet tight = contraction_.bound_solutions(residual(), outer_, 2, inner_);
    std::array<std::optional<MooreBox>, R::kLanes> result;
    for (size_t lane = 0; lane < R::kLanes; ++lane) {
      if (!has_lane(lanes & passed_, lane)) continue;
      Polydisc inner;
      std::vector<BigFloat> outer;
      BigFloat factor;
      for (size_t i = 0; i < n_; ++i) {
        // The zero lies in the image of the outer polydisc, and within the tighter bound where that was proved.
        BigFloat radius = image_[i].get(lane);
        outer.push_back(outer_[i].get(lane));
        factor = std::max(factor, div_up(radius, outer[i]));
        if (has_lane(tight, lane)) radius = std::min(radius, std::max(inner_[i].get(lane), floor[i].get(lane)));
        inner.push_back({residual_.input(i).c[0].get(lane), std::move(radius)});
      }
      result[lane].emplace(ProofKey{}, std::move(inner), std::move(outer), factor.to_double(MPFR_RNDU));
    }
    return result;
  }

 private:
  size_t n_;
  Preconditioner<R, 0> matrix_;
  ResidualBound<R, 0> residual_;
  ContractionBound<R, 0> contraction_;
  Bounds outer_;
  Bounds image_;
  Bounds inner_;
  LaneSet passed_ = 0;
};

SURE_KERNEL_END
