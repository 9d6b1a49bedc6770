#include <cmath>
#include <set>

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
}

}  // namespace

Tests box_tests() {
  return {cmocka_unit_test(the_sweep_finds_what_all_pairs_find),
          cmocka_unit_test(a_printed_box_lies_between_the_inner_and_outer_ones),
          cmocka_unit_test(overlapping_boxes_need_not_share_their_zero)};
}

}  // namespace sure::test
