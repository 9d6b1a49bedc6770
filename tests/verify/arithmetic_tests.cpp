// The verifier's own arithmetic, on cases where all errors point the same way, so that no term can be missed.
#include "support/herd_ends.hpp"
#include "support/unit.hpp"
#include "verify/herds.hpp"
#include "verify/series_count.hpp"

namespace sure::verify {
namespace {

using test::herd_ends;
using test::HerdEnd;
using test::throws;

Interval number(const mpq_class& value) { return {value, 64}; }
Model disc_at(double center, double radius) { return Model(Rectangle(mpq_class(center), 64), number(radius)); }

bool is_about(const Interval& bound, long value) {
  return mpfr_cmp_si(bound.high(), value) >= 0 && below(bound, number(value + 1));
}

Series series_of(const std::vector<std::pair<Exponents, mpq_class>>& terms, long radius = 0) {
  std::map<Exponents, Rectangle> coefficients;
  for (const auto& [exponents, value] : terms) coefficients.emplace(exponents, Rectangle(value, 64));
  return radius == 0 ? Series(coefficients).without_radius() : Series(coefficients, number(radius));
}

void intervals_that_meet_or_are_unbounded_prove_nothing(void** /*state*/) {
  const Interval wide = around(disc_at(0, 1)).re;
  assert_true(is_about(wide, 1) && !below(wide, wide));
  assert_false(below(Interval() * (number(1) / wide), number(1)));
  const Box box{{0}, {1}};
  assert_true(box.contains({disc_at(0.4, 0.4)}, 64) && !box.contains({disc_at(0.6, 0.6)}, 64));
}

void the_verifiers_models_keep_every_term(void** /*state*/) {
  Model a = disc_at(1, 2);
  Model b = disc_at(1, 3);
  for (Model* model : {&a, &b}) model->c.emplace_back(64, 1);
  assert_true(is_about((a + b).sup(), 9) && is_about(multiply(a, b, 1).sup(), 20));

  Team team;
  SeriesArithmetic arithmetic(team);
  const Series f = series_of({{{0}, 64}, {{1}, 1}}, 2);
  const Series g = series_of({{{0}, 64}, {{2}, 1}}, 3);
  for (const long floor : {-10, 4, 10, 13, 20})
    assert_true(is_about(arithmetic.above(floor, {{&f, &g}}).sup(), 67L * 68));
  assert_true(is_about(Series({{Exponents{}, Rectangle(64, 5)}}, Interval(), 10).radius, 5));
  assert_true(is_about(Series({{Exponents{}, Rectangle(around(disc_at(0, 1)).re, Interval())}}).radius, 2));
}

void the_verifiers_count_is_a_narrow_interval_around_the_true_one(void** /*state*/) {
  Team team;
  SeriesArithmetic arithmetic(team);
  const auto is_counted = [&](const std::vector<Series>& functions, const std::vector<int>& exponents, long expected) {
    SeriesMatrix identity(functions.size(), std::vector<Series>(functions.size()));
    for (size_t j = 0; j < functions.size(); ++j) identity[j][j] = Series::monomial();
    const std::optional<Interval> count = enclose_count(functions, identity, exponents, arithmetic);
    return count && mpfi_is_inside_si(expected, count->get()) > 0 &&
           mpfr_get_d(&count->get()->right, MPFR_RNDU) - mpfr_get_d(&count->get()->left, MPFR_RNDD) < 0.5;
  };
  assert_true(is_counted({series_of({{{0}, 0.4}, {{20}, 1}, {{40}, 0.4}})}, {20}, 20));
  assert_true(is_counted({series_of({{{100'000}, 1}, {{100'001}, 2e-10}}), series_of({{{0, 100'000}, 1}})},
                         {100'000, 100'000}, 10'000'000'000));
  assert_false(is_counted({series_of({{{2}, 1}}, 2)}, {2}, 2));
}

void the_verifier_checks_both_ends_of_a_herd(void** /*state*/) {
  Team team;
  for (const HerdEnd& end : herd_ends()) {
    std::vector<Model> herd;
    for (const double coefficient : end.coefficients) herd.push_back(disc_at(coefficient, end.radius));
    const auto check = [&] { check_herd_end([&](Bits) { return herd; }, 0, {{0, 5}, {1, 1}, 3}, "", team); };
    assert_int_equal(throws<Refusal>(check), !end.is_inside);
  }
  const auto at = [](double center) { return [=](Bits) { return std::vector{disc_at(center, 0.1)}; }; };
  assert_false(herd_through({at(0), at(1)}, 0, {{0}, {1}, 2})(64).empty());
  assert_true(herd_through({at(0), at(0.1)}, 0, {{0}, {1}, 2})(64).empty());
}

}  // namespace
}  // namespace sure::verify

sure::test::Tests sure::test::verifier_tests() {
  using namespace verify;
  return {cmocka_unit_test(intervals_that_meet_or_are_unbounded_prove_nothing),
          cmocka_unit_test(the_verifiers_models_keep_every_term),
          cmocka_unit_test(the_verifiers_count_is_a_narrow_interval_around_the_true_one),
          cmocka_unit_test(the_verifier_checks_both_ends_of_a_herd)};
}
