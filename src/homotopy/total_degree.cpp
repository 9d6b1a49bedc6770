#include "homotopy/total_degree.hpp"

#include "base/error.hpp"

namespace sure {

Exact random_unit(Random& random, bool off_the_real_axis) {
  constexpr long kGrid = 1L << 20;
  while (true) {
    const long re = random.between(-kGrid, kGrid);
    const long im = random.between(-kGrid, kGrid);
    const long square = re * re + im * im;
    if (square <= kGrid * kGrid && square >= kGrid * kGrid / 10 * 9 &&
        (!off_the_real_axis || std::labs(im) >= kGrid / 4))
      return Exact(re, im) / Exact(kGrid);
  }
}

TotalDegreeRecipe plain_total_degree(const System& system, uint64_t seed) {
  const std::vector<long> unchanged(system.variables().size());
  TotalDegreeRecipe recipe{{unchanged, unchanged}, {}, unchanged, system.degrees(), {}};
  Random random(seed);
  while (recipe.gammas.size() < unchanged.size()) recipe.gammas.push_back(random_unit(random, true));
  return recipe;
}

TotalDegreeRecipe choose_total_degree(const System& balanced, Scaling scaling, uint64_t seed) {
  TotalDegreeRecipe recipe = plain_total_degree(balanced, seed);
  recipe.row_operations = choose_row_operations(balanced);
  if (!recipe.row_operations.empty()) {
    recipe.rescaling =
        choose_equation_scales(with_row_operations(balanced, recipe.row_operations), recipe.scaling.unknowns);
  }
  recipe.scaling = std::move(scaling);
  return recipe;
}

TimedMap total_degree_homotopy(const System& balanced, const TotalDegreeRecipe& recipe) {
  const size_t n = balanced.variables().size();
  if (recipe.degrees.size() != n || recipe.gammas.size() != n || recipe.rescaling.size() != n) {
    throw Error(ErrorKind::argument, "the homotopy does not fit the system");
  }
  const std::vector<long> unchanged(n);
  TimedMap map =
      recipe.row_operations.empty() && recipe.rescaling == unchanged
          ? timeless(balanced)
          : timeless(scaled(with_row_operations(balanced, recipe.row_operations), {unchanged, recipe.rescaling}));
  Graph& graph = map.graph;
  const Term one{1, kOne};
  const Term time = graph.input(n);
  const Term rest = graph.difference(one, time);
  for (size_t i = 0; i < n; ++i) {
    const Term start = graph.difference(graph.power(graph.input(i), recipe.degrees[i]), one);
    map.equations[i] = graph.sum(graph.product(rest, map.equations[i]), graph.product(recipe.gammas[i] * time, start));
  }
  return map;
}

StartRoots::StartRoots(std::vector<uint64_t> degrees) : degrees_(std::move(degrees)) {
  for (const uint64_t degree : degrees_) {
    std::vector<Disc>& roots = roots_of_unity_[degree];
    while (roots.size() < degree) roots.push_back(root_of_unity(roots.size(), degree, 128));
  }
}

Polydisc StartRoots::root(mpz_class index) const {
  Polydisc point;
  point.reserve(degrees_.size());
  for (const uint64_t degree : degrees_) {
    point.push_back(roots_of_unity_.at(degree)[mpz_fdiv_q_ui(index.get_mpz_t(), index.get_mpz_t(), degree)]);
  }
  return point;
}

std::vector<ExactPoint> StartRoots::all() const {
  constexpr uint64_t kMostListed = 1'000'000;
  uint64_t count = 1;
  for (const uint64_t degree : degrees_) {
    count *= degree;
    if (count > kMostListed) throw Error(ErrorKind::limit, "there are more than a million start points to list");
  }
  std::vector<ExactPoint> points(count);
  for (unsigned long k = 0; k < count; ++k) {
    for (const Disc& disc : root(k)) points[k].push_back(to_exact(disc.center));
  }
  return points;
}

}  // namespace sure
