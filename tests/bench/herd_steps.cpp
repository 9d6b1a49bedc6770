// The steps from t = 2^-16 until a triple root is known to some digits: herd iterations, beside the steps of the
// ordinary predictor and corrector on one path. The first know the centre to t^2, and the second to t^(1/3).
#include <cstdio>

#include "endgame/herd.hpp"
#include "format/system_reader.hpp"
#include "homotopy/total_degree.hpp"
#include "track/tracker.hpp"

namespace {

using namespace sure;

constexpr long kFirstDepth = 16;

PathPointer followed(PathPointer path, long depth, const Homotopy& homotopy, const TrackOptions& options) {
  Team team;
  path->last_time = shifted(BigFloat(1.0), -depth);
  track_paths(
      homotopy, options, team, 1, [&](size_t) { return std::move(path); },
      [&](PathPointer ended) { path = std::move(ended); });
  if (path->end != PathEnd::arrived) throw std::runtime_error("a path was lost");
  return path;
}

void print_row(int digits) {
  const System system = read_system("343*x^3 - 441*x^2 + 189*x - 27");
  const TotalDegreeRecipe recipe = plain_total_degree(system, 1);
  const Homotopy homotopy(total_degree_homotopy(system, recipe));
  TrackOptions options;
  options.method = Method::numeric;
  options.projective = false;
  options.ladder.max_bits = 1 << 16;
  options.effort = 1000;
  std::vector<EndPath> ends(3);
  PathPointer path;
  for (unsigned long k = 0; k < ends.size(); ++k) {
    path = followed(path_from(k, StartRoots(recipe).root(k), homotopy, options), kFirstDepth, homotopy, options);
    ends[k].move_to(kFirstDepth, {path->position[0].center});
  }
  Team team;
  Corrector corrector(homotopy.program(0), {options.ladder});
  size_t next = 0;
  descend([&] { return next < ends.size() ? &ends[next++] : nullptr; }, kFirstDepth, 1, corrector, team);
  const double bits = digits * std::log2(10.0);
  const double depth = std::ceil(bits / 1.9) + 4;
  const Herd herd = find_herds({ends.data(), &ends[1], &ends[2]}, corrector, team).at(0);
  const HerdEnd end = iterate_herd(herd, {depth, depth, 0}, corrector, team);
  if ((to_exact(end.center[0].center) - Exact(mpq_class(3, 7))).log2_modulus() > -bits)
    throw std::runtime_error("the centre lacks its digits");

  const uint64_t before = path->steps;
  path = followed(std::move(path), std::lround(3 * bits), homotopy, options);
  std::printf("| %d | %llu | %llu |\n", digits, static_cast<unsigned long long>(end.iterations),
              static_cast<unsigned long long>(path->steps - before));
}

}  // namespace

int main() {
  try {
    for (const int digits : {16, 32, 64, 128, 256, 512, 1024}) print_row(digits);
    return 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
  }
}
