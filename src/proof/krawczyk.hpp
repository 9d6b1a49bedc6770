// The two bounds of Moore's criterion, for a point or along a curve (docs/proofs.md, "Moore's criterion").
#pragma once

#include "circuit/evaluator.hpp"
#include "linalg/lane_matrix.hpp"

SURE_KERNEL_BEGIN

/// A matrix A(s) whose entries are exactly the stored polynomials. Any matrix is sound; J^-1 makes the test pass.
template <NumberType R, size_t kOrder>
class Preconditioner {
 public:
  using Bound = typename R::Bound;

  struct Entry {
    std::array<Complex<R>, kOrder + 1> c;
    Bound norm;
  };

  explicit Preconditioner(size_t n) : n_(n), entries_(n * n) {}

  void set(const LaneMatrix<R>& matrix) requires(kOrder == 0) {
    for (size_t i = 0; i < n_; ++i) {
      for (size_t k = 0; k < n_; ++k) entries_[i * n_ + k] = {{matrix(i, k)}, rough_modulus(matrix(i, k))};
    }
  }

  /// About `start` at s = -1 and `end` at s = 1.
  void set(const LaneMatrix<R>& start, const LaneMatrix<R>& end) requires(kOrder == 1) {
    for (size_t i = 0; i < n_; ++i) {
      for (size_t k = 0; k < n_; ++k) {
        Entry& entry = entries_[i * n_ + k];
        entry.c[1] = R::of(0.5) * (end(i, k) - start(i, k));
        entry.c[0] = start(i, k) + entry.c[1];
        entry.norm = inflate(rough_modulus(entry.c[0]) + rough_modulus(entry.c[1]));
      }
    }
  }

  [[nodiscard]] const Entry* row(size_t i) const { return &entries_[i * n_]; }

 private:
  size_t n_;
  std::vector<Entry> entries_;
};

/// A vector of models, packed for products with the rows of a preconditioner.
template <NumberType R, size_t kOrder>
class ModelColumn {
  using Bound = typename R::Bound;

 public:
  explicit ModelColumn(size_t n) : rounding_(chain_error<R>(2 * n + 3)) {
    entries_.reserve(n);
    rows_.reserve(n);
  }

  void clear() {
    entries_.clear();
    rows_.clear();
  }

  SURE_INLINE void append(size_t row, const Model<R, kOrder>& model) {
    Bound slack = model.remainder;
    slack.add_product(rounding_, model.norm);
    Entry& entry = entries_.emplace_back();
    entry.c = model.c;
    entry.slack = inflate(slack);
    rows_.push_back(static_cast<uint32_t>(row));
  }

  /// An upper bound on |minuend - (row i of A) * column| for all s, where the minuend is 0 or 1.
  template <size_t kMatrixOrder>
  [[nodiscard]] SURE_INLINE Bound sup(const Preconditioner<R, kMatrixOrder>& matrix, size_t i, double minuend) const {
    std::array<Complex<R>, kOrder + kMatrixOrder + 1> sum;
    SURE_UNROLL
    for (size_t k = 0; k < sum.size(); ++k) sum[k] = Complex<R>::of(k == 0 ? minuend : 0);
    Bound slack = rounding_ * Bound::of(minuend);
    const auto* const row = matrix.row(i);
    for (size_t e = 0; e < rows_.size(); ++e) {
      const auto& factor = row[rows_[e]];
      const Entry& entry = entries_[e];
      SURE_UNROLL
      for (size_t b = 0; b <= kOrder; ++b) {
        SURE_UNROLL
        for (size_t a = 0; a <= kMatrixOrder; ++a) sum[a + b].sub_product(factor.c[a], entry.c[b]);
      }
      slack.add_product(factor.norm, entry.slack);
    }
    return inflate(chebyshev_norm(sum) + slack);
  }

 private:
  struct Entry {
    std::array<Complex<R>, kOrder + 1> c;
    /// The remainder, plus this entry's share of the rounding errors in `sup`.
    Bound slack;
  };

  /// A coefficient in `sup` is a chain of at most 2n products, and the Chebyshev basis costs 2 more and a margin.
  Bound rounding_;
  std::vector<Entry> entries_;
  std::vector<uint32_t> rows_;
};

/// Bounds Y_i >= sup |A(s) H|_i, with H taken on the inputs.
template <NumberType R, size_t kOrder>
class ResidualBound {
 public:
  explicit ResidualBound(const LoadedProgram<R>& loaded)
      : evaluator_(loaded.program.values, loaded.constants),
        column_(loaded.program.unknowns),
        y_(zero_bounds<R>(loaded.program.unknowns)) {}

  Model<R, kOrder>& input(size_t index) { return evaluator_.input(index); }
  [[nodiscard]] const BoundVector<R>& y() const { return y_; }

