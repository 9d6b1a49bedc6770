// The first line of a checkpoint, which says what job its records are of (docs/formats.md, "Checkpoints").
#pragma once

#include <optional>
#include <string>

#include "solve/start_system.hpp"

namespace sure {

inline constexpr long kCheckpointVersion = 1;

/// With its line break. A job without paths has no recipe.
std::string write_checkpoint_header(const System& system, const Settings& settings, Shard shard,
                                    const std::optional<Recipe>& recipe);

[[noreturn]] void refuse_other_start();

struct StoredJob {
  Shard shard;
  /// Set if it has another total-degree start than this job's, as when an earlier release chose it.
  std::optional<TotalDegreeRecipe> other_start;
};

/// Throws, naming the difference, unless `stored` is of the same job as `own` but for what is returned.
StoredJob compare_checkpoint_headers(const std::string& stored, const std::string& own);

}  // namespace sure
