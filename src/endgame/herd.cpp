#include "endgame/herd.hpp"

#include <numbers>

#include "endgame/components.hpp"

namespace sure {
namespace {

/// Of the distance to the nearest other path of the herd: the correction that half a turn, or a step, may need.
constexpr double kTurnTolerance = 0.002;
constexpr double kStepTolerance = 0.05;
/// The centre is good to t^2 only if the paths are, beyond their condition of up to 1/t.
constexpr double kBitsPerDepth = 3;
/// On the top rung the steps go on, more slowly, for as long as the paths can be told apart.
constexpr double kLeastBitsPerDepth = 1.7;
/// Of the depth in one step. Squaring the time would be 1.
constexpr double kMostGrowth = 0.8;
constexpr int kMostFailures = 16;

/// The largest |a_j - b_j| / scale_j.
double distance(const BigPoint& a, const BigPoint& b, const std::vector<BigFloat>& scale) {
  double largest = 0;
  for (size_t j = 0; j < a.size(); ++j) {
    const double part = div_up(size_of(minus(a[j], b[j], 53)), scale[j]).to_double();
    largest = std::isnan(part) ? HUGE_VAL : std::max(largest, part);
  }
  return largest;
}

/// How far the paths move in each coordinate, or their rounding noise if that is more.
std::vector<BigFloat> spread_of(const std::vector<EndPath*>& paths, const Precisions& precisions) {
  std::vector<BigFloat> spread(paths[0]->x.size());
  for (const EndPath* path : paths) {
    const BigFloat noise = approximate_exp2(path->log2_noise(precisions) + 16);
    for (size_t j = 0; j < spread.size(); ++j)
      spread[j] = std::max({spread[j], size_of(path->drift[j]), mul_up(noise, size_of(path->x[j]))});
  }
  return spread;
}

/// The first 2p terms of a herd's series, from the Fourier transforms of its points and drifts. Term m is taken at the
/// herd's own time, so that at t' it is multiplied by (t' / t)^(m/p).
class Series {
 public:
  Series(const Herd& herd, mpfr_prec_t bits)
      : p_(herd.size()), bits_(bits), terms_(2 * p_, BigPoint(herd[0]->x.size())) {
    const BigComplex half_turn = root_of_unity(1, 2 * p_, bits).center;
    half_turns_.push_back(big(1));
    while (half_turns_.size() < 2 * p_) half_turns_.push_back(times(half_turns_.back(), half_turn, bits));
    const auto fraction = [&](size_t k) { return BigFloat(mpq_class(k) / p_, bits, MPFR_RNDN); };
    for (size_t k = 0; k < p_; ++k) {
      for (size_t j = 0; j < terms_[k].size(); ++j) {
        BigComplex value;
        BigComplex drift;
        for (size_t i = 0; i < p_; ++i) {
          const BigComplex& weight = half_turns_[2 * (i * (p_ - k) % p_)];
          value = plus(value, times(weight, herd[i]->x[j], bits), bits);
          drift = plus(drift, times(weight, herd[i]->drift[j], bits), bits);
        }
        value = times(fraction(1), value, bits);
        terms_[k + p_][j] = minus(times(fraction(1), drift, bits), times(fraction(k), value, bits), bits);
        terms_[k][j] = minus(value, terms_[k + p_][j], bits);
      }
    }
  }

  [[nodiscard]] const BigPoint& term(size_t m) const { return terms_[m]; }

  /// The first path's point after this many half turns, and this much deeper.
  [[nodiscard]] BigPoint at(size_t half_turns, double deeper) const {
    BigFloat shrink(mpq_class(-deeper) / p_, bits_, MPFR_RNDN);
    mpfr_exp2(shrink.get(), shrink.get(), MPFR_RNDN);
    const BigComplex root = times(shrink, half_turns_[half_turns], bits_);
    BigPoint point = terms_.back();
    for (size_t m = 2 * p_ - 1; m-- > 0;) {
      for (size_t j = 0; j < point.size(); ++j) point[j] = plus(times(point[j], root, bits_), terms_[m][j], bits_);
    }
    return point;
  }

