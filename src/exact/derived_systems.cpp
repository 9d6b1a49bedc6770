#include "exact/derived_systems.hpp"

#include "exact/dual_space.hpp"

namespace sure {

System combined(const System& system, const EquationWeights& weights) {
  Graph graph = system.graph();
  Terms equations;
  for (const ExactPoint& row : weights) {
    Terms terms;
    for (size_t j = 0; j < row.size(); ++j) terms.push_back(row[j] * system.equations().at(j));
    equations.push_back(graph.sum(std::move(terms)));
  }
  return {graph, equations, system.variables()};
}

System in_variables(const System& polynomials, const Names& variables) {
  if (!polynomials.parameters().empty()) throw Error(ErrorKind::argument, "the polynomials must have no parameter");
  polynomials.require_rational_coefficients("an exact sign");
  Graph graph;
  Terms inputs;
  for (const std::string& name : polynomials.variables()) {
    const auto found = std::find(variables.begin(), variables.end(), name);
    if (found == variables.end()) throw Error(ErrorKind::argument, "'" + name + "' is not a variable of the system");
    inputs.push_back(graph.input(static_cast<size_t>(found - variables.begin())));
  }
  const Terms equations = graph.copy_from(polynomials.graph(), polynomials.equations(), inputs);
  return {graph, equations, variables};
}

System in_projective_chart(const System& system, const ExactPoint& chart, bool only_at_infinity) {
  system.require_rational_coefficients("a count at infinity");
  const size_t last = system.variables().size() - 1;
  const Graph& source = system.graph();
  Graph graph;
  Terms inputs = graph.inputs(0, last);
  Terms form{{1, kOne}};
  for (size_t j = 0; j < last; ++j) form.push_back(chart.at(j) * inputs[j]);
  inputs.push_back(graph.sum(std::move(form)));
  const Term scale = only_at_infinity ? Term{} : graph.input(last);
  const Terms equations =
      graph.copy_from(source, system.equations(), inputs, [&](NodeId sum, NodeId summand, const Term& copied) {
        return graph.product(copied, graph.power(scale, source[sum].degree - source[summand].degree));
      });
  Names names = system.variables();
  if (only_at_infinity) names.pop_back();
  return {graph, equations, std::move(names)};
}

std::vector<std::pair<Coefficients, uint64_t>> count_at_infinity(const System& system, const PointsAtInfinity& points,
                                                                 uint64_t finite_roots, ExactWork& work) {
  mpz_class missing = 1;
  for (const Term& equation : system.equations())
    missing *= static_cast<unsigned long>(system.graph()[equation.node].degree);
  if (missing == 0) throw Mismatch("an equation is a constant");
  missing -= static_cast<unsigned long>(finite_roots);

  const System projective = in_projective_chart(system, points.chart, false);
  std::vector<std::pair<Coefficients, uint64_t>> counted_factors;
  const std::vector<Coefficients> factors = check_representation(points.kronecker, projective, work);
  if (!std::ranges::all_of(points.kronecker.numerators.back(), &Exact::is_zero))
    throw Mismatch("its points are not at infinity");
  for (const Coefficients& factor : factors) {
    const auto conjugates = static_cast<unsigned long>(factor.size() - 1);
    if (missing < conjugates) throw Mismatch("it has more roots than Bezout's theorem allows");
    // On a curve of roots the dual space grows for ever.
    const uint64_t too_many = std::min(mpz_class(missing / conjugates), mpz_class(1UL << 40)).get_ui() + 1;
    const uint64_t multiplicity = dual_space(projective, points.kronecker, factor, too_many, work).size();
    if (multiplicity >= too_many) throw Mismatch("a root at infinity is not isolated");
    missing -= mpz_class(conjugates) * static_cast<unsigned long>(multiplicity);
    counted_factors.emplace_back(factor, multiplicity);
  }
  if (missing != 0) throw Mismatch("the roots fall short of the Bezout number by " + missing.get_str());
  return counted_factors;
}

}  // namespace sure
