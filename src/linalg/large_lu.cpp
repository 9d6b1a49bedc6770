#include "linalg/large_lu.hpp"

#include <algorithm>
#include <cmath>

#include "linalg/lapack.hpp"

namespace sure {
namespace {

constexpr size_t kSmallestLargeMatrix = 256;
constexpr int kInverseBlock = 64;

using Entry = std::complex<double>;
using Zgetrf = void (*)(const int* rows, const int* columns, Entry* matrix, const int* stride, int* pivots,
                        int* status);
using Zgetrs = void (*)(const char* transpose, const int* n, const int* columns, const Entry* factors,
                        const int* stride, const int* pivots, Entry* right, const int* right_stride, int* status,
                        size_t transpose_length);
using Zgetri = void (*)(const int* n, Entry* factors, const int* stride, const int* pivots, Entry* work,
                        const int* work_size, int* status);

}  // namespace

bool LargeLu::suits(size_t n) { return n >= kSmallestLargeMatrix && lapack_routine("zgetri_") != nullptr; }

LargeLu::LargeLu(size_t n, Entries matrix)
    : n_(static_cast<int>(n)), factors_(std::move(matrix)), pivots_(n), row_scales_(n) {
  // The sizes of the equations must not decide the pivots.
  for (size_t e = 0; e < n * n; ++e) row_scales_[e % n] += std::abs(factors_[e].real()) + std::abs(factors_[e].imag());
  for (double& scale : row_scales_) scale = 1 / scale;
  if (!std::ranges::all_of(row_scales_, [](double scale) { return std::isnormal(scale); })) return;
  for (size_t e = 0; e < n * n; ++e) factors_[e] *= row_scales_[e % n];
  static const auto zgetrf = reinterpret_cast<Zgetrf>(lapack_routine("zgetrf_"));
  int status = 0;
  zgetrf(&n_, &n_, factors_.data(), &n_, pivots_.data(), &status);
  is_regular_ = status == 0;
}

void LargeLu::solve(Entries& x) const {
  for (size_t i = 0; i < x.size(); ++i) x[i] *= is_regular_ ? row_scales_[i] : NAN;
  if (!is_regular_) return;
  static const auto zgetrs = reinterpret_cast<Zgetrs>(lapack_routine("zgetrs_"));
  const int columns = 1;
  int status = 0;
  zgetrs("N", &n_, &columns, factors_.data(), &n_, pivots_.data(), x.data(), &n_, &status, 1);
}

LargeLu::Entries LargeLu::inverse() const {
  Entries inverse = factors_;
  if (is_regular_) {
    static const auto zgetri = reinterpret_cast<Zgetri>(lapack_routine("zgetri_"));
    const int work_size = kInverseBlock * n_;
    Entries work(static_cast<size_t>(work_size));
    int status = 0;
    zgetri(&n_, inverse.data(), &n_, pivots_.data(), work.data(), &work_size, &status);
  }
  for (size_t e = 0; e < inverse.size(); ++e) inverse[e] *= is_regular_ ? row_scales_[e / pivots_.size()] : NAN;
  return inverse;
}

}  // namespace sure
