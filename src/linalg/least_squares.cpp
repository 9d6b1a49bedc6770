#include "linalg/least_squares.hpp"

#include <dlfcn.h>

#include <algorithm>

#include "base/error.hpp"

namespace sure {
namespace {

using Dposv = void (*)(const char* triangle, const int* n, const int* columns, double* matrix, const int* matrix_stride,
                       double* right, const int* right_stride, int* status, size_t triangle_length);

/// Linking OpenBLAS would start its pool of spinning threads in every host, though most systems never need it.
/// Once loaded it stays, since its threads do.
Dposv load_dposv() {
  for (const char* name : {"libopenblas.so.0", "libopenblas.so", "liblapack.so.3"}) {
    void* const library = dlopen(name, RTLD_LAZY | RTLD_LOCAL);
    void* const function = library != nullptr ? dlsym(library, "dposv_") : nullptr;
    if (function != nullptr) return reinterpret_cast<Dposv>(function);
  }
  throw Error(ErrorKind::io, "cannot load OpenBLAS (libopenblas.so.0), which scaling this system needs");
}

}  // namespace

std::vector<double> solve_normal_equations(std::vector<double> gram, std::vector<double> right) {
  static const Dposv dposv = load_dposv();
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
