#include "track/tracker.hpp"

#include <bit>
#include <cmath>
#include <utility>

namespace sure {
namespace {

/// Below this time, or beyond this size, a path draws on its `end_work`.
constexpr long kLog2EndZone = -10;
constexpr double kLog2FarOut = 20;
/// The same for its `approach`.
constexpr long kLog2Approach = -7;
/// The chart changes when the highest power of the largest coordinate passes 2^this.
constexpr double kLog2ChartGrowth = 8;
/// Doubles keep their full accuracy for times above this.
constexpr long kSmallestDoubleExponent = -400;
/// A path climbs when `measure_precision` is above the first, and descends when the rung below would be under the
/// second.
constexpr double kLog2LoadToClimb = -6;
constexpr double kLog2LoadToDescend = -16;

bool is_far_out(const Path& path) { return path.log2_nearness < -kLog2FarOut; }

bool in_end_zone(const Path& path) { return is_far_out(path) || mpfr_get_exp(path.time.get()) <= kLog2EndZone; }

bool is_near_end(const Path& path, const BigFloat& time) {
  return path.log2_nearness < kLog2Approach || mpfr_get_exp(time.get()) <= kLog2Approach;
}

double& work_left(Path& path) { return in_end_zone(path) ? path.end_work : path.work; }

/// The v in |x| ~ t^-v, from the position and the velocity.
double growth_exponent(const Path& path, const std::vector<BigComplex>& velocity) {
  // In affine space the largest unknown grows; in another chart y_0 shrinks.
  const Chart largest = path.chart == 0 ? best_chart(path.position, 0) : 1;
  if (largest == 0) return 0;
  const Disc rate = multiply({velocity[largest - 1], BigFloat()},
                             reciprocal({path.position[largest - 1].center, BigFloat()}, 53), 53);
  const double exponent = mul_up(rate.center.re, path.time).to_double();
  return path.chart == 0 ? -exponent : exponent;
}

}  // namespace

static double arithmetic_work(const Program& program, Method method, const Ladder& ladder, Rung rung) {
  const auto n = static_cast<double>(program.unknowns);
  const auto tapes = static_cast<double>(program.values.cost() + program.jacobian.cost());
  const double arithmetic = (2 * n * n * n + 3 * tapes + 100) * (method == Method::numeric ? 0.5 : 1);
  const double factor = rung == kDoubleRung         ? 1
                        : rung == kDoubleDoubleRung ? 10
                                                    : 600 * (1 + std::pow(ladder.bits(rung) / 1200.0, 1.7));
  return 400 + arithmetic * factor;
}

double step_work(const Program& program, Method method, const Ladder& ladder, Rung rung) {
  // Functions are evaluated in MPFR on every rung.
  const auto functions = std::ranges::count_if(program.all.instructions, [](const Tape::Instruction& instruction) {
    return instruction.function != Function::none && instruction.second == 0;
  });
  return arithmetic_work(program, method, ladder, rung) +
         static_cast<double>(functions) * 1e5 * (1 + std::pow(ladder.bits(rung) / 300.0, 1.7));
}

PathPointer path_from(size_t id, Polydisc start, const Homotopy& homotopy, const TrackOptions& options) {
  const double step = arithmetic_work(homotopy.program(0), Method::tube, options.ladder, kDoubleRung);
  auto path = std::make_unique<Path>();
  path->id = id;
  path->position = std::move(start);
  path->work = path->end_work = options.effort * std::max(2e10, 1e6 * step);
  return path;
}

double Tracker::Batch::fullness() const {
  return static_cast<double>(static_cast<size_t>(std::popcount(occupied)) + waiting.size()) /
         static_cast<double>(stepper->lanes());
}

void Tracker::add(PathPointer path) {
  Batch& batch = batches_[{path->chart != 0, path->rung}];
  if (!batch.stepper) {
    const Program& program = homotopy_.program(path->chart);
    batch.stepper = make_stepper(program, options_.method, options_.ladder, path->rung);
    if (options_.radius_limit) batch.stepper->limit_radius(*options_.radius_limit);
    batch.step_work = step_work(program, options_.method, options_.ladder, path->rung);
  }
  path->end = PathEnd::running;
  batch.waiting.push_back(std::move(path));
}

bool Tracker::wants_path() const {
  return std::all_of(batches_.begin(), batches_.end(), [](const auto& entry) { return entry.second.fullness() < 1; });
}

bool Tracker::is_idle() const {
  return std::all_of(batches_.begin(), batches_.end(), [](const auto& entry) { return entry.second.fullness() == 0; });
}

void Tracker::fill(Batch& batch) {
  for (size_t lane = 0; lane < batch.stepper->lanes() && !batch.waiting.empty(); ++lane) {
    if (has_lane(batch.occupied, lane)) continue;
    batch.paths[lane] = std::move(batch.waiting.front());
    batch.waiting.pop_front();
    const Path& path = *batch.paths[lane];
    batch.stepper->load(lane, path.time, path.position,
                        chart_parameters(path.parameters, homotopy_.unknowns(), path.chart));
    batch.loaded_time[lane] = path.time;
    batch.occupied |= 1U << lane;
    batch.fresh |= 1U << lane;
  }
}

bool Tracker::fits(const BigFloat& time, Rung rung) const {
  return time.is_zero() || (mpfr_min_prec(time.get()) <= options_.ladder.bits(rung) - 4 &&
                            (rung >= kFirstMpfrRung || mpfr_get_exp(time.get()) > kSmallestDoubleExponent));
}

std::vector<PathPointer> Tracker::step() {
  std::vector<PathPointer> ended;
  Batch& batch = std::max_element(batches_.begin(), batches_.end(), [](const auto& a, const auto& b) {
                   return a.second.fullness() < b.second.fullness();
                 })->second;
  fill(batch);
  for (size_t lane = 0; lane < kMaxLanes; ++lane) {
    if (!has_lane(batch.occupied, lane)) continue;
    Path& path = *batch.paths[lane];
    times_[lane] =
        has_lane(batch.fresh, lane) ? path.time : std::max(path.control.next_time(path.time), path.last_time);
    path.has_approached = path.has_approached && is_near_end(path, path.time);
    if (options_.keep_approach && !path.has_approached && (times_[lane].is_zero() || is_near_end(path, times_[lane]))) {
      const bool has_moved = path.time != batch.loaded_time[lane];
      path.approach = {path.time, path.chart, has_moved ? batch.stepper->position(lane) : path.position};
      path.has_approached = is_near_end(path, path.time);
    }
    if (!fits(times_[lane], path.rung)) move(batch, lane, Next::climb, ended);
  }
  if (batch.occupied == 0) return ended;

  PerLane<StepReport> reports;
  batch.stepper->attempt(batch.occupied, times_, reports);
  PerLane<Next> next{};
  LaneSet measured = 0;
  for (size_t lane = 0; lane < kMaxLanes; ++lane) {
    if (has_lane(batch.occupied, lane)) next[lane] = record(batch, lane, reports[lane]);
    if (next[lane] == Next::measure) measured |= 1U << lane;
  }
  batch.fresh = 0;
  PerLane<double> log2_load{};
  if (measured != 0) batch.stepper->measure_precision(measured, log2_load);
  for (size_t lane = 0; lane < kMaxLanes; ++lane) {
    if (next[lane] == Next::measure) {
      work_left(*batch.paths[lane]) -= batch.step_work;
      next[lane] = judge_precision(*batch.paths[lane], log2_load[lane]);
    }
    if (next[lane] != Next::stay) move(batch, lane, next[lane], ended);
  }
  return ended;
}

void Tracker::announce_steps() {
  for (const ProvedStep& step : std::exchange(unannounced_, {})) options_.on_proved_step(step.path, step.from, step.to);
}

Tracker::Next Tracker::record(Batch& batch, size_t lane, const StepReport& report) {
  Path& path = *batch.paths[lane];
  work_left(path) -= batch.step_work;
  if (has_lane(batch.fresh, lane)) {
    path.control.restart(report, options_.method, homotopy_.degree());
    // NaN here means that the numbers are out of this rung's range, which no shorter step would cure.
    return std::isnan(report.log2_speed) ? Next::measure : Next::stay;
  }
  ++path.steps;
  path.control.update(report, options_.method);
  if (report.accepted) {
    if (options_.on_proved_step && options_.method != Method::numeric) {
      unannounced_.push_back({path.id, path.time, times_[lane]});
    }
    path.time = times_[lane];
    path.log2_nearness = path.chart != 0 ? report.log2_first : 0;
    if (options_.keep_tubes) path.tubes.push_back({path.chart, batch.stepper->tube(lane)});
    if (path.time == path.last_time) return Next::arrive;
    if (options_.keep_trail)
      path.trail.push_back({{path.time, path.chart, batch.stepper->position(lane)}, path.control.log2_step()});
    if (path.steps >= options_.pause_after) return Next::pause;
  }
  if (work_left(path) < 0) return Next::run_out_of_work;
  if (mpfr_get_exp(path.time.get()) < -2L * options_.ladder.max_bits) return Next::give_up;
  if (!report.accepted) return path.control.rejections_in_a_row() >= 3 ? Next::measure : Next::stay;

  // High powers of a large coordinate make steps short, so the higher the degree, the sooner the chart changes.
  const double log2_largest = kLog2ChartGrowth / static_cast<double>(homotopy_.degree());
  if (options_.projective && homotopy_.has_charts() && report.log2_size > log2_largest) return Next::change_chart;
  // Precision runs out when the noise is about the square root of the rounding error; measuring costs, so it waits.
  const bool noisy = !(report.log2_noise - report.log2_size < -0.6 * options_.ladder.bits(path.rung));
  // Only a tube always knows its noise.
  const bool may_be_noisy = in_end_zone(path) && options_.method != Method::tube && !options_.keep_trail;
  const uint64_t period = noisy || may_be_noisy || path.rung != kDoubleRung ? 4 : in_end_zone(path) ? 32 : 128;
  return path.steps % period == 0 ? Next::measure : Next::stay;
}

Tracker::Next Tracker::judge_precision(const Path& path, double log2_load) const {
  const Ladder& ladder = options_.ladder;
  // On the top rung a path goes on for as long as steps are possible at all.
  if (!(log2_load < (ladder.has_rung_above(path.rung) ? kLog2LoadToClimb : -1))) {
    // A numerical path that more precision has not helped is off its track, and would only race up the ladder.
    const bool is_lost =
        options_.method == Method::numeric && path.rung >= kFirstMpfrRung && path.steps < path.steps_at_climb + 12;
    return is_lost ? Next::give_up : Next::climb;
  }
  if (path.rung == kDoubleRung || path.steps < path.steps_at_climb + path.patience ||
      path.control.rejections_in_a_row() > 0)
    return Next::stay;
  const double bits_lost = ladder.bits(path.rung) - ladder.bits(path.rung - 1);
  return log2_load + bits_lost < kLog2LoadToDescend && fits(path.time, path.rung - 1) ? Next::descend : Next::stay;
}

void Tracker::move(Batch& batch, size_t lane, Next next, std::vector<PathPointer>& ended) {
  PathPointer path = std::move(batch.paths[lane]);
  batch.occupied &= ~(1U << lane);
  // Until a lane has made a step, the position that it was given is at least as good as its own.
  if (path->time != batch.loaded_time[lane]) path->position = batch.stepper->position(lane);

  if (next == Next::change_chart) {
    const Chart chart = best_chart(path->position, path->chart);
    path->position = change_chart(path->position, path->chart, chart);
    path->chart = chart;
  } else if (next == Next::descend) {
    --path->rung;
  } else if (next == Next::climb && options_.ladder.has_rung_above(path->rung)) {
    path->highest_rung = std::max(path->highest_rung, ++path->rung);
    path->steps_at_climb = path->steps;
    path->patience += path->patience / 2;
  } else {
    path->resumable = next == Next::run_out_of_work;
    if (next == Next::arrive) {
      path->end = PathEnd::arrived;
    } else if (next == Next::pause) {
      path->end = PathEnd::running;
    } else if (in_end_zone(*path)) {
      path->end = is_far_out(*path) || growth_exponent(*path, batch.stepper->velocity(lane)) > 0.02
                      ? PathEnd::diverges
                      : PathEnd::singular_end;
    } else {
      path->end = path->resumable ? PathEnd::work_limit : PathEnd::precision_limit;
    }
    ended.push_back(std::move(path));
    return;
  }
  add(std::move(path));
}

void track_paths(const Homotopy& homotopy, const TrackOptions& options, Team& team, size_t count,
                 const std::function<PathPointer(size_t)>& start, const std::function<void(PathPointer)>& finish) {
  if (count == 0) return;
  std::atomic<size_t> next = 0;
  const size_t lanes = lane_count(options.ladder);
  team.run((count + lanes - 1) / lanes, count, [&] {
    Tracker tracker(homotopy, options);
    for (bool more = true; more || !tracker.is_idle();) {
      if (more && tracker.wants_path()) {
        const size_t index = next++;
        more = index < count;
        if (more) tracker.add(start(index));
        continue;
      }
      team.poll();
      for (PathPointer& path : tracker.step()) {
        finish(std::move(path));
        team.finished(1);
      }
      tracker.announce_steps();
    }
  });
}

}  // namespace sure
