#include "solve/root_list.hpp"

#include "proof/overlaps.hpp"
#include "solve/cluster_prover.hpp"
#include "solve/from_points.hpp"
#include "solve/multiple_points.hpp"

namespace sure {
namespace {

/// The digits of the tries to shrink a box, beyond those that it was asked to have.
constexpr std::array<uint32_t, 3> kMoreDigits{16, 64, 290};

}  // namespace

ExactPoint exact_center(const Polydisc& polydisc) {
  ExactPoint center;
  for (const Disc& disc : polydisc) center.push_back(to_exact(disc.center));
  return center;
}

RootList::RootList(std::shared_ptr<const System> system, Settings settings, std::vector<Root> roots)
    : settings_(std::move(settings)) {
  settings_.wants_clusters = false;
  result_.system = std::move(system);
  result_.roots = std::move(roots);
}

std::vector<const PrintedBox*> RootList::boxes() const {
  std::vector<const PrintedBox*> boxes;
  boxes.reserve(roots().size());
  for (const Root& root : roots()) boxes.push_back(&root.printed);
  return boxes;
}

std::vector<std::optional<size_t>> RootList::add_simple(const std::vector<ExactPoint>& points) {
  if (points.empty()) return {};
  Result found = simple_roots_near(system(), points, settings_);
  const size_t known = roots().size();
  std::vector<const Polydisc*> hulls;
  for (const Result* list : {&result_, &found}) {
    for (const Root& root : list->roots) hulls.push_back(&root.printed.hull());
  }
  std::multimap<size_t, size_t> clashes;
  for_each_overlap(hulls, [&](size_t a, size_t b) {
    if (std::min(a, b) < known && std::max(a, b) >= known) clashes.emplace(std::max(a, b) - known, std::min(a, b));
    return false;
  });
  std::vector<std::optional<size_t>> places(found.roots.size());
  for (size_t k = 0; k < places.size(); ++k) {
    std::optional<Root> root = std::move(found.roots[k]);
    for (auto [clash, end] = clashes.equal_range(k); clash != end && root; ++clash) {
      const Root& other = roots()[clash->second];
      if (other.cluster() == nullptr && same_zero(root->box(), other.box()) == Verdict::yes) places[k] = clash->second;
      root = places[k] ? std::nullopt : smaller(*root, settings_.digits + kMoreDigits.back());
      if (root && lies_in(root->printed, exactly(other.printed.discs())) != Verdict::no) root.reset();
    }
    if (!root) continue;
    places[k] = roots().size();
    result_.roots.push_back(*std::move(root));
  }
  std::vector<std::optional<size_t>> indices;
  for (const PointOutcome& point : found.points.value_or(std::vector<PointOutcome>()))
    indices.push_back(point.root ? places[*point.root] : std::nullopt);
  return indices;
}

std::optional<size_t> RootList::add_multiple(const Polydisc& guess, uint64_t expected_multiplicity) {
  Team team = settings_.team();
  return place_cluster(prove_cluster(*system(), guess, expected_multiplicity, settings_, team), settings_, team,
                       result_, guess)
      .root;
}

/// The same zeros in a box inside the old one.
std::optional<Root> RootList::smaller(const Root& root, uint32_t digits) const {
  Settings finer = settings_;
  finer.digits = digits;
  finer.max_precision = settings_.ladder().max_bits;
  std::optional<Root> found;
  if (root.cluster() != nullptr) {
    Team team = settings_.team();
    found = prove_cluster(*system(), root.printed.hull(), root.printed.multiplicity(), finer, team);
  } else if (Result result = simple_roots_near(system(), {exact_center(root.printed.hull())}, finer);
             !result.roots.empty()) {
    found = std::move(result.roots[0]);
  }
  const bool is_same = found && found->printed.multiplicity() == root.printed.multiplicity() &&
                       lies_in(found->printed, exactly(root.printed.discs())) == Verdict::yes;
  return is_same ? found : std::nullopt;
}

bool RootList::shrink(size_t index, const std::function<bool(const PrintedBox&)>& suffices) {
  Root& root = result_.roots[index];
  if (suffices(root.printed)) return true;
  // If nothing helps, the first box stays: a thousand digits of a root on the boundary serve nobody.
  Root last = root;
  for (const uint32_t more : kMoreDigits) {
    if (std::optional<Root> found = smaller(last, settings_.digits + more)) last = *std::move(found);
    if (!suffices(last.printed)) continue;
    root = std::move(last);
    return true;
  }
  return false;
}

Verdict RootList::place(size_t index, const std::vector<ExactDisc>& polydisc) {
  shrink(index, [&](const PrintedBox& box) { return lies_in(box, polydisc) != Verdict::undecided; });
  return lies_in(roots()[index].printed, polydisc);
}

}  // namespace sure
