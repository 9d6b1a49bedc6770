#include "exact/edge_lattice.hpp"

#include "exact/integer_matrix.hpp"

namespace sure {

EdgeLattice lattice_of(const MixedCell& cell, const Supports& supports) {
  const size_t n = supports.size();
  const FlintScope scope;
  IntegerMatrix transposed(n, n);
  for (size_t i = 0; i < n; ++i) {
    for (const Factor& factor : supports[i][cell.pairs[i][1]]) fmpz_set_ui(transposed(factor.node, i), factor.exponent);
    for (const Factor& factor : supports[i][cell.pairs[i][0]])
      fmpz_sub_ui(transposed(factor.node, i), transposed(factor.node, i), factor.exponent);
  }
  IntegerMatrix hermite(n, n);
  IntegerMatrix adjugate(n, n);
  IntegerMatrix denominator(1, 1);
  fmpz_mat_hnf(hermite.get(), transposed.get());
  fmpz_mat_inv(adjugate.get(), denominator(0, 0), transposed.get());
  EdgeLattice lattice;
  for (size_t i = 0; i < n; ++i) {
    lattice.periods.push_back(fmpz_get_ui(hermite(i, i)));
    for (size_t j = 0; j < n; ++j)
      lattice.inverse.push_back(fmpz_get_d(adjugate(j, i)) / fmpz_get_d(denominator(0, 0)));
  }
  return lattice;
}

}  // namespace sure
