// Gaussian elimination in lanes, each lane with its own row pivots. Everything here is a guess.
#pragma once

#include "linalg/lane_matrix.hpp"

SURE_KERNEL_BEGIN

/// Crout's form, in which each entry is one dot product that stays in registers. U has a unit diagonal, and the
/// diagonal stores the reciprocals of L's. A singular lane ends up infinite or NaN.
template <NumberType R>
class LaneLu {
  using Bound = typename R::Bound;
  using Mask = typename R::Mask;

 public:
  explicit LaneLu(size_t n) : n_(n), lu_(n), row_scales_(zero_bounds<R>(n)) {}

  /// The matrix that `factor` overwrites.
  LaneMatrix<R>& matrix() { return lu_; }

  HWY_NOINLINE void factor() {
    const size_t n = n_;
    scale_rows();
    swaps_.clear();
    for (size_t k = 0; k < n; ++k) {
      if (k > 0) reduce<kBlock, false>({&lu_(k, k), &lu_(k, 0), n, 1, &lu_(0, k), n, k, nullptr}, n - k);
      choose_pivots(k);
      Complex<R>& pivot = lu_(k, k);
      R square = pivot.re * pivot.re;
      square.add_product(pivot.im, pivot.im);
      pivot = (R::of(1) / square) * Complex<R>{pivot.re, -pivot.im};
      if (k + 1 < n) reduce<kBlock, true>({&lu_(k, k + 1), &lu_(0, k + 1), 1, n, &lu_(k, 0), 1, k, &pivot}, n - k - 1);
    }
  }

  /// Multiplies `x` by the inverse of the matrix.
  HWY_NOINLINE void solve(ComplexVector<R>& x) const {
    const size_t n = n_;
    for (const Swap& swap : swaps_) exchange(Mask::of(swap.lanes), x[swap.first], x[swap.second]);
    for (size_t i = 0; i < n; ++i) {
      SplitSum<R> sum;
      for (size_t m = 0; m < i; ++m) sum.add_product(lu_(i, m), x[m]);
      x[i] = (x[i] - sum.value()) * lu_(i, i);
    }
    for (size_t i = n - 1; i-- > 0;) {
      SplitSum<R> sum;
      for (size_t m = n - 1; m > i; --m) sum.add_product(lu_(i, m), x[m]);
      x[i] = x[i] - sum.value();
    }
  }

  /// Solves for the rows of the inverse, since Moore's test needs a small residual on that side.
  HWY_NOINLINE void invert(LaneMatrix<R>& inverse) const {
    const size_t n = n_;
    for (size_t first = 0; first < n; first += kBlock) {
      const size_t rows = std::min(kBlock, n - first);
      for (size_t i = first; i < first + rows; ++i) {
        for (size_t j = 0; j < n; ++j) inverse(i, j) = Complex<R>::of(0);
        inverse(i, i) = Complex<R>::of(1);
      }
      for (size_t j = first + 1; j < n; ++j) {
        reduce<kBlock, false>({&inverse(first, j), &inverse(first, first), n, 1, &lu_(first, j), n, j - first, nullptr},
                              rows);
      }
      for (size_t j = n; j-- > 0;) {
        const size_t next = std::min(j + 1, n - 1);
        reduce<kBlock, true>({&inverse(first, j), &inverse(first, next), n, 1, &lu_(next, j), n, n - 1 - j, &lu_(j, j)},
                             rows);
      }
    }
    for (size_t k = swaps_.size(); k-- > 0;) {
      const Mask mask = Mask::of(swaps_[k].lanes);
      for (size_t i = 0; i < n; ++i) exchange(mask, inverse(i, swaps_[k].first), inverse(i, swaps_[k].second));
    }
  }

 private:
  /// Enough independent sums to hide the latency of a multiply-add, and few enough for 16 registers.
  static constexpr size_t kBlock = sizeof(R) == sizeof(Bound) && R::kLanes > 1 ? 6 : 1;
  /// The diagonal is the pivot unless an entry is this many times larger, since a swap costs a pass over two rows.
  static constexpr double kPivotThreshold = 12;

  struct Swap {
    size_t first;
    size_t second;
    LaneSet lanes;
  };

  /// For each line l: targets[l * line] = (itself - sum over m < terms of lines[l * line + m * step] *
  /// shared[m * shared_step]) * factor.
  struct Reduction {
    Complex<R>* targets;
    const Complex<R>* lines;
    size_t line;
    size_t step;
    const Complex<R>* shared;
    size_t shared_step;
    size_t terms;
    const Complex<R>* factor;
  };

  template <size_t kLines, bool kHasFactor>
  static SURE_INLINE void reduce(const Reduction& job, size_t count, size_t first = 0) {
    for (; first + kLines <= count; first += kLines) {
      std::array<Complex<R>, kLines> sums;
      SURE_UNROLL
      for (size_t l = 0; l < kLines; ++l) sums[l] = job.targets[(first + l) * job.line];
      for (size_t m = 0; m < job.terms; ++m) {
        const Complex<R>* const entries = job.lines + first * job.line + m * job.step;
        SURE_UNROLL
        for (size_t l = 0; l < kLines; ++l) sums[l].sub_product(entries[l * job.line], job.shared[m * job.shared_step]);
      }
      SURE_UNROLL
      for (size_t l = 0; l < kLines; ++l) {
        if constexpr (kHasFactor) sums[l] = sums[l] * *job.factor;
        job.targets[(first + l) * job.line] = std::move(sums[l]);
      }
    }
    if constexpr (kLines > 1) {
      if (first < count) reduce<kLines - 1, kHasFactor>(job, count, first);
    }
  }

  static SURE_INLINE void exchange(const Mask& mask, Complex<R>& a, Complex<R>& b) {
    Complex<R> new_a = select(mask, b, a);
    b = select(mask, a, b);
    a = std::move(new_a);
  }

  /// Near a singular end the equations differ in size by many orders, which must not decide the pivots.
  SURE_INLINE void scale_rows() {
    for (size_t i = 0; i < n_; ++i) {
      Bound real_parts = Bound::of(0);
      Bound imaginary_parts = Bound::of(0);
      for (size_t j = 0; j < n_; ++j) {
        real_parts = real_parts + lu_(i, j).re.magnitude();
        imaginary_parts = imaginary_parts + lu_(i, j).im.magnitude();
      }
      row_scales_[i] = Bound::of(1) / (real_parts + imaginary_parts);
    }
  }

  [[nodiscard]] SURE_INLINE Bound pivot_size(size_t i, size_t k) const {
    return (lu_(i, k).re.magnitude() + lu_(i, k).im.magnitude()) * row_scales_[i];
  }

  SURE_INLINE void choose_pivots(size_t k) {
    Bound best = Bound::of(0);
    for (size_t i = k + 1; i < n_; ++i) best = larger(best, pivot_size(i, k));
    LaneSet open = (pivot_size(k, k) * Bound::of(kPivotThreshold) < best).lanes();
    for (size_t i = k + 1; open != 0 && i < n_; ++i) {
      const LaneSet lanes = open & ~(pivot_size(i, k) < best).lanes();
      if (lanes == 0) continue;
      open &= ~lanes;
      swaps_.push_back({k, i, lanes});
      const Mask mask = Mask::of(lanes);
      row_scales_[i] = select(mask, row_scales_[k], row_scales_[i]);
      for (size_t j = 0; j < n_; ++j) exchange(mask, lu_(k, j), lu_(i, j));
    }
  }

  size_t n_;
  LaneMatrix<R> lu_;
  BoundVector<R> row_scales_;
  std::vector<Swap> swaps_;
};

SURE_KERNEL_END
