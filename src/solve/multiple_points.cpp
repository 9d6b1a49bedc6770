#include "solve/multiple_points.hpp"

#include "solve/cluster_prover.hpp"

namespace sure {
namespace {

/// When more points than this have failed, they share the work of that many, down to a tenth each.
constexpr double kPointsWithFullWork = 16;

Polydisc with_all_digits(const ExactPoint& point, const Ladder& ladder) {
  size_t bits = 256;
  for (const Exact& coordinate : point) bits = std::max(bits, coordinate.bits() + 8);
  return enclose(point, static_cast<mpfr_prec_t>(std::min<size_t>(bits, ladder.max_bits)));
}

std::optional<size_t> cluster_around(const ExactPoint& point, const std::vector<Root>& roots) {
  std::vector<ExactDisc> discs;
  for (const Exact& coordinate : point) discs.push_back({coordinate, 0});
  for (size_t k = 0; k < roots.size(); ++k) {
    const Cluster* cluster = roots[k].cluster();
    if (cluster != nullptr && cluster->contains(discs)) return k;
  }
  return std::nullopt;
}

void order_by_points(std::vector<PointOutcome>& outcomes, std::vector<Root>& roots) {
  std::map<size_t, size_t> new_index;
  std::vector<Root> ordered;
  for (PointOutcome& outcome : outcomes) {
    if (!outcome.root) continue;
    const auto [entry, is_new] = new_index.try_emplace(*outcome.root, ordered.size());
    if (is_new) ordered.push_back(std::move(roots[*outcome.root]));
    outcome.root = entry->second;
  }
  roots = std::move(ordered);
}

}  // namespace

PointOutcome place_cluster(std::optional<Root> root, Settings settings, Team& team, Result& result,
                           const Polydisc& guess) {
  for (int round = 0; root; ++round) {
    const auto meets = [&](const Root& other) { return !disjoint(other.printed.hull(), root->printed.hull()); };
    const auto other = std::find_if(result.roots.begin(), result.roots.end(), meets);
    const auto index = static_cast<size_t>(other - result.roots.begin());
    if (other == result.roots.end()) {
      result.roots.push_back(*std::move(root));
      return {index, std::nullopt};
    }
    const Cluster* listed = other->cluster();
    if (listed != nullptr && listed->contains(exactly(root->printed.discs()))) return {index, Failure::duplicate};
    if (round == 4) break;
    settings.digits += 4U << round;
    root = prove_cluster(*result.system, guess.empty() ? root->printed.hull() : guess, root->printed.multiplicity(),
                         settings, team);
  }
  return {std::nullopt, Failure::not_separated};
}

void list_clusters(const std::vector<ExactPoint>& points, const Settings& settings, Team& team, Result& result) {
  if (!result.points) return;
  std::vector<PointOutcome>& outcomes = *result.points;
  std::vector<size_t> open;
  for (size_t k = 0; k < points.size(); ++k) {
    if (outcomes[k].failure == Failure::not_isolated) open.push_back(k);
  }
  if (open.empty()) return;
  Settings shared = settings;
  shared.tracking.effort *= std::clamp(kPointsWithFullWork / static_cast<double>(open.size()), 0.1, 1.0);
  // Threads only work ahead, so the outcome does not depend on how many there are.
  for (size_t first = 0; first < open.size(); first += team.size()) {
    std::vector<std::optional<Root>> found(std::min(team.size(), open.size() - first));
    team.for_each(found.size(), [&](size_t k) {
      const ExactPoint& point = points[open[first + k]];
      if (cluster_around(point, result.roots)) return;
      found[k] = prove_cluster(*result.system, with_all_digits(point, settings.ladder()), 0, shared, team);
    });
    for (size_t k = 0; k < found.size(); ++k) {
      const ExactPoint& point = points[open[first + k]];
      const std::optional<size_t> listed = cluster_around(point, result.roots);
      if (!listed && !found[k]) continue;
      PointOutcome& outcome = outcomes[open[first + k]];
      outcome = listed ? PointOutcome{listed, Failure::duplicate}
                       : place_cluster(found[k], settings, team, result, with_all_digits(point, settings.ladder()));
      if (--result.unproved[Failure::not_isolated] == 0) result.unproved.erase(Failure::not_isolated);
      if (!outcome.root) ++result.unproved[Failure::not_separated];
    }
  }
  order_by_points(outcomes, result.roots);
}

}  // namespace sure
