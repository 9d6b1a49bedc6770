#include "solve/from_points.hpp"

#include "base/error.hpp"
#include "solve/landing.hpp"
#include "solve/multiple_points.hpp"
#include "solve/start_system.hpp"
#include "track/relay.hpp"

namespace sure {
namespace {

/// A prover for the roots of a system as it is given, on its scaled program.
struct ScaledProver {
  ScaledProver(const System& system, const Settings& settings, Team& team)
      : scaling(choose_scaling(system)),
        program(timeless(scaled(system, scaling))),
        prover(program, scaling.unknowns, settings, team) {}

  Scaling scaling;
  Program program;
  RootProver prover;
};

/// The point with all the digits that it was given, in the scaled unknowns.
Polydisc scaled_point(const ExactPoint& point, const std::vector<long>& exponents, const Ladder& ladder) {
  if (point.size() != exponents.size()) {
    throw Error(ErrorKind::argument, "a point has " + counted(point.size(), "coordinate") + ", and the system has " +
                                         counted(exponents.size(), "variable"));
  }
  Polydisc polydisc;
  for (size_t i = 0; i < point.size(); ++i) {
    const size_t bits = std::clamp<size_t>(point[i].bits() + 8, 64, ladder.max_bits + 11);
    polydisc.push_back(shifted(enclose(point[i], static_cast<mpfr_prec_t>(bits)), -exponents[i]));
  }
  return polydisc;
}

/// Lists the roots in the order of the first point that leads to each; a later point is a duplicate.
void list_roots(const std::vector<Candidate*>& candidates, RootProver& prover, Result& result) {
  const std::map<size_t, RootProver::Clash> clashes = prover.separate(candidates);
  if (!result.points) result.points.emplace(candidates.size());
  std::map<size_t, size_t> root_of_candidate;
  for (size_t k = 0; k < candidates.size(); ++k) {
    const auto clash = clashes.find(k);
    const size_t kept = clash == clashes.end() ? k : clash->second.kept;
    const std::optional<Root>& root = candidates[kept]->root;
    PointOutcome& outcome = (*result.points)[k];
    if (!root || (kept != k && clash->second.failure != Failure::duplicate)) {
      const Failure failure = outcome.failure.value_or(root ? Failure::not_separated : Failure::not_isolated);
      outcome.failure = failure;
      ++result.unproved[failure];
      continue;
    }
    const auto [entry, is_new] = root_of_candidate.try_emplace(kept, result.roots.size());
    outcome.root = entry->second;
    if (is_new) result.roots.push_back(*root);
    if (!is_new) outcome.failure = Failure::duplicate;
  }
}

void judge_completeness(Result& result, const Settings& settings, Team& team) {
  result.mixed_volume = mixed_volume_for(*result.system, result.total_multiplicity(), settings, team);
  result.completeness = completeness_of(*result.system, result.total_multiplicity(), result.mixed_volume);
}

std::vector<Candidate> prove_points(const System& system, const std::vector<ExactPoint>& points, ScaledProver& scaled,
                                    const Ladder& ladder) {
  const bool is_real = system.is_real();
  std::vector<Candidate> candidates(points.size());
  for (size_t k = 0; k < points.size(); ++k) {
    candidates[k].start = scaled_point(points[k], scaled.scaling.unknowns, ladder);
    candidates[k].real_map = is_real;
    // A point's own digits tell how tight a cluster it can single out.
    candidates[k].last_hope = ladder.rung_for(4.0 * static_cast<double>(precision_of(candidates[k].start)) + 512);
  }
  scaled.prover.prove(pointers_to(candidates));
  return candidates;
}

}  // namespace

std::shared_ptr<const System> NamedHomotopy::system_at(const mpq_class& time) const {
  Graph graph;
  Terms inputs = graph.inputs(0, variables.size());
  inputs.push_back({Exact(time), kOne});
  const Terms equations = graph.copy_from(homotopy.map().graph, homotopy.map().equations, inputs);
  return std::make_shared<const System>(graph, equations, variables);
}

Result simple_roots_near(const std::shared_ptr<const System>& system, const std::vector<ExactPoint>& points,
                         const Settings& settings) {
  system->require_square();
  Team team = settings.team();
  ScaledProver scaled(*system, settings, team);
  std::vector<Candidate> candidates = prove_points(*system, points, scaled, settings.ladder());
  Result result;
  result.system = system;
  list_roots(pointers_to(candidates), scaled.prover, result);
  return result;
}

Result certify(const std::shared_ptr<const System>& system, const std::vector<ExactPoint>& points,
               const Settings& settings) {
  Result result = simple_roots_near(system, points, settings);
  Team team = settings.team();
  if (settings.wants_clusters) list_clusters(points, settings, team, result);
  judge_completeness(result, settings, team);
  return result;
}

Result carry(const NamedHomotopy& homotopy, const std::vector<ExactPoint>& points, const Settings& settings) {
  Team team = settings.team();
  TrackOptions options = settings.track_options();
  options.keep_tubes = false;
  const std::shared_ptr<const System> start_system = homotopy.system_at(1);
  ScaledProver at_start(*start_system, settings, team);
  const std::vector<Candidate> starts = prove_points(*start_system, points, at_start, options.ladder);

  Result result;
  result.system = homotopy.system_at(0);
  std::vector<Landing> landings(points.size());
  std::vector<Landing*> started;
  std::vector<PathPointer> paths;
  for (size_t k = 0; k < points.size(); ++k) {
    const std::optional<Root>& root = starts[k].root;
    if (!root) continue;
    landings[k].is_proved = true;
    landings[k].candidate.real_map = result.system->is_real();
    started.push_back(&landings[k]);
    paths.push_back(path_from(k, root->box().inner(), homotopy.homotopy, options));
  }
  track_in_relays(
      homotopy.homotopy, options, team, paths.size(), [&](size_t k) { return std::move(paths[k]); },
      [&](PathPointer path) {
        Landing& landing = landings[path->id];
        landing.path = std::move(path);
      });
  const Program target(timeless(*result.system));
  RootProver prover(target, {}, settings, team);
  land(started, homotopy.homotopy, prover, options.ladder, team);

  std::vector<PointOutcome>& outcomes = result.points.emplace();
  std::vector<Candidate*> ends;
  std::vector<uint64_t> steps;
  for (Landing& landing : landings) {
    outcomes.push_back({std::nullopt, landing.failure});
    ends.push_back(&landing.candidate);
    if (!landing.path) continue;
    steps.push_back(landing.path->steps);
    summarise_path(*landing.path, options.ladder, result.paths);
  }
  list_roots(ends, prover, result);
  judge_completeness(result, settings, team);
  result.paths.total = points.size();
  for (const auto& [failure, count] : result.unproved) result.paths.failed += count;
  result.paths.proved = result.paths.total - result.paths.failed;
  result.paths.count_steps(std::move(steps));
  return result;
}

}  // namespace sure
