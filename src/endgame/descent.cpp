#include "endgame/descent.hpp"

#include "endgame/prediction.hpp"

namespace sure {
namespace {

/// Enough to refill the lanes a few times.
constexpr size_t kPathsAtOnce = 48;
constexpr double kShortestStride = 1e-7;
/// The largest correction of a logarithm that a step may need.
constexpr double kLargestCorrection = 0.1;

/// A tangent is trusted if it is this short, and misses its root by this share of its length.
constexpr double kLargestMiss = 0.01;

/// One attempt of one path.
class Step {
 public:
  Step(EndPath& path, Small target, const Precisions& precisions)
      : path_(&path),
        depth_(next_depth(path, target)),
        needed_rung_(precisions.rung_for(path.bits_needed(depth_.real()))),
        prediction_(path, depth_, precisions.bits(std::max(path.least_rung, needed_rung_)) + 8) {
    task.time = time_at(depth_);
    task.rung = std::max(path.least_rung, needed_rung_);
    if (path.follows_valley && !path.past.empty())
      in_valley_ = predict_along_valley(path, depth_, precisions.bits(task.rung) + 8);
    task.x = in_valley_.empty() ? prediction_.x : in_valley_;
    for (const BigComplex& x : task.x) task.scale.push_back(modulus_down(x));
  }

  void conclude(double caution, const Corrector& corrector) {
    EndPath& path = *path_;
    const Precisions& precisions = corrector.precisions();
    path.count_step(task, corrector);
    const double strain = path.drift.empty() ? add_corrections() : caution * strain_of(add_corrections());
    const bool is_quiet = task.log2_noise < -8;
    const double length = std::abs(depth_ - path.depth);
    if (task.converged && is_quiet && strain < 1) {
      const double toil = std::max(strain, task.iterations > 10  ? 0.6
                                           : task.iterations > 7 ? 0.2
                                           : task.iterations > 6 ? 0.1
                                                                 : 0);
      if (length > 0.6 * path.stride)
        path.stride = length * (toil < 0.02 ? 3 : toil < 0.15 ? 1.6 : toil < 0.5 ? 1.1 : 0.8);
      path.rung = task.rung;
      path.advance(depth_, std::move(task), prediction_.moves, precisions);
      return;
    }
    // NaN comes from numbers beyond the range of the lanes, and no shorter step would cure that for long.
    const bool is_out_of_range =
        !std::isfinite(task.log2_first + task.log2_noise) && length < 4 && task.rung < Precisions::kFirstMpfr;
    const bool is_noisy = task.converged ? length < 0.05 && !is_quiet : length < 1e-4 && task.log2_first < -12;
    const bool wants_bits =
        is_out_of_range || (path.drift.empty() ? task.rung < needed_rung_ + 5 : is_noisy && task.rung <= needed_rung_);
    if (wants_bits && precisions.has_rung_above(task.rung)) {
      path.least_rung = task.rung + 1;
      path.move_to(path.depth, path.x);
    } else {
      path.stride = length * 0.4;
      // A jump to a neighbour spoils every extrapolation from the last steps, and those would cause the next jump.
      if (length < 0.05 && path.past.empty()) path.last_step = {};
      path.is_lost = path.stride < kShortestStride;
    }
  }

  Correction task;

 private:
  /// The first attempt stays, and finds the drift.
  static Small next_depth(const EndPath& path, Small target) {
    if (path.drift.empty()) return path.depth;
    const double share = path.stride / std::abs(target - path.depth);
    return share > 0.9 ? target : path.depth + (target - path.depth) * std::min(share, 0.5);
  }

  /// Makes the predicted moves the true ones, and returns the largest change above the noise.
  double add_corrections() {
    double largest = 0;
    double rival_error = 0;
    for (size_t j = 0; j < task.x.size(); ++j) {
      const Small change = quotient(minus(task.x[j], prediction_.x[j], 53), prediction_.x[j]);
      const double size = std::abs(change);
      prediction_.moves[j] += size < 1e-5 ? change - 0.5 * change * change : std::log(1.0 + change);
      largest = std::isnan(size) ? HUGE_VAL : std::max(largest, size);
      if (!prediction_.rival_moves.empty())
        rival_error = std::max(rival_error, std::abs(prediction_.moves[j] - prediction_.rival_moves[j]));
    }
    if (task.converged && !prediction_.rival_moves.empty() && rival_error < 0.5 * largest)
      path_->prefers_polynomial = !prediction_.is_polynomial;
    if (!in_valley_.empty() && largest < HUGE_VAL) {
      largest = 0;
      for (size_t j = 0; j < task.x.size(); ++j)
        largest = std::max(largest, std::abs(quotient(minus(task.x[j], in_valley_[j], 53), task.x[j])));
    }
    return std::max(largest - 8 * std::exp2(task.log2_noise), 0.0);
  }

