// The verifier's claims about a polydisc, on systems whose zeros are known.
#include "format/system_reader.hpp"
#include "support/unit.hpp"
#include "verify/exclusion.hpp"
#include "verify/subdivision.hpp"
#include "verify/winding.hpp"

namespace sure::test {
namespace {

using verify::Box;
using verify::check_no_other_root;
using verify::count_in_unit_disc;
using verify::Refusal;

Box box_around(const ExactPoint& center, const mpq_class& radius = power_of_two(-70).re) {
  return {center, std::vector(center.size(), radius)};
}

bool misses_a_root(const System& system, const std::vector<Box>& boxes) {
  Team team;
  return throws<Refusal>([&] { check_no_other_root(system, boxes, team); });
}

void no_zero_can_be_left_out(void** /*state*/) {
  const mpq_class third(1, 3);
  const Exact edge(mpq_class(3, 5), mpq_class(-4, 5));
  const std::vector<std::pair<const char*, std::vector<ExactPoint>>> systems{
      {"(x - 1/3)*(x - 0.3333)*(x - 0.6 + 0.8*I)*exp(x)", {{third}, {mpq_class(3333, 10000)}, {edge}}},
      {"x^3 - x/9", {{0}, {third}, {mpq_class(-third)}}},
      {"variables x, y\nx*y + 1/9; x + y", {{third, mpq_class(-third)}, {mpq_class(-third), third}}},
      {"variables x, y\nx - y/3; y^2 + y", {{0, 0}, {mpq_class(-third), -1}}}};
  for (const auto& [text, zeros] : systems) {
    const System system = read_system(text);
    std::vector<Box> boxes;
    for (const ExactPoint& zero : zeros) boxes.push_back(box_around(zero));
    assert_false(misses_a_root(system, boxes));
    for (size_t k = 0; k < boxes.size(); ++k) {
      std::vector<Box> fewer = boxes;
      fewer.erase(fewer.begin() + static_cast<long>(k));
      assert_true(misses_a_root(system, fewer));
      // A box that nearly reaches the missing zero does not stand for it.
      const double distance = std::sqrt(squared_modulus(zeros[k].back() - fewer[0].center.back()).get_d());
      fewer[0] = box_around(fewer[0].center, 0.99 * distance);
      assert_true(misses_a_root(system, fewer));
    }
  }
  const System cut = read_system("log(x) - 3.1*I + 1/2");
  assert_true(misses_a_root(cut, {}));
  const System noisy = read_system("sin(x/3 + 1e15*pi - 1/9)");
  assert_true(misses_a_root(noisy, {}));
  // The box holds the zero at the origin, and its centre is next to the other.
  const Box flat{{mpq_class(1, 2), 0}, {mpq_class(3, 5), power_of_two(-60).re}};
  assert_true(misses_a_root(read_system("x^2 - x/2; y - x/1e9"), {flat}));
}

void the_slope_of_log_is_unbounded_across_its_cut(void** /*state*/) {
  const System system = read_system("log(x)");
  const verify::Model disc(verify::Rectangle(Exact(-9, 1), 64), verify::Interval(64, 2));
  const verify::Equations equations{system.graph(), system.equations()};
  assert_false(equations.evaluate({disc}, 1, 0, 64)[0].derivatives.at(0).radius.is_bounded());
}

void no_disc_with_a_zero_is_excluded(void** /*state*/) {
  Random random(11);
  for (const char* text : {"exp(3*x) - 1", "exp(-x) - exp(2*x)", "sin(2*x)", "sinh(x)^3 + x^5/3", "cosh(x) - 1",
                           "(x + 2)^3*(x - 1)^2 - 8", "cos(x + 2*I) - cos(2*I)", "sinh(x - 2) + sinh(2)"}) {
    const System system = read_system(text);
    const verify::Equations equations{system.graph(), system.equations()};
    const auto is_excluded = [&](const Exact& center, const mpq_class& radius) {
      const verify::Model disc(verify::Rectangle(center, 64), verify::Interval(radius, 64).upper());
      return some_equation_has_no_zero(equations, equations.evaluate_nodes({disc}, 0, 0, 64));
    };
    for (long round = 0; round < 60; ++round) {
      const mpq_class radius = power_of_two(random.between(-4, 3)).re;
      const Exact direction = round % 2 == 0 ? power(Exact(0, 1), round / 2) : random_direction(random);
      assert_false(is_excluded(direction * Exact(radius), radius));
    }
    assert_true(is_excluded(Exact(9, 9), mpq_class(1, 8)));
  }
}

void the_winding_number_counts_or_refuses(void** /*state*/) {
  Team team;
  const std::vector<std::pair<const char*, long>> counts{{"x^70", 70},
                                                         {"sin(40*x)", 25},
                                                         {"1 - (x^32 + 1)^2", 32},
                                                         {"(x - 0.999)^3*(x + 1.001*I)^2", 3},
                                                         {"(x - 0.999999*I)^4 + x^300/1e50", 4},
                                                         {"log(x + 1.01)/(x - 0.8 - 0.8*I)", 1}};
  for (const auto& [text, count] : counts) assert_int_equal(count_in_unit_disc(read_system(text), team), count);
  for (const char* text : {"x/(x - 0.6 + 0.7*I)", "x/(x - 0.7501 - 0.6563*I)", "x - 0.6 - 0.8*I"})
    assert_true(throws<Refusal>([&] { count_in_unit_disc(read_system(text), team); }));
}

}  // namespace

Tests region_tests() {
  return {cmocka_unit_test(no_zero_can_be_left_out), cmocka_unit_test(the_slope_of_log_is_unbounded_across_its_cut),
          cmocka_unit_test(no_disc_with_a_zero_is_excluded), cmocka_unit_test(the_winding_number_counts_or_refuses)};
}

}  // namespace sure::test
