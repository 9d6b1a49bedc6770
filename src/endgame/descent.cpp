#include "endgame/descent.hpp"

#include <numbers>

namespace sure {
namespace {

constexpr uint64_t kMostSteps = 2000;
constexpr double kShortestStride = 1e-7;
/// The largest correction of a logarithm that a step may need.
constexpr double kLargestCorrection = 0.1;

double largest(const std::vector<Small>& values) {
  double size = 0;
  for (const Small& value : values) {
    const double own = std::abs(value.real()) + std::abs(value.imag());
    size = std::isnan(own) ? HUGE_VAL : std::max(size, own);
  }
  return size;
}

/// (e^z - 1 - z) / z^2, and the same with z^3 after one more term.
Small exponential_tail(Small z, int order) {
  if (std::norm(z) > 0.25) {
    const Small second = (std::exp(z) - 1.0 - z) / (z * z);
    return order == 2 ? second : (second - 0.5) / z;
  }
  Small sum = 1;
  for (int k = 14; k > order; --k) sum = 1.0 + sum * z / static_cast<double>(k);
  return sum / (order == 2 ? 2.0 : 6.0);
}

/// Hermite extrapolation of log x in l = log t - log t_now, by 1, l, e^(b l) and e^(2 b l): the first terms of a
/// Puiseux series whose exponent b is read off the last step.
class Prediction {
 public:
  Prediction(const EndPath& path, Small step) : move_(path.valuation.size()) {
    for (size_t j = 0; j < move_.size(); ++j) move_[j] = step * path.valuation[j];
    if (path.last_step == 0.0) return;
    exponent_ = exponent_of(path);
    const Basis back = basis(-path.last_step);
    const Basis ahead = basis(step);
    const Small determinant = back.square * back.cube_slope - back.cube * back.square_slope;
    for (size_t j = 0; j < move_.size(); ++j) {
      const Small gap = path.last_step * path.valuation[j] - path.last_move[j];
      const Small turn = path.last_valuation[j] - path.valuation[j];
      const Small square = (gap * back.cube_slope - turn * back.cube) / determinant;
      const Small cube = (turn * back.square - gap * back.square_slope) / determinant;
      move_[j] += square * ahead.square + cube * ahead.cube;
      curvature_ = std::max(curvature_, std::abs(square));
    }
    curvature_ *= std::exp(exponent_ * step.real()) / std::max(exponent_ * exponent_, 0.01);
  }

  [[nodiscard]] const std::vector<Small>& move() const { return move_; }
  /// About the size of the leading Puiseux term at the step's end, which is also how far the nearest path may be.
  [[nodiscard]] double curvature() const { return curvature_; }

 private:
  /// Combinations of the four functions that begin with l^2 / 2 and l^3 / 3, and their derivatives.
  struct Basis {
    Small square, cube, square_slope, cube_slope;
  };

  [[nodiscard]] Basis basis(Small l) const {
    const Small z = exponent_ * l;
    const Small rise = l * (1.0 + z * exponential_tail(z, 2));  // (e^z - 1) / b
    return {l * l * exponential_tail(z, 2), l * l * l * (4.0 * exponential_tail(2.0 * z, 3) - 2.0 * exponential_tail(z, 3)),
            rise, rise * rise};
  }

  /// The mean valuation over the last step lies between those at its ends, the nearer to the new one the larger b is.
  static double exponent_of(const EndPath& path) {
    const double unit = path.unrest();
    if (!(path.last_step.real() < 0) || path.last_step.imag() != 0 || !(unit > 1e-13 * largest(path.valuation))) return 0;
    double overlap = 0;
    double square = 0;
    for (size_t j = 0; j < path.valuation.size(); ++j) {
      const Small turn = (path.last_valuation[j] - path.valuation[j]) / unit;
      overlap += std::real((path.last_move[j] / path.last_step - path.valuation[j]) / unit * std::conj(turn));
      square += std::norm(turn);
    }
    double high = std::min(1.0, -30 / path.last_step.real());
    double low = -0.9 * high;  // a term that grows shows that the path is about to turn
    for (int halving = 0; halving < 24; ++halving) {
      const double z = -0.5 * (low + high) * path.last_step.real();
      (overlap < square * (1 / z - 1 / std::expm1(z)) ? low : high) = 0.5 * (low + high);
    }
    return low;
  }

