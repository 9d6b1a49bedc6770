#include <set>

#include "exact/edge_lattice.hpp"
#include "exact/inconsistency.hpp"
#include "format/system_reader.hpp"
#include "support/unit.hpp"

namespace sure::test {
namespace {

Support random_support(Random& random, size_t n, size_t points, long degree) {
  std::set<Monomial> support{Monomial()};
  for (size_t k = 0; k < points; ++k) {
    Monomial monomial;
    for (NodeId j = 0; j < n; ++j) {
      if (const auto exponent = static_cast<uint32_t>(random.between(0, degree))) monomial.push_back({j, exponent});
    }
    support.insert(monomial);
  }
  return {support.begin(), support.end()};
}

MixedSubdivision subdivide(const Supports& supports, const SubdivisionOptions& options, uint32_t threads = 1) {
  Team team(threads);
  const std::optional<MixedSubdivision> subdivision = mixed_subdivision(supports, options, team);
  assert_true(subdivision.has_value());
  return subdivision.value_or(MixedSubdivision());
}

/// Twice the area of the convex hull, by Andrew's chain.
long doubled_area(const Support& support) {
  std::vector<std::array<long, 2>> points;
  for (const Monomial& monomial : support) {
    points.push_back({0, 0});
    for (const Factor& factor : monomial) points.back()[factor.node] = factor.exponent;
  }
  std::sort(points.begin(), points.end());
  long area = 0;
  for (int side = 0; side < 2; ++side, std::reverse(points.begin(), points.end())) {
    std::vector<std::array<long, 2>> chain;
    for (const auto& c : points) {
      for (; chain.size() > 1; chain.pop_back()) {
        const auto& a = chain[chain.size() - 2];
        const auto& b = chain.back();
        if ((b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0])) break;
      }
      chain.push_back(c);
    }
    for (size_t k = 1; k < chain.size(); ++k) area += chain[k - 1][0] * chain[k][1] - chain[k - 1][1] * chain[k][0];
  }
  return area;
}

void in_the_plane_it_is_the_area_of_the_sum_less_those_of_the_parts(void** /*state*/) {
  Random random(1);
  for (uint64_t round = 0; round < 300; ++round) {
    // The largest exponents do not fit in words.
    const long degree = round % 3 == 0 ? 3 : round % 3 == 1 ? 40 : 400'000;
    const Supports supports{random_support(random, 2, 1 + round % 7, degree),
                            random_support(random, 2, 1 + round % 5, degree)};
    Support sum;
    for (const Monomial& a : supports[0]) {
      for (const Monomial& b : supports[1]) sum.push_back(merged(a, b));
    }
    const long expected = (doubled_area(sum) - doubled_area(supports[0]) - doubled_area(supports[1])) / 2;
    assert_true(subdivide(supports, {round}).volume == expected);
  }
}

void ties_and_liftings_do_not_change_it(void** /*state*/) {
  Random random(2);
  Team team;
  int ties = 0;
  for (uint64_t round = 0; round < 60; ++round) {
    Supports supports;
    for (size_t i = 0; i < 3 + round % 2; ++i) supports.push_back(random_support(random, 3 + round % 2, 4, 2));
    const MixedSubdivision usual = subdivide(supports, {round, true});
    mpz_class cells = 0;
    for (const MixedCell& cell : usual.cells) {
      mpz_class roots = 1;
      for (const unsigned long period : lattice_of(cell, supports).periods) roots *= period;
      assert_true(roots == static_cast<unsigned long>(cell.volume));
      cells += roots;
    }
    assert_true(cells == usual.volume);
    const std::optional<MixedSubdivision> coarse = mixed_subdivision(supports, {round, false, 1e12, 5}, team);
    ties += coarse ? 0 : 1;
    assert_true(!coarse || coarse->volume == usual.volume);
  }
  assert_in_range(ties, 1, 59);
}

void a_volume_beyond_a_word_is_exact(void** /*state*/) {
  Supports supports;
  for (NodeId j = 0; j < 5; ++j) supports.push_back({Monomial(), Monomial{{j, 1'000'000}}});
  assert_true(subdivide(supports, {}).volume == mpz_class("1" + std::string(30, '0')));
}

std::string cyclic(size_t n) {
  std::string text;
  for (size_t length = 1; length <= n; ++length) {
    for (size_t first = 0; first < (length < n ? n : 1); ++first) {
      for (size_t k = 0; k < length; ++k)
        text += (k > 0 ? "*x" : first > 0 ? "+x" : "x") + std::to_string((first + k) % n);
    }
    text += length < n ? ";" : "-1";
  }
  return text;
}

void the_cyclic_systems_have_their_known_volumes(void** /*state*/) {
  for (const auto& [n, volume] : {std::pair<size_t, long>{5, 70}, {6, 156}, {7, 924}, {8, 2560}}) {
    const Supports supports = supports_of(read_system(cyclic(n)));
    assert_true(subdivide(supports, {n}, 3).volume == volume);
    Team team;
    assert_false(mixed_subdivision(supports, {n, false, 1000}, team).has_value());
  }
}

void shortcuts_agree_with_the_full_computation(void** /*state*/) {
  Random random(3);
  std::set<bool> seen;
  for (int round = 0; round < 100; ++round) {
    Graph graph;
    Terms equations;
    Supports whole;
    for (size_t i = 0; i < 3; ++i) {
      Support support = random_support(random, 3, 40, 3);
      std::erase_if(support, [&](const Monomial& monomial) { return degree_of(monomial, 3) > 2 + i; });
      Polynomial polynomial;
      for (const Monomial& monomial : support) polynomial[monomial] = 1;
      equations.push_back(build(graph, polynomial));
      whole.push_back(support);
    }
    const System system(graph, equations, {"x", "y", "z"});
    const mpz_class volume = subdivide(whole, {}).volume;
    assert_true(subdivide(supports_of(system), {}).volume == volume);
    assert_int_equal(attains_bezout_number(supports_of(system)), volume == system.bezout_number());
    seen.insert(volume == system.bezout_number());
  }
  assert_int_equal(seen.size(), 2);
}

void only_a_contradiction_is_inconsistent(void** /*state*/) {
  for (const char* text :
       {"x + y - 1; y + z; x - z - 2", "I*x*y + 1; x*y + I + 1e-40", "x^2 + y; y^2 - z; x^2 + y + y^2 - z + 1/3"})
    assert_true(is_inconsistent(read_system(text)));
  for (const char* text :
       {"x + y - 1; y + z; x - z - 1", "I*x*y + 1; x*y - I", "x + y; x + 1000000008*y - 1", "x*y - 1; x"})
    assert_false(is_inconsistent(read_system(text)));
}

void pivots_of_low_degree_do_not_overflow(void** /*state*/) {
  // The exponents form a triangular matrix. With low heights, it is the pivots that leave a word first, and with
  // powers of two an overflow would give small, plausible entries.
  Supports supports;
  for (NodeId j = 0; j < 18; ++j) supports.push_back({Monomial(), Monomial{{j, 4}, {j + 1, 4}}});
  supports.push_back({Monomial(), Monomial{{18, 8}}});
  assert_true(subdivide(supports, {1, false, 1e12, 18}).volume == mpz_class(1) << 39);
}

void an_equation_that_is_not_expanded_gets_its_whole_simplex(void** /*state*/) {
  const System system = read_system("(x + y + 1)^300 - 2; x*y - 1");
  assert_true(!system.is_expanded() && subdivide(supports_of(system), {}).volume == 600);
}

void no_vertex_is_taken_for_a_midpoint(void** /*state*/) {
  for (const char* text :
       {"x^2 + x^3 + y", "x^2 + x + y", "x^2*y + x*y^2", "x^2*y + x*y^2 + x^3", "x^2*y + x*y^2 + y^3"}) {
    const System system = read_system(text);
    Support whole{Monomial()};
    for (const auto& term : system.expansions()[0].value()) whole.push_back(term.first);
    assert_int_equal(doubled_area(supports_of(system)[0]), doubled_area(whole));
  }
  assert_int_equal(supports_of(read_system("x^2*y + x^3*y + y")).at(0).size(), 4);
}

}  // namespace

Tests mixed_volume_tests() {
  return {cmocka_unit_test(in_the_plane_it_is_the_area_of_the_sum_less_those_of_the_parts),
          cmocka_unit_test(ties_and_liftings_do_not_change_it),
          cmocka_unit_test(a_volume_beyond_a_word_is_exact),
          cmocka_unit_test(the_cyclic_systems_have_their_known_volumes),
          cmocka_unit_test(shortcuts_agree_with_the_full_computation),
          cmocka_unit_test(only_a_contradiction_is_inconsistent),
          cmocka_unit_test(pivots_of_low_degree_do_not_overflow),
          cmocka_unit_test(an_equation_that_is_not_expanded_gets_its_whole_simplex),
          cmocka_unit_test(no_vertex_is_taken_for_a_midpoint)};
}

}  // namespace sure::test
