// The integer side of a binomial system x^E = b, by the Hermite normal form.
#pragma once

#include "exact/mixed_cells.hpp"

namespace sure {

/// The rows of E are the edges of a mixed cell. The roots are log x = (log b + 2 pi i k) / E, for 0 <= k < periods.
struct EdgeLattice {
  /// Their product is |det E|, which must fit.
  std::vector<uint64_t> periods;
  /// 1 / E by rows, rounded.
  std::vector<double> inverse;
};

EdgeLattice lattice_of(const MixedCell& cell, const Supports& supports);

}  // namespace sure
