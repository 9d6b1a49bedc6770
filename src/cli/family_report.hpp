// The results of track, sweep and monodromy in words and tables.
#pragma once

#include "cli/api.hpp"

namespace cli {

// `brief` leaves out the tables.
std::string report_on_track(const sure_result* result, const std::vector<std::string>& parameters, bool brief);
std::string report_on_sweep(const sure_result* result, const std::vector<std::string>& parameters, bool brief);
std::string report_on_monodromy(const sure_result* result, const std::vector<std::string>& parameters, bool brief);

}  // namespace cli
