// Exact roots in words.
#pragma once

#include "cli/api.hpp"

namespace cli {

bool is_exact(const sure_result* result);

/// The representation if it is short, its factors, and the signs of the polynomials that were asked about.
std::string report_on_exact(const sure_result* result, const std::vector<std::string>& questions, bool has_univariate,
                            bool quiet);

}  // namespace cli
