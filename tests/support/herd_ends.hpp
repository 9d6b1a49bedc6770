// Herds of three points, for the solver and the verifier alike, and the box |x| <= 1, |y - 5| <= 1.
#pragma once

#include <array>
#include <vector>

namespace sure::test {

struct HerdEnd {
  /// Of the monic A(x) and then of y = U(x), lowest degree first.
  std::array<double, 6> coefficients;
  double radius;
  bool is_inside;
};

/// Each that is not inside has a point outside.
inline std::vector<HerdEnd> herd_ends() {
  return {{{-0.1, 0.1, 0.1, 5.2, 0.2, 0.2}, 0.01, true},
          {{0, 0, 0, 5, 1000, 1000}, 0, true},
          {{-1.1, 0, 0, 5, 0, 0}, 0, false},
          {{0, -1.1, 0, 5, 0, 0}, 0, false},
          {{0, 0, -1.1, 5, 0, 0}, 0, false},
          {{-0.4, -0.4, -0.4, 5, 0, 0}, 0, false},
          {{0, 0, 0, 5, 0, 0}, 0.4, false},
          {{0, 0, 0, 6.1, 0, 0}, 0, false},
          {{0, 0, -0.9, 5, 1.2, 0}, 0, false},
          {{0, 0, -0.9, 5, 0, 1.3}, 0, false},
          {{0, 0, -0.9, 5.4, 0.4, 0.4}, 0, false},
          {{0, 0, 0, 5.9999, 0, 0}, 0.001, false}};
}

}  // namespace sure::test
