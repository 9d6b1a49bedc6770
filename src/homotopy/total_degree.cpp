#include "homotopy/total_degree.hpp"

#include "base/error.hpp"

namespace sure {
namespace {

constexpr mpfr_prec_t kStartBits = 128;

/// exp(2 i atan(slope) / degree). The three roundings move the angle, which is below pi, by less than 8 units of
/// 2^-kStartBits, and those of the two parts move the point by less than 2.
Disc principal_root(const mpq_class& slope, unsigned long degree) {
  BigFloat angle(slope, kStartBits, MPFR_RNDN);
  Disc root{{angle, angle}, shifted(BigFloat(1.0), 4 - kStartBits)};
  if (degree == 2) {
    // The usual case needs no arctangent: (1 + i s) / sqrt(1 + s^2), with three roundings in each part.
    root.center.re = BigFloat(1 / (1 + slope * slope), kStartBits, MPFR_RNDN);
    mpfr_sqrt(root.center.re.get(), root.center.re.get(), MPFR_RNDN);
    mpfr_mul_q(root.center.im.get(), root.center.re.get(), slope.get_mpq_t(), MPFR_RNDN);
    return root;
  }
  mpfr_atan(angle.get(), angle.get(), MPFR_RNDN);
  mpfr_div_d(angle.get(), angle.get(), 0.5 * static_cast<double>(degree), MPFR_RNDN);
  mpfr_sin_cos(root.center.im.get(), root.center.re.get(), angle.get(), MPFR_RNDN);
  return root;
}

/// Negates gamma and b where that puts the start's two coefficients on the same side as the equation's, so that they do
/// not nearly cancel on the way.
void align_start(const Polynomial& equation, size_t i, TotalDegreeRecipe& recipe) {
  Exact& gamma = recipe.gammas[i];
  mpq_class& slope = recipe.slopes[i];
  const auto is_opposed = [&](const Exact& coefficient, const Monomial& monomial) {
    const auto term = equation.find(monomial);
    return term != equation.end() && coefficient.re * term->second.re < -coefficient.im * term->second.im;
  };
  if (is_opposed(gamma, {{static_cast<NodeId>(i), static_cast<uint32_t>(recipe.degrees[i])}})) gamma = -gamma;
  const Exact turn(1, slope);
  if (is_opposed(-(gamma * turn * turn), {})) slope = -1 / slope;
}

}  // namespace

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
  TotalDegreeRecipe recipe{{unchanged, unchanged}, {}, unchanged,
                           system.degrees(),       {}, std::vector<mpq_class>(unchanged.size())};
  Random random(seed);
  while (recipe.gammas.size() < unchanged.size()) recipe.gammas.push_back(random_unit(random, true));
  return recipe;
}

TotalDegreeRecipe choose_total_degree(const System& balanced, Scaling scaling, uint64_t seed) {
  TotalDegreeRecipe recipe = plain_total_degree(balanced, seed);
  Random random(~seed);
  for (mpq_class& slope : recipe.slopes) slope = mpq_class(random.between(1 << 16, 1 << 20)) / (1 << 20);
  for (size_t i = 0; i < recipe.gammas.size(); ++i) {
    if (const std::optional<Polynomial>& equation = balanced.expansions()[i]) align_start(*equation, i, recipe);
  }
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
  if (recipe.degrees.size() != n || recipe.gammas.size() != n || recipe.rescaling.size() != n ||
      recipe.slopes.size() != n) {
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
    const Exact constant = Exact(1, recipe.slopes[i]) / Exact(1, -recipe.slopes[i]);
    const Term start = graph.difference(graph.power(graph.input(i), recipe.degrees[i]), constant * one);
    map.equations[i] = graph.sum(graph.product(rest, map.equations[i]), graph.product(recipe.gammas[i] * time, start));
  }
  return map;
}

StartRoots::StartRoots(const TotalDegreeRecipe& recipe) {
  for (const uint64_t degree : recipe.degrees) {
    const Disc first = principal_root(recipe.slopes[roots_.size()], degree);
    std::vector<Disc>& roots = roots_.emplace_back();
    if (degree > 0) roots.push_back(first);
    while (roots.size() < degree)
      roots.push_back(multiply(first, root_of_unity(roots.size(), degree, kStartBits), kStartBits));
  }
}

Polydisc StartRoots::root(mpz_class index) const {
  Polydisc point;
  point.reserve(roots_.size());
  for (const std::vector<Disc>& roots : roots_)
    point.push_back(roots[mpz_fdiv_q_ui(index.get_mpz_t(), index.get_mpz_t(), roots.size())]);
  return point;
}

std::vector<ExactPoint> StartRoots::all() const {
  constexpr uint64_t kMostListed = 1'000'000;
  uint64_t count = 1;
  for (const std::vector<Disc>& roots : roots_) {
    count *= roots.size();
    if (count > kMostListed) throw Error(ErrorKind::limit, "there are more than a million start points to list");
  }
  std::vector<ExactPoint> points(count);
  for (unsigned long k = 0; k < count; ++k) {
    for (const Disc& disc : root(k)) points[k].push_back(to_exact(disc.center));
  }
  return points;
}

}  // namespace sure
