#include "endgame/endgame.hpp"

#include <set>
#include <utility>

#include "endgame/components.hpp"

namespace sure {
namespace {

constexpr size_t kChunk = 64;
/// A coordinate with a valuation below the first is taken to grow, and a path with none below the second may be in a
/// herd: early on, t^(1/p) is far from small.
constexpr double kLeastGrowth = -0.01;
constexpr double kLeastHerdValuation = -0.15;
/// In the units of step_work, for all paths together.
constexpr double kWorkToDecide = 3e10;
constexpr double kWorkToSettle = 2e10;
constexpr double kWorkToLand = 1e10;
constexpr double kWorkToConfirm = 2e9;
constexpr double kWorkToLookFurther = 2e8;
/// The work for following herds further than the coefficients call for.
constexpr double kWorkForSeparating = 1e9;

/// All paths stop at the same depths, so that they can be compared.
double checkpoint_after(double depth) {
  double checkpoint = 16;
  while (checkpoint <= depth) checkpoint = 4 * std::ceil(std::max(checkpoint + 12, checkpoint * 1.3) / 4);
  return checkpoint;
}

/// Without the factors 2 and 5, which only place the point.
double significant_bits(const mpq_class& value) {
  mpz_class digits = abs(value.get_num() * value.get_den());
  if (digits == 0) return 0;
  for (const mpz_class base : {2, 5}) mpz_remove(digits.get_mpz_t(), digits.get_mpz_t(), base.get_mpz_t());
  return static_cast<double>(mpz_sizeinbase(digits.get_mpz_t(), 2));
}

/// The bits that it takes to write the coefficients of an equation beside each other. A path can tell the system from
/// a degenerate one next to it only when t is smaller than their difference, and that is rarely much below 2^-height.
double height_of(const System& system) {
  double height = 0;
  const auto take_in = [&](const auto& terms, const auto& coefficient_of) {
    double low = HUGE_VAL;
    double high = -HUGE_VAL;
    for (const auto& term : terms) {
      const Exact& c = coefficient_of(term);
      low = std::min(low, c.log2_modulus());
      high = std::max(high, c.log2_modulus());
      height = std::max({height, high - low, significant_bits(c.re), significant_bits(c.im)});
    }
  };
  for (const std::optional<Polynomial>& expansion : system.expansions()) {
    if (expansion) take_in(*expansion, [](const auto& term) -> const Exact& { return term.second; });
  }
  for (NodeId id = 0; id < system.graph().size() && !system.is_expanded(); ++id)
    take_in(system.graph()[id].terms, [](const Term& term) -> const Exact& { return term.coefficient; });
  return height;
}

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

class Endgame {
 public:
  Endgame(const Homotopy& homotopy, const System& target, const EndgameOptions& options, Team& team)
      : program_(homotopy.program(0)),
        options_(options),
        precisions_{options.ladder},
        height_(height_of(target)),
        may_diverge_(may_have_roots_at_infinity(target)),
        team_(team) {}

  EndgameOutcome run(const std::vector<const Waypoint*>& starts) && {
    paths_.resize(starts.size());
    accounts_.resize(starts.size());
    outcome_.endings.resize(starts.size());
    for (size_t k = 0; k < starts.size(); ++k) {
      BigPoint x;
      for (Disc& disc : change_chart(starts[k]->position, starts[k]->chart, 0)) x.push_back(std::move(disc.center));
      paths_[k].id = k;
      paths_[k].move_to(-starts[k]->time.log2(), std::move(x));
      due_[checkpoint_after(0)].push_back(&paths_[k]);
    }
    while (!due_.empty()) {
      auto next = due_.extract(due_.begin());
      const double depth = next.key();
      std::vector<EndPath*>& paths = next.mapped();
      std::sort(paths.begin(), paths.end());
      if (depth > checkpoint_after(0)) retire(paths, depth);
      const std::vector<EndPath*> descending = paths;
      descend_together(paths, depth);
      land_regular(paths);
      gather_herds(paths);
      for (const EndPath* path : descending) settle_account(*path);
      for (EndPath* path : paths) due_[checkpoint_after(path->depth.real())].push_back(path);
    }
    merge_herds();
    for (const EndPath& path : paths_) {
      outcome_.endings[path.id].steps = path.steps;
      outcome_.endings[path.id].highest_bits = precisions_.bits(path.highest_rung);
    }
    return std::move(outcome_);
  }

 private:
  /// The work of a path at its last checkpoint, and whose allowance it draws on.
  struct Account {
    double work = 0;
    double allowance = kWorkToDecide;
  };

