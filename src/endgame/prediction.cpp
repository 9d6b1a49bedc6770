#include "endgame/prediction.hpp"

#include <numbers>

namespace sure {
namespace {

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

/// Combinations of the four functions that begin with l^2 / 2 and l^3 / 3, and their derivatives.
struct Basis {
  Basis(double exponent, Small l) {
    const Small z = exponent * l;
    square = l * l * exponential_tail(z, 2);
    cube = l * l * l * (4.0 * exponential_tail(2.0 * z, 3) - 2.0 * exponential_tail(z, 3));
    square_slope = l + exponent * square;
    cube_slope = square_slope * square_slope;
  }

  Small square, cube, square_slope, cube_slope;
};

/// The mean valuation over the last step lies between those at its ends, the nearer to the new one the larger b is.
/// A negative b is a term that grows: the path is about to turn.
double exponent_of(const EndPath& path) {
  const double length = -path.last_step[0].real();
  double unit = 0;
  double noise = 0;
  for (const Course& course : path.courses) {
    unit = std::max(unit, std::abs(course.excess - course.last_excess[0]));
    noise = std::max(noise, 1e-13 * std::abs(course.excess));
  }
  if (!(length > 0) || path.last_step[0].imag() != 0 || !(unit > noise)) return 0;
  double overlap = 0;
  double square = 0;
  for (const Course& course : path.courses) {
    const Small turn = (course.last_excess[0] - course.excess) / unit;
    overlap += std::real((course.last_move[0] / -length - course.excess) / unit * std::conj(turn));
    square += std::norm(turn);
  }
  double high = std::min(1.0, 30 / length);
  double low = -0.9 * high;
  for (int halving = 0; halving < 24; ++halving) {
    const double z = 0.5 * (low + high) * length;
    (overlap < square * (1 / z - 1 / std::expm1(z)) ? low : high) = 0.5 * (low + high);
  }
  return low;
}

/// By divided differences on all remembered points, each taken twice.
std::vector<Small> polynomial_moves(const EndPath& path, Small step) {
  constexpr size_t kNodes = 2 * (kRememberedSteps + 1);
  std::array<Small, kNodes> nodes{};
  for (size_t k = 0; k < kRememberedSteps; ++k) nodes[2 * k + 2] = nodes[2 * k + 3] = nodes[2 * k] - path.last_step[k];
  std::array<std::array<Small, kNodes>, kNodes> per_gap{};
  for (size_t order = 1; order < kNodes; ++order) {
    for (size_t k = order; k < kNodes; ++k)
      per_gap[order][k] = order == 1 && k % 2 == 1 ? 0 : 1.0 / (nodes[k] - nodes[k - order]);
  }
  std::vector<Small> moves;
  for (const Course& course : path.courses) {
    std::array<Small, kNodes> differences{0, course.excess};
    for (size_t k = 0; k < kRememberedSteps; ++k) {
      differences[2 * k + 2] = -course.last_move[k] * per_gap[1][2 * k + 2];
      differences[2 * k + 3] = course.last_excess[k];
    }
    for (size_t order = 2; order < kNodes; ++order) {
      for (size_t k = kNodes - 1; k >= order; --k)
        differences[k] = (differences[k] - differences[k - 1]) * per_gap[order][k];
    }
    Small move = 0;
    for (size_t k = kNodes; k-- > 0;) move = move * (step - nodes[k]) + differences[k];
    moves.push_back(move);
  }
  return moves;
}

/// (t' / t)^power, to all bits if both are real.
BigComplex power_of_ratio(const Course& course, Small from, Small to, mpfr_prec_t bits) {
  if (from.imag() != 0 || to.imag() != 0) return time_at((to - from) * course.power());
  BigFloat ratio = computed(mpfr_div, time_at(to).re, time_at(from).re, bits, MPFR_RNDN);
  mpfr_rootn_ui(ratio.get(), ratio.get(), static_cast<unsigned long>(course.denominator), MPFR_RNDN);
  mpfr_pow_si(ratio.get(), ratio.get(), course.numerator, MPFR_RNDN);
  return {std::move(ratio), BigFloat()};
}

}  // namespace

Prediction::Prediction(const EndPath& path, Small depth, mpfr_prec_t bits) : x(path.x), moves(path.x.size()) {
  const Small step = (path.depth - depth) * std::numbers::ln2;
  for (size_t j = 0; j < path.courses.size(); ++j) moves[j] = step * path.courses[j].excess;
  if (path.last_step[0] != 0.0) {
    const double exponent = exponent_of(path);
    const Basis back(exponent, -path.last_step[0]);
    const Basis ahead(exponent, step);
    const Small per_determinant = 1.0 / (back.square * back.cube_slope - back.cube * back.square_slope);
    for (size_t j = 0; j < moves.size(); ++j) {
      const Course& course = path.courses[j];
      const Small gap = path.last_step[0] * course.excess - course.last_move[0];
      const Small turn = course.last_excess[0] - course.excess;
      const Small square = (gap * back.cube_slope - turn * back.cube) * per_determinant;
      const Small cube = (turn * back.square - gap * back.square_slope) * per_determinant;
      moves[j] += square * ahead.square + cube * ahead.cube;
      room = std::max(room, std::abs(square));
    }
    room *= std::exp(exponent * step.real()) / std::max(exponent * exponent, 0.01);
  }
  if (path.last_step.back() != 0.0 && std::abs(step) < 2 * std::abs(path.last_step[0])) {
    rival_moves = polynomial_moves(path, step);
    is_polynomial = path.prefers_polynomial;
    if (is_polynomial) moves.swap(rival_moves);
  }
  // Under a generic start system two paths are at least about t^(1/2) apart.
  room = std::max(room, std::exp2(-depth.real() / 2 - 4));

  std::map<double, BigComplex> powers;
  for (size_t j = 0; j < path.courses.size(); ++j) {
    const Small move = moves[j];
    room = std::max(room, 1e-12 * std::abs(move));
    // A small move is added, so that it keeps its own digits.
    x[j] = std::norm(move) < 0.25
               ? plus(x[j], times(x[j], big(move + move * move * exponential_tail(move, 2)), 53), bits)
               : times(x[j], time_at(-move / std::numbers::ln2), bits);
    const Course& course = path.courses[j];
    if (course.numerator == 0) continue;
    if (!powers.contains(course.power())) powers[course.power()] = power_of_ratio(course, path.depth, depth, bits);
    x[j] = times(x[j], powers[course.power()], bits);
  }
}

BigPoint predict_along_valley(const EndPath& path, Small depth, mpfr_prec_t bits) {
  const Small step = (path.depth - depth) * std::numbers::ln2;
  std::vector<Small> nodes{0};
  for (size_t k = 0; k < path.past.size(); ++k) nodes.push_back(nodes.back() - path.last_step[k]);
  BigPoint x = path.x;
  for (size_t k = 0; k < nodes.size(); ++k) {
    Small lagrange = 1;
    Small slope = 0;
    for (size_t other = 0; other < nodes.size(); ++other) {
      if (other == k) continue;
      lagrange *= (step - nodes[other]) / (nodes[k] - nodes[other]);
      slope += 1.0 / (nodes[k] - nodes[other]);
    }
    const BigComplex of_point = big((1.0 - 2.0 * slope * (step - nodes[k])) * lagrange * lagrange);
    const BigComplex of_drift = big((step - nodes[k]) * lagrange * lagrange);
    for (size_t j = 0; j < x.size(); ++j) {
      x[j] = plus(x[j], times(of_drift, k == 0 ? path.drift[j] : path.past[k - 1].drift[j], bits), bits);
      if (k > 0) x[j] = plus(x[j], times(of_point, minus(path.past[k - 1].x[j], path.x[j], bits), bits), bits);
    }
  }
  return x;
}

}  // namespace sure
