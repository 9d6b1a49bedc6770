// Turns a step's Hermite interpolant into nearly the best cubic for it. Everything here is a guess.
#pragma once

#include "linalg/newton.hpp"
#include "proof/tube_test.hpp"

SURE_KERNEL_BEGIN

/// The interpolant misses the path by about (1 - s^2)^2 (a + b s). Two Newton updates give a and b, and the cubic takes
/// in all of that but the Chebyshev terms a T_4 / 8 and b T_5 / 16. The residual, and so the tube, shrinks eightfold.
template <NumberType R>
class LevelledCurve {
 public:
  explicit LevelledCurve(size_t n)
      : curve_(n), point_(n, Complex<R>::of(0)), values_{point_, point_}, skew_(Complex<R>::of(0)) {}

  void fit(const R& from, const R& to, const std::vector<Cubic<R>>& interpolant, const LaneMatrix<R>& start_inverse,
           const LaneMatrix<R>& end_inverse, Newton<R>& newton) {
    const size_t n = curve_.size();
    sample(-0.5, from, to, interpolant, newton, values_[0]);
    sample(0.5, from, to, interpolant, newton, values_[1]);
    Complex<R> overlap = Complex<R>::of(0);
    R square = R::of(0);
    for (size_t i = 0; i < n; ++i) {
      Complex<R> early = Complex<R>::of(0);
      Complex<R> late = Complex<R>::of(0);
      for (size_t k = 0; k < n; ++k) {
        Complex<R> first = start_inverse(i, k);
        Complex<R> last = end_inverse(i, k);
        const Complex<R> change = last - first;
        first.add_scaled(R::of(0.25), change);
        last.add_scaled(R::of(-0.25), change);
        early.add_product(first, values_[0][k]);
        late.add_product(last, values_[1][k]);
      }
      const Complex<R> a = R::of(-8.0 / 9) * (late + early);
      const Complex<R> b = R::of(-16.0 / 9) * (late - early);
      Cubic<R>& c = curve_[i] = interpolant[i];
      c[0].add_scaled(R::of(7.0 / 8), a);
      c[1].add_scaled(R::of(11.0 / 16), b);
      c[2].add_scaled(R::of(-1), a);
      c[3].add_scaled(R::of(-0.75), b);
      overlap.add_product(b, {a.re, -a.im});
      square.add_product(a.re, a.re);
      square.add_product(a.im, a.im);
    }
    skew_ = (R::of(1) / square) * overlap;
  }

  [[nodiscard]] const std::vector<Cubic<R>>& curve() const { return curve_; }
  /// About b / a, which is near 1 / s at the closest singularity.
  [[nodiscard]] const Complex<R>& skew() const { return skew_; }

 private:
  void sample(double s, const R& from, const R& to, const std::vector<Cubic<R>>& interpolant, Newton<R>& newton,
              ComplexVector<R>& values) {
    for (size_t i = 0; i < point_.size(); ++i) {
      point_[i] = interpolant[i][0];
      double power = 1;
      for (size_t k = 1; k < 4; ++k) point_[i].add_scaled(R::of(power *= s), interpolant[i][k]);
    }
    newton.set_time(from + R::of(0.5 + 0.5 * s) * (to - from));
    newton.evaluate(point_, values);
  }

  std::vector<Cubic<R>> curve_;
  ComplexVector<R> point_;
  /// H on the interpolant, at s = -1/2 and 1/2.
  std::array<ComplexVector<R>, 2> values_;
  Complex<R> skew_;
};

SURE_KERNEL_END
