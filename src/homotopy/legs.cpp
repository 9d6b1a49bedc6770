#include "homotopy/legs.hpp"

namespace sure {
namespace {

Exact end_weight(LegShape shape) { return shape == LegShape::segment ? Exact(1) : Exact(1, -1); }

}  // namespace

ExactPoint Leg::at(const mpq_class& time) const {
  const Exact weight = Exact(1 - time) * end_weight(shape);
  ExactPoint point;
  for (size_t k = 0; k < from.size(); ++k)
    point.push_back((Exact(time) * from[k] + weight * to[k]) / (Exact(time) + weight));
  return point;
}

ExactPoint Leg::homotopy_parameters() const {
  ExactPoint parameters;
  for (size_t k = 0; k < from.size(); ++k) {
    const Exact end = end_weight(shape) * to[k];
    parameters.push_back(end);
    parameters.push_back(from[k] - end);
  }
  return parameters;
}

TimedMap leg_homotopy(const System& family, LegShape shape) {
  const size_t n = family.variables().size();
  const size_t m = family.parameters().size();
  TimedMap map;
  map.parameters = 2 * m;
  Graph& graph = map.graph;
  const Term time = graph.input(n);
  Terms inputs = graph.inputs(0, n);
  for (size_t k = 0; k < m; ++k)
    inputs.push_back(graph.sum(graph.input(n + 1 + 2 * k), graph.product(time, graph.input(n + 2 + 2 * k))));
  const Exact weight = end_weight(shape);
  const Term denominator = graph.sum({weight, kOne}, (Exact(1) - weight) * time);
  if (!family.graph().is_polynomial(family.equations(), m, n)) {
    for (size_t k = 0; k < m; ++k) inputs[n + k] = graph.quotient(inputs[n + k], denominator);
    map.equations = graph.copy_from(family.graph(), family.equations(), inputs);
    return map;
  }
  const std::vector<uint64_t> degree = family.graph().degrees(m, n);
  map.equations =
      graph.copy_from(family.graph(), family.equations(), inputs, [&](NodeId sum, NodeId summand, const Term& copied) {
        return graph.product(copied, graph.power(denominator, degree[sum] - degree[summand]));
      });
  return map;
}

std::vector<ExactPoint> circle_vertices(const ExactPoint& start, const ExactPoint& center) {
  std::vector<ExactPoint> vertices{start};
  while (vertices.size() < 5) {
    ExactPoint next;
    for (size_t k = 0; k < start.size(); ++k)
      next.push_back(center[k] + Exact(0, 1) * (vertices.back()[k] - center[k]));
    vertices.push_back(std::move(next));
  }
  return vertices;
}

}  // namespace sure
