#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace cli {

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
};

/// Empty if the command line only asked for help or the version, which is then printed. Throws on a usage error.
std::optional<Arguments> parse_arguments(int count, char** words);

}  // namespace cli
