#include <utility>

#include "base/error.hpp"
#include "monodromy/carrier.hpp"
#include "monodromy/jobs.hpp"
#include "monodromy/loops.hpp"

namespace sure {
namespace {

/// Random loops are followed this many at a time.
constexpr size_t kLoopsAtOnce = 4;
/// With more points than this, finding the group's order would take too long.
constexpr size_t kLargestFibre = 2000;

/// A closed polygon that is being followed. It closes at its vertex `closes_at`; the legs before that are a tail,
/// which it takes back to the base.
struct Walk {
  std::vector<ExactPoint> vertices;
  size_t closes_at = 0;
  Route route;
  /// The study's fibre at each vertex so far.
  std::vector<size_t> fibres{0};
  bool is_lost = false;
};

class Monodromy {
 public:
  Monodromy(const Family& family, const Settings& settings)
      : settings_(settings), carrier_(family, LegShape::segment, settings) {
    study_.job = Job::monodromy;
    study_.family = family;
    study_.braid_variable = braid_variable_of(*family, settings);
  }

  Study around_branch_points(GeneratingLoops loops) && {
    set_base(first_fibre(*study_.family, {loops.base}, nullptr, settings_));
    std::vector<Walk> walks;
    for (const Lasso& lasso : loops.lassos) {
      Walk& walk = walks.emplace_back(Walk{{{loops.base}}, 1, {}});
      for (size_t k = 0; k < 4; ++k) walk.vertices.push_back({lasso.corner(k)});
    }
    // A few at a time keep the lanes full, and the tubes of only a few in memory.
    const size_t at_once = 1 + 512 / (1 + base().roots.size());
    for (size_t first = 0; first < walks.size(); first += at_once)
      follow(std::span(walks).subspan(first, std::min(at_once, walks.size() - first)));
    const bool all_loops = study_.loops.size() == walks.size() && base().completeness == Completeness::bezout &&
                           study_.family->bezout_number() == static_cast<unsigned long>(base().roots.size());
    if (all_loops) {
      study_.branch_points = std::move(loops.branch_points);
      study_.coordinate_change = std::move(loops.change);
      study_.lassos = std::move(loops.lassos);
    }
    return std::move(*this).finish();
  }

  Study by_random_loops(const ExactPoint* given_base, Starts starts) && {
    Random random(settings_.seed);
    const ExactPoint at =
        given_base != nullptr ? *given_base : random_point_near(ExactPoint(study_.family->parameters().size()), random);
    set_base(first_fibre(*study_.family, at, starts, settings_));
    for (size_t idle = 0; idle < settings_.idle_loops && !base().roots.empty() && !is_whole_symmetric_group();) {
      std::vector<Walk> walks;
      while (walks.size() < kLoopsAtOnce) walks.push_back({{at, far_point(at, random), far_point(at, random)}, 0, {}});
      const mpz_class order = group_->order();
      follow(walks);
      idle = group_->order() != order || !new_roots_.empty() ? 0 : idle + walks.size();
      if (!new_roots_.empty()) take_in_new_roots();
    }
    return std::move(*this).finish();
  }

 private:
  [[nodiscard]] const Result& base() const { return study_.fibres[0].result; }

  /// The count must be that of the family too: at a special base, an equation's degree can drop.
  bool is_whole_symmetric_group() {
    const size_t roots = base().roots.size();
    return roots > 0 && group_->is_symmetric() &&
           completeness_of(*study_.family, roots, carrier_.mixed_volume(roots)) != Completeness::not_proved;
  }

  /// Branch points may be at any scale, so loops are too.
  static ExactPoint far_point(const ExactPoint& at, Random& random) {
    ExactPoint point = random_point_near(at, random);
    const Exact stretch = power_of_two(random.between(0, 3));
    for (size_t k = 0; k < at.size(); ++k) point[k] = at[k] + stretch * (point[k] - at[k]);
    return point;
  }

  /// Forgets all loops: they permute the roots of the old base only.
  void set_base(Fibre fibre) {
    if (fibre.result.roots.size() > kLargestFibre) {
      throw Error(ErrorKind::limit, "the fibre has more than " + counted(kLargestFibre, "root"));
    }
    if (study_.braid_variable) sort_by_position(fibre, *study_.braid_variable);
    group_ = std::make_unique<PermutationGroup>(fibre.result.roots.size());
    study_.fibres = {std::move(fibre)};
    study_.legs.clear();
    study_.loops.clear();
  }

