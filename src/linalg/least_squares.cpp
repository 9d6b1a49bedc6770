#include "linalg/least_squares.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "linalg/lapack.hpp"

namespace sure {
namespace {

using Dposv = void (*)(const char* triangle, const int* n, const int* columns, double* matrix, const int* matrix_stride,
                       double* right, const int* right_stride, int* status, size_t triangle_length);

}  // namespace

std::vector<double> solve_normal_equations(std::vector<double> gram, std::vector<double> right) {
  static const auto dposv = reinterpret_cast<Dposv>(lapack_routine("dposv_"));
  if (dposv == nullptr)
    throw Error(ErrorKind::io, "cannot load OpenBLAS (libopenblas.so.0), which scaling this system needs");
  const size_t n = right.size();
  for (size_t i = 0; i < n; ++i) gram[i * n + i] = gram[i * n + i] * (1 + 1e-9) + 1e-9;
  const int size = static_cast<int>(n);
  const int columns = 1;
  int status = 0;
  dposv("L", &size, &columns, gram.data(), &size, right.data(), &size, &status, 1);
  if (status != 0) std::fill(right.begin(), right.end(), 0);
  return right;
}

}  // namespace sure