  std::vector<Small> move_;
  double exponent_ = 0;
  double curvature_ = 0;
};

/// One attempt of one path.
class Step {
 public:
  Step(EndPath& path, Small target, const Precisions& precisions)
      : path_(&path), depth_(next_depth(path, target)), prediction_(path, step()) {
    path.rung = std::max(path.least_rung, precisions.rung_for(bits_needed(path, depth_.real())));
    const mpfr_prec_t bits = precisions.bits(path.rung) + 8;
    for (size_t j = 0; j < path.x.size(); ++j) {
      const Small move = path.drift.empty() ? 0 : prediction_.move()[j];
      // A small move is added, so that it keeps its own digits.
      start_.push_back(std::norm(move) < 0.25
                           ? plus(path.x[j], times(path.x[j], big(move + move * move * exponential_tail(move, 2)), bits), bits)
                           : times(path.x[j], time_at(-move / std::numbers::ln2), bits));
      task.scale.push_back(size_of(start_.back()));
    }
    task.time = time_at(depth_);
    task.x = start_;
    task.rung = path.rung;
  }

  void conclude(double caution, const Corrector& corrector) {
    EndPath& path = *path_;
    const Precisions& precisions = corrector.precisions();
    path.count_step(task, corrector);
    std::vector<Small> correction;
    for (size_t j = 0; j < start_.size(); ++j) correction.push_back(quotient(minus(task.x[j], start_[j], 53), start_[j]));
    const double error = std::max(largest(correction) - 8 * std::exp2(task.log2_noise), 0.0);
    // Where Newton's method contracts at once, no other path is near.
    const double room = std::max({prediction_.curvature(), std::exp2(-depth_.real() / 2 - 4), 1e-12 * largest(prediction_.move())});
    const double by_neighbours = std::min(std::exp2(task.log2_second - task.log2_first) * 8, error * 5 / room);
    const double strain = path.drift.empty() ? error : caution * std::max(error / kLargestCorrection, error > 0 ? by_neighbours : 0);
    const bool is_quiet = task.log2_noise < -8;
    const double length = std::abs(depth_ - path.depth);
    if (getenv("SP_PATH") && atoi(getenv("SP_PATH")) == (int)path.id) fprintf(stderr, "d %.2f len %.3f rung %d conv %d its %d first %.1f second %.1f noise %.1f err %.1e curv %.1e strain %.2f v %.3f\n", depth_.real(), length, path.rung, task.converged, task.iterations, task.log2_first, task.log2_second, task.log2_noise, error, prediction_.curvature(), strain, path.least_valuation());
    if (task.converged && is_quiet && strain < 1) {
      const double toil = std::max(strain, task.iterations > 7 ? 0.2 : task.iterations > 5 ? 0.1 : 0);
      if (length > 0.6 * path.stride) path.stride = length * (toil < 0.02 ? 3 : toil < 0.15 ? 1.6 : toil < 0.5 ? 1.1 : 0.8);
      accept(correction, precisions);
      return;
    }
    // NaN comes from numbers beyond the rung's range, and no shorter step would cure that for long.
    const bool wants_bits = path.drift.empty() || std::isnan(task.log2_first) || (length < 0.05 && (task.converged ? !is_quiet : task.log2_first < -12));
    if (wants_bits && precisions.has_rung_above(path.rung) && precisions.bits(path.rung) < 4 * bits_needed(path, depth_.real()) + 256) {
      path.least_rung = path.rung + 1;
    } else {
      path.stride = length * 0.4;
      path.is_lost = path.stride < kShortestStride;
    }
  }

  Correction task;

 private:
  /// The first attempt stays, and finds the drift.
  static Small next_depth(const EndPath& path, Small target) {
    if (path.drift.empty()) return path.depth;
    const double parts = std::ceil(std::abs(target - path.depth) / path.stride - 0.1);
    return parts <= 1 ? target : path.depth + (target - path.depth) * std::min(0.5, path.stride / std::abs(target - path.depth));
  }

  [[nodiscard]] Small step() const { return (path_->depth - depth_) * std::numbers::ln2; }

  void accept(const std::vector<Small>& correction, const Precisions& precisions) {
    EndPath& path = *path_;
    const double condition = std::max(task.log2_noise + precisions.bits(path.rung), 0.0);
    if (const double descent = (depth_ - path.depth).real(); descent > 0.25)
      path.condition_slope = std::clamp((condition - path.log2_condition) / descent, 0.0, 1.0);
    path.log2_condition = condition;
    path.last_step = step();
    path.last_move = prediction_.move();
    for (size_t j = 0; j < path.last_move.size(); ++j) {
      const Small c = correction[j];
      path.last_move[j] += std::norm(c) < 1e-10 ? c - 0.5 * c * c : std::log(1.0 + c);
    }
    path.last_valuation = std::exchange(path.valuation, {});
    for (size_t j = 0; j < task.x.size(); ++j) path.valuation.push_back(quotient(task.drift[j], task.x[j]));
    path.x = std::move(task.x);
    path.drift = std::move(task.drift);
    path.depth = depth_;
  }

