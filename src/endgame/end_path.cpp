#include "endgame/end_path.hpp"

#include <algorithm>
#include <numbers>
#include <utility>

namespace sure {
namespace {

/// A valuation this near a fraction with a small denominator is taken to tend to it.
constexpr double kNearFraction = 2e-3;
constexpr double kNoiseOfValuation = 1e-6;
constexpr long kLargestDenominator = 60;
/// In bits.
constexpr double kLeastConditionOfValley = 20;

void push(std::array<Small, kRememberedSteps>& history, Small value) {
  std::shift_right(history.begin(), history.end(), 1);
  history[0] = value;
}

void choose_power(Course& course, Small valuation, const std::array<Small, kRememberedSteps>& last_step) {
  const double old_power = course.power();
  course.numerator = 0;
  course.denominator = 1;
  for (long q = 1; q <= kLargestDenominator && std::abs(valuation.imag()) < kNearFraction && std::abs(valuation) < 1e6;
       ++q) {
    const double multiple = valuation.real() * static_cast<double>(q);
    if (std::abs(multiple - std::round(multiple)) > kNearFraction) continue;
    course.numerator = std::lround(multiple);
    course.denominator = q;
    break;
  }
  for (size_t k = 0; k < kRememberedSteps; ++k) {
    course.last_excess[k] += old_power - course.power();
    course.last_move[k] += (old_power - course.power()) * last_step[k];
  }
}

}  // namespace

void EndPath::move_to(Small new_depth, BigPoint point) {
  depth = new_depth;
  x = std::move(point);
  drift.clear();
  courses.clear();
  last_step = {};
  past.clear();
  stride = std::min(stride, 0.5);
}

void EndPath::advance(Small new_depth, Correction task, const std::vector<Small>& moves, const Precisions& precisions) {
  const double condition = std::max(task.log2_noise + precisions.bits(task.rung), 0.0);
  if (const double descent = (new_depth - depth).real(); descent > 0.25)
    condition_slope = std::clamp((condition - log2_condition) / descent, 0.0, 1.0);
  log2_condition = condition;
  push(last_step, (std::exchange(depth, new_depth) - new_depth) * std::numbers::ln2);
  if (condition < kLeastConditionOfValley || last_step[0] == 0.0) {
    past.clear();
  } else {
    if (past.size() == kRememberedSteps) past.pop_back();
    past.insert(past.begin(), {std::move(x), std::move(drift)});
  }
  x = std::move(task.x);
  drift = std::move(task.drift);
  courses.resize(x.size());
  const mpfr_prec_t bits = precisions.bits(task.rung) + 16;
  for (size_t j = 0; j < x.size(); ++j) {
    Course& course = courses[j];
    push(course.last_excess, course.excess);
    push(course.last_move, moves[j]);
    course.excess = quotient(drift[j], x[j]);
    choose_power(course, course.excess, last_step);
    if (course.numerator == 0) continue;
    const BigComplex scaled = minus(times(BigFloat(static_cast<double>(course.denominator)), drift[j], bits),
                                    times(BigFloat(static_cast<double>(course.numerator)), x[j], bits), 53);
    course.excess = quotient(scaled, x[j]) / static_cast<double>(course.denominator);
  }
}

void EndPath::count_step(const Correction& task, const Corrector& corrector) {
  ++steps;
  work += corrector.work_of(task.rung, task.iterations);
  highest_rung = std::max(highest_rung, task.rung);
}

// The noise must stay below the distance to the next path, and its square well below the least singular value.
double EndPath::bits_needed(double at_depth) const {
  const double condition = log2_condition + condition_slope * std::max(at_depth - depth.real(), 0.0);
  const double separation = least_valuation() > -0.01 ? at_depth / 2 : std::min(at_depth / 2, condition);
  return condition + std::max(separation, condition / 2) + 13;
}

double EndPath::least_valuation() const {
  double least = HUGE_VAL;
  for (const Course& course : courses) least = std::min(least, course.valuation().real());
  return least;
}

bool EndPath::is_settled() const {
  double now = 0;
  double before = 0;
  for (const Course& course : courses) {
    now = std::max(now, std::abs(course.excess));
    before = std::max(before, std::abs(course.last_excess[0]));
  }
  return last_step[0] != 0.0 && now < kNearFraction && now < std::max(before, kNoiseOfValuation);
}

}  // namespace sure
