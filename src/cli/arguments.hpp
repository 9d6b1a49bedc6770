#pragma once

#include <surepath/common.h>

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace cli {

/// Hears that these paths of a job have their records.
using RangeListener = std::function<void(uint64_t first, uint64_t count)>;

struct Arguments {
  std::string command;
  std::string file;
  std::string points;
  std::string certificate;
  std::string plot;
  std::string solutions;
  std::string values;
  std::string at;
  std::string along;
  std::string circle;
  std::string disk;
  std::string center = "0";
  std::string braid;
  bool no_braid = false;
  uint32_t idle_loops = 12;
  int32_t format = 0;
  int32_t start = 0;
  /// Of `solutions`; negative until it is known.
  int32_t layout = -1;
  int32_t method = 0;
  int32_t simd = 0;
  /// The algebra system to print for; negative for none.
  int32_t algebra = -1;
  std::vector<std::string> signs;
  bool exact = false;
  bool univariate = false;
  bool prove_paths = false;
  bool json = false;
  bool quiet = false;
  uint64_t seed = 1;
  uint64_t sample = 0;
  uint32_t threads = 0;
  uint32_t max_precision = 0;
  std::optional<uint32_t> digits;
  double effort = 1;

  std::string checkpoint;
  /// From 0.
  uint64_t shard = 0;
  uint64_t shards = 1;
  /// The checkpoints that `merge` takes in.
  std::vector<std::string> shard_files;
  bool stream = false;
  /// Set by surepath-mpi: has other processes follow the job's open paths.
  std::function<void(sure_job*, const RangeListener&)> follow_elsewhere;

  [[nodiscard]] bool is_staged() const {
    return !checkpoint.empty() || !shard_files.empty() || stream || follow_elsewhere;
  }
};

/// Empty if the command line only asked for help or the version, which is then printed. Throws on a usage error.
std::optional<Arguments> parse_arguments(int count, char** words);

}  // namespace cli
