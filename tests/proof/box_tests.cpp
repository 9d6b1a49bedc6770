#include <cmath>
#include <set>

#include "base/float_environment.hpp"
#include "format/system_reader.hpp"
#include "proof/completeness.hpp"
#include "proof/key.hpp"
#include "proof/overlaps.hpp"
#include "proof/printed_box.hpp"
#include "support/unit.hpp"

namespace sure::test {
namespace {

MooreBox box_at(double re, double im, double inner, double outer) {
  return {ProofKey{}, {{{BigFloat(re), BigFloat(im)}, BigFloat(inner)}}, {BigFloat(outer)}, 0.5};
}

void the_sweep_finds_what_all_pairs_find(void** /*state*/) {
  Random random(1);
  std::vector<Polydisc> polydiscs(400);
  std::vector<const Polydisc*> pointers;
  for (Polydisc& polydisc : polydiscs) {
    while (polydisc.size() < 2) {
      polydisc.push_back(
          {{BigFloat(static_cast<double>(random.below(6))), BigFloat(random.unit())}, BigFloat(random.unit() * 0.6)});
    }
    pointers.push_back(&polydisc);
  }
  std::set<std::pair<size_t, size_t>> found;
  for_each_overlap(pointers, [&](size_t a, size_t b) { return !found.insert(std::minmax(a, b)).second; });
  assert_true(found.size() > 100);
  for (size_t b = 0; b < polydiscs.size(); ++b) {
    for (size_t a = 0; a < b; ++a) assert_int_equal(found.contains({a, b}), !disjoint(polydiscs[a], polydiscs[b]));
  }
}

void a_printed_box_lies_between_the_inner_and_outer_ones(void** /*state*/) {
  Random random(2);
  for (int round = 0; round < 2000; ++round) {
    const double inner = std::exp2(-50 * random.unit());
    const MooreBox box =
        box_at(random.unit(), round % 2 == 0 ? inner * 3 * random.unit() : random.unit(), inner, 16 * inner);
    const PrintedBox printed = PrintedBox::of(box, true).value();
    const PrintedDisc& disc = printed.discs()[0];
    const Exact offset = Exact(parse_rational(disc.re), parse_rational(disc.im)) - to_exact(box.inner()[0].center);
    const mpq_class radius = parse_rational(disc.radius);
    for (const mpq_class& room :
         {mpq_class(radius - inner), mpq_class(printed.hull()[0].radius.to_rational() - radius)}) {
      assert_true(sgn(room) >= 0 && squared_modulus(offset) <= room * room);
    }
    assert_true(contains(box.outer(), printed.hull()));
    assert_int_equal(printed.real() == Verdict::yes, disc.im == "0");
    assert_true(printed.real() != Verdict::no || abs(parse_rational(disc.im)) > radius);
    assert_true(printed.positive() != Verdict::yes || parse_rational(disc.re) > radius);
  }
  assert_false(PrintedBox::of(box_at(1, 0, 0.1, 0.1), true).has_value());
  assert_true(PrintedBox::of(box_at(1, 0, 1e-9, 1e-3), false).value().real() == Verdict::undecided);
}

void overlapping_boxes_need_not_share_their_zero(void** /*state*/) {
  assert_true(same_zero(box_at(0, 0, 0.1, 1), box_at(0.1, 0, 0.1, 0.15)) == Verdict::yes);
  assert_true(same_zero(box_at(0, 0, 0.1, 1), box_at(1.5, 0, 0.1, 1)) == Verdict::no);
  assert_true(same_zero(box_at(0, 0, 0.9, 1), box_at(1.5, 0, 0.9, 1)) == Verdict::undecided);
  const MooreBox box = box_at(0, 0, 0.1, 1);
  const MooreBox other = box_at(1.5, 0, 0.1, 1);
  assert_true(is_same_zero(box.inner(), box, box));
  assert_false(is_same_zero(other.inner(), box, box) || is_same_zero(other.inner(), other, box));
}

void the_sweep_misses_no_point_through_rounding_or_nan(void** /*state*/) {
  Random random(3);
  const auto pairs = [](const Disc& a, const Disc& b) {
    const std::array<Polydisc, 2> both{{{a}, {b}}};
    int count = 0;
    for_each_overlap({both.data(), &both[1]}, [&](size_t, size_t) { return ++count == 0; });
    return count;
  };
  for (int round = 0; round < 20; ++round) {
    const Disc point{{random_float(random, 0, 53), random_float(random, -2L * round, 53)}, BigFloat()};
    assert_int_equal(pairs(point, enclose(to_exact(point.center), 200)), 1);
  }
  const Disc unknown{{BigFloat(std::nan("")), BigFloat()}, BigFloat()};
  const std::array<Polydisc, 3> three{{{Disc()}, {enclose(Exact(5), 53)}, {unknown}}};
  int count = 0;
  for_each_overlap({three.data(), &three[1], &three[2]}, [&](size_t, size_t) { return ++count == 0; });
  assert_int_equal(count, 2);
}

void the_sweep_finds_discs_that_only_touch(void** /*state*/) {
  constexpr size_t kSize = 32;
  for (size_t k = 0; k < kSize; ++k) {
    std::array<Polydisc, 2> both{Polydisc(kSize), Polydisc(kSize)};
    both[0][k].radius = BigFloat(5.0);
    both[1][k].center = {BigFloat(3.0), BigFloat(4.0)};
    int count = 0;
    for_each_overlap({both.data(), &both[1]}, [&](size_t, size_t) { return ++count == 0; });
    assert_int_equal(count, 1);
  }
}

void signs_are_undecided_while_a_box_holds_zero(void** /*state*/) {
  const auto positive = [](double re, bool real_map) {
    return PrintedBox::of(box_at(re, 0, 0.1, 1), real_map).value().positive();
  };
  assert_true(positive(0.05, true) == Verdict::undecided && positive(-0.05, true) == Verdict::undecided);
  assert_true(positive(1, true) == Verdict::yes && positive(-1, true) == Verdict::no);
  assert_true(positive(1, false) == Verdict::undecided);
}

void conversions_of_a_box_allow_for_their_rounding(void** /*state*/) {
  const PrintedDisc disc{"0.1", "0", "1e-30"};
  const Exact edge = disc.exactly().center + disc.exactly().radius;
  const DoubleDisc doubles = disc.in_doubles();
  assert_true(holds(disc.in_binary(200), edge));
  assert_true(holds({{BigFloat(doubles.re), BigFloat(doubles.im)}, BigFloat(doubles.radius)}, edge));
  // The centre underflows, so the outer disc must shrink.
  const MooreBox lowest = box_at(0x1p-40, 0, 0, 0x1p10).rescaled({-kExponentRange});
  assert_true(lowest.outer_radius(0) < shifted(BigFloat(0x1p10), -kExponentRange));
}

void only_a_full_count_is_complete(void** /*state*/) {
  const System system = read_system("x*y - 1; x*y + x - 2");
  assert_true(completeness_of(system, 4, std::nullopt) == Completeness::bezout);
  assert_true(completeness_of(system, 2, 2) == Completeness::mixed_volume);
  assert_true(completeness_of(system, 1, 2) == Completeness::not_proved);
  assert_true(completeness_of(read_system("x - x; y"), 0, 0) == Completeness::not_proved);
  assert_true(completeness_of(read_system("x - y; x - y + 1"), 0, 0) == Completeness::inconsistent);
}

}  // namespace

Tests box_tests() {
  return {cmocka_unit_test(the_sweep_finds_what_all_pairs_find),
          cmocka_unit_test(a_printed_box_lies_between_the_inner_and_outer_ones),
          cmocka_unit_test(overlapping_boxes_need_not_share_their_zero),
          cmocka_unit_test(the_sweep_misses_no_point_through_rounding_or_nan),
          cmocka_unit_test(the_sweep_finds_discs_that_only_touch),
          cmocka_unit_test(signs_are_undecided_while_a_box_holds_zero),
          cmocka_unit_test(conversions_of_a_box_allow_for_their_rounding),
          cmocka_unit_test(only_a_full_count_is_complete)};
}

}  // namespace sure::test