  EndPath* path_;
  Small depth_;
  Prediction prediction_;
  BigPoint start_;
};

}  // namespace

void EndPath::move_to(Small new_depth, BigPoint point) {
  log2_condition += condition_slope * std::max((new_depth - depth).real(), 0.0);
  depth = new_depth;
  x = std::move(point);
  drift.clear();
  valuation.clear();
  last_step = 0;
  stride = 0.5;
}

void EndPath::count_step(const Correction& task, const Corrector& corrector) {
  ++steps;
  work += corrector.work_of(task.rung, task.iterations);
  highest_rung = std::max(highest_rung, task.rung);
}

double EndPath::least_valuation() const {
  double least = HUGE_VAL;
  for (const Small& v : valuation) least = std::min(least, v.real());
  return least;
}

double EndPath::unrest() const {
  if (last_step == 0.0) return HUGE_VAL;
  std::vector<Small> changes;
  for (size_t j = 0; j < valuation.size(); ++j) changes.emplace_back(std::abs(valuation[j] - last_valuation[j]), valuation[j].imag());
  return largest(changes);
}

// The noise must stay below the distance to the next path, and its square below the least singular value.
double bits_needed(const EndPath& path, double depth) {
  const double condition = path.log2_condition + path.condition_slope * std::max(depth - path.depth.real(), 0.0);
  return condition + std::min(depth / 2, condition) + 6;
}

void descend(std::span<EndPath* const> paths, Small target, double caution, Corrector& corrector, Team& team) {
  std::vector<EndPath*> active(paths.begin(), paths.end());
  for (uint64_t round = 0;; ++round) {
    team.poll();
    std::erase_if(active, [&](const EndPath* path) { return path->is_lost || (path->depth == target && !path->drift.empty()); });
    if (active.empty()) return;
    std::vector<Step> steps;
    std::vector<Correction*> tasks;
    steps.reserve(active.size());
    tasks.reserve(active.size());
    for (EndPath* path : active) tasks.push_back(&steps.emplace_back(*path, target, corrector.precisions()).task);
    corrector.run(std::move(tasks));
    for (Step& step : steps) step.conclude(caution, corrector);
    for (EndPath* path : active) path->is_lost = path->is_lost || round >= kMostSteps;
  }
}

std::vector<Polydisc> tangent_ends(std::span<EndPath* const> paths, Corrector& corrector) {
  const Precisions& precisions = corrector.precisions();
  std::vector<Correction> tasks(paths.size());
  std::vector<Correction*> due;
  for (size_t k = 0; k < paths.size(); ++k) {
    tasks[k].rung = paths[k]->rung;
    for (size_t j = 0; j < paths[k]->x.size(); ++j) {
      tasks[k].x.push_back(minus(paths[k]->x[j], paths[k]->drift[j], precisions.bits(tasks[k].rung)));
      tasks[k].scale.push_back(size_of(paths[k]->x[j]));
    }
    due.push_back(&tasks[k]);
  }
  corrector.run(due);
  std::vector<Polydisc> ends(paths.size());
  for (size_t k = 0; k < paths.size(); ++k) {
    EndPath& path = *paths[k];
    const Correction& task = tasks[k];
    path.count_step(task, corrector);
    // At a multiple root the tangent stops at least half way. A coordinate that ends at zero says nothing about that.
    double move = 0;
    double miss = 0;
    for (size_t j = 0; j < path.x.size(); ++j) {
      if (std::abs(path.valuation[j]) > 0.5) continue;
      move = std::max(move, std::abs(path.valuation[j]));
      miss = std::max(miss, std::abs(quotient(minus(task.x[j], path.x[j], 53), path.x[j]) + path.valuation[j]));
    }
    if (!task.converged || !(task.log2_noise < path.log2_noise(precisions) + 2) || !(miss <= 0.1 * move + 8 * std::exp2(task.log2_noise))) continue;
    for (const BigComplex& x : task.x) ends[k].push_back({x, BigFloat()});
  }
  return ends;
}

}  // namespace sure
