#include "solve/quotients.hpp"

#include "solve/exact_result.hpp"
#include "solve/exact_solve.hpp"
#include "solve/root_prover.hpp"
#include "solve/solve.hpp"

namespace sure {
namespace {

/// The share of the usual exact work that goes into showing that roots are poles.
constexpr double kEffortForPoles = 0.05;

bool has_value_on(const Program& program, const PrintedBox& box, Team& team) {
  WorkMeter meter(HUGE_VAL, HUGE_VAL, team);
  const auto accuracy = static_cast<double>(precision_of(box.hull()));
  const PolydiscModels values =
      values_on_models(program, balls_around(exactly(box.discs()), accuracy), accuracy, meter);
  return std::ranges::all_of(values, [](const PolydiscModel& value) { return value.remainder().is_finite(); });
}

/// The roots of the numerators with the signs of the divisors, if those can be found.
// NOLINTNEXTLINE(misc-no-recursion): once, for the numerators
std::optional<Result> with_poles(const std::shared_ptr<const System>& numerators, const System& divisors,
                                 Settings settings) {
  if (numerators->has_functions() || divisors.has_functions()) return std::nullopt;
  settings.tracking.effort *= kEffortForPoles;
  settings.prove_paths = false;
  try {
    return with_signs(solve_exactly(numerators, settings), divisors, settings);
  } catch (const Error& error) {
    if (error.kind() != ErrorKind::not_proved) throw;
    return std::nullopt;
  }
}

bool is_pole(const Result& whole, size_t root) {
  return whole.exact && whole.exact->questions &&
         std::ranges::any_of(whole.exact->questions->signs,
                             [&](const auto& signs) { return signs[root] == Sign::zero; });
}

/// Takes the roots from those of the numerators. The result is complete if each of those is listed or ruled out.
Result selected(const std::shared_ptr<const System>& system, Result whole, const std::vector<ExactDisc>& polydisc,
                const Settings& settings) {
  RootList numerators(whole.system, settings, whole.roots);
  Result result;
  uint64_t ruled_out = 0;
  std::vector<size_t> wanted;
  for (size_t k = 0; k < whole.roots.size(); ++k) {
    const Verdict inside = is_pole(whole, k)  ? Verdict::no
                           : polydisc.empty() ? Verdict::yes
                                              : numerators.place(k, polydisc);
    if (inside != Verdict::no) wanted.push_back(k);
    if (inside == Verdict::no) ruled_out += whole.roots[k].printed.multiplicity();
    // The boxes of an exact answer are tied to it.
    if (!whole.exact) whole.roots[k] = numerators.roots()[k];
  }
  Transfer transfer = transferred(system, numerators, wanted, settings);
  for (size_t k = 0; k < transfer.list.roots().size(); ++k) {
    if (polydisc.empty() || transfer.list.place(k, polydisc) == Verdict::yes)
      result.roots.push_back(transfer.list.roots()[k]);
  }
  std::ranges::stable_sort(result.roots, comes_before);
  result.system = system;
  result.unproved = whole.unproved;
  result.paths = whole.paths;
  result.start = whole.start;
  result.mixed_volume = whole.mixed_volume;
  uint64_t shown = 0;
  for (size_t k = 0; k < whole.roots.size(); ++k) {
    if (is_pole(whole, k) || (!polydisc.empty() && lies_in(whole.roots[k].printed, polydisc) == Verdict::no))
      shown += whole.roots[k].printed.multiplicity();
  }
  const uint64_t accounted = result.total_multiplicity() + ruled_out;
  if (accounted < whole.total_multiplicity()) {
    result.unproved[Failure::near_pole] = whole.total_multiplicity() - accounted;
    result.paths.failed += whole.total_multiplicity() - accounted;
  } else if (whole.completeness != Completeness::not_proved && shown == ruled_out) {
    result.completeness = completeness_of(*system, result.total_multiplicity(), whole.mixed_volume);
    if (result.completeness == Completeness::not_proved || !polydisc.empty()) {
      result.completeness = Completeness::cleared_system;
      result.cleared = std::make_shared<const Result>(std::move(whole));
    }
  }
  return result;
}

}  // namespace

Transfer transferred(const std::shared_ptr<const System>& system, RootList& numerators,
                     const std::vector<size_t>& indices, const Settings& settings) {
  if (system == numerators.system()) {
    std::vector<Root> roots;
    roots.reserve(indices.size());
    for (const size_t k : indices) roots.push_back(numerators.roots()[k]);
    return {{system, settings, std::move(roots)}, {}};
  }
  Transfer transfer{{system, settings}, {}};
  const Program program(timeless(*system));
  Team team = settings.team();
  std::vector<size_t> simple;
  std::vector<ExactPoint> centers;
  for (const size_t k : indices) {
    if (!numerators.shrink(k, [&](const PrintedBox& box) { return has_value_on(program, box, team); })) {
      transfer.lost.push_back(k);
      continue;
    }
    const Root& root = numerators.roots()[k];
    if (root.cluster() == nullptr) {
      simple.push_back(k);
      centers.push_back(exact_center(root.printed.hull()));
      continue;
    }
    const std::optional<size_t> index = transfer.list.add_multiple(root.printed.hull(), root.printed.multiplicity());
    // Two boxes with one count hold the same zeros if one contains the other.
    const auto is_inside = [&](const PrintedBox& box) {
      const PrintedBox& own = transfer.list.roots()[*index].printed;
      return own.multiplicity() == box.multiplicity() &&
             (lies_in(box, exactly(own.discs())) == Verdict::yes || lies_in(own, exactly(box.discs())) == Verdict::yes);
    };
    if (!index || !numerators.shrink(k, is_inside)) transfer.lost.push_back(k);
  }
  const std::vector<std::optional<size_t>> found = transfer.list.add_simple(centers);
  for (size_t k = 0; k < found.size(); ++k) {
    const std::optional<size_t> index = found[k];
    if (!index || same_zero(transfer.list.roots()[*index].box(), numerators.roots()[simple[k]].box()) != Verdict::yes)
      transfer.lost.push_back(simple[k]);
  }
  return transfer;
}

// NOLINTNEXTLINE(misc-no-recursion): `solve` comes here once, for a system that is not polynomial
Result solve_by_numerators(const std::shared_ptr<const System>& system, const std::vector<ExactDisc>& polydisc,
                           const Settings& settings) {
  const Cleared parts = cleared(*system);
  if (!parts.numerators.is_polynomial()) {
    throw Error(ErrorKind::argument,
                "the equations are not rational in the variables, so they may have infinitely many roots; "
                "give a polydisc to search (--disk), or points to start from");
  }
  const auto numerators = parts.changes_nothing() ? system : std::make_shared<const System>(parts.numerators);
  Settings plain = settings;
  plain.tracking.keep_tubes = false;
  const Result whole = solve(numerators, plain);
  Result result = selected(system, whole, polydisc, settings);
  const bool may_have_poles = result.unproved.contains(Failure::near_pole) && !parts.changes_nothing();
  if (!may_have_poles || !settings.wants_clusters || whole.completeness == Completeness::not_proved) return result;
  std::optional<Result> exact = with_poles(numerators, parts.divisors, plain);
  if (!exact) return result;
  exact->paths = whole.paths;
  Result decided = selected(system, *std::move(exact), polydisc, settings);
  return decided.total_multiplicity() >= result.total_multiplicity() ? decided : result;
}

}  // namespace sure
