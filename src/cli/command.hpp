// Runs a command and writes its outputs. Both functions return the exit status.
#pragma once

#include <functional>

#include "cli/arguments.hpp"

namespace cli {

int run(const Arguments& arguments);

/// Turns an exception into a message.
int reporting_failure(const std::function<int()>& action);

}  // namespace cli
