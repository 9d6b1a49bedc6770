// From boxes to a proved Kronecker representation of their roots.
#pragma once

#include "solve/exact_result.hpp"
#include "solve/settings.hpp"

namespace sure {

struct ExactSearch {
  Exactness exactness;
  /// If not 0, the search failed but might succeed on boxes with so many digits.
  uint32_t digits_wanted = 0;
};

/// `roots` are some of those of `square`, which is `system` or linear combinations of its equations.
ExactSearch search_exact(const System& system, const System& square, const std::vector<const Root*>& roots,
                         double seconds_worth, const Settings& settings);

}  // namespace sure
