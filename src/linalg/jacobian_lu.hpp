// Factors a matrix of doubles in lanes, or lane by lane in LAPACK when it is large. Everything here is a guess.
#pragma once

#include <memory>

#include "linalg/lane_lu.hpp"
#include "linalg/large_lu.hpp"

SURE_KERNEL_BEGIN

/// The functions are those of LaneLu.
template <NumberType R>
class JacobianLu {
  static constexpr bool kIsDouble = std::is_same_v<typename R::Stored, double>;

 public:
  explicit JacobianLu(size_t n) : n_(n), in_lanes_(n), large_(kIsDouble && LargeLu::suits(n) ? R::kLanes : 0) {}

  LaneMatrix<R>& matrix() { return in_lanes_.matrix(); }

  void factor() {
    if (large_.empty()) return in_lanes_.factor();
    if constexpr (kIsDouble) factor_large();
  }
  void solve(ComplexVector<R>& x) const {
    if (large_.empty()) return in_lanes_.solve(x);
    if constexpr (kIsDouble) solve_large(x);
  }
  void invert(LaneMatrix<R>& inverse) const {
    if (large_.empty()) return in_lanes_.invert(inverse);
    if constexpr (kIsDouble) invert_large(inverse);
  }

 private:
  using Columns = std::array<LargeLu::Entries, R::kLanes>;

  static void take(const Complex<R>& z, size_t index, Columns& lanes) {
    for (size_t lane = 0; lane < R::kLanes; ++lane) lanes[lane][index] = {z.re.to_double(lane), z.im.to_double(lane)};
  }
  static void put(const Columns& lanes, size_t index, Complex<R>& z) {
    for (size_t lane = 0; lane < R::kLanes; ++lane) {
      z.re.set(lane, lanes[lane][index].real());
      z.im.set(lane, lanes[lane][index].imag());
    }
  }

  HWY_NOINLINE void factor_large() {
    Columns matrices;
    matrices.fill(LargeLu::Entries(n_ * n_));
    for (size_t i = 0; i < n_; ++i) {
      for (size_t j = 0; j < n_; ++j) take(matrix()(i, j), j * n_ + i, matrices);
    }
    // Lanes that never had a path are all alike.
    for (size_t lane = 0; lane < R::kLanes; ++lane) {
      const bool is_copy = lane > 0 && matrices[lane] == matrices[lane - 1];
      large_[lane] = is_copy ? large_[lane - 1] : std::make_shared<const LargeLu>(n_, matrices[lane]);
    }
  }

  HWY_NOINLINE void solve_large(ComplexVector<R>& x) const {
    Columns vectors;
    vectors.fill(LargeLu::Entries(n_));
    for (size_t i = 0; i < n_; ++i) take(x[i], i, vectors);
    for (size_t lane = 0; lane < R::kLanes; ++lane) large_[lane]->solve(vectors[lane]);
    for (size_t i = 0; i < n_; ++i) put(vectors, i, x[i]);
  }

  HWY_NOINLINE void invert_large(LaneMatrix<R>& inverse) const {
    Columns inverses;
    for (size_t lane = 0; lane < R::kLanes; ++lane)
      inverses[lane] = lane > 0 && large_[lane] == large_[lane - 1] ? inverses[lane - 1] : large_[lane]->inverse();
    for (size_t i = 0; i < n_; ++i) {
      for (size_t j = 0; j < n_; ++j) put(inverses, j * n_ + i, inverse(i, j));
    }
  }

  size_t n_;
  LaneLu<R> in_lanes_;
  /// One for each lane, or none.
  std::vector<std::shared_ptr<const LargeLu>> large_;
};

SURE_KERNEL_END