 private:
  size_t p_;
  mpfr_prec_t bits_;
  std::vector<BigComplex> half_turns_;
  std::vector<BigPoint> terms_;
};

/// Predicts all paths at a new time, deeper or half a turn on, and corrects them. Empty if that is no success.
std::vector<Correction> jump(const Herd& herd, const Series& series, double deeper, Rung rung, Corrector& corrector) {
  const bool turns = deeper == 0;
  std::vector<BigPoint> predicted;
  for (size_t i = 0; i < herd.size(); ++i) predicted.push_back(series.at(2 * i + (turns ? 1 : 0), deeper));
  Correction task;
  task.time = time_at(herd[0]->depth + deeper);
  if (turns) task.time.re = negated(task.time.re);
  task.rung = rung;
  task.scale.resize(predicted[0].size());
  for (const BigPoint& point : predicted) {
    for (size_t j = 0; j < point.size(); ++j)
      task.scale[j] = std::max(task.scale[j], size_of(minus(point[j], series.term(0)[j], 53)));
  }
  double nearest = HUGE_VAL;
  for (size_t i = 1; i < herd.size(); ++i)
    nearest = std::min(nearest, distance(predicted[0], predicted[i], task.scale));

  std::vector<Correction> tasks(herd.size(), task);
  // In MPFR one path after another costs the same, and a failure shows at the first.
  const size_t at_once = rung < Precisions::kFirstMpfr ? herd.size() : 1;
  for (size_t first = 0; first < herd.size(); first += at_once) {
    std::vector<Correction*> due;
    for (size_t i = first; i < first + at_once; ++i) {
      tasks[i].x = predicted[i];
      due.push_back(&tasks[i]);
    }
    corrector.run(due);
    for (size_t i = first; i < first + at_once; ++i) {
      herd[i]->count_step(tasks[i], corrector);
      const double allowed = nearest * (turns ? kTurnTolerance : kStepTolerance);
      const double error = distance(tasks[i].x, predicted[i], task.scale);
      // Paths of another herd may be far nearer in some direction, and only the contraction shows that.
      const bool contracts = tasks[i].log2_second < std::max(tasks[i].log2_first - 4, tasks[i].log2_noise + 2);
      if (!tasks[i].converged || !contracts || !(std::max(error, std::exp2(tasks[i].log2_noise)) < allowed)) return {};
    }
  }
  return tasks;
}

Rung rung_for(const Herd& herd, double depth, const Precisions& precisions) {
  Rung rung = precisions.rung_for(kBitsPerDepth * depth);
  for (const EndPath* path : herd)
    rung = std::max({rung, path->least_rung, precisions.rung_for(path->bits_needed(path->depth.real()) + depth)});
  return rung;
}

bool has_its_series(const Herd& herd, Corrector& corrector) {
  const Rung rung = rung_for(herd, herd[0]->depth.real() / 2, corrector.precisions());
  return !jump(herd, Series(herd, corrector.precisions().bits(rung) + 8), 0, rung, corrector).empty();
}

/// The cycles of the map that takes each path to the one nearest to its turned point.
std::vector<Herd> cycles_of(const std::vector<EndPath*>& paths, const std::vector<BigPoint>& turned,
                            const std::vector<BigFloat>& scale) {
  const size_t count = paths.size();
  std::vector<size_t> next(count, count);
  for (size_t k = 0; k < count; ++k) {
    double nearest = 1;
    for (size_t other = 0; other < count && !turned[k].empty(); ++other) {
      if (const double gap = distance(turned[k], paths[other]->x, scale); gap < nearest) {
        nearest = gap;
        next[k] = other;
      }
    }
  }
  std::vector<Herd> herds;
  for (size_t first = 0; first < count; ++first) {
    Herd herd;
    size_t k = first;
    for (; k < count && next[k] != count; k = std::exchange(next[k], count)) herd.push_back(paths[k]);
    if (k == first && herd.size() > 1) herds.push_back(std::move(herd));
  }
  return herds;
}

/// From the leading terms alone: x - centre = c t^b in each coordinate.
std::vector<BigPoint> guess_turn(const std::vector<EndPath*>& paths) {
  const mpfr_prec_t bits = paths[0]->x[0].re.precision() + 64;
  const BigFloat share(mpq_class(1, paths.size()), bits, MPFR_RNDN);
  std::vector<BigPoint> turned(paths.size());
  for (size_t j = 0; j < paths[0]->x.size(); ++j) {
    BigComplex center;
    for (const EndPath* path : paths) center = plus(center, times(share, path->x[j], bits), bits);
    for (size_t k = 0; k < paths.size(); ++k) {
      const BigComplex offset = minus(paths[k]->x[j], center, bits);
      const double angle = 2 * std::numbers::pi * quotient(paths[k]->drift[j], offset).real();
      turned[k].push_back(plus(center, times(offset, big({std::cos(angle), std::sin(angle)}), bits), bits));
    }
  }
  return turned;
}

std::vector<BigPoint> follow_turn(const std::vector<EndPath*>& paths, Corrector& corrector, Team& team) {
  std::vector<EndPath> copies;
  copies.reserve(paths.size());
  for (const EndPath* path : paths) {
    copies.push_back(*path);
    copies.back().stride = std::min(path->stride, 1.0);
  }
  size_t next = 0;
  descend([&] { return next < copies.size() ? &copies[next++] : nullptr; },
          paths[0]->depth - Small(0, 2 * std::numbers::pi / std::numbers::ln2), 1, corrector, team);
  std::vector<BigPoint> turned;
  for (size_t k = 0; k < paths.size(); ++k) {
    paths[k]->steps = copies[k].steps;
    paths[k]->work = copies[k].work;
    turned.push_back(copies[k].is_lost ? BigPoint() : std::move(copies[k].x));
  }
  return turned;
}

void take_over(EndPath& path, double depth, Correction task, const Precisions& precisions) {
  double log2_scale = -HUGE_VAL;
  for (size_t j = 0; j < task.x.size(); ++j)
    log2_scale = std::max(log2_scale, task.scale[j].log2() - size_of(task.x[j]).log2());
  path.log2_condition = std::max(task.log2_noise + log2_scale + precisions.bits(task.rung), 0.0);
  path.rung = task.rung;
  path.move_to(depth, std::move(task.x));
  path.drift = std::move(task.drift);
}

/// The error of the centre is about t^2, as far as the noise allows. The change from the earlier centre shows the
/// constant in that.
Polydisc center_of(const Herd& herd, const Series& series, const BigPoint& earlier, double last_jump,
                   const Precisions& precisions) {
  Polydisc center;
  const EndPath& path = *herd[0];
  for (size_t j = 0; j < earlier.size(); ++j) {
    const BigComplex& value = series.term(0)[j];
    const BigFloat change = mul_up(size_of(minus(value, earlier[j], 53)), approximate_exp2(-1.75 * last_jump));
    const BigFloat floor =
        mul_up(std::max(size_of(path.x[j]), size_of(path.drift[j])),
               approximate_exp2(std::max(-1.9 * path.depth.real(), path.log2_noise(precisions) + 4)));
    center.push_back({value, std::max(change, floor)});
  }
  return center;
}

std::vector<uint32_t> leading_terms_of(const Herd& herd, const Series& series) {
  std::vector<uint32_t> terms;
  for (size_t j = 0; j < herd[0]->x.size(); ++j) {
    uint32_t leading = 1;
    const BigFloat visible = shifted(size_of(herd[0]->drift[j]), -4);
    while (leading < 2 * herd.size() && size_of(series.term(leading)[j]) <= visible) ++leading;
    terms.push_back(leading < 2 * herd.size() ? leading : 0);
  }
  return terms;
}

}  // namespace

// The next path of a herd is at most 2 pi drifts away.
std::vector<std::vector<EndPath*>> find_clusters(const std::vector<EndPath*>& paths) {
  std::vector<Polydisc> balls;
  for (const EndPath* path : paths) {
    std::vector<BigFloat> sizes;
    BigFloat reach;
    for (size_t j = 0; j < path->x.size(); ++j) {
      sizes.push_back(std::max(size_of(path->x[j]), BigFloat(1.0)));
      reach = std::max(reach, div_up(size_of(path->drift[j]), sizes[j]));
    }
    Polydisc& ball = balls.emplace_back();
    for (size_t j = 0; j < sizes.size(); ++j)
      ball.push_back({path->x[j], mul_up(mul_up(reach, sizes[j]), BigFloat(5.0))});
  }
  std::vector<std::vector<EndPath*>> clusters;
  for (const std::vector<size_t>& component : components_of(balls)) {
    if (component.size() < 2) continue;
    clusters.emplace_back();
    for (const size_t k : component) clusters.back().push_back(paths[k]);
  }
  return clusters;
}

std::vector<Herd> find_herds(const std::vector<EndPath*>& cluster, Corrector& corrector, Team& team) {
  const std::vector<BigFloat> spread = spread_of(cluster, corrector.precisions());
  std::vector<EndPath*> rest = cluster;
  std::vector<Herd> herds;
  for (const bool follows : {false, true}) {
    if (rest.size() < 2) break;
    for (Herd& herd : cycles_of(rest, follows ? follow_turn(rest, corrector, team) : guess_turn(rest), spread)) {
      team.poll();
      if (!has_its_series(herd, corrector)) continue;
      for (EndPath* path : herd) std::erase(rest, path);
      herds.push_back(std::move(herd));
    }
  }
  return herds;
}

HerdEnd iterate_herd(const Herd& herd, const HerdGoal& goal, Corrector& corrector, Team& team) {
  const Precisions& precisions = corrector.precisions();
  const double deepest = std::min(goal.most_depth, std::floor(precisions.most_bits() / kLeastBitsPerDepth));
  const auto size = static_cast<double>(herd.size());
  HerdEnd end;
  BigPoint earlier_center = herd[0]->x;
  double last_jump = 0;
  double work = 0;
  int failures = 0;
  for (double growth = kMostGrowth;;) {
    team.poll();
    const double depth = herd[0]->depth.real();
    const double deeper = std::min(std::floor(depth * growth), deepest - depth);
    const Rung rung = rung_for(herd, depth + std::max(deeper, 0.0), precisions);
    const Series series(herd, precisions.bits(rung) + 8);
    Polydisc center = center_of(herd, series, earlier_center, last_jump, precisions);
    if (end.center.empty() || center[0].radius < end.center[0].radius) end.center = std::move(center);
    end.leading_terms = leading_terms_of(herd, series);
    // A herd whose steps have begun to fail is about to fall apart, and that is worth seeing.
    const bool is_spent = work + size * corrector.work_of(rung, 4) > goal.work * (growth < kMostGrowth / 2 ? 8 : 1);
    end.has_held = depth >= deepest || (depth >= goal.least_depth && is_spent);
    if (end.has_held || deeper < 2 || failures > kMostFailures) return end;

    std::vector<Correction> moved = jump(herd, series, deeper, rung, corrector);
    work += corrector.work_of(rung, 4) * static_cast<double>(moved.size() + 1);
    // After a failure the steps close in on the depth at which the herd falls apart, without growing back at once.
    growth = moved.empty() ? deeper / depth / 4 : std::min(growth * 1.25, kMostGrowth);
    failures += moved.empty() ? 1 : 0;
    if (moved.empty()) continue;
    ++end.iterations;
    earlier_center = series.term(0);
    last_jump = deeper;
    for (size_t i = 0; i < herd.size(); ++i) take_over(*herd[i], depth + deeper, std::move(moved[i]), precisions);
  }
}

}  // namespace sure
