// The LU factors of one large matrix, by LAPACK. Everything here is a guess.
#pragma once

#include <complex>
#include <vector>

namespace sure {

/// Matrices are stored by columns. One that is singular or not finite gives NaN.
class LargeLu {
 public:
  using Entries = std::vector<std::complex<double>>;

  /// Whether LAPACK is there and beats the lanes, whose matrices no longer fit in the cache at this size.
  static bool suits(size_t n);

  LargeLu(size_t n, Entries matrix);

  void solve(Entries& x) const;
  [[nodiscard]] Entries inverse() const;

 private:
  int n_;
  Entries factors_;
  std::vector<int> pivots_;
  std::vector<double> row_scales_;
  bool is_regular_ = false;
};

}  // namespace sure
