#include <set>

#include "base/error.hpp"
#include "exact/branch_polynomial.hpp"
#include "exact/permutation_group.hpp"
#include "format/system_reader.hpp"
#include "proof/braid.hpp"
#include "proof/lassos.hpp"
#include "support/unit.hpp"

namespace sure::test {
namespace {

void schreier_sims_agrees_with_listing_the_group(void** /*state*/) {
  Random random(1);
  Team team;
  std::set<size_t> orders;
  for (int round = 0; round < 80; ++round) {
    std::vector<Permutation> generators(1 + random.below(3), identity(7));
    PermutationGroup group(7);
    for (Permutation& generator : generators) {
      for (uint64_t swaps = 1 + random.below(3); swaps > 0; --swaps)
        std::swap(generator[random.below(7)], generator[random.below(7)]);
      group.add(generator, team);
    }
    std::set<Permutation> elements{identity(7)};
    for (std::vector<Permutation> pending{identity(7)}; !pending.empty();) {
      const Permutation element = pending.back();
      pending.pop_back();
      for (const Permutation& generator : generators) {
        if (elements.insert(compose(element, generator)).second) pending.push_back(compose(element, generator));
      }
    }
    assert_int_equal(group.order().get_ui(), elements.size());
    assert_int_equal(group.is_symmetric(), elements.size() == 5040);
    orders.insert(elements.size());
  }
  assert_true(orders.size() > 10);
  assert_true(gap_group({{1, 2, 0, 3}, {0, 1, 2, 3}}) == "Group((1,2,3), ())");
}

void braid_words_are_equal_by_the_relations_only(void** /*state*/) {
  Random random(2);
  for (int round = 0; round < 200; ++round) {
    BraidWord start;
    while (start.size() < 12) start.push_back(random.between(1, 3) * (random.between(0, 1) * 2 - 1));
    const auto same = [&](BraidWord a, BraidWord b) {
      a.insert(a.begin(), start.begin(), start.end());
      b.insert(b.begin(), start.begin(), start.end());
      return same_braid(a, b, 4);
    };
    assert_true(same({1, 2, 1}, {2, 1, 2}) && same({1, 3}, {3, 1}) && same({2, -2}, {}) && same({-3, 3}, {}));
    assert_false(same({1, 2}, {2, 1}) || same({1, 1}, {}) || same({1, 1, 2, 2}, {2, 2, 1, 1}));
  }
}

/// Through these points at equal intervals, in thin tubes.
Strand polygon(const ExactPoint& points) {
  const mpq_class radius(1, 1000);
  const auto legs = static_cast<long>(points.size()) - 1;
  Strand strand{{points.front(), radius}, {}, {points.back(), radius}};
  for (long k = 0; k < legs; ++k) {
    const Exact half = (points[k + 1] - points[k]) / Exact(2);
    strand.pieces.push_back(
        {mpq_class(legs - k) / legs, mpq_class(legs - k - 1) / legs, {points[k] + half, half, 0, 0}, radius});
  }
  return strand;
}

void a_planted_braid_is_recovered_from_any_direction(void** /*state*/) {
  Random random(3);
  Team team;
  for (int round = 0; round < 40; ++round) {
    // Turned by a quarter, all four strands share their real part between letters.
    const Exact turn = round % 2 == 0 ? Exact(1) : Exact(0, 1);
    std::vector<ExactPoint> points{{0}, {turn * Exact(2)}, {turn * Exact(4)}, {turn * Exact(6)}};
    Permutation at = identity(4);
    BraidWord word;
    while (word.size() < 8) {
      const long position = random.between(1, 3);
      const long sign = random.between(0, 1) * 2 - 1;
      word.push_back(position * sign);
      for (long p = 0; p < 4; ++p) {
        const long move = p == position - 1 ? 1 : p == position ? -1 : 0;
        points[at[p]].push_back(turn * Exact(2 * p + move, -move * sign));
        points[at[p]].push_back(turn * Exact(2 * p + 2 * move));
      }
      std::swap(at[position - 1], at[position]);
    }
    std::vector<Strand> strands;
    strands.reserve(points.size());
    for (const ExactPoint& path : points) strands.push_back(polygon(path));
    assert_true(same_braid(braid_of(strands, team).word.value(), word, 4));
  }
  assert_false(braid_of({polygon({-1, 1}), polygon({1, -1})}, team).word.has_value());
}

template <class Work>
bool can_be_cancelled(Work work) {
  Team team(1, [](uint64_t, uint64_t) { return false; });
  try {
    work(team);
  } catch (const Error& error) {
    return error.kind() == ErrorKind::cancelled;
  }
  return false;
}

void strands_that_move_together_are_compared_by_their_difference(void** /*state*/) {
  // One counterclockwise half twist, while both travel 10^15 times their distance.
  const Exact far = Exact(1, 1) * power_of_two(50);
  const std::vector<Strand> strands{polygon({-1, far - Exact(0, 1), 1}), polygon({1, far + Exact(0, 1), -1})};
  Team team;
  assert_true(braid_of(strands, team).word == BraidWord{1});
  assert_true(can_be_cancelled([&](Team& stopping) { braid_of(strands, stopping); }));
}

void only_true_lassos_generate(void** /*state*/) {
  const mpq_class small(1, 100);
  const std::vector<ExactDisc> discs{{0, small}, {Exact(0, 4), small}};
  const auto generate = [&](const Exact& base, const Exact& share) {
    return lassos_generate(base, discs, {{0, share * base}, {Exact(0, 4), share * (base - Exact(0, 4))}});
  };
  assert_true(generate(-8, Exact(1) / Exact(8)));
  assert_false(generate(-8, Exact(5) / Exact(8)));                     // a square reaches the other disc
  assert_false(generate(-8, Exact(1) / Exact(700)));                   // or cuts its own
  assert_false(generate(-8, Exact(0, 1) / Exact(8)));                  // a tail off its ray
  assert_false(generate(Exact(-small * 2, -8), Exact(1) / Exact(8)));  // one disc behind the other
  assert_false(generate(8, Exact(1) / Exact(8)));
  assert_false(lassos_generate(-8, discs, {{0, -1}}));
  assert_true(lassos_generate(-8, {discs[0]}, {{0, -1}}));
  for (const Lasso& lasso : {Lasso{1, mpq_class(-1, 2)}, {0, Exact(-1, 1)}, {0, 1}, {0, -9}})
    assert_false(lassos_generate(-8, {discs[0]}, {lasso}));
  assert_false(lassos_generate(-8, {discs[0]}, {{0, -1}, {0, -1}}));
  // The first square reaches the edge of the second disc, and not its centre.
  const Exact above(0, 8);
  const auto with_arm = [&](const mpq_class& arm) {
    return lassos_generate(-80, {discs[0], {above, 1}}, {{0, Exact(-arm)}, {above, (Exact(-80) - above) / Exact(40)}});
  };
  assert_true(with_arm(6.5) && !with_arm(7.5));
}

void the_branch_polynomial_has_the_branch_points_and_poles(void** /*state*/) {
  Team team;
  const auto vanishes = [&](const char* family, const CoordinateChange& change, const Exact& at) {
    return evaluate_exactly(
               branch_polynomial(read_system(std::string("parameters t\n") + family), change, team).value(), {at})[0]
        .is_zero();
  };
  assert_true(vanishes("t*y^3 - y - 1", {{1}}, 0) && vanishes("t*y^3 - y - 1", {{1}}, Exact(4) / Exact(27)));
  assert_false(vanishes("t*y^3 - y - 1", {{1}}, 1));
  assert_true(vanishes("y^2 - t + I/3", {{1}}, Exact(0, 1) / Exact(3)) && vanishes("(t - 2)*y - 1", {{1}}, 2));
  const CoordinateChange mixed{{1, 2}, {3, -1}};
  for (const long at : {-1, 0, 1}) assert_true(vanishes("x^2 - t + 1\n t*y^2 - t - 1", mixed, at));
  assert_false(branch_polynomial(read_system("parameters t\n(y - t)^2"), {{1}}, team).has_value());
  assert_false(branch_polynomial(read_system("parameters t\nx^2 - t\ny^2 - 2"), {{1, 1}, {2, 2}}, team).has_value());
}

void the_degree_in_the_parameter_is_limited_before_the_elimination(void** /*state*/) {
  Team team;
  const CoordinateChange mixed{{1, 2}, {3, -1}};
  const auto degree = [&](const std::string& family) {
    const std::optional<System> polynomial = branch_polynomial(read_system("parameters t\n" + family), mixed, team);
    return polynomial ? polynomial->degrees()[0] : 0;
  };
  assert_int_equal(degree("x^2 - t^1000 + I\n y - 1"), 2000);
  assert_int_equal(degree("x^2 - t^1001 + I\n y - 1"), 0);
  assert_int_equal(degree("x^2 - t + I*t^9000*(y - 1)\n y - 1"), 1);  // the high powers cancel
  // The elimination would take hours.
  assert_int_equal(degree("x^5 + t^9973*x*y^2 + t^811*y - t^67\n y^5 + t^7919*x^3 + t^523*x*y + t"), 0);
  assert_true(can_be_cancelled(
      [&](Team& stopping) { branch_polynomial(read_system("parameters t\nx^2 - t\ny"), mixed, stopping); }));
}

void strands_that_may_meet_have_no_braid(void** /*state*/) {
  Team team;
  const mpq_class thin(1, 100);
  const auto strand = [&](const std::array<Exact, 4>& c, const mpq_class& radius) {
    return Strand{{c[0] - c[1] + c[2] - c[3], thin}, {{1, 0, c, radius}}, {c[0] + c[1] + c[2] + c[3], thin}};
  };
  const auto has_braid = [&](const Strand& a, const Strand& b) {
    return braid_of({a, b}, team).word || braid_of({b, a}, team).word;
  };
  for (const Exact& unit : {Exact(1), Exact(0, 1)}) {
    const Strand still = strand({}, thin);
    assert_true(has_braid(still, strand({unit}, thin)));
    assert_false(has_braid(still, strand({unit}, 1)));
    assert_false(has_braid(still, strand({unit, 0, Exact(-2) * unit}, thin)));
    assert_false(has_braid(still, strand({unit, Exact(-3) * unit, 0, Exact(3) * unit}, thin)));
    assert_false(has_braid(still, strand({unit, 0, 0, Exact(2) * unit}, thin)));
    Strand blurred = strand({unit}, thin);
    blurred.end.radius = 2;
    assert_false(has_braid(still, blurred));
  }
}

void a_tangle_and_its_return_are_no_braid(void** /*state*/) {
  Random random(4);
  Team team;
  int words = 0;
  for (int round = 0; round < 20; ++round) {
    std::vector<Strand> strands;
    while (strands.size() < 5) {
      ExactPoint points;
      while (points.size() < 4) points.emplace_back(random.between(0, 9999), random.between(0, 9999));
      for (size_t k = 3; k-- > 0;) points.push_back(points[k]);
      strands.push_back(polygon(points));
    }
    const std::optional<BraidWord> word = braid_of(strands, team).word;
    words += word ? 1 : 0;
    assert_true(!word || same_braid(*word, {}, 5));
  }
  assert_true(words > 15);
}

}  // namespace

Tests group_tests() {
  return {cmocka_unit_test(schreier_sims_agrees_with_listing_the_group),
          cmocka_unit_test(braid_words_are_equal_by_the_relations_only),
          cmocka_unit_test(a_planted_braid_is_recovered_from_any_direction),
          cmocka_unit_test(strands_that_move_together_are_compared_by_their_difference),
          cmocka_unit_test(only_true_lassos_generate),
          cmocka_unit_test(the_branch_polynomial_has_the_branch_points_and_poles),
          cmocka_unit_test(the_degree_in_the_parameter_is_limited_before_the_elimination),
          cmocka_unit_test(strands_that_may_meet_have_no_braid),
          cmocka_unit_test(a_tangle_and_its_return_are_no_braid)};
}

}  // namespace sure::test