  template <size_t kMatrixOrder>
  HWY_NOINLINE void compute(const Preconditioner<R, kMatrixOrder>& matrix) {
    evaluator_.run();
    column_.clear();
    for (size_t k = 0; k < y_.size(); ++k) column_.append(k, evaluator_.output(k));
    for (size_t i = 0; i < y_.size(); ++i) y_[i] = column_.sup(matrix, i, 0);
  }

  /// For balls: about how far rounding alone can move the i-th coordinate of a Newton update. It steers the precision.
  template <size_t kMatrixOrder>
  [[nodiscard]] typename R::Bound noise(const Preconditioner<R, kMatrixOrder>& matrix, size_t i) {
    typename R::Bound sum = input(i).norm * R::roundoff();
    for (size_t k = 0; k < y_.size(); ++k) sum.add_product(matrix.row(i)[k].norm, evaluator_.output(k).remainder);
    return sum;
  }

 private:
  Evaluator<R, Model<R, kOrder>> evaluator_;
  ModelColumn<R, kOrder> column_;
  BoundVector<R> y_;
};

/// Bounds Z_ij >= sup |I - A(s) dH/dx|_ij, with dH/dx taken on the inputs, and draws the conclusions.
template <NumberType R, size_t kOrder>
class ContractionBound {
  using Bound = typename R::Bound;
  using Bounds = BoundVector<R>;

 public:
  explicit ContractionBound(const LoadedProgram<R>& loaded)
      : program_(loaded.program),
        n_(program_.unknowns),
        evaluator_(program_.jacobian, loaded.constants),
        column_(n_),
        z_(zero_bounds<R>(n_ * n_)),
        zeros_(zero_bounds<R>(n_)),
        scratch_(zero_bounds<R>(n_)) {}

  Model<R, kOrder>& input(size_t index) { return evaluator_.input(index); }

  template <size_t kMatrixOrder>
  HWY_NOINLINE void compute(const Preconditioner<R, kMatrixOrder>& matrix) {
    evaluator_.run();
    for (size_t j = 0; j < n_; ++j) {
      column_.clear();
      for (size_t e = program_.column_start[j]; e < program_.column_start[j + 1]; ++e) {
        column_.append(program_.entry_row[e], evaluator_.output(e));
      }
      for (size_t i = 0; i < n_; ++i) z_[i * n_ + j] = column_.sup(matrix, i, i == j ? 1 : 0);
    }
  }

  /// image >= y + Z r.
  void apply(const Bounds& y, const Bounds& r, Bounds& image) const {
    for (size_t i = 0; i < n_; ++i) {
      Bound sum = y[i];
      for (size_t j = 0; j < n_; ++j) sum.add_product(z_[i * n_ + j], r[j]);
      image[i] = inflate(sum);
    }
  }
  void apply(const Bounds& r, Bounds& image) const { apply(zeros_, r, image); }

  /// The lanes in which y + Z r < r, for a positive r. `image` receives the left side.
  LaneSet contracts(const Bounds& y, const Bounds& r, Bounds& image) const {
    apply(y, r, image);
    LaneSet lanes = ~LaneSet{0};
    for (size_t i = 0; i < n_; ++i) lanes &= (image[i] < r[i]).lanes() & (Bound::of(0) < r[i]).lanes();
    return lanes;
  }

  /// Bounds each vector e >= 0 with e <= y + Z e, in the lanes returned. `r` only steers the guess.
  LaneSet bound_solutions(const Bounds& y, const Bounds& r, int refinements, Bounds& bound) {
    apply(r, scratch_);
    const Bound scale = Bound::of(2.5) * largest_ratio(y, r) / (Bound::of(1) - largest_ratio(scratch_, r));
    for (size_t i = 0; i < n_; ++i) scratch_[i] = scale * r[i];
    const LaneSet lanes = contracts(y, scratch_, bound);
    for (int k = 0; k < refinements; ++k) {
      scratch_.swap(bound);
      apply(y, scratch_, bound);
    }
    return lanes;
  }

  /// About the largest a_i / b_i, or NaN if one of them is not finite.
  static Bound largest_ratio(const Bounds& a, const Bounds& b) {
    Bound largest = Bound::of(0);
    Bound poison = Bound::of(0);
    for (size_t i = 0; i < a.size(); ++i) {
      const Bound ratio = a[i] / b[i];
      largest = larger(largest, ratio);
      poison.add_product(ratio, Bound::of(0));
    }
    return largest + poison;
  }

 private:
  const Program& program_;
  size_t n_;
  Evaluator<R, Model<R, kOrder>> evaluator_;
  ModelColumn<R, kOrder> column_;
  Bounds z_;
  Bounds zeros_;
  Bounds scratch_;
};

SURE_KERNEL_END
