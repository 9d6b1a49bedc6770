// Cases in which one term of a bound, or one test of a step, stands alone between the kernels and a false proof.
#pragma once

#include "proof/kernel_tests.hpp"

SURE_KERNEL_BEGIN

template <class R>
Cubic<R> real_cubic(const std::array<double, 4>& c) {
  return {Complex<R>::of(c[0]), Complex<R>::of(c[1]), Complex<R>::of(c[2]), Complex<R>::of(c[3])};
}

template <class R>
Complex<R> random_point(Random& random) {
  return {random_lanes<R>(random, 0), random_lanes<R>(random, 0)};
}

template <class R>
LaneMatrix<R> scalar_matrix(const Complex<R>& value) {
  LaneMatrix<R> matrix(1);
  matrix(0, 0) = value;
  return matrix;
}

template <class R>
void stored_numbers_keep_their_rounding(void** /*state*/) {
  Random random(21);
  const BigFloat two_u = shifted(R::roundoff().get(0), 1);
  for (int round = 0; round < 200; ++round) {
    Disc disc{test::random_complex(random, 0), BigFloat(round % 2 == 0 ? 0 : 0.5)};
    Complex<R> center = Complex<R>::of(0);
    auto radius = R::Bound::of(0);
    set_disc(0, disc, center, radius);
    assert_true(disc.radius <= radius.get(0));
    assert_true(is_within(to_exact(center.get(0)) - to_exact(disc.center), sub_down(radius.get(0), disc.radius)));

    const Exact value = (Exact(1) + power_of_two(-round)) * power_of_two(round % 3 == 0 ? -1070 : 0);
    const auto constant = StoredConstant<R>::of(value);
    const BigFloat size = R::Bound::stored_value(constant.size);
    assert_true(is_within(value, size));
    assert_true(is_within(value - R::stored_value(constant.re).to_rational(), mul_up(two_u, size)));
  }
}

/// The derivative of x t is the input t, so the test chooses it freely, and the circuit adds no remainder.
template <class R>
void each_term_of_z_is_needed(void** /*state*/) {
  const Program program(timed_by_parameter(read_system("variables x\nparameters t\nx*t")));
  const LoadedProgram<R> loaded(program);
  ContractionBound<R, 3> on_curve(loaded);
  ContractionBound<R, 0> at_point(loaded);
  const BoundVector<R> one(1, R::Bound::of(1));
  BoundVector<R> z = one;
  const auto check = [&](const Complex<R>& start, const Complex<R>& end, const Cubic<R>& entry,
                         double radius) SURE_LAMBDA {
    const std::array ends{scalar_matrix(start), scalar_matrix(end)};
    Preconditioner<R, 1> line(1);
    line.set(ends[0], ends[1]);
    on_curve.input(1).assign(entry, R::Bound::of(radius));
    on_curve.compute(line);
    on_curve.apply(one, z);
    for (const long k : {-64, 0, 37, 64}) {
      const Exact s = Exact(k) / Exact(64);
      const Exact a = polynomial_at(std::array{line.middle()(0, 0), line.slope()(0, 0)}, 0, s);
      assert_true(is_within(Exact(1) - a * (polynomial_at(entry, 0, s) + mpq_class(radius)), z[0].get(0)));
    }
    Preconditioner<R, 0> constant(1);
    constant.set(ends[0]);
    at_point.input(1).assign(entry[0], R::Bound::of(radius));
    at_point.compute(constant);
    at_point.apply(one, z);
    const Exact product = to_exact(start.get(0)) * (to_exact(entry[0].get(0)) + mpq_class(radius));
    assert_true(is_within(Exact(1) - product, z[0].get(0)));
  };
  const auto real = [](double value) SURE_LAMBDA { return Complex<R>::of(value); };
  Random random(22);
  for (int round = 0; round < 40; ++round) {
    const Complex<R> entry = random_point<R>(random);
    Complex<R> inverse = real(0);
    inverse.set(0, enclose(Exact(1) / to_exact(entry.get(0)), 200).center);
    check(inverse, inverse, {entry, real(0), real(0), real(0)}, 0);
  }
  for (const auto& c :
       {std::array<double, 4>{0, 0, 1, 0}, {1, -0.5, 0.5, 0}, {1, 0.5, 0.5, 0}, {1, -0.75, 0, 1}, {1, 0, 0, 1}})
    check(real(1), real(1), real_cubic<R>(c), 0);
  check(real(-2), real(4), real_cubic<R>({1, 0.375, -1.125, 0}), 0);  // I - A dH is 27 (s - s^3) / 8
  check(real(-1), real(1), real_cubic<R>({}), 100);
  check(real(1), real(1), real_cubic<R>({1}), 3);

  // Z is about 3 now.
  const BoundVector<R> zero = zero_bounds<R>(1);
  at_point.apply(one, {R::Bound::of(0x1p-80)}, z);
  assert_true(BigFloat(1.0) < z[0].get(0));
  assert_false(has_lane(at_point.contracts(zero, {R::Bound::of(-1)}, z), 0));
  assert_false(has_lane(at_point.bound_solutions(one, one, 0, z), 0));
}

