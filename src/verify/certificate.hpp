// Rechecks a certificate from scratch. This folder uses the exact layers (reading, graphs, the equations of a
// homotopy) and MPFI, and none of the solver's floating-point code.
#pragma once

#include <string>
#include <string_view>

#include "base/team.hpp"

namespace sure::verify {

struct Report {
  bool holds = false;
  /// What was confirmed, or the claim that failed.
  std::string text;
};

/// Throws if the text is no certificate of a known version.
void check_header(std::string_view text);

/// Throws if the text is malformed. A claim that fails is no error.
Report verify_certificate(std::string_view text, Team& team);

}  // namespace sure::verify
