#include "verify/winding.hpp"

#include "verify/functions.hpp"

namespace sure::verify {
namespace {

constexpr int kFirstArcDepth = 5;
constexpr int kLastArcDepth = 72;
constexpr Bits kMostArcBits = 1 << 15;

Model image_of(const System& system, Model x, size_t order, Bits bits) {
  return std::move(Equations{system.graph(), system.equations()}.evaluate({std::move(x)}, 0, order, bits)[0].value);
}

/// On the part of the unit disc that is in the square with this centre and half side.
// NOLINTNEXTLINE(misc-no-recursion): at most 56 deep
void check_analytic(const System& system, const Exact& center, long log2_half, Team& team) {
  team.poll();
  const mpq_class half = power_of_two(log2_half).re;
  const mpq_class radius = half * mpq_class(17, 12);
  if (squared_modulus(center) > (1 + radius) * (1 + radius)) return;
  if (image_of(system, Model(Rectangle(center, 128), Interval(radius, 64)), 0, 128).sup().is_bounded()) return;
  require(log2_half > -56, "complete: the disc may meet a pole or a cut");
  for (const Exact& corner : {Exact(1, 1), Exact(1, -1), Exact(-1, 1), Exact(-1, -1)})
    check_analytic(system, center + Exact(half / 2) * corner, log2_half - 1, team);
}

/// Follows a part of the circle, and notes for each arc a q such that its image is in the half-plane around i^q.
class ArcWalk {
 public:
  ArcWalk(const System& system, Team& team) : system_(system), team_(team) {}

  /// The arc from the angle (middle - 2^-depth) pi to (middle + 2^-depth) pi.
  // NOLINTNEXTLINE(misc-no-recursion): at most kLastArcDepth deep
  void follow(const mpq_class& middle, int depth) {
    team_.poll();
    const mpq_class half = power_of_two(-depth).re;
    const Interval pi = taylor_series(Function::pi, Rectangle(), Interval(), 0, bits_).c[0].re;
    const Interval angle = pi * Interval(middle, bits_);
    const Model point(Rectangle(at_upper_end(mpfr_cos, angle, bits_), at_upper_end(mpfr_sin, angle, bits_)));
    // Here s ranges over the unit disc. Sums, products and functions of models hold there too, but Model::sup does not.
    Model arc = point;
    arc.c.emplace_back((pi * Interval(half, 64) + (angle.upper() - angle)).upper(), Interval());
    if (note(image_of(system_, arc, depth < 15 ? 1 : depth < 19 ? 4 : 12, bits_))) return;
    if (depth % 4 == 0 && bits_ < kMostArcBits && is_noise(image_of(system_, point, 0, bits_))) {
      bits_ *= 2;
      return follow(middle, depth);
    }
    require(depth < kLastArcDepth, "complete: a root may be on the circle");
    follow(middle - half / 2, depth + 1);
    follow(middle + half / 2, depth + 1);
  }

  std::vector<int> half_planes;

 private:
  static bool is_noise(const Model& value) {
    const Interval error = (value.c[0] - value.c[0].corner()).modulus() + value.radius;
    return !below(Interval(64, 16) * error, value.c[0].modulus());
  }

  bool note(const Model& image) {
    Interval spread = image.radius;
    for (size_t k = 1; k < image.c.size(); ++k) spread = spread + image.c[k].modulus();
    const Rectangle& z = image.c[0];
    const std::array<Interval, 4> distances{z.re, z.im, Interval() - z.re, Interval() - z.im};
    for (int q = 0; q < 4; ++q) {
      if (!below(spread, distances[q])) continue;
      if (half_planes.empty() || half_planes.back() != q) half_planes.push_back(q);
      return true;
    }
    return false;
  }

  const System& system_;
  Team& team_;
  Bits bits_ = 64;
};

}  // namespace

long count_in_unit_disc(const System& system, Team& team) {
  check_analytic(system, Exact(), 0, team);
  std::vector<std::vector<int>> parts(size_t{1} << kFirstArcDepth);
  team.for_each(parts.size(), [&](size_t k) {
    ArcWalk walk(system, team);
    walk.follow(static_cast<long>(2 * k + 1) * power_of_two(-kFirstArcDepth).re, kFirstArcDepth);
    parts[k] = std::move(walk.half_planes);
  });
  long quarter_turns = 0;
  int last = parts.back().back();
  for (const std::vector<int>& part : parts) {
    for (const int q : part) quarter_turns += std::array{0, 1, 0, -1}[(q - std::exchange(last, q) + 4) % 4];
  }
  return quarter_turns / 4;
}

}  // namespace sure::verify
