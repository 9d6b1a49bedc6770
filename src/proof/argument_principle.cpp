#include "proof/argument_principle.hpp"

#include <algorithm>
#include <numbers>

#include "proof/cell_test.hpp"

namespace sure {
namespace {

/// Below this, the terms of higher order that models have are worth their cost.
constexpr int kDeepestQuickArc = 22;

/// In the products of a WorkMeter.
double cost_in_doubles(const Tape& tape) { return 1 + static_cast<double>(tape.cost()) / 16; }

std::optional<int> half_plane_of(const std::complex<double>& center, double radius) {
  if (radius < std::abs(center.real())) return center.real() < 0 ? 2 : 0;
  if (radius < std::abs(center.imag())) return center.imag() < 0 ? 3 : 1;
  return std::nullopt;
}

}  // namespace

bool is_analytic_on_disc(const UnitProgram& unit, WorkMeter& meter) {
  const Tape& tape = unit.program.values;
  if (std::ranges::all_of(tape.instructions, is_entire, &Tape::Instruction::function)) return true;
  BallEvaluator evaluator(unit, tape);
  for (std::vector<std::array<Extent, 2>> cells{{Extent{-1, 1}, Extent{-1, 1}}}; !cells.empty();) {
    std::array<Extent, 2> cell = cells.back();
    cells.pop_back();
    const PlainDisc disc = disc_around(cell[0], cell[1]);
    if (length_of(disc.center) > (1 + disc.radius) * kRoundUp) continue;
    meter.spend(cost_in_doubles(tape), 0);
    evaluator.run(std::array{Ball::around(disc.center, disc.radius)});
    if (evaluator.output(0).is_defined()) continue;
    if (disc.radius < 0x1p-44) return false;
    Extent& side = cell[cell[0].width() < cell[1].width() ? 1 : 0];
    const double low = std::exchange(side.low, (side.low + side.high) / 2);
    cells.push_back(cell);
    side = {low, side.low};
    cells.push_back(cell);
  }
  return true;
}

ArcShortcut arcs_in_doubles(const UnitProgram& unit, WorkMeter& meter) {
  return [&unit, &meter, on_arc = BallEvaluator(unit, unit.program.all),
          at_middle = BallEvaluator(unit, unit.program.values)](uint64_t index, int depth) mutable -> ArcVerdict {
    if (depth > kDeepestQuickArc) return {};
    meter.spend(2 * cost_in_doubles(unit.program.all), 0);
    const double angle = std::ldexp(static_cast<double>(2 * index + 1) * std::numbers::pi, -depth);
    const Ball middle = value_of(Function::exp, Ball::around({0, angle}, 0x1p-48));
    const double reach = std::ldexp(3.15, -depth) + middle.radius;
    on_arc.run(std::array{Ball::around(middle.center, reach)});
    const Ball& image = on_arc.output(0);
    if (const std::optional<int> half_plane = half_plane_of(image.center, image.radius)) return {half_plane, false};
    at_middle.run(std::array{Ball::around(middle.center)});
    const Ball& value = at_middle.output(0);
    if (!image.is_defined() || unit.program.entry_row.empty()) return {std::nullopt, value.excludes_zero()};
    const Ball by_slope = value + on_arc.output(2) * Ball::around(0, reach);
    return {half_plane_of(by_slope.center, by_slope.radius), 8 * value.radius < value.size};
  };
}

}  // namespace sure
