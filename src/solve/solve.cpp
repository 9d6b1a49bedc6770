#include "solve/solve.hpp"

#include <numeric>

#include "solve/follower.hpp"
#include "solve/herd_path.hpp"
#include "solve/multiple_ends.hpp"
#include "solve/quotients.hpp"

namespace sure {
namespace {

class Solver {
 public:
  Solver(const Settings& settings, Result& result)
      : settings_(settings),
        result_(result),
        keeps_tubes_(settings.prove_paths && settings.tracking.keep_tubes),
        team_(settings.team()),
        scaling_(choose_scaling(*result.system)),
        balanced_(scaled(*result.system, scaling_)),
        start_(choose_start(balanced_, scaling_, settings, team_)),
        follower_(balanced_, *start_, scaling_.unknowns, settings, team_) {}

  void run() {
    follower_.run();
    result_.paths = follower_.summary;
    take_simple_roots();
    take_multiple_roots();
    sort_roots();

    for (const Landing& landing : follower_.landings) {
      if (landing.failure) ++result_.unproved[*landing.failure];
    }
    for (const auto& [failure, count] : result_.unproved) result_.paths.failed += count;
    if (start_->paths() == 0) result_.unproved[Failure::zero_mixed_volume] = 0;
    result_.paths.total = start_->paths();
    result_.paths.count_steps(std::move(follower_.steps));
    result_.start = start_->name();
    if (keeps_tubes_) result_.recipe = start_->recipe();

    const uint64_t roots = result_.total_multiplicity();
    result_.mixed_volume = start_->mixed_volume;
    if (!result_.mixed_volume && settings_.sample == 0)
      result_.mixed_volume = mixed_volume_for(balanced_, roots, settings_, team_);
    result_.completeness = completeness_of(*result_.system, roots, result_.mixed_volume);
  }

 private:
  void take_simple_roots() {
    for (size_t id = 0; id < start_->paths(); ++id) {
      Landing& landing = follower_.landings[id];
      if (landing.failure || !landing.candidate.root) continue;
      if (landing.is_proved) ++result_.paths.proved;
      if (landing.is_proved && keeps_tubes_)
        result_.proved_paths.push_back({start_->number_of(id), result_.roots.size(), std::move(landing.path->tubes)});
      result_.roots.push_back(*std::move(landing.candidate.root));
    }
  }

  void take_multiple_roots() {
    const std::vector<ClusterGuess>& clusters = follower_.clusters;
    const std::vector<PointOutcome> outcomes =
        settings_.wants_clusters ? add_clusters(clusters, scaling_.unknowns, settings_, team_, result_)
                                 : std::vector(clusters.size(), PointOutcome{std::nullopt, Failure::singular_end});
    for (size_t k = 0; k < clusters.size(); ++k) {
      const std::optional<size_t> root = outcomes[k].root;
      for (const HerdGuess& herd : clusters[k].herds) {
        for (const size_t id : herd.paths) follower_.landings[id].failure = root ? std::nullopt : outcomes[k].failure;
        if (root && settings_.prove_paths) prove_paths_of(herd, *root);
      }
    }
  }

  void prove_paths_of(const HerdGuess& herd, size_t root) {
    std::vector<PathPointer> paths;
    for (const size_t id : herd.paths)
      paths.push_back(path_from(id, start_->root(id, true), follower_.homotopy(), settings_.track_options()));
    std::optional<ProvedHerd> proved = prove_herd(follower_.homotopy(), std::move(paths), herd.depth,
                                                  *result_.roots[root].cluster(), scaling_.unknowns, settings_, team_);
    if (!proved) return;
    result_.paths.proved += herd.paths.size();
    proved->root = root;
    for (size_t k = 0; k < herd.paths.size(); ++k) proved->paths[k].start = start_->number_of(herd.paths[k]);
    if (keeps_tubes_) result_.proved_herds.push_back(*std::move(proved));
  }

  void sort_roots() {
    std::vector<Root> roots = std::exchange(result_.roots, {});
    std::vector<size_t> order(roots.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&](size_t a, size_t b) { return comes_before(roots[a], roots[b]); });
    std::vector<size_t> place(roots.size());
    result_.roots.reserve(roots.size());
    for (const size_t k : order) {
      place[k] = result_.roots.size();
      result_.roots.push_back(std::move(roots[k]));
    }
    for (ProvedPath& path : result_.proved_paths) path.root = place[path.root];
    for (ProvedHerd& herd : result_.proved_herds) herd.root = place[herd.root];
    std::ranges::sort(result_.proved_paths, {}, &ProvedPath::root);
  }

  const Settings& settings_;
  Result& result_;
  bool keeps_tubes_;
  Team team_;
  Scaling scaling_;
  System balanced_;
  std::unique_ptr<StartSystem> start_;
  Follower follower_;
};

}  // namespace

// NOLINTNEXTLINE(misc-no-recursion): once, for the numerators
Result solve(const std::shared_ptr<const System>& system, const Settings& settings) {
  system->require_square();
  if (!system->is_polynomial()) return solve_by_numerators(system, {}, settings);
  Result result;
  result.system = system;
  result.completeness = completeness_of(*system, 0, std::nullopt);
  if (result.completeness != Completeness::not_proved) return result;
  if (system->bezout_number() == 0) {
    if (std::ranges::none_of(system->equations(), &Term::is_zero))
      throw Error(ErrorKind::argument, "an equation has no variable");
    result.unproved[Failure::zero_equation] = 0;
  } else {
    Solver(settings, result).run();
  }
  return result;
}

}  // namespace sure
