#include "track/step_control.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/rough_log.hpp"

namespace sure {
namespace {

/// A collision counts as near when its complex time is this close, relative to the time.
constexpr double kLog2NearCollision = -10;

/// After this many refused jumps to 0, steps are also measured in log t, where a singular end looks uniform.
constexpr uint32_t kRefusalsOfSingularEnd = 3;
/// A jump to 0 is tried again when steps divide the time by more than e^(2^this).
constexpr double kLog2LongestSpan = 1.5;

bool is_from_the_paper(Method method) { return method != Method::numeric && method != Method::tube; }

/// log2 of how the ideal step will change, given how it last did. The path's singularities lie ahead when the skew is
/// positive and the speed rises. The weights are a least-squares fit to steps of Table 1's families.
double log2_usual_trend(double drift, const StepReport& report) {
  const std::complex<double> skew = std::isfinite(std::norm(report.skew)) ? report.skew : 0;
  const double ahead = std::clamp(skew.real(), -0.5, 0.5);
  const double slowing = std::clamp(0.5 * rough_log2(std::norm(report.velocity_ratio)), -1.0, 1.0);
  return 0.4 * drift - (1.3 + 2.4 * ahead) * ahead + 1.4 * std::min(std::norm(skew), 0.3) +
         (std::isnan(slowing) ? 0 : 0.3 * slowing);
}

}  // namespace

void StepControl::restart(const StepReport& report, Method method, uint64_t degree) {
  has_history_ = false;
  rejections_ = 0;
  if (std::exchange(started_, true)) return;
  // A power x^d changes by a fair part when x changes by 1/d of itself.
  const double natural = std::max(report.log2_size, 0.0) - report.log2_speed - std::log2(static_cast<double>(degree));
  log2_step_ = is_from_the_paper(method) || !std::isfinite(natural) ? -1 : std::clamp(natural - 0.5, -40.0, -2.0);
}

BigFloat StepControl::next_time(const BigFloat& time) {
  log2_time_ = time.log2();
  // Stretching by a tenth saves a tiny last step.
  const bool end_in_reach = log2_step_ + (rejections_ == 0 ? 0.14 : 0) >= log2_time_;
  const bool end_is_singular = refused_ends_ >= kRefusalsOfSingularEnd;
  aims_at_end_ = end_in_reach && (!end_is_singular || log2_span_ > kLog2LongestSpan);
  if (aims_at_end_) {
    log2_step_ = log2_time_;
    return {};
  }
  if (end_is_singular) {
    log2_step_ = std::min(log2_step_, log2_time_ + std::log2(-std::expm1(-std::exp2(log2_span_))));
  }
  const auto bits = static_cast<mpfr_prec_t>(log2_time_ - log2_step_) + 10;
  if (bits < 40 && log2_step_ > -900) {  // the usual case, where doubles are quicker
    BigFloat end(BigFloat::Bits{bits});
    mpfr_set_d(end.get(), time.to_double() - std::exp2(log2_step_), MPFR_RNDN);
    return end;
  }
  return computed(mpfr_sub, time, approximate_exp2(log2_step_), bits, MPFR_RNDN);
}

// Near a collision at the complex time t*, the velocity is proportional to (t - t*)^(-1/2) (van der Hoeven 4.6),
// so two velocities give t*. When two steps agree on it, steps are kept proportional to |t - t*|:
// the path then closes in and leaves again geometrically, with no rejected step.
double StepControl::log2_collision_trend(std::complex<double> velocity_ratio) {
  const std::complex<double> shrink = velocity_ratio * velocity_ratio;
  const std::complex<double> offset = shrink / (1.0 - shrink);
  const std::complex<double> expected = collision_offset_ * std::exp2(log2_last_step_ - log2_step_) - 1.0;
  const bool agrees = has_history_ && std::norm(offset - expected) < 0.0025 * std::norm(offset);
  collision_offset_ = offset;
  const bool is_near = agrees && 0.5 * rough_log2(std::norm(offset)) + log2_step_ - log2_time_ < kLog2NearCollision;
  if (is_near && !in_collision_) ++near_collisions_;
  in_collision_ = is_near || (in_collision_ && log2_step_ - log2_time_ < kLog2NearCollision + 2);
  return agrees ? 0.5 * rough_log2(std::norm(shrink)) : std::nan("");
}

void StepControl::update(const StepReport& report, Method method) {
  const uint32_t earlier_rejections = std::exchange(rejections_, report.accepted ? 0 : rejections_ + 1);
  if (is_from_the_paper(method)) {
    log2_step_ += !report.accepted ? -1 : method == Method::no_predictor ? 1 : std::log2(1.25);
    return;
  }
  // The strain grows like a power of the step.
  constexpr double kOrder = 4.5;
  const double target = method == Method::numeric ? 0.3 : 0.45;
  const double change = rough_log2(target / report.strain) / kOrder;
  if (aims_at_end_) {
    ++refused_ends_;
    log2_span_ = 0;
  } else if (refused_ends_ > 0) {
    const double span = -std::log1p(-std::exp2(log2_step_ - log2_time_));
    // Short steps are left to the trends below.
    log2_span_ = std::max(std::log2(span) + (std::isnan(change) ? -1 : std::clamp(change, -1.0, 1.0)), -2.0);
  }
  if (!report.accepted) {
    // Far past the border the strain says little, so the cuts deepen only as rejections repeat.
    const double deepest = -1.5 * std::exp2(std::min(earlier_rejections, 4U));
    log2_step_ += std::isnan(change) ? deepest : std::clamp(0.8 * change, deepest, report.strain < 1 ? -1 : -0.3);
    return;
  }
  const double ideal = log2_step_ + std::min(change, std::clamp(change / 2, 1.5, 4.0));
  double trend = log2_collision_trend(report.velocity_ratio);
  if (std::isnan(trend)) trend = log2_usual_trend(has_history_ ? ideal - log2_last_ideal_ : 0, report);
  has_history_ = true;
  log2_last_step_ = log2_step_;
  log2_last_ideal_ = ideal;
  log2_step_ = std::clamp(ideal + trend, log2_step_ - 3, std::max(ideal, log2_step_ + 2));
}

}  // namespace sure
