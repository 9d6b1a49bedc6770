// The total-degree homotopy (1 - t) F_i(y) + t gamma_i (y_i^d_i - b_i).
#pragma once

#include "base/random.hpp"
#include "circuit/program.hpp"
#include "homotopy/conditioning.hpp"
#include "number/disc.hpp"

namespace sure {

/// Everything that defines the homotopy of a system. Certificates store it, so its meaning is fixed.
/// F is the system after `scaling`, then `row_operations`, then the equation scales `rescaling`.
struct TotalDegreeRecipe {
  Scaling scaling;
  std::vector<RowOperation> row_operations;
  std::vector<long> rescaling;
  std::vector<uint64_t> degrees;
  ExactPoint gammas;
  /// b_i = (1 + i s) / (1 - i s) for these s. With b_i = 1, a root such as 1 or -1 would be a start root too.
  std::vector<mpq_class> slopes;
};

/// A binary fraction near the unit circle. Real systems have their branch points on the real axis.
Exact random_unit(Random& random, bool off_the_real_axis);

/// `balanced` is `scaled(system, scaling)`.
TotalDegreeRecipe choose_total_degree(const System& balanced, Scaling scaling, uint64_t seed);
TimedMap total_degree_homotopy(const System& balanced, const TotalDegreeRecipe& recipe);

/// The recipe without scaling or row operations, and with b_i = 1.
TotalDegreeRecipe plain_total_degree(const System& system, uint64_t seed);

/// The zeros at t = 1. Number k has y_i = exp(2 i (pi k_i + atan s_i) / d_i), where k = k_0 + d_0 (k_1 + d_1 (k_2 +
/// ...)).
class StartRoots {
 public:
  explicit StartRoots(const TotalDegreeRecipe& recipe);

  [[nodiscard]] Polydisc root(mpz_class index) const;
  /// The centres of all the roots, in order.
  [[nodiscard]] std::vector<ExactPoint> all() const;

 private:
  /// By equation.
  std::vector<std::vector<Disc>> roots_;
};

}  // namespace sure
