#include "solve/solve.hpp"

#include <numeric>
#include <set>

#include "solve/landing.hpp"
#include "solve/start_system.hpp"

namespace sure {
namespace {

// Close to t = 0 nothing tells a hard path to a simple root from one that never ends, so work there is rationed.
// Allowances are in steps on doubles, and shares in the units of step_work.
constexpr double kFirstAllowance = 200;
constexpr double kSharedAmongDiverging = 1e9;
constexpr double kSharedAmongOthers = 2e10;
constexpr double kLeastForDiverging = 200;
constexpr double kLeastForOthers = 2000;
/// For the second, proved try at a path that already looked endless.
constexpr double kAllowanceWithoutHope = 1000;

/// False when the leading forms force the unknowns to zero one after another: then no path diverges, however far it
/// swings.
bool may_have_roots_at_infinity(const System& system) {
  const size_t n = system.variables().size();
  std::set<NodeId> forced;
  for (size_t before = 1; forced.size() != before && forced.size() < n;) {
    before = forced.size();
    for (size_t i = 0; i < n; ++i) {
      const std::optional<Polynomial>& expansion = system.expansions()[i];
      if (!expansion) continue;
      std::vector<const Monomial*> leading;
      for (const auto& [monomial, coefficient] : *expansion) {
        const bool is_left = std::none_of(monomial.begin(), monomial.end(),
                                          [&](const Factor& factor) { return forced.contains(factor.node); });
        if (is_left && degree_of(monomial, n) == system.degrees()[i]) leading.push_back(&monomial);
      }
      if (leading.size() == 1 && leading[0]->size() == 1) forced.insert(leading[0]->front().node);
    }
  }
  return n > 1 && forced.size() < n;
}

class Solver {
 public:
  Solver(const System& system, const Settings& settings, const Scaling& scaling)
      : settings_(settings),
        options_(settings.track_options()),
        team_(settings.team()),
        is_real_(system.is_real()),
        balanced_(scaled(system, scaling)),
        start_(choose_start(balanced_, scaling, settings, team_)),
        homotopy_(start_->homotopy()),
        target_(timeless(balanced_)),
        prover_(target_, scaling.unknowns, settings, team_),
        landings_(start_->paths()),
        steps_(landings_.size()) {}

  void run(Result& result) {
    std::vector<size_t> due(landings_.size());
    std::iota(due.begin(), due.end(), 0);
    std::vector<bool> tried_with_proof(landings_.size());
    std::map<size_t, RootProver::Clash> clashes;
    for (bool with_proof = settings_.prove_paths; !due.empty(); with_proof = true) {
      follow(due, with_proof);
      for (const size_t id : due) tried_with_proof[id] = with_proof;
      std::vector<Candidate*> candidates;
      for (Landing& landing : landings_) candidates.push_back(&landing.candidate);
      clashes = prover_.separate(candidates);

      // Of two paths with one end, either may be the one that jumped.
      std::set<size_t> suspects;
      for (const auto& [id, clash] : clashes) suspects.insert({id, clash.kept});
      due.clear();
      for (size_t id = 0; id < landings_.size(); ++id) {
        if (!tried_with_proof[id] && (landings_[id].failure || suspects.contains(id))) due.push_back(id);
      }
    }
    for (const auto& [id, clash] : clashes) landings_[id].failure = clash.failure;
    collect(result);
  }

 private:
  [[nodiscard]] bool looked_endless(size_t id) const {
    const PathPointer& path = landings_[id].path;
    return path && (path->end == PathEnd::diverges || path->end == PathEnd::singular_end);
  }

  /// Follows the paths from their starts and proves their ends.
  void follow(std::vector<size_t> ids, bool with_proof) {
    if (with_proof) start_->prove(ids, team_);
    std::erase_if(ids, [&](size_t id) {
      const bool is_missing = start_->lacks(id, with_proof);
      if (is_missing && !landings_[id].path) landings_[id].failure = Failure::no_start;
      return is_missing;
    });
    TrackOptions options = options_;
    if (!with_proof) options.method = Method::numeric;
    options.keep_tubes = options.keep_tubes && settings_.prove_paths;
    const double step = options.effort * step_work(homotopy_.program(0), options.method, options.ladder, kDoubleRung);
    std::vector<Landing> fresh(ids.size());
    const auto finish = [&](PathPointer path) {
      const auto k = static_cast<size_t>(std::lower_bound(ids.begin(), ids.end(), path->id) - ids.begin());
      fresh[k].path = std::move(path);
    };
    const auto start = [&](size_t k) {
      PathPointer path = path_from(ids[k], start_->root(ids[k], with_proof), homotopy_, options);
      path->end_work = kFirstAllowance * step;
      if (!with_proof) path->work /= 10;  // a numerical path that struggles is better tried again with proof
      if (looked_endless(ids[k])) path->work = kAllowanceWithoutHope * step;
      return path;
    };
    track_paths(homotopy_, options, team_, ids.size(), start, finish);

    const std::vector<Landing*> resumed = share_end_work(fresh, step);
    track_paths(
        homotopy_, options, team_, resumed.size(), [&](size_t k) { return std::move(resumed[k]->path); }, finish);

    for (Landing& landing : fresh) {
      landing.is_proved = with_proof;
      landing.candidate.real_map = is_real_;
    }
    land(pointers_to(fresh), homotopy_, prover_, options.ladder, team_);
    for (size_t k = 0; k < ids.size(); ++k) {
      steps_[ids[k]] += fresh[k].path->steps;
      summarise_path(*fresh[k].path, options.ladder, summary_);
      // A failed second try takes nothing away: the first one's root stands, and an endless path was seen further.
      const bool keep_first = fresh[k].failure && (landings_[ids[k]].candidate.root || looked_endless(ids[k]));
      if (!keep_first) landings_[ids[k]] = std::move(fresh[k]);
    }
  }

