// Small square matrices, one in each lane. Everything here is a guess.
#pragma once

#include <bit>

#include "number/complex.hpp"

SURE_KERNEL_BEGIN

template <NumberType R>
class LaneMatrix {
  using Bound = typename R::Bound;
  using Mask = typename R::Mask;

 public:
  explicit LaneMatrix(size_t n)
      : n_(n), entries_(n * n, Complex<R>::of(0)), pivot_rows_(n), row_scales_(zero_bounds<R>(n)) {}

  Complex<R>& operator()(size_t i, size_t j) { return entries_[i * n_ + j]; }
  const Complex<R>& operator()(size_t i, size_t j) const { return entries_[i * n_ + j]; }

  void clear() {
    for (Complex<R>& entry : entries_) entry = Complex<R>::of(0);
  }
  void assign(const Mask& mask, const LaneMatrix& other) { assign_lanes(mask, other.entries_, entries_); }

  /// product = matrix * (the vector whose k-th entry is vector(k)).
  template <class Vector>
  void apply(const Vector& vector, ComplexVector<R>& product) const {
    for (size_t i = 0; i < n_; ++i) {
      // Two chains hide the latency of the multiply-add.
      Complex<R> by_real = Complex<R>::of(0);
      Complex<R> by_imaginary = Complex<R>::of(0);
      for (size_t k = 0; k < n_; ++k) {
        by_real.add_scaled((*this)(i, k).re, vector(k));
        by_imaginary.add_scaled((*this)(i, k).im, vector(k));
      }
      product[i] = {by_real.re - by_imaginary.im, by_real.im + by_imaginary.re};
    }
  }

  /// Gauss-Jordan in place, each lane with its own row pivots. A singular lane ends up infinite or NaN.
  HWY_NOINLINE void invert() {
    const size_t n = n_;
    // Near a singular end the equations differ in size by many orders, which must not decide the pivots.
    for (size_t i = 0; i < n; ++i) {
      Bound real_parts = Bound::of(0);
      Bound imaginary_parts = Bound::of(0);
      for (size_t j = 0; j < n; ++j) {
        real_parts = real_parts + entries_[i * n + j].re.magnitude();
        imaginary_parts = imaginary_parts + entries_[i * n + j].im.magnitude();
      }
      row_scales_[i] = Bound::of(1) / (real_parts + imaginary_parts);
    }
    for (size_t k = 0; k < n; ++k) {
      choose_pivots(k);
      swap_with_pivots(k, n, 1);
      Complex<R>* const pivot_row = &entries_[k * n];
      const Complex<R> pivot = pivot_row[k];
      R square = pivot.re * pivot.re;
      square.add_product(pivot.im, pivot.im);
      const Complex<R> inverse = (R::of(1) / square) * Complex<R>{pivot.re, -pivot.im};
      pivot_row[k] = Complex<R>::of(1);
      for (size_t j = 0; j < n; ++j) pivot_row[j] = inverse * pivot_row[j];
      eliminate(k, 0, k);
      eliminate(k, k + 1, n);
    }
    for (size_t k = n; k-- > 0;) swap_with_pivots(k, 1, n);
  }

 private:
  /// Clears column k in the rows from `first` up to `last`. Rows go in pairs, which share the loads of the pivot row.
  SURE_INLINE void eliminate(size_t k, size_t first, size_t last) {
    for (; first + 2 <= last; first += 2) eliminate_rows<2>(k, first);
    if (first < last) eliminate_rows<1>(k, first);
  }

  template <size_t kRows>
  SURE_INLINE void eliminate_rows(size_t k, size_t first) {
    const size_t n = n_;
    const Complex<R>* const pivot_row = &entries_[k * n];
    Complex<R>* const rows = &entries_[first * n];
    std::array<Complex<R>, kRows> factors;
    SURE_UNROLL
    for (size_t r = 0; r < kRows; ++r) {
      factors[r] = rows[r * n + k];
      rows[r * n + k] = Complex<R>::of(0);
    }
    for (size_t j = 0; j < n; ++j) {
      // Copies tell the compiler that nothing aliases, so the sums stay in registers.
      const Complex<R> pivot = pivot_row[j];
      SURE_UNROLL
      for (size_t r = 0; r < kRows; ++r) {
        Complex<R> entry = std::move(rows[r * n + j]);
        entry.sub_product(factors[r], pivot);
        rows[r * n + j] = std::move(entry);
      }
    }
  }

  /// Prefers the diagonal unless another entry is several times larger, since a swap costs a pass over two rows.
  void choose_pivots(size_t k) {
    const auto size = [&](size_t i) SURE_LAMBDA {
      return ((*this)(i, k).re.magnitude() + (*this)(i, k).im.magnitude()) * row_scales_[i];
    };
    Bound best = size(k) * Bound::of(4);
    pivot_rows_[k].fill(k);
    for (size_t i = k + 1; i < n_; ++i) {
      const Bound candidate = size(i);
      const Mask better = best < candidate;
      best = select(better, candidate, best);
      for (LaneSet lanes = better.lanes(); lanes != 0; lanes &= lanes - 1) {
        pivot_rows_[k][static_cast<size_t>(std::countr_zero(lanes))] = i;
      }
    }
  }

  /// Swaps line k with each lane's pivot line. Lines are rows or columns, as the strides say.
  void swap_with_pivots(size_t k, size_t line_stride, size_t entry_stride) {
    std::array<size_t, R::kLanes> lines = pivot_rows_[k];
    for (size_t first = 0; first < R::kLanes; ++first) {
      const size_t line = lines[first];
      if (line == k) continue;
      LaneSet lanes = 0;
      for (size_t lane = first; lane < R::kLanes; ++lane) {
        if (lines[lane] != line) continue;
        lanes |= 1U << lane;
        lines[lane] = k;
      }
      const Mask mask = Mask::of(lanes);
      row_scales_[line] = select(mask, row_scales_[k], row_scales_[line]);
      for (size_t j = 0; j < n_; ++j) {
        Complex<R>& a = entries_[k * line_stride + j * entry_stride];
        Complex<R>& b = entries_[line * line_stride + j * entry_stride];
        Complex<R> new_a = select(mask, b, a);
        b = select(mask, a, b);
        a = std::move(new_a);
      }
    }
  }

  size_t n_;
  ComplexVector<R> entries_;
  std::vector<std::array<size_t, R::kLanes>> pivot_rows_;
  BoundVector<R> row_scales_;
};

SURE_KERNEL_END
