// The bound Z of Moore's criterion, and the criterion itself (docs/proofs.md, "The bound Z").
#pragma once

#include "circuit/evaluator.hpp"
#include "proof/preconditioner.hpp"

SURE_KERNEL_BEGIN

/// Bounds Z_ij >= sup |I - A(s) dH/dx|_ij, with dH/dx taken on the inputs, and draws the conclusions.
/// The order is 0 for a point and 3 for a curve.
template <NumberType R, size_t kOrder>
class ContractionBound {
  using Bound = typename R::Bound;
  using Bounds = BoundVector<R>;

 public:
  explicit ContractionBound(const LoadedProgram<R>& loaded)
      : program_(loaded.program),
        n_(program_.unknowns),
        evaluator_(program_.jacobian, loaded.constants),
        slack_(zero_bounds<R>(program_.entry_row.size())),
        z_(zero_bounds<R>(n_ * n_)),
        zeros_(zero_bounds<R>(n_)),
        scratch_(zeros_) {
    for (size_t k = 0; k < (kOrder == 0 ? 1 : 4); ++k) samples_.emplace_back(slack_.size(), Complex<R>::of(0));
  }

  Model<R, kOrder>& input(size_t index) { return evaluator_.input(index); }

  void compute(const Preconditioner<R, 0>& matrix) requires(kOrder == 0) {
    evaluator_.run();
    for (size_t e = 0; e < slack_.size(); ++e) {
      samples_[0][e] = evaluator_.output(e).c[0];
      slack_[e] = slack_of(evaluator_.output(e));
    }
    start_with_slack(matrix);
    add_product(matrix.middle(), samples_[0], 1, 1);
    for (Bound& entry : z_) entry = inflate(entry);
  }

  /// With dH/dx cut to a quadratic, P = I - A dH/dx is a cubic, and four matrix products give it where its
  /// coefficients would take six: P(s) = (1 - s^2) P(0) + s (s - 1)/2 P(-1) + s (s + 1)/2 P(1) + (s^3 - s) P_3.
  void compute(const Preconditioner<R, 1>& matrix) requires(kOrder == 3) {
    evaluator_.run();
    for (size_t e = 0; e < slack_.size(); ++e) {
      const Model<R, 3>& entry = evaluator_.output(e);
      Complex<R> odd = entry.c[1];
      odd.add_scaled(R::of(0.75), entry.c[3]);  // |s^3 - 3 s / 4| <= 1/4
      const Complex<R> even = entry.c[0] + entry.c[2];
      Bound slack = slack_of(entry);
      slack.add_product(rough_modulus(entry.c[3]), Bound::of(0.25));
      slack_[e] = inflate(slack);
      samples_[0][e] = entry.c[0];
      samples_[1][e] = even - odd;
      samples_[2][e] = even + odd;
      samples_[3][e] = entry.c[2];
    }
    start_with_slack(matrix);
    add_product(matrix.middle(), samples_[0], 1, 1);
    add_product(matrix.start(), samples_[1], 1, 1);
    add_product(matrix.end(), samples_[2], 1, 1);
    add_product(matrix.slope(), samples_[3], 0, 0.385);  // |s^3 - s| <= 2 / sqrt(27)
    for (Bound& entry : z_) entry = inflate(entry);
  }

