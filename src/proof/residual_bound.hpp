// The bound Y of Moore's criterion (docs/proofs.md, "The bound Y").
#pragma once

#include "circuit/evaluator.hpp"
#include "proof/preconditioner.hpp"

SURE_KERNEL_BEGIN

/// Bounds Y_i >= sup |A(s) H|_i, with H taken on the inputs.
template <NumberType R, size_t kOrder>
class ResidualBound {
  using Bound = typename R::Bound;

 public:
  explicit ResidualBound(const LoadedProgram<R>& loaded)
      : n_(loaded.program.unknowns),
        evaluator_(loaded.program.values, loaded.constants),
        slack_(zero_bounds<R>(n_)),
        y_(slack_) {}

  Model<R, kOrder>& input(size_t index) { return evaluator_.input(index); }
  [[nodiscard]] const BoundVector<R>& y() const { return y_; }

  template <size_t kMatrixOrder>
  HWY_NOINLINE void compute(const Preconditioner<R, kMatrixOrder>& matrix) {
    evaluator_.run();
    // A coefficient is a chain of at most 2n products, and the Chebyshev basis costs 2 more and a margin.
    const Bound rounding = chain_error<R>(2 * n_ + 3);
    for (size_t k = 0; k < n_; ++k) {
      Bound slack = evaluator_.output(k).remainder;
      slack.add_product(rounding, evaluator_.output(k).norm);
      slack_[k] = inflate(slack);
    }
    for (size_t i = 0; i < n_; ++i) {
      std::array<Complex<R>, kOrder + kMatrixOrder + 1> sum;
      SURE_UNROLL
      for (size_t d = 0; d < sum.size(); ++d) sum[d] = Complex<R>::of(0);
      add_row_product<0>(&matrix.middle()(i, 0), sum);
      if constexpr (kMatrixOrder == 1) add_row_product<1>(&matrix.slope()(i, 0), sum);
      Bound bound = chebyshev_norm(sum);
      for (size_t k = 0; k < n_; ++k) bound.add_product(matrix.norms(i)[k], slack_[k]);
      y_[i] = inflate(bound);
    }
  }

  /// For balls: about how far rounding alone can move the i-th coordinate of a Newton update. It steers the precision.
  template <size_t kMatrixOrder>
  [[nodiscard]] Bound noise(const Preconditioner<R, kMatrixOrder>& matrix, size_t i) {
    Bound sum = input(i).norm * R::roundoff();
    for (size_t k = 0; k < n_; ++k) sum.add_product(matrix.norms(i)[k], evaluator_.output(k).remainder);
    return sum;
  }

 private:
  /// sum += s^kShift * row * H.
  template <size_t kShift, size_t kTerms>
  SURE_INLINE void add_row_product(const Complex<R>* row, std::array<Complex<R>, kTerms>& sum) const {
    for (size_t k = 0; k < n_; ++k) {
      const Model<R, kOrder>& value = evaluator_.output(k);
      SURE_UNROLL
      for (size_t d = 0; d <= kOrder; ++d) sum[d + kShift].add_product(row[k], value.c[d]);
    }
  }

  size_t n_;
  Evaluator<R, Model<R, kOrder>> evaluator_;
  /// Each value's remainder, plus its share of the rounding errors.
  BoundVector<R> slack_;
  BoundVector<R> y_;
};

SURE_KERNEL_END
