#include "solve/solver.hpp"

#include <numeric>

#include "solve/herd_path.hpp"
#include "solve/multiple_ends.hpp"

namespace sure {
namespace {

/// For each thread: enough that the lanes are rarely idle, and few enough that paths in flight take little memory.
constexpr size_t kPathsInWave = 2048;

Result result_for(std::shared_ptr<const System> system) {
  Result result;
  result.system = std::move(system);
  return result;
}

}  // namespace

std::optional<Result> answer_without_paths(const std::shared_ptr<const System>& system) {
  system->require_square();
  if (!system->is_polynomial())
    throw Error(ErrorKind::argument, "a solve in stages needs equations that are polynomial in the variables");
  Result result = result_for(system);
  result.completeness = completeness_of(*system, 0, std::nullopt);
  if (result.completeness != Completeness::not_proved) return result;
  if (system->bezout_number() != 0) return std::nullopt;
  if (std::ranges::none_of(system->equations(), &Term::is_zero))
    throw Error(ErrorKind::argument, "an equation has no variable");
  result.unproved[Failure::zero_equation] = 0;
  return result;
}

Solver::Solver(std::shared_ptr<const System> system, Settings settings, Shard shard,
               const std::optional<TotalDegreeRecipe>& recipe)
    : settings_(std::move(settings)),
      is_shard_(shard.count > 1),
      result_(result_for(std::move(system))),
      keeps_tubes_(settings_.prove_paths && settings_.tracking.keep_tubes),
      team_(make_team()),
      scaling_(recipe ? recipe->scaling : choose_scaling(*result_.system)),
      balanced_(scaled(*result_.system, scaling_)),
      start_(restricted(recipe ? total_degree_start(balanced_, *recipe, settings_)
                               : choose_start(balanced_, scaling_, settings_, team_),
                        shard)),
      follower_(balanced_, *start_, scaling_.unknowns, settings_, team_) {}

Team Solver::make_team() {
  if (!settings_.progress) return settings_.team();
  Settings framed = settings_;
  framed.progress = [this](uint64_t done, uint64_t total) {
    if (!wave_) return settings_.progress(done, total);
    wave_->done = std::clamp(done, wave_->done, wave_->size);
    return settings_.progress(wave_->before + wave_->done, wave_->total);
  };
  return framed.team();
}

void Solver::in_waves(const std::vector<size_t>& ids,
                      const std::function<void(const std::vector<size_t>&)>& follow_wave) {
  team_.adopt_thread();
  for (size_t first = 0; first < ids.size(); first += wave_->size) {
    wave_ = Wave{first, std::min(kPathsInWave * team_.size(), ids.size() - first), ids.size()};
    const auto wave = std::span(ids).subspan(first, wave_->size);
    follow_wave({wave.begin(), wave.end()});
  }
  wave_.reset();
}

void Solver::follow(const std::vector<size_t>& ids, const RecordSink& sink) {
  in_waves(ids, [&](const std::vector<size_t>& wave) { follower_.begin(wave, sink); });
}

void Solver::follow_for_another(const std::vector<size_t>& ids, const RecordSink& sink) {
  in_waves(ids, [&](const std::vector<size_t>& wave) { follower_.begin_for_another(wave, sink); });
}

void Solver::take(std::vector<PathRecord> records) {
  team_.adopt_thread();
  follower_.take(std::move(records));
}

Result Solver::finish(const RecordSink& sink) && {
  std::vector<size_t> left;
  for (size_t id = 0; id < paths(); ++id) {
    if (!follower_.has_begun(id)) left.push_back(id);
  }
  follow(left, sink);
  follower_.finish();
  result_.paths = follower_.summary;
  take_simple_roots();
  take_multiple_roots();
  sort_roots();

  for (const Landing& landing : follower_.landings) {
    if (landing.failure) ++result_.unproved[*landing.failure];
  }
  for (const auto& [failure, count] : result_.unproved) result_.paths.failed += count;
  if (paths() == 0 && start_->mixed_volume == 0) result_.unproved[Failure::zero_mixed_volume] = 0;
  result_.paths.total = paths();
  result_.paths.count_steps(std::move(follower_.steps));
  result_.start = start_->name();
  if (keeps_tubes_) result_.recipe = recipe();

  const uint64_t roots = result_.total_multiplicity();
  result_.mixed_volume = start_->mixed_volume;
  if (!result_.mixed_volume && settings_.sample == 0 && !is_shard_)
    result_.mixed_volume = mixed_volume_for(balanced_, roots, settings_, team_);
  result_.completeness = completeness_of(*result_.system, roots, result_.mixed_volume);
  return std::move(result_);
}

void Solver::take_simple_roots() {
  for (size_t id = 0; id < start_->paths(); ++id) {
    Landing& landing = follower_.landings[id];
    if (landing.failure || !landing.candidate.root) continue;
    if (landing.is_proved) ++result_.paths.proved;
    if (landing.is_proved && keeps_tubes_ && landing.path)
      result_.proved_paths.push_back({start_->number_of(id), result_.roots.size(), std::move(landing.path->tubes)});
    result_.roots.push_back(*std::move(landing.candidate.root));
  }
}

void Solver::take_multiple_roots() {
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

void Solver::prove_paths_of(const HerdGuess& herd, size_t root) {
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

void Solver::sort_roots() {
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

}  // namespace sure
