#include "monodromy/loops.hpp"

#include "base/random.hpp"
#include "solve/solve.hpp"

namespace sure {
namespace {

constexpr int kChangesToTry = 4;
constexpr int kBasesToTry = 8;

/// One variable needs no change.
CoordinateChange random_change(size_t n, long size, Random& random) {
  CoordinateChange change(n, std::vector<long>(n, 1));
  for (std::vector<long>& row : change) {
    for (long& entry : row) entry = n == 1 ? 1 : random.between(1, size) * (random.between(0, 1) * 2 - 1);
  }
  return change;
}

/// Left of all the discs, by a good part of their spread.
Exact random_base(const std::vector<ExactDisc>& discs, Random& random) {
  Exact leftmost = discs.empty() ? Exact() : discs[0].center;
  for (const ExactDisc& disc : discs) {
    if (disc.center.re < leftmost.re) leftmost = disc.center;
  }
  std::vector<double> distances;
  distances.reserve(discs.size());
  for (const ExactDisc& disc : discs) distances.push_back((disc.center - leftmost).log2_modulus());
  std::sort(distances.begin(), distances.end());
  const double spread = distances.size() < 2 ? std::max(leftmost.log2_modulus(), 0.0) : distances[distances.size() / 2];
  const Exact unit = power_of_two(std::lround(spread) - 12);
  const auto on_grid = [&](const mpq_class& x) { return mpq_class(mpz_class(x / unit.re)); };
  const Exact near(on_grid(leftmost.re), on_grid(leftmost.im));
  return unit * (near + Exact(-random.between(1024, 2048), random.between(-1024, 1024)));
}

/// A square that reaches about a third of the way to the nearest other disc or the base.
Lasso lasso_around(size_t index, const std::vector<ExactDisc>& discs, const std::vector<BigComplex>& centers,
                   const Exact& base) {
  const Exact to_base = base - discs[index].center;
  const double distance = to_base.log2_modulus();
  BigFloat nearest = approximate_exp2(distance);
  for (size_t other = 0; other < discs.size(); ++other) {
    if (other != index) nearest = std::min(nearest, distance_down(centers[index], centers[other]));
  }
  return {discs[index].center, power_of_two(static_cast<long>(std::floor(nearest.log2() - distance - 1.25))) * to_base};
}

bool choose_lassos(GeneratingLoops& loops, Random& random) {
  std::vector<Root>& roots = loops.branch_points.roots;
  std::vector<ExactDisc> discs;
  std::vector<BigComplex> centers;
  for (const Root& root : roots) {
    discs.push_back(root.printed.discs()[0].exactly());
    centers.push_back(root.box().inner()[0].center);
  }
  for (int attempt = 0; attempt < kBasesToTry; ++attempt) {
    loops.base = random_base(discs, random);
    const std::optional<std::vector<size_t>> order = order_seen_from(loops.base, discs);
    if (!order) continue;
    std::vector<Lasso> lassos;
    for (size_t k = 0; k < discs.size(); ++k) lassos.push_back(lasso_around(k, discs, centers, loops.base));
    if (!lassos_generate(loops.base, discs, lassos)) continue;
    std::vector<Root> sorted;
    for (const size_t k : *order) {
      loops.lassos.push_back(lassos[k]);
      sorted.push_back(std::move(roots[k]));
    }
    roots = std::move(sorted);
    return true;
  }
  return false;
}

}  // namespace

std::optional<GeneratingLoops> generating_loops(const System& family, const Settings& settings) {
  Random random(settings.seed);
  const size_t n = family.variables().size();
  GeneratingLoops loops;
  Team team = settings.team();
  std::optional<System> polynomial;
  for (long attempt = 0; !polynomial && attempt < (n == 1 ? 1 : kChangesToTry); ++attempt) {
    loops.change = random_change(n, 3 + 5 * attempt, random);
    polynomial = branch_polynomial(family, loops.change, team);
  }
  if (!polynomial) return std::nullopt;

  const auto system = std::make_shared<const System>(*std::move(polynomial));
  Settings plain;
  plain.seed = settings.seed;
  plain.threads = settings.threads;
  plain.max_precision = settings.max_precision;
  plain.tracking.effort = settings.tracking.effort;
  plain.tracking.ladder = settings.tracking.ladder;
  plain.progress = settings.progress;
  plain.wants_clusters = false;
  loops.branch_points = solve(system, plain);
  // Rays from the base must miss all discs but one, which can take more digits than telling the discs apart.
  while (loops.branch_points.completeness != Completeness::not_proved && !choose_lassos(loops, random)) {
    plain.digits *= 4;
    if (plain.digits * 3 > settings.ladder().max_bits) return std::nullopt;
    loops.branch_points = solve(system, plain);
  }
  if (loops.branch_points.completeness == Completeness::not_proved) return std::nullopt;
  return loops;
}

}  // namespace sure