  /// The work that the paths like this one may take together. Nothing tells a path to infinity from one
  /// to a far root but going deeper: surely to the height of the coefficients, and further while that is cheap.
  [[nodiscard]] double work_allowed(const EndPath& path) const {
    const double depth = path.depth.real();
    if (depth < 40 || depth < height_ + 32) return kWorkToDecide;
    if (depth >= 8 * height_ + 256) return 0;
    if (path.least_valuation() > kLeastHerdValuation && path.condition_slope < 0.1) return kWorkToLand;
    if (!path.is_settled() || (!may_diverge_ && path.least_valuation() < kLeastGrowth)) return kWorkToSettle;
    return depth < 2 * height_ + 32 ? kWorkToConfirm : kWorkToLookFurther;
  }

  void give_up(const EndPath& path) {
    const bool grows = path.least_valuation() < kLeastGrowth;
    outcome_.endings[path.id].fate = grows ? Fate::diverges : Fate::singular;
  }

  /// Ends the paths that are not worth the way to this depth. Those with equal allowances go on or stop together.
  void retire(std::vector<EndPath*>& paths, double depth) {
    const Corrector corrector(program_, precisions_);
    std::map<double, double> costs = spent_;
    for (const EndPath* path : paths) {
      const Rung rung = std::max(path->least_rung, precisions_.rung_for(path->bits_needed(depth)));
      accounts_[path->id].allowance = work_allowed(*path);
      costs[work_allowed(*path)] +=
          corrector.work_of(rung, 6) * std::clamp((depth - path->depth.real()) / path->stride, 2.0, 8.0);
    }
    // A great many paths take their time anyway, and the allowances grow with them.
    const double factor = options_.effort * std::max(1.0, static_cast<double>(paths_.size()) / 2000);
    std::erase_if(paths, [&](const EndPath* path) {
      const double allowed = accounts_[path->id].allowance;
      const bool stops = costs.at(allowed) > factor * allowed || path->bits_needed(depth) > precisions_.most_bits();
      if (stops) give_up(*path);
      return stops;
    });
  }

  void settle_account(const EndPath& path) {
    Account& account = accounts_[path.id];
    spent_[account.allowance] += path.work - std::exchange(account.work, path.work);
  }

  /// The paths that have run into another.
  [[nodiscard]] std::vector<EndPath*> coinciding(std::vector<EndPath*> paths) const {
    std::erase_if(paths, [](const EndPath* path) { return path->is_lost; });
    std::vector<Polydisc> points;
    for (const EndPath* path : paths) {
      const BigFloat noise = approximate_exp2(path->log2_noise(precisions_) + 1);
      Polydisc& point = points.emplace_back();
      for (const BigComplex& x : path->x) point.push_back({x, mul_up(noise, size_of(x))});
    }
    std::vector<EndPath*> found;
    for (const std::vector<size_t>& component : components_of(points)) {
      for (size_t k = 0; k < component.size() && component.size() > 1; ++k) found.push_back(paths[component[k]]);
    }
    return found;
  }

  void descend_together(std::vector<EndPath*>& paths, double depth) {
    std::map<const EndPath*, EndPath> before;
    for (EndPath* path : paths) {
      // A few paths may take far more than their share.
      const double share = std::max(1 / static_cast<double>(paths.size()), 0.05);
      path->work_limit = path->work + options_.effort * share * std::max(accounts_[path->id].allowance, kWorkToConfirm);
      before.emplace(path, *path);
    }
    std::vector<EndPath*> due = paths;
    for (const double caution : {1.0, 100.0}) {
      std::atomic<size_t> next = 0;
      team_.run(due.size() / kMaxLanes, due.size(), [&] {
        Corrector corrector(program_, precisions_);
        const auto take = [&] {
          const size_t k = next++;
          team_.finished(k < due.size() ? 1 : 0);
          return k < due.size() ? due[k] : nullptr;
        };
        descend(take, depth, caution * options_.caution, corrector, team_);
      });
      due = coinciding(paths);
      for (EndPath* path : due) {
        path->is_lost = caution > 1;
        if (path->is_lost) continue;
        EndPath again = before.at(path);
        again.steps = path->steps;
        again.work = path->work;
        again.least_rung = std::max(path->rung, kDoubleDoubleRung * precisions_.has_rung_above(kDoubleRung));
        again.stride /= 4;
        *path = std::move(again);
      }
    }
    std::erase_if(paths, [&](const EndPath* path) {
      // One that was well on its way to infinity is not worth another try.
      const EndPath& earlier = before.at(path);
      const bool was_clear = earlier.is_settled() || (options_.caution > 1 && depth > 40);
      if (path->is_lost && may_diverge_ && was_clear && earlier.least_valuation() < -0.1) give_up(earlier);
      return path->is_lost;
    });
  }

