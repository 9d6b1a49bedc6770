// From the roots of the numerators to those of the equations (docs/proofs.md, "Denominators").
#pragma once

#include "circuit/clearing.hpp"
#include "solve/root_list.hpp"

namespace sure {

struct Transfer {
  /// Of the system itself.
  RootList list;
  /// Those of the given indices whose zeros are not proved to be in the list.
  std::vector<size_t> lost;
};

/// Proves some roots of the numerators anew, as roots of the system.
Transfer transferred(const std::shared_ptr<const System>& system, RootList& numerators,
                     const std::vector<size_t>& indices, const Settings& settings);

/// All roots of equations whose numerators are polynomials, or those in a polydisc if one is given.
Result solve_by_numerators(const std::shared_ptr<const System>& system, const std::vector<ExactDisc>& polydisc,
                           const Settings& settings);

}  // namespace sure