  /// Gives more work to the paths that stopped close to t = 0 for lack of it, and returns them.
  std::vector<Landing*> share_end_work(std::vector<Landing>& landings, double step) const {
    std::vector<Landing*> resumed;
    const bool may_diverge = may_have_roots_at_infinity(balanced_);
    std::map<PathEnd, double> counts;
    for (Landing& landing : landings) {
      const Path& path = *landing.path;
      if (!path.resumable || path.end == PathEnd::work_limit || looked_endless(path.id)) continue;
      resumed.push_back(&landing);
      ++counts[path.end];
    }
    for (Landing* landing : resumed) {
      Path& path = *landing->path;
      const bool diverges = path.end == PathEnd::diverges && may_diverge;
      const double share = options_.effort * (diverges ? kSharedAmongDiverging : kSharedAmongOthers) / counts[path.end];
      path.end_work = std::max(share, (diverges ? kLeastForDiverging : kLeastForOthers) * step);
    }
    return resumed;
  }

  void collect(Result& result) {
    std::vector<std::pair<Root*, size_t>> found;
    for (size_t id = 0; id < landings_.size(); ++id) {
      Landing& landing = landings_[id];
      if (landing.failure) {
        ++result.unproved[*landing.failure];
      } else if (landing.candidate.root) {
        found.emplace_back(&*landing.candidate.root, id);
      }
    }
    std::stable_sort(found.begin(), found.end(),
                     [](const auto& a, const auto& b) { return comes_before(*a.first, *b.first); });
    const bool keep_tubes = options_.keep_tubes && settings_.prove_paths;
    for (const auto& [root, id] : found) {
      if (landings_[id].is_proved) ++summary_.proved;
      if (keep_tubes)
        result.proved_paths.push_back({start_->number_of(id), result.roots.size(), std::move(landings_[id].path->tubes)});
      result.roots.push_back(std::move(*root));
    }
    if (keep_tubes) result.recipe = start_->recipe();
    result.start = std::holds_alternative<PolyhedralRecipe>(start_->recipe()) ? "polyhedral" : "total-degree";
    if (landings_.empty()) result.unproved[Failure::zero_mixed_volume] = 0;
    for (size_t id = 0; id < steps_.size(); ++id) steps_[id] += start_->steps_to(id);
    result.mixed_volume = start_->mixed_volume;
    if (!result.mixed_volume && settings_.sample == 0)
      result.mixed_volume = mixed_volume_for(balanced_, result.roots.size(), settings_, team_);
    summary_.total = landings_.size();
    summary_.failed = landings_.size() - found.size();
    summary_.count_steps(std::move(steps_));
    result.paths = summary_;
  }

  const Settings& settings_;
  TrackOptions options_;
  Team team_;
  bool is_real_;
  System balanced_;
  std::unique_ptr<StartSystem> start_;
  Homotopy homotopy_;
  Program target_;
  RootProver prover_;
  std::vector<Landing> landings_;
  std::vector<uint64_t> steps_;
  PathSummary summary_;
};

}  // namespace

Result solve(const std::shared_ptr<const System>& system, const Settings& settings) {
  system->require_square();
  Result result;
  result.system = system;
  result.completeness = completeness_of(*system, 0, std::nullopt);
  if (result.completeness != Completeness::not_proved) return result;
  if (system->bezout_number() == 0) {
    result.unproved[Failure::zero_equation] = 0;
    return result;
  }
  Solver(*system, settings, choose_scaling(*system)).run(result);
  result.completeness = completeness_of(*system, result.roots.size(), result.mixed_volume);
  return result;
}

}  // namespace sure