  /// Takes out the paths whose tangent leads to a simple root.
  void land_regular(std::vector<EndPath*>& paths) {
    std::vector<EndPath*> regular;
    std::copy_if(paths.begin(), paths.end(), std::back_inserter(regular),
                 [](const EndPath* path) { return path->least_valuation() > -0.05; });
    team_.for_each((regular.size() + kChunk - 1) / kChunk, [&](size_t index) {
      Corrector corrector(program_, precisions_);
      const auto chunk = std::span(regular).subspan(index * kChunk, std::min(kChunk, regular.size() - index * kChunk));
      const std::vector<Polydisc> ends = tangent_ends(chunk, corrector);
      for (size_t k = 0; k < chunk.size(); ++k) {
        if (!ends[k].empty())
          outcome_.endings[chunk[k]->id] = {Fate::simple_root, ends[k], precisions_.bits(chunk[k]->rung)};
      }
    });
    std::erase_if(paths, [&](const EndPath* path) { return outcome_.endings[path->id].fate == Fate::simple_root; });
  }

  /// Takes out the herds that hold together. Those that fall apart stay, at the depth where they did.
  void gather_herds(std::vector<EndPath*>& paths) {
    std::vector<EndPath*> finite;
    std::copy_if(paths.begin(), paths.end(), std::back_inserter(finite),
                 [](const EndPath* path) { return path->least_valuation() > kLeastHerdValuation; });
    const std::vector<std::vector<EndPath*>> clusters = find_clusters(finite);
    const double work_per_path = options_.effort * kWorkForSeparating / static_cast<double>(finite.size());
    const double least_depth = std::max(4 * height_ + 96, 3.0 * options_.digits);
    std::vector<std::vector<HerdGuess>> found(clusters.size());
    team_.for_each(clusters.size(), [&](size_t k) {
      Corrector corrector(program_, precisions_);
      for (const Herd& herd : find_herds(clusters[k], corrector, team_)) {
        HerdGuess guess{{}, herd[0]->depth.real(), {}};
        for (const EndPath* path : herd) guess.paths.push_back(path->id);
        const HerdGoal goal{least_depth, HUGE_VAL, work_per_path * static_cast<double>(herd.size())};
        guess.end = iterate_herd(herd, goal, corrector, team_);
        found[k].push_back(std::move(guess));
        for (EndPath* path : herd) path->move_to(path->depth, path->x);
      }
    });
    for (std::vector<HerdGuess>& herds : found) {
      for (HerdGuess& herd : herds) {
        if (herd.end.has_held) {
          keep(std::move(herd));
        } else if (herd.end.iterations > 0) {
          broken_.push_back(std::move(herd));
        }
      }
    }
    std::erase_if(paths, [&](const EndPath* path) { return outcome_.endings[path->id].fate == Fate::cluster; });
  }

  void keep(HerdGuess herd) {
    for (const size_t id : herd.paths) outcome_.endings[id].fate = Fate::cluster;
    herds_.push_back(std::move(herd));
  }

  void merge_herds() {
    // A herd that fell apart is still a cluster if none of its parts came to anything.
    const auto came_to_nothing = [&](size_t id) {
      return outcome_.endings[id].fate == Fate::lost || outcome_.endings[id].fate == Fate::singular;
    };
    for (auto herd = broken_.rbegin(); herd != broken_.rend(); ++herd) {
      if (std::all_of(herd->paths.begin(), herd->paths.end(), came_to_nothing)) keep(std::move(*herd));
    }
    std::vector<Polydisc> centers;
    for (const HerdGuess& herd : herds_) centers.push_back(herd.end.center);
    for (const std::vector<size_t>& component : components_of(centers)) {
      ClusterGuess& cluster = outcome_.clusters.emplace_back(ClusterGuess{centers[component[0]], {}});
      for (const size_t k : component) {
        if (centers[k][0].radius < cluster.center[0].radius) cluster.center = centers[k];
        cluster.herds.push_back(std::move(herds_[k]));
      }
    }
  }

  const Program& program_;
  const EndgameOptions& options_;
  Precisions precisions_;
  double height_;
  bool may_diverge_;
  Team& team_;
  std::vector<EndPath> paths_;
  std::vector<Account> accounts_;
  /// By allowance.
  std::map<double, double> spent_;
  /// By their next checkpoint.
  std::map<double, std::vector<EndPath*>> due_;
  std::vector<HerdGuess> herds_;
  std::vector<HerdGuess> broken_;
  EndgameOutcome outcome_;
};

}  // namespace

EndgameOutcome run_endgame(const Homotopy& homotopy, const System& target, const std::vector<const Waypoint*>& starts,
                           const EndgameOptions& options, Team& team) {
  return starts.empty() ? EndgameOutcome() : Endgame(homotopy, target, options, team).run(starts);
}

}  // namespace sure
