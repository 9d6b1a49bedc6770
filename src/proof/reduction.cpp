#include "proof/reduction.hpp"

#include <algorithm>
#include <numeric>

namespace sure {
namespace {

bool is_well_formed(const ImplicitFunction& guess, const std::vector<ExactDisc>& box) {
  std::vector<size_t> all(box.size());
  std::iota(all.begin(), all.end(), 0);
  const size_t determined = box.size() - guess.corank;
  const auto is_row = [&](const PolydiscModels& row) { return are_polynomials(row, determined, 0); };
  return std::ranges::is_permutation(guess.unknowns, all) && std::ranges::is_permutation(guess.equations, all) &&
         guess.corank >= 1 && guess.corank <= std::min(kMaxModelVariables, box.size()) &&
         are_polynomials(guess.offsets, determined, guess.corank) && guess.inverse.size() == determined &&
         std::ranges::all_of(guess.inverse, is_row) &&
         std::ranges::all_of(box, [](const ExactDisc& disc) { return sgn(disc.radius) > 0; });
}

/// Raises `bound` to `value`. A NaN makes it infinite.
void raise_bound(BigFloat& bound, const BigFloat& value) {
  if (!(value <= bound)) bound = value.is_finite() ? value : BigFloat(HUGE_VAL);
}

/// A number d such that, for each z, exactly one w in the box solves the equations, and it is within d radii of the
/// guess and off the boundary.
std::optional<BigFloat> distance_to_solution(const Program& program, const std::vector<ExactDisc>& box,
                                             const ImplicitFunction& guess, const PolydiscModels& graph,
                                             WorkMeter& meter) {
  const size_t count = guess.offsets.size();
  if (count == 0) return BigFloat();
  const auto unknowns = std::span(guess.unknowns).last(count);
  const auto equations = std::span(guess.equations).last(count);
  const ModelMatrix jacobian = jacobian_on_models(program, balls_around(box, guess.accuracy), guess.accuracy, meter);
  const PolydiscModels residuals = guess.corrections(values_on_models(program, graph, guess.accuracy, meter), meter);
  // All three are in units of the radii.
  BigFloat contraction;
  BigFloat residual;
  BigFloat offset;
  for (size_t i = 0; i < count; ++i) {
    BigFloat row;
    for (size_t j = 0; j < count; ++j) {
      ModelSum defect;
      if (i == j) defect.add(PolydiscModel::one());
      for (size_t k = 0; k < count; ++k) {
        const PolydiscModel& entry = jacobian[equations[k]][unknowns[j]];
        if (!entry.sup().is_zero()) defect.subtract(guess.inverse[i].at(k), entry);
      }
      const BigFloat size = defect.with_accuracy(guess.accuracy, meter).sup();
      row = add_up(row, mul_up(size, BigFloat(box[unknowns[j]].radius, 53, MPFR_RNDU)));
    }
    const BigFloat radius(box[unknowns[i]].radius, 53, MPFR_RNDD);
    raise_bound(contraction, div_up(row, radius));
    raise_bound(residual, div_up(residuals[i].sup(), radius));
    raise_bound(offset, div_up(guess.offsets[i].sup(), radius));
  }
  const BigFloat one(1.0);
  if (!(contraction < one)) return std::nullopt;
  BigFloat distance = div_up(residual, sub_down(one, contraction));
  if (!(add_up(offset, distance) < one)) return std::nullopt;
  return distance;
}

}  // namespace

std::optional<PolydiscModels> implicit_graph(const Program& program, const std::vector<ExactDisc>& box,
                                             const ImplicitFunction& guess, WorkMeter& meter) {
  if (box.size() != program.unknowns || !is_well_formed(guess, box)) return std::nullopt;
  PolydiscModels graph = guess.graph(box, meter);
  const std::optional<BigFloat> distance = distance_to_solution(program, box, guess, graph, meter);
  if (!distance) return std::nullopt;
  for (const size_t j : std::span(guess.unknowns).subspan(guess.corank)) {
    graph[j] = graph[j].widened(mul_up(*distance, BigFloat(box[j].radius, 53, MPFR_RNDU)));
  }
  return graph;
}

std::optional<PolydiscModels> reduced_system(const Program& program, const std::vector<ExactDisc>& box,
                                             const ImplicitFunction& guess, WorkMeter& meter) {
  const std::optional<PolydiscModels> graph = implicit_graph(program, box, guess, meter);
  if (!graph) return std::nullopt;
  PolydiscModels values = values_on_models(program, *graph, guess.accuracy, meter);
  PolydiscModels reduced;
  for (size_t i = 0; i < guess.corank; ++i) reduced.push_back(std::move(values[guess.equations[i]]));
  return reduced;
}

}  // namespace sure
