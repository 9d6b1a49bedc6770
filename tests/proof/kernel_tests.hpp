// The bounds Y and Z against exact values, and tubes and boxes that must be refused.
#pragma once

#include "format/system_reader.hpp"
#include "homotopy/homotopy.hpp"
#include "linalg/lane_lu.hpp"
#include "number/containment_tests.hpp"
#include "proof/moore_test.hpp"
#include "proof/tube_test.hpp"

SURE_KERNEL_BEGIN

template <class R>
void y_and_z_bound_the_exact_values(void** /*state*/) {
  const Program program(timed_by_parameter(read_system("variables x, y\nparameters t\n x^2*y/3 - t\n x + I*t*y^3")));
  const System exact =
      read_system("variables x, y, t\n x^2*y/3 - t\n x + I*t*y^3\n 2*x*y/3\n 1 + 0*x\n x^2/3\n 3*I*t*y^2");
  const LoadedProgram<R> loaded(program);
  ResidualBound<R, 6> residual(loaded);
  ContractionBound<R, 3> contraction(loaded);
  Random random(5);
  const auto draw = [&](long exponent) SURE_LAMBDA {
    return Complex<R>{random_lanes<R>(random, exponent), random_lanes<R>(random, exponent)};
  };
  for (int round = 0; round < 240; ++round) {
    // A slow curve with its true inverse leaves only rounding; a fast one leaves truncation.
    const bool is_slow = round % 2 == 0;
    const long speed = is_slow ? -300 : -random.between(2, 12);
    const double radius = is_slow || round % 4 == 1 ? 0 : 0x1p-6;
    std::array<Cubic<R>, 3> curve;
    for (size_t i = 0; i < 3; ++i) {
      curve[i] = {draw(0), draw(speed), draw(speed), draw(speed)};
      residual.input(i).assign(curve[i], R::Bound::of(0));
      contraction.input(i).assign(curve[i], R::Bound::of(i < 2 ? radius : 0));
    }
    std::array<LaneMatrix<R>, 2> ends{LaneMatrix<R>(2), LaneMatrix<R>(2)};
    for (size_t end = 0; end < 2; ++end) {
      LaneLu<R> lu(2);
      for (size_t lane = 0; lane < R::kLanes; ++lane) {
        ExactPoint point;
        for (const Cubic<R>& c : curve) point.push_back(polynomial_at(c, lane, end == 0 ? -1 : 1));
        const ExactPoint values = evaluate_exactly(exact, point);
        for (size_t e = 0; e < 4; ++e) lu.matrix()(e % 2, e / 2).set(lane, enclose(values[2 + e], 200).center);
      }
      lu.factor();
      lu.invert(ends[end]);
    }
    Preconditioner<R, 1> matrix(2);
    matrix.set(ends[0], ends[1]);
    residual.compute(matrix);
    contraction.compute(matrix);

    for (size_t lane = 0; lane < R::kLanes; ++lane) {
      const Exact s = random_s(random);
      ExactPoint point;
      for (const Cubic<R>& c : curve) point.push_back(polynomial_at(c, lane, s));
      const ExactPoint on_curve = evaluate_exactly(exact, point);
      for (size_t i = 0; i < 2; ++i) point[i] += test::random_direction(random) * Exact(mpq_class(radius));
      const ExactPoint on_tube = evaluate_exactly(exact, point);
      const auto a = [&](size_t i, size_t k) {
        return to_exact(matrix.middle()(i, k).get(lane)) + s * to_exact(matrix.slope()(i, k).get(lane));
      };
      for (size_t j = 0; j < 2; ++j) {
        BoundVector<R> unit = zero_bounds<R>(2);
        BoundVector<R> column = unit;
        unit[j] = R::Bound::of(1);
        contraction.apply(unit, column);
        assert_true(residual.y()[j].get(lane).is_finite());
        assert_true(is_within(a(j, 0) * on_curve[0] + a(j, 1) * on_curve[1], residual.y()[j].get(lane)));
        for (size_t i = 0; i < 2; ++i) {
          const Exact entry = Exact(i == j ? 1 : 0) - a(i, 0) * on_tube[2 + 2 * j] - a(i, 1) * on_tube[3 + 2 * j];
          assert_true(is_within(entry, column[i].get(lane)));
          if (is_slow) assert_true(column[i].get(lane) < BigFloat(1e-6));
        }
      }
    }
  }
}

