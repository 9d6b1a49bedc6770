#include "analytic/polydisc_solve.hpp"

#include "analytic/prober.hpp"
#include "analytic/truncation.hpp"
#include "solve/quotients.hpp"
#include "solve/root_prover.hpp"
#include "solve/univariate.hpp"

namespace sure {
namespace {

/// In seconds' worth. One variable has few cells unless something is wrong.
constexpr double kWorkForCells = 40;
constexpr double kWorkForCellsOfDisc = 4;
/// A rational system with no more paths than this is first solved everywhere.
constexpr unsigned long kMostPathsEverywhere = 20'000;

/// Finds the roots of the numerators, which have no poles of their own to go around.
class PolydiscSearch {
 public:
  PolydiscSearch(const std::shared_ptr<const System>& numerators, const std::vector<ExactDisc>& polydisc,
                 const Settings& settings)
      : polydisc_(polydisc),
        settings_(settings),
        team_(settings.team()),
        unit_(*numerators, polydisc),
        covering_(unit_, polydisc, team_),
        list_(numerators, settings) {}

  Result run(const std::shared_ptr<const System>& system) {
    if (polydisc_.size() == 1) count_ = count_roots();
    search();
    place_new_roots();
    if (polydisc_.size() > 1 && covering_.has_open_cells())
      list_.add_simple(guesses_by_truncation(*list_.system(), polydisc_, settings_));
    return result_for(system);
  }

 private:
  [[nodiscard]] std::optional<uint64_t> count_roots() const {
    try {
      return count_by_winding(CompiledSystem(list_.system()), polydisc_[0], settings_);
    } catch (const Error& error) {
      if (error.kind() != ErrorKind::not_proved) throw;
      return std::nullopt;
    }
  }

  void place_new_roots() {
    while (places_.size() < list_.roots().size()) {
      const size_t k = places_.size();
      places_.push_back(list_.place(k, polydisc_));
      if (places_[k] == Verdict::yes) inside_ += list_.roots()[k].printed.multiplicity();
    }
  }

  bool has_reached_count() {
    place_new_roots();
    return count_ == inside_;
  }

  /// Most systems need one round. The later ones are longer, and between them the open cells are probed.
  void search() {
    const auto n = static_cast<double>(polydisc_.size());
    const double nanoseconds = 300 + 12 * static_cast<double>(unit_.program.all.cost()) + 20 * n * n * n;
    const auto most = static_cast<uint64_t>(
        std::min((n == 1 ? kWorkForCellsOfDisc : kWorkForCells) * settings_.tracking.effort * 1e9 / nanoseconds, 1e15));
    Prober prober(list_, covering_, polydisc_, settings_, team_);
    for (uint64_t tests = count_ ? 10'000 + 200 * *count_ : 50'000; !has_reached_count(); tests *= 3) {
      covering_.refine(std::min(tests, most - covering_.tests()));
      list_.add_simple(covering_.take_guesses());
      prober.run([&] { return has_reached_count(); });
      if (!covering_.can_refine() || covering_.tests() >= most) break;
    }
  }

  Result result_for(const std::shared_ptr<const System>& system) {
    Region region{polydisc_, {}, {}, {}, covering_.tests()};
    const bool is_counted = has_reached_count();
    if (!is_counted) region.open = covering_.open_regions(list_.boxes());
    const auto leave_open = [&](const Root& root, Obstacle obstacle) {
      region.open.push_back({exactly(root.printed.discs()), obstacle});
    };
    std::vector<size_t> wanted;
    for (size_t k = 0; k < places_.size(); ++k) {
      if (places_[k] == Verdict::yes) wanted.push_back(k);
      if (places_[k] == Verdict::undecided && !is_counted) leave_open(list_.roots()[k], Obstacle::boundary);
      if (places_[k] == Verdict::no) region.outside.push_back(list_.roots()[k]);
    }
    const bool has_all_numerators = region.open.empty();
    Transfer transfer = transferred(system, list_, wanted, settings_);
    Result result;
    result.system = system;
    for (size_t k = 0; k < transfer.list.roots().size(); ++k) {
      const Verdict inside = transfer.list.place(k, polydisc_);
      if (inside == Verdict::yes) result.roots.push_back(transfer.list.roots()[k]);
      if (inside == Verdict::undecided) leave_open(transfer.list.roots()[k], Obstacle::boundary);
    }
    std::ranges::stable_sort(result.roots, comes_before);
    if (has_all_numerators && result.total_multiplicity() == inside_) {
      result.completeness = is_counted ? Completeness::argument_principle : Completeness::subdivision;
      region.open.clear();
      if (!is_counted) region.neighbourhoods = covering_.neighbourhoods();
    } else {
      for (const size_t k : transfer.lost) leave_open(list_.roots()[k], Obstacle::singularity);
    }
    if (result.completeness != Completeness::subdivision) region.outside.clear();
    result.region = std::move(region);
    return result;
  }

  const std::vector<ExactDisc>& polydisc_;
  const Settings& settings_;
  Team team_;
  UnitProgram unit_;
  Covering covering_;
  RootList list_;
  /// Of the zeros in the disc, by the argument principle.
  std::optional<uint64_t> count_;
  /// Whether each root of the list is in the polydisc, and the multiplicities of those that are.
  std::vector<Verdict> places_;
  uint64_t inside_ = 0;
};

/// Complete, or empty.
std::optional<Result> from_all_roots(const std::shared_ptr<const System>& system, const System& numerators,
                                     const std::vector<ExactDisc>& polydisc, Settings settings) {
  if (!numerators.is_polynomial() || numerators.bezout_number() == 0 ||
      numerators.bezout_number() > kMostPathsEverywhere)
    return std::nullopt;
  settings.tracking.effort /= 4;
  Result result = solve_by_numerators(system, polydisc, settings);
  if (result.completeness == Completeness::not_proved) return std::nullopt;
  result.region = Region{polydisc, {}, {}, {}, 0};
  return result;
}

}  // namespace

Result solve_in_polydisc(const std::shared_ptr<const System>& system, const std::vector<ExactDisc>& polydisc,
                         Settings settings) {
  system->require_square();
  settings.prove_paths = false;
  settings.sample = 0;
  settings.tracking.on_proved_step = nullptr;
  const Cleared parts = cleared(*system);
  const auto numerators = parts.changes_nothing() ? system : std::make_shared<const System>(parts.numerators);
  // Cells multiply with the dimension, and paths do not. In one variable only a root at a pole needs them.
  std::optional<Result> result =
      polydisc.size() > 1 ? from_all_roots(system, *numerators, polydisc, settings) : std::nullopt;
  if (result) return *std::move(result);
  Result searched = PolydiscSearch(numerators, polydisc, settings).run(system);
  if (searched.completeness == Completeness::not_proved && polydisc.size() == 1 && !parts.changes_nothing())
    result = from_all_roots(system, *numerators, polydisc, settings);
  return result ? *std::move(result) : std::move(searched);
}

}  // namespace sure
