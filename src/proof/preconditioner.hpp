// The matrix A(s) of Moore's criterion. Any matrix is sound; one near the inverse Jacobian makes the test pass.
#pragma once

#include "linalg/lane_matrix.hpp"

SURE_KERNEL_BEGIN

/// Exactly middle + s * slope; of order 0, exactly middle.
template <NumberType R, size_t kOrder>
class Preconditioner {
 public:
  using Bound = typename R::Bound;

  explicit Preconditioner(size_t n) : n_(n), middle_(n), slope_(kOrder * n), norms_(zero_bounds<R>(n * n)) {}

  void set(const LaneMatrix<R>& matrix) requires(kOrder == 0) {
    middle_ = matrix;
    for (size_t i = 0; i < n_; ++i) {
      for (size_t k = 0; k < n_; ++k) norms_[i * n_ + k] = rough_modulus(matrix(i, k));
    }
  }

  /// `start` and `end` are then A(-1) and A(1) within 9 u times the norm, and must not change while this is in use.
  void set(const LaneMatrix<R>& start, const LaneMatrix<R>& end) requires(kOrder == 1) {
    start_ = &start;
    end_ = &end;
    for (size_t i = 0; i < n_; ++i) {
      for (size_t k = 0; k < n_; ++k) {
        const Complex<R> slope = R::of(0.5) * (end(i, k) - start(i, k));
        const Complex<R> middle = start(i, k) + slope;
        norms_[i * n_ + k] = inflate(rough_modulus(middle) + rough_modulus(slope));
        slope_(i, k) = slope;
        middle_(i, k) = middle;
      }
    }
  }

  [[nodiscard]] const LaneMatrix<R>& middle() const { return middle_; }
  [[nodiscard]] const LaneMatrix<R>& slope() const { return slope_; }
  [[nodiscard]] const LaneMatrix<R>& start() const { return *start_; }
  [[nodiscard]] const LaneMatrix<R>& end() const { return *end_; }
  /// Upper bounds on |middle| + |slope| along row i.
  [[nodiscard]] const Bound* norms(size_t i) const { return &norms_[i * n_]; }

 private:
  size_t n_;
  LaneMatrix<R> middle_;
  LaneMatrix<R> slope_;
  const LaneMatrix<R>* start_ = nullptr;
  const LaneMatrix<R>* end_ = nullptr;
  BoundVector<R> norms_;
};

SURE_KERNEL_END