  /// Where Newton's method contracts at once, no other path is near.
  [[nodiscard]] double strain_of(double error) const {
    const double by_neighbours =
        std::min(8 * std::exp2(task.log2_second - task.log2_first), 5 * error / prediction_.room);
    // Where the first update falls well short, several paths look like one multiple root, and any of them may be
    // reached.
    const double by_shortfall = task.log2_second < task.log2_first ? 4 * (error / std::exp2(task.log2_first) - 1) : 0;
    return error == 0 ? 0 : std::max({error / kLargestCorrection, by_neighbours, by_shortfall});
  }

  EndPath* path_;
  Small depth_;
  Rung needed_rung_;
  Prediction prediction_;
  /// The start of Newton's method, if it is not the prediction.
  BigPoint in_valley_;
};

/// Takes the one that promises the longer step. The other's promise grows, so that it gets another try in time.
void choose_predictor(EndPath& path) {
  if (path.past.empty()) {
    path.follows_valley = false;
    path.rival_stride = std::min(path.stride, 1.0);
  } else if ((path.rival_stride *= 1.07) > path.stride) {
    std::swap(path.stride, path.rival_stride);
    path.follows_valley = !path.follows_valley;
  }
}

}  // namespace

void descend(const std::function<EndPath*()>& next, Small target, double caution, Corrector& corrector, Team& team) {
  std::vector<EndPath*> active;
  for (bool more = true;;) {
    team.poll();
    std::erase_if(
        active, [&](const EndPath* path) { return path->is_lost || (path->depth == target && !path->drift.empty()); });
    while (more && active.size() < kPathsAtOnce) {
      EndPath* const path = next();
      more = path != nullptr;
      if (more) active.push_back(path);
    }
    if (active.empty()) return;
    std::vector<Step> steps;
    std::vector<Correction*> tasks;
    steps.reserve(active.size());
    tasks.reserve(active.size());
    for (EndPath* path : active) tasks.push_back(&steps.emplace_back(*path, target, corrector.precisions()).task);
    corrector.run(std::move(tasks));
    for (Step& step : steps) step.conclude(caution, corrector);
    for (EndPath* path : active) {
      choose_predictor(*path);
      path->is_lost = path->is_lost || path->work > path->work_limit;
    }
  }
}

std::vector<Polydisc> tangent_ends(std::span<EndPath* const> paths, Corrector& corrector) {
  const auto vanishes = [](const Course& course) { return course.valuation().real() > 0.75; };
  // For each path one correction where it is and one at t = 0, whose noise is much larger if the end is singular.
  std::vector<std::array<Correction, 2>> tasks(paths.size());
  std::vector<Correction*> due;
  for (size_t k = 0; k < paths.size(); ++k) {
    const EndPath& path = *paths[k];
    auto& [here, end] = tasks[k];
    end.rung = path.rung;
    for (size_t j = 0; j < path.x.size(); ++j) {
      end.x.push_back(minus(path.x[j], path.drift[j], corrector.precisions().bits(path.rung)));
      const BigFloat size = modulus_down(path.x[j]);
      end.scale.push_back(vanishes(path.courses[j]) ? shifted(size, std::lround(path.depth.real())) : size);
    }
    here = end;
    here.time = time_at(path.depth);
    here.x = path.x;
    due.insert(due.end(), {&here, &end});
  }
  corrector.run(due);
  std::vector<Polydisc> ends(paths.size());
  for (size_t k = 0; k < paths.size(); ++k) {
    EndPath& path = *paths[k];
    const auto& [here, end] = tasks[k];
    path.count_step(end, corrector);
    // At a multiple root the tangent stops at least half way.
    double move = 0;
    double miss = 0;
    for (size_t j = 0; j < path.x.size(); ++j) {
      const BigComplex unit{end.scale[j], BigFloat()};
      const Small drift = quotient(path.drift[j], unit);
      move = std::max(move, std::abs(drift));
      miss = std::max(miss, std::abs(quotient(minus(end.x[j], path.x[j], 53), unit) + drift));
    }
    const bool is_regular = end.converged && end.log2_noise < here.log2_noise + 2;
    if (!is_regular || !(move < kLargestMiss) || !(miss <= kLargestMiss * move + 8 * std::exp2(end.log2_noise)))
      continue;
    for (const BigComplex& x : end.x) ends[k].push_back({x, BigFloat()});
  }
  return ends;
}

}  // namespace sure
