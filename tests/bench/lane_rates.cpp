// usage: lane_rates [N...]    On one instruction set: the peak of multiply-adds in a nanosecond. For each N instead,
// the microseconds to invert one matrix of that size in full lanes, and with OpenBLAS.
#include <chrono>
#include <complex>
#include <cstdio>
#include <cstdlib>

#include "base/random.hpp"
#include "linalg/lane_lu.hpp"
#include "number/double_lanes.hpp"
#include "track/kernel.hpp"

extern "C" {
void zgetrf_(const int* m, const int* n, std::complex<double>* a, const int* stride, int* pivots, int* status);
void zgetri_(const int* n, std::complex<double>* a, const int* stride, const int* pivots, std::complex<double>* work,
             const int* room, int* status);
void openblas_set_num_threads(int count);
}

namespace {

template <class Action>
double best_microseconds(int repeats, Action action) {
  double best = 1e30;
  for (int k = 0; k < repeats; ++k) {
    const auto start = std::chrono::steady_clock::now();
    action();
    best = std::min(best, std::chrono::duration<double, std::micro>(std::chrono::steady_clock::now() - start).count());
  }
  return best;
}

double openblas_microseconds(const std::vector<std::complex<double>>& matrix, int n, int repeats) {
  const int room = 64 * n;
  std::vector<std::complex<double>> copy;
  std::vector<std::complex<double>> work(static_cast<size_t>(room));
  std::vector<int> pivots(static_cast<size_t>(n));
  return best_microseconds(repeats, [&] {
    int status = 0;
    copy = matrix;
    zgetrf_(&n, &n, copy.data(), &n, pivots.data(), &status);
    zgetri_(&n, copy.data(), &n, pivots.data(), work.data(), &room, &status);
  });
}

}  // namespace

SURE_KERNEL_BEGIN
namespace {

constexpr size_t kChains = 12;
constexpr size_t kRounds = 100'000;

HWY_NOINLINE double multiply_and_add(double factor) {
  std::array<DoubleLanes, kChains> sums{};
  for (size_t k = 0; k < kChains; ++k) sums[k] = DoubleLanes::of(static_cast<double>(k) + factor);
  const DoubleLanes small = DoubleLanes::of(factor);
  for (size_t round = 0; round < kRounds; ++round) {
    SURE_UNROLL
    for (size_t k = 0; k < kChains; ++k) sums[k].add_product(small, small);
  }
  DoubleLanes total = small;
  SURE_UNROLL
  for (size_t k = 0; k < kChains; ++k) total = total + sums[k];
  return total.to_double(0);
}

double peak() {
  volatile double opaque = 0;
  const double time = best_microseconds(500, [&] { opaque = multiply_and_add(opaque * 1e-9); });
  return static_cast<double>(kChains * kRounds * kLaneCount) / time / 1e3;
}

void compare_inverses(int size) {
  const auto n = static_cast<size_t>(size);
  const int repeats = 3 + static_cast<int>(20'000'000 / (n * n * n + 10'000));
  Random random(1);
  LaneMatrix<DoubleLanes> matrix(n);
  std::vector<std::complex<double>> plain(n * n);
  for (size_t e = 0; e < n * n; ++e) {
    for (size_t lane = 0; lane < kLaneCount; ++lane) {
      plain[e] = {random.unit() - 0.5, random.unit() - 0.5};
      matrix(e / n, e % n).set(lane, {BigFloat(plain[e].real()), BigFloat(plain[e].imag())});
    }
  }
  LaneLu<DoubleLanes> lu(n);
  LaneMatrix<DoubleLanes> inverse(n);
  const double in_lanes = best_microseconds(repeats, [&]() SURE_LAMBDA {
    lu.matrix() = matrix;
    lu.factor();
    lu.invert(inverse);
  });
  const double ours = in_lanes / kLaneCount;
  const double theirs = openblas_microseconds(plain, size, repeats);
  std::printf("| %d | %.1f | %.1f | %.2f |\n", size, ours, theirs, theirs / ours);
}

}  // namespace
SURE_KERNEL_END

int main(int count, char** words) {
  using namespace sure;
  if (!is_available(Simd::TEST_SIMD)) return 1;
  openblas_set_num_threads(1);
  if (count == 1) std::printf("%.2f\n", HWY_NAMESPACE::peak());
  for (int k = 1; k < count; ++k) HWY_NAMESPACE::compare_inverses(static_cast<int>(std::strtol(words[k], nullptr, 10)));
}