  /// image >= y + Z r.
  void apply(const Bounds& y, const Bounds& r, Bounds& image) const {
    for (size_t i = 0; i < n_; ++i) {
      Bound sum = y[i];
      for (size_t j = 0; j < n_; ++j) sum.add_product(z_[j * n_ + i], r[j]);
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
  /// Enough independent sums to hide the latency of a multiply-add, and few enough for 16 registers.
  static constexpr size_t kBlockRows = sizeof(R) == sizeof(Bound) && R::kLanes > 1 ? 6 : 2;

  /// Covers the chains of n products, and the rounding of the samples of both factors.
  [[nodiscard]] Bound rounding() const { return chain_error<R>(2 * n_ + 12); }

  [[nodiscard]] SURE_INLINE Bound slack_of(const Model<R, kOrder>& entry) const {
    Bound slack = entry.remainder;
    slack.add_product(rounding(), entry.norm);
    return inflate(slack);
  }

  template <size_t kMatrixOrder>
  HWY_NOINLINE void start_with_slack(const Preconditioner<R, kMatrixOrder>& matrix) {
    const size_t n = n_;
    for (size_t j = 0; j < n; ++j) {
      size_t i = 0;
      for (; i + 4 <= n; i += 4) set_slack_block<4>(matrix.norms(i), i, j);
      for (; i < n; ++i) set_slack_block<1>(matrix.norms(i), i, j);
      z_[j * n + j] = z_[j * n + j] + rounding();  // the chain starts at 1 here
    }
  }

  template <size_t kRows>
  SURE_INLINE void set_slack_block(const Bound* norms, size_t first, size_t j) {
    const size_t n = n_;
    std::array<Bound, kRows> sums;
    SURE_UNROLL
    for (size_t r = 0; r < kRows; ++r) sums[r] = Bound::of(0);
    for (size_t e = program_.column_start[j]; e < program_.column_start[j + 1]; ++e) {
      SURE_UNROLL
      for (size_t r = 0; r < kRows; ++r) sums[r].add_product(norms[r * n + program_.entry_row[e]], slack_[e]);
    }
    SURE_UNROLL
    for (size_t r = 0; r < kRows; ++r) z_[j * n + first + r] = sums[r];
  }

  /// Z += weight |diagonal I - matrix * (the sparse matrix with these entries)|.
  void add_product(const LaneMatrix<R>& matrix, const ComplexVector<R>& entries, double diagonal, double weight) {
    add_rows<kBlockRows>(matrix, entries, diagonal, weight, 0);
  }

  /// The rows from `first` on, in blocks of kRows while they last.
  template <size_t kRows>
  HWY_NOINLINE void add_rows(const LaneMatrix<R>& matrix, const ComplexVector<R>& entries, double diagonal,
                             double weight, size_t first) {
    const size_t n = n_;
    const uint32_t* const column_start = program_.column_start.data();
    const uint32_t* const entry_row = program_.entry_row.data();
    const Complex<R>* const factors = entries.data();
    for (; first + kRows <= n; first += kRows) {
      const Complex<R>* const rows = &matrix(first, 0);
      for (size_t j = 0; j < n; ++j) {
        std::array<Complex<R>, kRows> sums;
        SURE_UNROLL
        for (size_t r = 0; r < kRows; ++r) sums[r] = Complex<R>::of(first + r == j ? diagonal : 0);
        for (size_t e = column_start[j]; e < column_start[j + 1]; ++e) {
          const Complex<R>* const column = rows + entry_row[e];
          SURE_UNROLL
          for (size_t r = 0; r < kRows; ++r) sums[r].sub_product(column[r * n], factors[e]);
        }
        Bound* const z = &z_[j * n + first];
        SURE_UNROLL
        for (size_t r = 0; r < kRows; ++r) z[r].add_product(rough_modulus(sums[r]), Bound::of(weight));
      }
    }
    if constexpr (kRows > 1) {
      if (first < n) add_rows<kRows - 1>(matrix, entries, diagonal, weight, first);
    }
  }

  const Program& program_;
  size_t n_;
  Evaluator<R, Model<R, kOrder>> evaluator_;
  /// The entries of dH/dx at s = 0; for a curve also at -1 and 1, and their coefficients of s^2.
  std::vector<ComplexVector<R>> samples_;
  /// What each entry may differ by from its samples' polynomial, plus its share of the rounding errors.
  Bounds slack_;
  /// By columns.
  Bounds z_;
  Bounds zeros_;
  Bounds scratch_;
};

SURE_KERNEL_END
