// The mixed volume and the mixed cells, by tropical homotopy in exact integers (docs/proofs.md, "The mixed volume").
#pragma once

#include <array>
#include <limits>

#include "base/team.hpp"
#include "exact/supports.hpp"

namespace sure {

/// Under the inner product with (normal, 1), the two chosen points of each lifted support are its lowest.
struct MixedCell {
  std::vector<std::array<uint32_t, 2>> pairs;
  /// Rounded: only guesses use it.
  std::vector<double> normal;
  /// Right if the mixed volume is below 2^53.
  uint64_t volume = 0;
};

struct MixedSubdivision {
  mpz_class volume;
  /// The height of each point of each support.
  std::vector<std::vector<int64_t>> lifting;
  /// Empty unless they were asked for. Their order does not depend on the threads.
  std::vector<MixedCell> cells;
};

struct SubdivisionOptions {
  uint64_t seed = 0;
  bool keep_cells = false;
  /// About nanoseconds, but counted.
  double work = std::numeric_limits<double>::infinity();
  /// Of the random heights. At most 42; tests lower it, to meet ties.
  int height_bits = 42;
};

/// Empty if the work runs out, or if lifting after lifting is not generic.
std::optional<MixedSubdivision> mixed_subdivision(const Supports& supports, const SubdivisionOptions& options,
                                                  Team& team);

/// Of `supports_of(system)`, with no limit on the work.
mpz_class mixed_volume_of(const System& system, Team& team);

}  // namespace sure
