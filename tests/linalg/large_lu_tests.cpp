// Jacobians that are large enough for LAPACK.
#include "format/system_reader.hpp"
#include "linalg/large_lu.hpp"
#include "solve/from_points.hpp"
#include "support/unit.hpp"

namespace sure::test {
namespace {

void the_inverse_allows_for_pivots_and_scales(void** /*state*/) {
  const LargeLu lu(2, {0, 4, {0, 0x1p-60}, 2});
  const LargeLu::Entries inverse = lu.inverse();
  const LargeLu::Entries expected{{0, 0x1p59}, {0, -0x1p60}, 0.25, 0};
  for (size_t e = 0; e < 4; ++e) assert_true(std::abs(inverse[e] - expected[e]) <= 1e-14 * std::abs(expected[e]));
  for (const double last : {1.0, double{NAN}}) assert_true(std::isnan(LargeLu(2, {1, 1, 1, last}).inverse()[0].real()));
}

void each_lane_finds_its_own_root_of_a_large_system(void** /*state*/) {
  constexpr size_t kSize = 256;
  assert_true(LargeLu::suits(kSize) && !LargeLu::suits(kSize - 1));
  std::string text = "variables x0";
  for (size_t i = 1; i < kSize; ++i) text += ", x" + std::to_string(i);
  for (size_t i = 1; i < kSize; ++i) text += "\n3*x" + std::to_string(i) + " - x" + std::to_string(i - 1) + " - 2*x0";
  Settings settings;
  settings.tracking.ladder.max_bits = 53;
  const auto system = std::make_shared<const System>(read_system(text + "\nx0^2 + 1"));
  const Result result = simple_roots_near(system, {ExactPoint(kSize, {1, 3}), ExactPoint(kSize, {0, -2})}, settings);
  assert_int_equal(result.roots.size(), 2);
  assert_true(holds(result.roots[0].printed.hull().back(), {0, 1}));
  assert_true(holds(result.roots[1].printed.hull().back(), {0, -1}));
}

}  // namespace

Tests large_lu_tests() {
  return {cmocka_unit_test(the_inverse_allows_for_pivots_and_scales),
          cmocka_unit_test(each_lane_finds_its_own_root_of_a_large_system)};
}

}  // namespace sure::test
