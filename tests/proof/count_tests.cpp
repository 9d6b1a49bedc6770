// The steps of a count in a polydisc or a disc, each on guesses that are made to mislead it.
#include "format/system_reader.hpp"
#include "proof/cluster.hpp"
#include "proof/disc_count.hpp"
#include "proof/reduction.hpp"
#include "proof/zero_count.hpp"
#include "support/unit.hpp"

namespace sure::test {
namespace {

PolydiscModel constant(const Exact& value, double remainder = 0) {
  return PolydiscModel(enclose(value, 200)).widened(BigFloat(remainder));
}

/// The disc that a model in one variable of degree at most 1 covers.
Disc range_of(const PolydiscModel& model) {
  return {model.coefficient({}), add_up(modulus_up(model.coefficient(power_of_variable(0, 1))), model.remainder())};
}

void models_keep_what_they_round_or_drop(void** /*state*/) {
  Team team;
  WorkMeter meter(100, 1e6, team);
  const auto square = [&](const PolydiscModel& a) { return ModelSum().add(a, a).with_accuracy(10, meter); };
  const Exact near_one = Exact(1) + power_of_two(-100);
  assert_true(holds(range_of(square(constant(near_one))), near_one * near_one));
  assert_true(holds(range_of(square(constant(0, 2))), 4));
  const PolydiscModel high(enclose(Exact(1), 64), power_of_variable(0, kMaxModelExponent));
  assert_true(square(square(high)).is_polynomial_in(1) && BigFloat(1.0) <= square(square(high)).sup());

  const mpq_class third(1, 3);
  assert_true(holds(range_of(ball_around({0, 1}, 10)), 1));
  assert_true(holds(range_of(coordinate_on({third, 0}, 0, 10)), third));
  const PolydiscModel scaled = coordinate_on({0, third}, 0, 10);
  assert_true(holds({scaled.coefficient(power_of_variable(0, 1)), scaled.remainder()}, third));
}

void the_implicit_function_is_enclosed_or_refused(void** /*state*/) {
  Team team;
  WorkMeter meter(100, 1e6, team);
  // On the unit polydisc the second equation fixes w, and the reduced system is that value.
  const auto reduced = [&](const std::string& w, double inverse, double offset, size_t free = 0) {
    const Program program(timeless(read_system("variables u, w\nw + 0*u\nw - " + w)));
    const ImplicitFunction guess{1, {free, 1}, {0, 1}, {{constant(mpq_class(inverse))}}, {constant(mpq_class(offset))},
                                 64};
    return reduced_system(program, {{0, 1}, {0, 1}}, guess, meter);
  };
  assert_true(holds(range_of(reduced("1/4", 0.5, 0).value()[0]), mpq_class(1, 4)));
  assert_false(reduced("0.01", 3, 0) || reduced("2", 1, 2) || reduced("1.2", 1, 0.6) || reduced("0", 1, 0, 1));
}

void the_residue_needs_every_power_and_enough_accuracy(void** /*state*/) {
  Team team;
  WorkMeter meter(100, 1e6, team);
  const auto count = [&](const char* text, const std::vector<int>& exponents) {
    PolydiscModels z;
    Multipliers guess{exponents, ModelMatrix(exponents.size(), PolydiscModels(exponents.size()))};
    for (size_t j = 0; j < exponents.size(); ++j) {
      z.push_back(coordinate_on({0, 1}, j, 64));
      guess.matrix[j][j] = PolydiscModel::one();
    }
    return count_zeros(values_on_models(Program(timeless(read_system(text))), z, 64, meter), guess, meter);
  };
  assert_true(count("x; y^20 + 0.4 + 0.4*y^40", {1, 20}) == 20U);
  assert_true(count("x^1000 + 2e-10*x^1001; y^1000 + 2e-10*y^1001; z^1000", {1000, 1000, 1000}) == 1'000'000'000U);
}

void a_cluster_says_only_what_its_whole_box_shows(void** /*state*/) {
  Team team;
  WorkMeter meter(100, 1e6, team);
  const auto cluster = [&](const std::string& root, const std::string& re, const std::string& im) {
    const Program program(timeless(read_system("(x - " + root + ")^2")));
    const ClusterWitness witness{{1, {0}, {0}, {}, {}, 64}, {{2}, {{PolydiscModel::one()}}}};
    return Cluster::proved(program, {{re, im, "1"}}, witness, meter).value();
  };
  const Cluster at_zero = cluster("0.01", "-0.01", "0.01");
  const PrintedBox printed = PrintedBox::of(at_zero);
  assert_true(printed.real() == Verdict::undecided && printed.positive() == Verdict::undecided);
  assert_true(PrintedBox::of(cluster("2*I", "0", "2")).real() == Verdict::no);
  assert_true(PrintedBox::of(cluster("(-2)", "-2", "0")).positive() == Verdict::no);
  assert_true(at_zero.contains({{0, mpq_class(1, 2)}}));
  assert_false(at_zero.contains({{0, 2}}) || at_zero.contains({{1, mpq_class(1, 2)}}));
}

void a_count_in_a_disc_allows_for_the_remainder(void** /*state*/) {
  Team team;
  WorkMeter meter(100, 1e6, team);
  const DiscCounter counter({0, 1}, 64, meter);
  for (const Exact& center : {Exact(1), Exact(0, 1)})
    assert_false(counter.by_either([&](const PolydiscModel&, double) { return constant(center, 2); }).has_value());
}

void the_arcs_cover_the_circle(void** /*state*/) {
  Team team;
  WorkMeter meter(100, 1e6, team);
  for (const long exponent : {0, -200}) {
    const ExactDisc disc{mpq_class(1, 3), power_of_two(exponent).re};
    bool is_covered = false;
    const auto one = [&](const PolydiscModel& arc, double) {
      is_covered = is_covered || holds(range_of(arc), disc.center + disc.radius);
      return PolydiscModel::one();
    };
    assert_true(DiscCounter(disc, 64, meter).by_winding(one) == 0U && is_covered);
  }
}

}  // namespace

Tests count_tests() {
  return {cmocka_unit_test(models_keep_what_they_round_or_drop),
          cmocka_unit_test(the_implicit_function_is_enclosed_or_refused),
          cmocka_unit_test(the_residue_needs_every_power_and_enough_accuracy),
          cmocka_unit_test(a_cluster_says_only_what_its_whole_box_shows),
          cmocka_unit_test(a_count_in_a_disc_allows_for_the_remainder),
          cmocka_unit_test(the_arcs_cover_the_circle)};
}

}  // namespace sure::test