  void take_in_new_roots() {
    std::vector<ExactPoint> points;
    new_roots_.insert(new_roots_.begin(), base().roots.begin(), base().roots.end());
    for (const Root& root : std::exchange(new_roots_, {})) {
      points.emplace_back();
      for (const Disc& disc : root.box().inner()) points.back().push_back(to_exact(disc.center));
    }
    Fibre larger = first_fibre(*study_.family, study_.fibres[0].at, &points, settings_);
    larger.result.points.reset();
    if (larger.result.roots.size() <= base().roots.size())
      throw Error(ErrorKind::not_proved, "could not prove a root that a loop found");
    set_base(std::move(larger));
  }

  /// All walks have the same shape, and go leg by leg together.
  void follow(std::span<Walk> walks) {
    const size_t corners = walks[0].vertices.size();
    for (size_t next = 1; next <= corners; ++next) {
      std::vector<Walk*> going;
      std::vector<Trip> trips;
      for (Walk& walk : walks) {
        if (walk.is_lost) continue;
        going.push_back(&walk);
        trips.push_back({&study_.fibres[walk.fibres.back()], walk.vertices[next < corners ? next : walk.closes_at]});
      }
      std::vector<Arrival> arrivals = carrier_.carry(trips, study_.braid_variable || settings_.tracking.keep_tubes);
      std::vector<Arrival> whole;
      const size_t first_leg = study_.legs.size();
      for (size_t k = 0; k < going.size(); ++k) {
        going[k]->is_lost = !add_leg(*going[k], arrivals[k], next == corners);
        if (!going[k]->is_lost) whole.push_back(std::move(arrivals[k]));
      }
      carrier_.prove_legs(whole, std::span(study_.legs).subspan(first_leg), study_);
    }
    for (Walk& walk : walks) {
      if (walk.is_lost) continue;
      for (size_t k = walk.closes_at; k-- > 0;) walk.route.push_back(~walk.route[k]);
      const Loop& loop = study_.loops.emplace_back(study_.loop_of(std::move(walk.route)));
      if (loop.permutation) group_->add(*loop.permutation, carrier_.team());
    }
  }

  bool add_leg(Walk& walk, Arrival& arrival, bool closes) {
    for (const Landing& landing : arrival.landings) {
      if (landing.failure) ++unproved_[*landing.failure];
    }
    if (!arrival.is_whole()) return false;
    const size_t degree = arrival.landings.size();
    ProvedLeg leg{walk.fibres.back(), study_.fibres.size(), LegShape::segment, identity(degree), {}, {}, {}};
    if (closes) {
      leg.to = walk.fibres[walk.closes_at];
      leg.ends = carrier_.match(arrival, study_.fibres[leg.to]);
      const size_t known = new_roots_.size();
      for (size_t k = 0; k < degree; ++k) {
        const std::optional<Root>& root = arrival.landings[k].candidate.root;
        if (root && leg.ends[k] == degree) new_roots_.push_back(*root);
      }
      if (new_roots_.size() > known) return false;
    } else {
      study_.fibres.push_back(arrival.take_fibre());
    }
    walk.fibres.push_back(leg.to);
    walk.route.push_back(static_cast<int64_t>(study_.legs.size()));
    study_.legs.push_back(std::move(leg));
    return true;
  }

  Study finish() && {
    study_.drop_unused();  // a lost walk may leave a leg without a braid, which no certificate can have
    study_.group_order = group_->order();
    study_.orbits = orbits_of(study_.generators(), base().roots.size());
    study_.main = study_.fibres[0];
    Result& result = study_.main.result;
    result.completeness = study_.branch_points         ? Completeness::branch_points
                          : is_whole_symmetric_group() ? Completeness::symmetric_group
                                                       : Completeness::not_proved;
    for (const auto& [failure, count] : unproved_) result.unproved[failure] += count;
    if (study_.braid_variable && !study_.has_braids()) {
      result.unproved[Failure::strands_meet] = 0;
    }
    result.paths = carrier_.summary();
    return std::move(study_);
  }

  const Settings& settings_;
  Carrier carrier_;
  Study study_;
  std::unique_ptr<PermutationGroup> group_;
  std::vector<Root> new_roots_;
  std::map<Failure, uint64_t> unproved_;
};

}  // namespace

Study monodromy(const Family& family, const ExactPoint* base, Starts starts, const Settings& settings) {
  require_family(*family, base, starts);
  if (!family->is_polynomial())
    throw Error(ErrorKind::argument, "monodromy needs equations that are polynomial in the variables");
  Monodromy job(family, settings);
  if (base == nullptr && family->parameters().size() == 1) {
    if (std::optional<GeneratingLoops> loops = generating_loops(*family, settings))
      return std::move(job).around_branch_points(*std::move(loops));
  }
  return std::move(job).by_random_loops(base, starts);
}

}  // namespace sure
