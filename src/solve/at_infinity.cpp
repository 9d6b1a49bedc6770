#include "solve/at_infinity.hpp"

#include <bit>

#include "base/random.hpp"
#include "solve/exact_result.hpp"
#include "solve/exact_solve.hpp"

namespace sure {
namespace {

// The effort multiplies these three.
constexpr double kMostPathsAtInfinity = 500;
constexpr double kSecondsAtInfinity = 2;
constexpr double kShareOfEffortAtInfinity = 0.1;
constexpr size_t kMostVariablesForSubsets = 14;

/// Where all but k variables are 0, fewer than k - 1 leading forms leave a curve. That is so in most sparse systems.
bool shows_curve_at_infinity(const System& system) {
  const size_t n = system.variables().size();
  if (n > kMostVariablesForSubsets || !system.is_expanded()) return false;
  std::vector<int> forms_left(size_t{1} << n);
  for (size_t i = 0; i < n; ++i) {
    std::vector<bool> survives(forms_left.size());
    for (const auto& term : system.expansions()[i].value_or(Polynomial{})) {
      size_t variables = 0;
      for (const Factor& factor : term.first) variables |= size_t{1} << factor.node;
      if (degree_of(term.first, n) == system.degrees()[i]) survives[variables] = true;
    }
    for (size_t subset = 0; subset < survives.size(); ++subset) {
      if (!survives[subset]) continue;
      ++forms_left[subset];
      for (size_t j = 0; j < n; ++j) survives[subset | size_t{1} << j] = true;
    }
  }
  for (size_t subset = 1; subset < forms_left.size(); ++subset) {
    if (forms_left[subset] < std::popcount(subset) - 1) return true;
  }
  return false;
}

}  // namespace

void complete_at_infinity(Result& result, const Settings& settings) {
  const System& system = *result.system;
  const size_t n = system.variables().size();
  const double effort = settings.tracking.effort;
  if (result.completeness != Completeness::not_proved || settings.sample != 0 || n < 2) return;
  // The leading forms are squared up by leaving out the lowest degree.
  const uint64_t lowest = *std::ranges::min_element(system.degrees());
  if (lowest == 0 || system.bezout_number().get_d() / static_cast<double>(lowest) > kMostPathsAtInfinity * effort)
    return;
  if (shows_curve_at_infinity(system)) return;

  Random random(settings.seed ^ 0x1f1a17U);
  ExactPoint chart;
  while (chart.size() + 1 < n) chart.push_back(Exact(random.between(256, 1023) * (2 * random.between(0, 1) - 1)) / 509);
  Settings brief;
  brief.seed = settings.seed;
  brief.threads = static_cast<uint32_t>(settings.team().size());
  brief.max_precision = settings.max_precision;
  brief.progress = settings.progress;
  brief.tracking.ladder = settings.tracking.ladder;
  brief.tracking.effort = effort * kShareOfEffortAtInfinity;
  try {
    const Result leading = exact_roots(std::make_shared<const System>(in_projective_chart(system, chart, true)), brief);
    if (!leading.exact->answer || leading.roots.empty()) return;
    Kronecker points = algebra_of(leading).kronecker;
    points.form.emplace_back();
    points.numerators.emplace_back(points.degree());
    Team team = settings.team();
    ExactWork work(kSecondsAtInfinity * effort, team);
    result.infinity = std::make_shared<const InfinityCount>(
        InfinityCount::proved(system, result.total_multiplicity(), {std::move(chart), std::move(points)}, work));
  } catch (const Mismatch&) {
    return;
  } catch (const Error& error) {
    if (error.kind() != ErrorKind::not_proved && error.kind() != ErrorKind::limit) throw;
    return;
  }
  result.completeness = Completeness::roots_at_infinity;
  // No root is missing, so the other paths need no excuse.
  result.unproved.clear();
  result.paths.failed = 0;
}

}  // namespace sure
