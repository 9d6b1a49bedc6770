#include "solve/herd_path.hpp"

#include "base/limits.hpp"
#include "homotopy/herd.hpp"
#include "proof/herd_junctions.hpp"
#include "track/isolation.hpp"

namespace sure {
namespace {

constexpr size_t kMostUnknowns = 120;
/// For each path, in the units of step_work.
constexpr double kWork = 2e9;

/// Enclosures of where the paths are, good to `bits`. Empty if one cannot be had.
std::vector<Polydisc> sharp_positions(const std::vector<PathPointer>& paths, const Homotopy& homotopy, double bits,
                                      const Ladder& ladder, Team& team) {
  std::vector<Polydisc> positions;
  for (const PathPointer& path : paths) {
    if (path->end != PathEnd::arrived) return {};
    ExactPoint inputs = chart_parameters({}, homotopy.unknowns(), path->chart);
    inputs.insert(inputs.begin(), Exact(path->time.to_rational()));
    const auto is_sharp = [&](const MooreBox& box) { return static_cast<double>(precision_of(box.inner())) >= bits; };
    const std::optional<MooreBox> box = Isolation(homotopy.program(path->chart), ladder)
                                            .of_enclosed_zero(path->position, inputs, path->rung, team, is_sharp);
    if (!box) return {};
    positions.push_back(change_chart(box->inner(), path->chart, 0));
  }
  return positions;
}

void follow(std::vector<PathPointer>& paths, const Homotopy& homotopy, const TrackOptions& options, Team& team) {
  for (PathPointer& path : paths) path->work = path->end_work = options.effort * kWork;
  track_paths(
      homotopy, options, team, paths.size(), [&](size_t k) { return std::move(paths[k]); },
      [&](PathPointer path) {
        PathPointer& slot = paths[path->id];
        slot = std::move(path);
      });
}

}  // namespace

std::optional<ProvedHerd> prove_herd(const Homotopy& homotopy, std::vector<PathPointer> paths, double depth,
                                     const Cluster& root, const std::vector<long>& scales, const Settings& settings,
                                     Team& team) {
  const ImplicitFunction& implicit = root.witness().implicit;
  if (implicit.corank != 1 || paths.size() != root.multiplicity() || paths.size() * scales.size() > kMostUnknowns)
    return std::nullopt;
  ProvedHerd proved{0, implicit.unknowns[0], shifted(BigFloat(1.0), -std::lround(depth)), {}, {}};
  TrackOptions options = settings.track_options();
  options.on_proved_step = nullptr;
  for (size_t k = 0; k < paths.size(); ++k) {
    paths[k]->id = k;
    paths[k]->last_time = proved.time;
  }
  follow(paths, homotopy, options, team);
  const double bits = 200 + 3 * depth;
  const std::vector<Polydisc> positions = sharp_positions(paths, homotopy, bits, options.ladder, team);
  if (positions.empty()) return std::nullopt;

  std::vector<ExactDisc> box = exactly(root.discs());
  for (size_t i = 0; i < box.size(); ++i) {
    const Exact scale = power_of_two(-scales[i]);
    box[i] = {scale * box[i].center, scale.re * box[i].radius};
  }
  const Exact& shift = box[proved.coordinate].center;
  const Homotopy lifted(herd_map(homotopy.map(), paths.size(), proved.coordinate, shift));
  options.projective = false;
  std::vector<PathPointer> herd;
  herd.push_back(
      path_from(0, herd_through(positions, proved.coordinate, shift, static_cast<mpfr_prec_t>(bits)), lifted, options));
  herd[0]->time = proved.time;
  follow(herd, lifted, options, team);
  if (herd[0]->end != PathEnd::arrived) return std::nullopt;

  const auto ends_in_box = [&](const MooreBox& end) { return herd_lies_in(end.inner(), proved.coordinate, box); };
  // An m-th root of the coefficients' errors must fit in the box.
  const Ladder deep{
      std::min<uint32_t>(std::max<uint32_t>(options.ladder.max_bits, paths.size() * 4 * settings.digits + 256),
                         kMaxPrecision),
      options.ladder.simd};
  const std::optional<MooreBox> end = Isolation(lifted.program(0), settings.max_precision != 0 ? options.ladder : deep)
                                          .of_enclosed_zero(herd[0]->position, {}, herd[0]->rung, team, ends_in_box);
  if (!end || !ends_in_box(*end)) return std::nullopt;
  for (PathPointer& path : paths) proved.paths.push_back({0, 0, std::move(path->tubes)});
  proved.tubes = std::move(herd[0]->tubes);
  return proved;
}

}  // namespace sure
