#include "analytic/prober.hpp"

#include "solve/cluster_view.hpp"

namespace sure {
namespace {

/// In seconds' worth.
constexpr double kWorkForNewton = 15;
constexpr double kWorkForNeighbourhood = 2;
constexpr int kMostFruitlessTries = 10;
/// Each costs seconds, and on a curve of roots they all fail.
constexpr int kMostFailedClusters = 3;

}  // namespace

Prober::Prober(RootList& list, Covering& covering, const std::vector<ExactDisc>& polydisc, const Settings& settings,
               Team& team)
    : list_(list),
      covering_(covering),
      polydisc_(polydisc),
      settings_(settings),
      team_(team),
      program_(timeless(*list.system())),
      random_(settings.seed),
      work_(kWorkForNewton * settings.tracking.effort, team) {}

void Prober::run(const std::function<bool()>& is_done) {
  try {
    for (int fruitless = 0; fruitless < kMostFruitlessTries && covering_.has_open_cells() && !is_done();)
      fruitless = probe(covering_.sample(random_, fruitless % 2 == 0), is_done) ? 0 : fruitless + 1;
  } catch (const Error& error) {
    if (error.kind() != ErrorKind::not_proved) throw;
  }
}

bool Prober::probe(const ExactPoint& start, const std::function<bool()>& is_done) {
  const std::optional<NewtonLimit> limit = newton_limit(program_, start, polydisc_, list_.roots(), work_);
  if (!limit || std::ranges::any_of(tried_, [&](const Polydisc& point) { return !disjoint(point, limit->point); }))
    return false;
  const bool is_new = list_root(*limit);
  // A simple root that the subdivision will come to anyway is no gain, unless there is a count to reach.
  const bool is_gain = is_new && (limit->order > 1 || polydisc_.size() == 1);
  if (is_done() || (limit->order == 1 && !limit->was_slow && !covering_.has_stuck_cells())) return is_gain;
  tried_.push_back(limit->point);
  return ((is_new || limit->order == 1) && surround(limit->point)) || is_gain;
}

bool Prober::list_root(const NewtonLimit& limit) {
  const size_t known = list_.roots().size();
  if (limit.order == 1) {
    list_.add_simple({exact_center(limit.point)});
  } else if (failed_clusters_ < kMostFailedClusters) {
    if (!list_.add_multiple(limit.point, polydisc_.size() == 1 ? limit.order : 0)) ++failed_clusters_;
  }
  return list_.roots().size() > known;
}

std::optional<Cluster> Prober::cluster_around(const Polydisc& point, double zoom) {
  std::vector<BigComplex> center;
  std::vector<BigFloat> scales;
  for (size_t j = 0; j < point.size(); ++j) {
    center.push_back(point[j].center);
    scales.emplace_back(polydisc_[j].radius, 53, MPFR_RNDN);
  }
  uint64_t nearby = 2;
  for (const Root& root : list_.roots()) {
    if (!disjoint(root.printed.hull(), point)) nearby = std::max(nearby, root.printed.multiplicity());
  }
  WorkMeter meter(settings_.tracking.effort * kWorkForNeighbourhood * zoom / 32, settings_.ladder().max_bits, team_);
  try {
    ClusterView view(program_, center, scales, zoom, meter);
    EliminantPlan plan;
    if (view.examine(static_cast<int>(nearby) + 4, plan) == ClusterView::Finding::cluster) return view.prove();
  } catch (const Error& error) {
    if (error.kind() != ErrorKind::not_proved && error.kind() != ErrorKind::limit) throw;
  }
  return std::nullopt;
}

void Prober::search_inside(const std::vector<ExactDisc>& box, uint64_t multiplicity) {
  for (uint64_t tries = 0; tries < 4 * multiplicity && multiplicity_in(list_.boxes(), box) < multiplicity; ++tries) {
    ExactPoint start;
    for (const ExactDisc& disc : box)
      start.push_back(disc.center +
                      Exact(disc.radius / 2048) * Exact(random_.between(-999, 999), random_.between(-999, 999)));
    if (const std::optional<NewtonLimit> limit = newton_limit(program_, start, polydisc_, list_.roots(), work_))
      list_root(*limit);
  }
}

/// The larger the neighbourhood, the fewer cells it takes to reach it.
bool Prober::surround(const Polydisc& point) {
  for (double zoom = first_zoom_; zoom < 40; zoom += 1 + std::floor(zoom / 4)) {
    std::optional<Cluster> cluster = cluster_around(point, zoom);
    if (!cluster) continue;
    const std::vector<ExactDisc> box = exactly(cluster->discs());
    search_inside(box, cluster->multiplicity());
    if (multiplicity_in(list_.boxes(), box) != cluster->multiplicity()) continue;
    covering_.take_in(*std::move(cluster));
    first_zoom_ = std::clamp(zoom - 2, 2.0, first_zoom_ + 4);
    return true;
  }
  return false;
}

}  // namespace sure