template <class R>
void y_and_z_cover_cancellation_between_equations(void** /*state*/) {
  const Program program(timeless(read_system("x; y")));
  const LoadedProgram<R> loaded(program);
  ResidualBound<R, 0> residual(loaded);
  // The derivatives by the second unknown are the inputs x and t.
  const Program products(timed_by_parameter(read_system("variables x, y\nparameters t\nx*y; t*y")));
  const LoadedProgram<R> loaded_products(products);
  ContractionBound<R, 0> contraction(loaded_products);
  BoundVector<R> column = zero_bounds<R>(2);
  Random random(23);
  for (int round = 0; round < 40; ++round) {
    const std::array point{random_point<R>(random), random_point<R>(random)};
    const Exact x = to_exact(point[0].get(0));
    const Exact y = to_exact(point[1].get(0));
    LaneMatrix<R> rows(2);
    for (size_t k = 0; k < 4; ++k) rows(k / 2, k % 2) = random_point<R>(random);
    const Exact a = to_exact(rows(0, 0).get(0));
    rows(0, 1).set(0, enclose(-a * x / y, 200).center);
    Preconditioner<R, 0> matrix(2);
    matrix.set(rows);
    for (size_t i = 0; i < 2; ++i) residual.input(i).assign(point[i], R::Bound::of(0));
    residual.compute(matrix);
    for (size_t i = 0; i < 3; ++i) contraction.input(i).assign(point[i / 2], R::Bound::of(0));
    contraction.compute(matrix);
    contraction.apply({R::Bound::of(0), R::Bound::of(1)}, column);
    const Exact sum = a * x + to_exact(rows(0, 1).get(0)) * y;
    assert_true(is_within(sum, residual.y()[0].get(0)) && is_within(sum, column[0].get(0)));
  }
}

/// One unknown x, which starts at 0, and a parameter p in a disc around 1.
template <class R>
struct StillPath {
  StillPath(const std::string& equation, double spread)
      : program(timeless(read_system("variables x\nparameters p\n" + equation))),
        loaded(program),
        tube(loaded),
        moore(loaded),
        inverse(scalar_matrix(Complex<R>::of(1))) {
    tube.set_parameter(0, Complex<R>::of(1), R::Bound::of(spread));
    tube.anchor(0, BigFloat(1.0), {Disc()});
    moore.set_fixed_input(0, Complex<R>::of(0), R::Bound::of(0));
    moore.set_fixed_input(1, Complex<R>::of(1), R::Bound::of(spread));
    moore.set_center({Complex<R>::of(0)}, inverse);
  }

  bool advances(double radius) { return tube.advance(1, {R::Bound::of(radius)}, {Complex<R>::of(0)}) != 0; }

  bool steps(double radius, const std::array<double, 4>& curve = {}) {
    tube.propose(R::of(0.5), {real_cubic<R>(curve)}, inverse, inverse);
    tube.bound_contraction({R::Bound::of(0.1)});
    return advances(radius);
  }

  std::optional<MooreBox> box() {
    moore.test({R::Bound::of(0.1)});
    return moore.boxes(1, zero_bounds<R>(1))[0];
  }

  Program program;
  LoadedProgram<R> loaded;
  TubeTest<R> tube;
  MooreTest<R> moore;
  LaneMatrix<R> inverse;
};

template <class R>
void boxes_and_tubes_hold_for_each_parameter(void** /*state*/) {
  for (const auto& [equation, spread] : {std::pair{"x + p - 1", 0.2}, {"p*x", 2}, {"x + 20*x^2", 0}}) {
    StillPath<R> path(equation, spread);
    assert_false(path.steps(0.1) || path.box().has_value());
  }
  StillPath<R> path("x + p - 1", 0.01);
  const Polydisc zeros{{{}, BigFloat(0.01)}};
  assert_true(path.steps(0.1) && contains(path.tube.enclosure(0), zeros));
  assert_true(BigFloat(0.01) <= path.tube.residual()[0].get(0));
  assert_true(contains(path.box().value().inner(), zeros));
}

template <class R>
void a_step_uses_only_what_was_bounded_for_it(void** /*state*/) {
  StillPath<R> path("x + 0*p", 0);
  assert_false(path.steps(0.1, {1, 0, -1, 0}));  // both ends are right, and the middle is not
  assert_true(path.steps(5) && path.tube.tube(0).coordinates()[0].radius <= BigFloat(0.1));
  path.tube.propose(R::of(0), {real_cubic<R>({})}, path.inverse, path.inverse);
  assert_false(path.advances(0.1));
  path.tube.anchor(0, BigFloat(mpq_class(2, 3), 300, MPFR_RNDN), {Disc()});
  assert_false(path.steps(0.1));
}

template <class R>
void the_gap_at_a_junction_covers_its_rounding(void** /*state*/) {
  StillPath<R> path("x + 0*p", 0);
  Random random(24);
  for (int round = 0; round < 40; ++round) {
    Cubic<R> curve;
    for (Complex<R>& coefficient : curve) coefficient = random_point<R>(random);
    const Exact start = polynomial_at(curve, 0, -1);
    Complex<R> anchor = Complex<R>::of(0);
    anchor.set(0, enclose(start, 200).center);
    const BigFloat radius(round % 2 == 0 ? 0 : 0x1p60);
    path.tube.anchor(0, BigFloat(1.0), {{anchor.get(0), radius}});
    path.tube.propose(R::of(0), {curve}, path.inverse, path.inverse);
    const BigFloat room = sub_down(path.tube.start_gap()[0].get(0), radius);
    assert_true(!room.is_negative() && is_within(start - to_exact(anchor.get(0)), room));
  }
}

SURE_KERNEL_END
