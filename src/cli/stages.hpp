// `solve` and `merge` through a job: with a checkpoint, a shard, a stream of roots or other processes.
#pragma once

#include "cli/api.hpp"
#include "cli/arguments.hpp"

namespace cli {

Owned<sure_result> solve_in_stages(const Arguments& arguments, sure_job* job);

}  // namespace cli
