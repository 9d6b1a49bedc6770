#include "cli/stages.hpp"

#include "cli/terminal.hpp"

namespace cli {
namespace {

constexpr uint64_t kPathsBetweenPrints = 1024;

std::string line_of_root(uint64_t path, const sure_enclosure* root) {
  std::string centers;
  std::string radii;
  for (uint64_t i = 0; i < get<uint64_t>(sure_enclosure_dimension, root); ++i) {
    const char* re = nullptr;
    const char* im = nullptr;
    const char* radius = nullptr;
    call(sure_enclosure_strings, root, i, &re, &im, &radius);
    centers.append(i == 0 ? "[\"" : ", [\"").append(re).append("\", \"").append(im).append("\"]");
    radii.append(i == 0 ? "\"" : ", \"").append(radius).append("\"");
  }
  const auto real = get<sure_verdict>(sure_enclosure_is_real, root);
  return R"({"format": "surepath-root", "version": 1, "path": )" + std::to_string(path) + R"(, "center": [)" + centers +
         R"(], "radius": [)" + radii + R"(], "multiplicity": 1, "real": ")" +
         (real == SURE_YES  ? "yes"
          : real == SURE_NO ? "no"
                            : "undecided") +
         "\"}\n";
}

}  // namespace

Owned<sure_result> solve_in_stages(const Arguments& arguments, sure_job* job) {
  if (!arguments.checkpoint.empty()) call(sure_job_open_checkpoint, job, arguments.checkpoint.c_str());
  if (!arguments.shard_files.empty()) {
    std::vector<const char*> files;
    files.reserve(arguments.shard_files.size());
    for (const std::string& file : arguments.shard_files) files.push_back(file.c_str());
    call(sure_job_merge, job, files.data(), files.size());
  }
  const auto paths = get<uint64_t>(sure_job_path_count, job);
  std::vector<bool> is_printed(paths, !arguments.stream);
  const RangeListener print_roots = [&](uint64_t first, uint64_t count) {
    std::string lines;
    for (uint64_t path = first; path < first + count; ++path) {
      const Owned<sure_enclosure> root = is_printed[path] ? nullptr : make<sure_enclosure>(sure_job_root, job, path);
      if (root) lines += line_of_root(arguments.shard + path * arguments.shards, root.get());
      is_printed[path] = true;
    }
    print(lines);
  };
  if (arguments.follow_elsewhere) arguments.follow_elsewhere(job, print_roots);
  for (uint64_t first = 0; first < paths && arguments.stream; first += kPathsBetweenPrints) {
    const uint64_t count = std::min(kPathsBetweenPrints, paths - first);
    call(sure_job_follow, job, first, count);
    print_roots(first, count);
  }
  return make<sure_result>(sure_job_finish, job);
}

}  // namespace cli
