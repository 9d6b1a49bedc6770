#include "solve/multiple_ends.hpp"

#include "solve/cluster_prover.hpp"
#include "solve/multiple_points.hpp"

namespace sure {
namespace {

/// A cluster on a curve uses up all the work that it is given. So each gets a small share first, and those that fail
/// then share the full work of a few.
constexpr double kFirstShare = 0.1;
constexpr double kClustersWithFullWork = 8;

uint64_t paths_of(const ClusterGuess& cluster) {
  uint64_t paths = 0;
  for (const HerdGuess& herd : cluster.herds) paths += herd.paths.size();
  return paths;
}

}  // namespace

std::vector<PointOutcome> add_clusters(const std::vector<ClusterGuess>& clusters, const std::vector<long>& scales,
                                       const Settings& settings, Team& team, Result& result) {
  std::vector<Polydisc> centers;
  for (const ClusterGuess& cluster : clusters) {
    Polydisc& center = centers.emplace_back(cluster.center);
    for (size_t j = 0; j < center.size(); ++j) center[j] = shifted(center[j], scales[j]);
  }
  std::vector<std::optional<Root>> found(clusters.size());
  const auto prove_open = [&](double share) {
    Settings shared = settings;
    shared.tracking.effort *= share;
    team.for_each(clusters.size(), [&](size_t k) {
      if (!found[k]) found[k] = prove_cluster(*result.system, centers[k], paths_of(clusters[k]), shared, team);
    });
    return static_cast<double>(std::count_if(found.begin(), found.end(), [](const auto& root) { return !root; }));
  };
  const auto share_among = [](double count) { return std::clamp(kClustersWithFullWork / count, kFirstShare, 1.0); };
  const double first = share_among(static_cast<double>(clusters.size()));
  if (const double open = prove_open(first); open > 0 && share_among(open) > 2 * first) prove_open(share_among(open));

  std::vector<PointOutcome> outcomes;
  for (size_t k = 0; k < clusters.size(); ++k) {
    const PointOutcome& outcome =
        outcomes.emplace_back(found[k] ? place_cluster(std::move(found[k]), settings, team, result, centers[k])
                                       : PointOutcome{std::nullopt, Failure::not_proved_isolated});
    if (!outcome.root) continue;
    Root& root = result.roots[*outcome.root];
    if (root.herds.empty()) root.numerical_center = std::move(centers[k]);
    for (const HerdGuess& herd : clusters[k].herds) {
      root.herds.push_back({herd.paths.size(), herd.end.leading_terms});
      result.paths.herd_iterations = std::max(result.paths.herd_iterations, herd.end.iterations);
    }
  }
  return outcomes;
}

}  // namespace sure
