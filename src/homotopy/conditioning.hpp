// Exact changes of a system that keep its roots and make it easier to track. How they are chosen is a guess.
#pragma once

#include "circuit/system.hpp"

namespace sure {

/// x_j = 2^unknowns[j] y_j, and equation i is multiplied by 2^equations[i].
struct Scaling {
  std::vector<long> unknowns;
  std::vector<long> equations;
};

/// Adds `factor` times equation `source` to equation `target`.
struct RowOperation {
  size_t target;
  size_t source;
  Exact factor;
};

/// Brings the coefficients near 1.
Scaling choose_scaling(const System& system);
std::vector<long> choose_equation_scales(const System& system, const std::vector<long>& unknowns);
System scaled(const System& system, const Scaling& scaling);

/// Cancels what is common to equations that are nearly multiples of each other. Ball arithmetic cannot see such a
/// cancellation, so without this its steps shrink with the condition number. Empty for most systems.
std::vector<RowOperation> choose_row_operations(const System& system);
System with_row_operations(const System& system, const std::vector<RowOperation>& operations);

}  // namespace sure
