#include "homotopy/homotopy.hpp"

#include <algorithm>

#include "base/error.hpp"

namespace sure {
namespace {

Polydisc homogeneous(Polydisc polydisc, Chart chart) {
  const Disc one{{BigFloat(1.0), BigFloat()}, BigFloat()};
  if (chart == 0) polydisc.insert(polydisc.begin(), one);
  polydisc[chart] = one;  // true of the path's point, whatever its enclosure allows
  return polydisc;
}

}  // namespace

TimedMap projective_closure(const TimedMap& map) {
  const size_t n = map.unknowns();
  if (!map.graph.is_polynomial(map.equations, n))
    throw Error(ErrorKind::argument, "only polynomial equations have a projective closure");
  TimedMap closure;
  closure.parameters = map.parameters + n + 1;
  Graph& graph = closure.graph;
  const Term y0 = graph.input(0);
  const std::vector<uint64_t> degree = map.graph.degrees(n);
  closure.equations = graph.copy_from(map.graph, map.equations, graph.inputs(1, map.input_count()),
                                      [&](NodeId sum, NodeId summand, const Term& copied) {
                                        return graph.product(copied, graph.power(y0, degree[sum] - degree[summand]));
                                      });
  Terms chart{{-1, kOne}};
  for (size_t j = 0; j <= n; ++j)
    chart.push_back(graph.product(graph.input(j), graph.input(1 + map.input_count() + j)));
  closure.equations.push_back(graph.sum(std::move(chart)));
  return closure;
}

ExactPoint chart_parameters(ExactPoint parameters, size_t unknowns, Chart chart) {
  for (size_t j = 0; chart != 0 && j <= unknowns; ++j) parameters.emplace_back(j == chart ? 1 : 0);
  return parameters;
}

Polydisc change_chart(const Polydisc& polydisc, Chart from, Chart to) {
  if (from == to) return polydisc;
  Polydisc point = homogeneous(polydisc, from);
  const mpfr_prec_t bits = precision_of(point) + 11;
  const Disc factor = reciprocal(point[to], bits);
  for (Disc& disc : point) disc = multiply(disc, factor, bits);
  if (to == 0) point.erase(point.begin());
  return point;
}

Chart best_chart(const Polydisc& polydisc, Chart current) {
  std::vector<BigFloat> sizes;
  for (const Disc& disc : homogeneous(polydisc, current)) sizes.push_back(modulus_down(disc.center));
  return static_cast<Chart>(std::max_element(sizes.begin(), sizes.end()) - sizes.begin());
}

Homotopy::Homotopy(TimedMap map)
    : map_(std::move(map)), has_charts_(map_.graph.is_polynomial(map_.equations, unknowns())), affine_(map_) {
  const std::vector<uint64_t> degrees = map_.graph.degrees(unknowns());
  for (const Term& equation : map_.equations) degree_ = std::max(degree_, degrees[equation.node]);
}

const Program& Homotopy::program(Chart chart) const {
  if (chart == 0) return affine_;
  const std::lock_guard lock(projective_mutex_);
  if (!projective_) projective_ = std::make_unique<Program>(projective_closure(map_));
  return *projective_;
}

TimedMap newton_homotopy(const System& system, const ExactPoint& start) {
  system.require_square();
  const size_t n = system.variables().size();
  if (start.size() != n) throw Error(ErrorKind::argument, "the start point needs " + counted(n, "coordinate"));
  TimedMap map = timeless(system);
  const Term time = map.graph.input(n);
  const Terms values = map.graph.copy_from(system.graph(), system.equations(), constant_terms(start));
  for (size_t i = 0; i < n; ++i)
    map.equations[i] = map.graph.difference(map.equations[i], map.graph.product(values[i], time));
  return map;
}

TimedMap linear_homotopy(const System& start, const System& target, const Exact& gamma) {
  start.require_square();
  target.require_square();
  if (start.variables() != target.variables()) {
    throw Error(ErrorKind::argument, "the start and target systems must have the same variables, in the same order");
  }
  const size_t n = target.variables().size();
  TimedMap map = timeless(target);
  Graph& graph = map.graph;
  const Terms start_equations = graph.copy_from(start.graph(), start.equations(), graph.inputs(0, n));
  const Term time = graph.input(n);
  const Term rest = graph.difference({1, kOne}, time);
  for (size_t i = 0; i < n; ++i) {
    map.equations[i] =
        graph.sum(graph.product(rest, map.equations[i]), graph.product(gamma * time, start_equations[i]));
  }
  return map;
}

TimedMap timed_by_parameter(const System& system) {
  system.require_square(1);
  return {system.graph(), system.equations(), 0};
}

}  // namespace sure
