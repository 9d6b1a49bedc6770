#include "analytic/truncation.hpp"

#include "circuit/model_evaluation.hpp"
#include "solve/root_list.hpp"
#include "solve/solve.hpp"

namespace sure {
namespace {

constexpr double kWorkToTruncate = 5;
constexpr double kMostTruncatedPaths = 1000;
/// Terms are kept down to this many bits below the largest, if the paths allow.
constexpr double kTruncationBits = 8;

std::vector<int> choose_degrees(const PolydiscModels& models, double most_paths) {
  std::vector<int> degrees;
  double paths = 1;
  for (const PolydiscModel& model : models) {
    int degree = 1;
    for (const PolydiscModel::Entry& entry : model.entries()) {
      if (entry.log2_size > model.entries()[0].log2_size - kTruncationBits)
        degree = std::max(degree, total_degree(entry.powers));
    }
    degrees.push_back(degree);
    paths *= degree;
  }
  for (auto top = std::ranges::max_element(degrees); paths > most_paths && *top > 1;
       top = std::ranges::max_element(degrees)) {
    paths -= paths / *top;
    --*top;
  }
  return degrees;
}

System truncated(const PolydiscModels& models, const Names& variables, double most_paths) {
  const std::vector<int> degrees = choose_degrees(models, most_paths);
  Graph graph;
  Terms equations;
  for (size_t i = 0; i < models.size(); ++i) {
    Polynomial polynomial;
    for (const PolydiscModel::Entry& entry : models[i].entries()) {
      Monomial monomial;
      for (NodeId j = 0; j < variables.size(); ++j) {
        if (entry.powers[j] != 0) monomial.push_back({j, static_cast<uint32_t>(entry.powers[j])});
      }
      if (total_degree(entry.powers) <= degrees[i]) polynomial.emplace(monomial, to_exact(entry.coefficient));
    }
    equations.push_back(build(graph, polynomial));
  }
  return {graph, equations, variables};
}

std::vector<ExactPoint> ends_of_paths(const System& unit, const Settings& settings) {
  const size_t n = unit.variables().size();
  Team team = settings.team();
  WorkMeter meter(kWorkToTruncate * settings.tracking.effort, HUGE_VAL, team);
  PolydiscModels coordinates;
  for (size_t j = 0; j < n; ++j) coordinates.push_back(coordinate_on({0, 1}, j, 24));
  const PolydiscModels models = values_on_models(Program(timeless(unit)), coordinates, 24, meter);
  if (!std::ranges::all_of(models, [](const PolydiscModel& model) { return model.remainder().is_finite(); })) return {};
  const auto start = std::make_shared<const System>(
      truncated(models, unit.variables(), kMostTruncatedPaths * settings.tracking.effort));

  Settings brief = settings;
  brief.tracking.effort /= 16;
  std::vector<Root> roots = solve(start, brief).roots;
  const auto is_far = [](const Disc& disc) { return BigFloat(1.5) < modulus_up(disc.center); };
  std::erase_if(roots, [&](const Root& root) { return std::ranges::any_of(root.printed.hull(), is_far); });
  const Homotopy homotopy(linear_homotopy(*start, unit, Exact(1, mpq_class(1, 7))));
  TrackOptions options = brief.track_options();
  options.method = Method::numeric;
  options.projective = false;
  std::vector<ExactPoint> ends(roots.size());
  track_paths(
      homotopy, options, team, roots.size(),
      [&](size_t k) { return path_from(k, roots[k].printed.hull(), homotopy, options); },
      [&](PathPointer path) {
        if (path->end != PathEnd::arrived || std::ranges::any_of(path->position, is_far)) return;
        ends[path->id] = exact_center(path->position);
      });
  std::erase(ends, ExactPoint());
  return ends;
}

}  // namespace

std::vector<ExactPoint> guesses_by_truncation(const System& system, const std::vector<ExactDisc>& polydisc,
                                              Settings settings) {
  if (polydisc.size() > kMaxModelVariables) return {};
  settings.wants_clusters = false;
  settings.digits = 8;
  std::vector<ExactPoint> points;
  try {
    points = ends_of_paths(on_unit_polydisc(system, polydisc), settings);
  } catch (const Error& error) {
    if (error.kind() != ErrorKind::not_proved && error.kind() != ErrorKind::limit) throw;
  }
  for (ExactPoint& point : points) {
    for (size_t j = 0; j < point.size(); ++j) point[j] = polydisc[j].center + Exact(polydisc[j].radius) * point[j];
  }
  return points;
}

}  // namespace sure
