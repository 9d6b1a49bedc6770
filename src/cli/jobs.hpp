// From the command line to a result.
#pragma once

#include "cli/api.hpp"
#include "cli/arguments.hpp"

namespace cli {

Owned<sure_options> options_of(const Arguments& arguments);

Owned<sure_job> job_of(const Arguments& arguments, const sure_circuit* circuit, const sure_options* options);

/// Runs any command but `verify` on the circuit of its file.
Owned<sure_result> run_job(const Arguments& arguments, const sure_circuit* circuit, sure_options* options);

}  // namespace cli