/// One step from t = 1 to 0 on two parallel paths, x = t and x = t + 1, along the line from `from` to `to`.
template <class R>
LaneSet try_tube(double anchor, double from, double to, double end_point, double radius) {
  const Program program(timed_by_parameter(read_system("variables x\nparameters t\n(x - t)*(x - t - 1)")));
  const LoadedProgram<R> loaded(program);
  TubeTest<R> tube(loaded);
  // The last lane of several stays empty, as in a partial batch.
  const size_t lanes = std::max<size_t>(R::kLanes - 1, 1);
  for (size_t lane = 0; lane < lanes; ++lane)
    tube.anchor(lane, BigFloat(1.0), {{{BigFloat(anchor), BigFloat()}, BigFloat(1e-9)}});
  LaneMatrix<R> start(1);
  LaneMatrix<R> end(1);
  start(0, 0) = Complex<R>::of(1 / (2 * from - 3));
  end(0, 0) = Complex<R>::of(1 / (2 * to - 1));
  const Complex<R> zero = Complex<R>::of(0);
  tube.propose(R::of(0), {{Complex<R>::of((from + to) / 2), Complex<R>::of((to - from) / 2), zero, zero}}, start, end);
  const BoundVector<R> radii(1, R::Bound::of(radius));
  tube.bound_contraction(radii);
  const LaneSet moved = tube.advance((1U << R::kLanes) - 1, radii, {Complex<R>::of(end_point)});
  assert_true(moved == 0 || moved == (1U << lanes) - 1);
  const Disc now = tube.enclosure(0)[0];
  assert_true(contains(now, {{BigFloat(moved != 0 ? anchor - 1 : anchor), BigFloat()}, BigFloat()}));
  return moved;
}

template <class R>
void a_true_tube_is_accepted(void** /*state*/) {
  assert_int_not_equal(try_tube<R>(1, 1, 0, 0, 0.1), 0);
  assert_int_not_equal(try_tube<R>(2, 2.01, 0.99, 1.02, 0.1), 0);
}

template <class R>
void a_tube_with_a_jump_is_rejected(void** /*state*/) {
  // Both ends are exact zeros, of different paths.
  for (const double radius : {1e-9, 1e-3, 0.1, 0.3, 0.49, 0.7, 5.0})
    assert_int_equal(try_tube<R>(1, 1, 1, 1, radius), 0);
}

template <class R>
void a_tube_must_begin_at_the_anchor(void** /*state*/) {
  assert_int_equal(try_tube<R>(1, 2, 1, 1, 0.1), 0);
  assert_int_equal(try_tube<R>(1, 1, 0, 0, 1e-10), 0);
}

template <class R>
void the_end_point_must_be_in_the_tube(void** /*state*/) {
  assert_int_equal(try_tube<R>(1, 1, 0, 1, 0.1), 0);
}

template <class R>
void moore_refuses_none_and_two_zeros(void** /*state*/) {
  const Program program(timeless(read_system("x^2 - 2")));
  const LoadedProgram<R> loaded(program);
  MooreTest<R> moore(loaded);
  moore.set_fixed_input(0, Complex<R>::of(0), R::Bound::of(0));
  const auto passes = [&](double center, double radius) SURE_LAMBDA {
    LaneMatrix<R> inverse(1);
    inverse(0, 0) = Complex<R>::of(0.5 / center);
    moore.set_center({Complex<R>::of(center)}, inverse);
    return has_lane(moore.test(BoundVector<R>(1, R::Bound::of(radius))), 0);
  };
  assert_true(passes(1.4, 0.1));
  assert_false(passes(1.4, 0.014));
  assert_false(passes(1.4, 3));
  assert_false(passes(0, 1));
  assert_false(passes(1.4, -0.1));
  assert_false(passes(1.4, std::numeric_limits<double>::quiet_NaN()));
  assert_false(passes(1.4, std::numeric_limits<double>::infinity()));
}

SURE_KERNEL_END
