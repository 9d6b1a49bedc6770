// Permutation groups, exactly.
#pragma once

#include <gmpxx.h>

#include <string>
#include <vector>

#include "base/team.hpp"

namespace sure {

/// Entry k is the image of k.
using Permutation = std::vector<size_t>;

Permutation identity(size_t degree);
/// First `a`, then `b`.
Permutation compose(const Permutation& a, const Permutation& b);
Permutation inverse(const Permutation& permutation);

/// Each orbit in increasing order, and the orbits by their first points.
std::vector<std::vector<size_t>> orbits_of(const std::vector<Permutation>& generators, size_t degree);

/// Such as Group((1,2,3), (1,2)), which GAP reads. It counts from 1.
std::string gap_group(const std::vector<Permutation>& generators);

/// The deterministic Schreier-Sims algorithm, with the base 0, 1, 2, ...
class PermutationGroup {
 public:
  explicit PermutationGroup(size_t degree);

  /// Returns whether the group grew.
  bool add(const Permutation& generator, Team& team);
  [[nodiscard]] mpz_class order() const;
  [[nodiscard]] bool is_symmetric() const;

 private:
  /// Level k belongs to the subgroup that fixes all points below k.
  struct Level {
    std::vector<Permutation> generators;
    /// For each point in the orbit of k, an element that takes it to k.
    std::vector<Permutation> back;
  };

  [[nodiscard]] bool contains(Permutation element, size_t level) const;

  std::vector<Level> levels_;
};

}  // namespace sure
