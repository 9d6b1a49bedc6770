// Integer balls, and exact roots whose verdicts lie below the first precision that is tried.
#include "exact/algebraic_roots.hpp"
#include "exact/integer_ball.hpp"
#include "format/system_reader.hpp"
#include "support/unit.hpp"

namespace sure::test {
namespace {

bool lies_in(const ExactDisc& inner, const ExactDisc& outer) {
  const mpq_class room = outer.radius - inner.radius;
  return sgn(room) >= 0 && squared_modulus(outer.center - inner.center) <= room * room;
}

void integer_balls_contain_the_exact_results(void** /*state*/) {
  Random random(1);
  Team team;
  ExactWork work(100, team);
  const BallArithmetic arithmetic(6, work);
  const System sum = read_system("x + y");
  const auto draw = [&] {
    const long size = 1L << random.between(1, 12);
    return IntegerBall{random.between(-size, size), random.between(-size, size) * random.between(0, 1),
                       random.between(0, 1) * random.between(0, size)};
  };
  const auto member = [&](const IntegerBall& ball) {
    const ExactDisc disc = arithmetic.disc(ball);
    return disc.center + random_direction(random) * disc.radius;
  };
  const auto has = [&](const IntegerBall& ball, const Exact& z) { return lies_in({z, 0}, arithmetic.disc(ball)); };
  for (int round = 0; round < 2000; ++round) {
    const IntegerBall a = draw();
    const IntegerBall b = draw();
    const Exact x = member(a);
    const Exact y = member(b);
    assert_true(has(arithmetic.enclose({x, 0}), x) && has(arithmetic.multiply(a, b), x * y));
    assert_true(!b.excludes_zero() || has(arithmetic.divide(a, b), x / y));
    assert_true(has(arithmetic.combine({Exact(1, 5), -2}, {a, b}), Exact(1, 5) * x - Exact(2) * y));
    assert_true(has(arithmetic.evaluate(sum, {a, b})[0], x + y));
    const ExactDisc disc{x, mpq_class(random.between(0, 3 * a.radius.get_si() + 20)) / 64};
    assert_true(!arithmetic.is_inside(a, disc) || lies_in(arithmetic.disc(a), disc));
    assert_false(arithmetic.is_outside(a, disc));
  }
  assert_true(arithmetic.is_inside({}, {0, 1}) && arithmetic.is_outside({}, {2, 1}));
}

/// The roots of a monic polynomial in x, with u = weight * x.
AlgebraicRoots identified(const Coefficients& polynomial, std::vector<CountedBox> boxes, const Exact& weight = 1) {
  const size_t degree = polynomial.size() - 1;
  Graph graph;
  Terms terms;
  Kronecker points{{weight}, {}, {{}}};
  for (size_t k = 0; k <= degree; ++k) {
    terms.push_back(polynomial[k] * graph.power(graph.input(0), k));
    points.minimal.push_back(polynomial[k] * power(weight, degree - k));
    if (k < degree) points.numerators[0].push_back(Exact(static_cast<long>(k - degree)) * points.minimal[k] / weight);
  }
  const Term equation = graph.sum(std::move(terms));
  const System system(graph, {equation}, {"x"});
  Team team;
  ExactWork work(100, team);
  return identify_roots(system, system, points, std::move(boxes), work);
}

CountedBox counted_box(const Exact& center, const mpq_class& radius, uint64_t count = 1) {
  return {{{center, radius}}, count, center};
}

void tiny_parts_decide_reality_and_positivity(void** /*state*/) {
  const Exact tiny = power_of_two(-300);
  const auto root_at = [](const Exact& x) { return identified({-x, 1}, {counted_box(0, 2)}).roots[0]; };
  assert_true(root_at(tiny).is_positive && root_at(-tiny).is_real && !root_at(-tiny).is_positive);
  assert_false(root_at(Exact(1, tiny.re)).is_real);
  const Exact off_axis(mpq_class(3, 2), mpq_class(1, 9));
  const AlgebraicRoots pair = identified({-2, 0, 1}, {counted_box(off_axis, 1), counted_box(-off_axis, 1)});
  assert_true(pair.roots[0].is_real && pair.roots[1].is_real);
  // The roots are +-i gap. Each box reaches over the real axis or almost to the other root.
  for (long k = 1; k < 40; ++k) {
    const mpq_class gap = k * power_of_two(-132).re;
    const std::vector<CountedBox> boxes{{{{Exact(0, 1 - gap * 98 / 100), 1}}, 1, Exact(0, 1)},
                                        {{{Exact(0, -1 - gap * 99 / 100), 1}}, 1, Exact(0, -1)}};
    assert_false(identified({mpq_class(gap * gap), 0, 1}, boxes, mpq_class(1 / gap)).roots[0].is_real);
  }
}

void a_rough_location_is_not_taken_for_the_root(void** /*state*/) {
  const mpq_class unit = parse_rational("1e-21");
  const AlgebraicRoots known =
      identified({mpq_class(-200 * unit * unit), 0, 1},
                 {counted_box(mpq_class(14 * unit), unit), counted_box(mpq_class(-14 * unit), unit)});
  Team team;
  ExactWork work(100, team);
  const auto signs = signs_at(known, read_system("x - 1.415e-20; x - 1.414e-20"), work);
  assert_true(signs[0][0] == Sign::negative && signs[1][0] == Sign::positive);
}

void a_wrong_representation_is_a_mismatch(void** /*state*/) {
  const mpq_class short_of_one = 1 - power_of_two(-300).re;
  assert_true(throws<Mismatch>([&] { return identified({Exact(0, 1), 1}, {counted_box(0, short_of_one)}); }));
  assert_true(throws<Mismatch>([] { return identified({-2, 0, 1}, {counted_box(2, 1), counted_box(-2, 1, 2)}); }));
  Team team;
  ExactWork work(100, team);
  assert_true(throws<Mismatch>([&] { return check_representation({{1}, {0, 0, 1}, {{}}}, read_system("x^2"), work); }));
}

}  // namespace

Tests algebraic_tests() {
  return {cmocka_unit_test(integer_balls_contain_the_exact_results),
          cmocka_unit_test(tiny_parts_decide_reality_and_positivity),
          cmocka_unit_test(a_rough_location_is_not_taken_for_the_root),
          cmocka_unit_test(a_wrong_representation_is_a_mismatch)};
}

}  // namespace sure::test
