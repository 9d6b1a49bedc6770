// The claim of a certificate that no root is missing.
#pragma once

#include "exact/supports.hpp"
#include "verify/roots.hpp"

namespace sure::verify {

/// Remembers mixed volumes, since the fibres of a family mostly share theirs.
class Counter {
 public:
  explicit Counter(Team& team) : team_(team) {}

  /// Checks that this many disjoint roots, counted with multiplicity, leave room for no other.
  /// Returns the name of the argument.
  std::string check(const System& system, uint64_t roots, const std::string& prefix);

 private:
  Team& team_;
  std::map<Supports, mpz_class> mixed_volumes_;
};

}  // namespace sure::verify
