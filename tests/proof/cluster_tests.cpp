#include "base/float_environment.hpp"
#include "format/system_reader.hpp"
#include "homotopy/herd.hpp"
#include "homotopy/homotopy.hpp"
#include "proof/disc_count.hpp"
#include "proof/zero_count.hpp"
#include "solve/cluster_prover.hpp"
#include "support/unit.hpp"

namespace sure::test {
namespace {

System parsed(const char* text) { return read_system(text, SystemFormat::plain); }

Exact polynomial_at(const PolydiscModel& model, const ExactPoint& z) {
  Exact sum;
  for (const PolydiscModel::Entry& entry : model.entries()) {
    Exact term = to_exact(entry.coefficient);
    for (size_t j = 0; j < z.size(); ++j) {
      const Exact factor = power(z[j], std::abs(entry.powers[j]));
      term = entry.powers[j] < 0 ? term / factor : term * factor;
    }
    sum += term;
  }
  return sum;
}

bool encloses(const PolydiscModel& model, const ExactPoint& z, const Exact& value) {
  return model.remainder().is_finite() && is_within(polynomial_at(model, z) - value, model.remainder()) &&
         is_within(value, model.sup());
}

void sums_of_models_contain_the_exact_values(void** /*state*/) {
  Random random(7);
  Team team;
  WorkMeter meter(100, 1e6, team);
  for (int round = 0; round < 300; ++round) {
    const ExactPoint z{random_direction(random), random_direction(random)};
    PolydiscModels models;
    ExactPoint values;
    while (models.size() < 4) {
      std::vector<PolydiscModel::Entry> entries;
      for (int16_t i = -1; i < 2; ++i) {
        for (int16_t j = 0; j < 2; ++j) entries.push_back({{i, j}, random_complex(random, -random.between(0, 40), 90)});
      }
      const BigFloat remainder = round % 2 == 0 ? BigFloat() : absolute(random_float(random, -30, 20));
      values.push_back(polynomial_at(models.emplace_back(std::move(entries), remainder), z) +
                       random_direction(random) * Exact(remainder.to_rational()));
    }
    const PolydiscModel sum = ModelSum()
                                  .add(models[0], models[1])
                                  .subtract(models[2], models[3])
                                  .with_accuracy(static_cast<double>(random.between(0, 220)), meter);
    assert_true(encloses(sum, z, values[0] * values[1] - values[2] * values[3]));
  }
}

void circuits_on_models_contain_the_exact_values(void** /*state*/) {
  const System system = parsed("s := (x - y/3 + I)^5\n s*x - 1/7\n (s - x*y)^2 + 1e-20*y");
  const Program program(timeless(system));
  Random random(8);
  Team team;
  WorkMeter meter(100, 1e6, team);
  for (int round = 0; round < 100; ++round) {
    const auto accuracy = static_cast<double>(random.between(1, 150));
    PolydiscModels unknowns;
    ExactPoint z;
    ExactPoint x;
    for (size_t j = 0; j < 2; ++j) {
      const ExactDisc disc{random_direction(random), power_of_two(-random.between(0, 40)).re / 3};
      unknowns.push_back(coordinate_on(disc, j, accuracy));
      z.push_back(random_direction(random) / Exact(random.between(1, 2)));
      x.push_back(disc.center + Exact(disc.radius) * z[j]);
    }
    const PolydiscModels models = values_on_models(program, unknowns, accuracy, meter);
    const ExactPoint values = evaluate_exactly(system, x);
    assert_true(encloses(models[0], z, values[0]) && encloses(models[1], z, values[1]));
  }
}

void overflow_and_underflow_reach_the_remainder(void** /*state*/) {
  Team team;
  WorkMeter meter(100, 1e6, team);
  const auto power_of = [&](long exponent) {
    const PolydiscModel base(Disc{{shifted(BigFloat(1.0), exponent), BigFloat()}, BigFloat()});
    const PolydiscModel square = ModelSum().add(base, base).with_accuracy(64, meter);
    return ModelSum().add(square, square).with_accuracy(64, meter);
  };
  assert_false(power_of(400'000'000).remainder().is_finite());
  assert_true(BigFloat() < power_of(-400'000'000).remainder());
  // Each of these products is a sixteenth of the smallest positive number.
  const PolydiscModel small(Disc{{shifted(BigFloat(1.0), -(kExponentRange + 5) / 2), BigFloat()}, BigFloat()});
  ModelSum many;
  for (int k = 0; k < 1024; ++k) many.add(small, small);
  assert_true(shifted(BigFloat(32.0), -kExponentRange) <= many.with_accuracy(64, meter).sup());
  const PolydiscModel not_a_number(Disc{{BigFloat(std::nan("")), BigFloat()}, BigFloat()});
  assert_false(ModelSum().add(not_a_number, PolydiscModel()).with_accuracy(64, meter).sup() < BigFloat(1.0));
}

/// The exponents are too high and E is not small, so the whole series is needed.
void the_residue_counts_with_poor_multipliers(void** /*state*/) {
  Team team;
  WorkMeter meter(100, 1e6, team);
  const PolydiscModels z{coordinate_on({0, 1}, 0, 64), coordinate_on({0, 1}, 1, 64)};
  const auto models = [&](const char* text) { return values_on_models(Program(timeless(parsed(text))), z, 64, meter); };
  PolydiscModels functions = models("variables x, y\n x^2 + y/9 + x^3/8\n y^3 - x*y/10 + 1/11");
  const Multipliers guess{{3, 5}, {models("variables x, y\n x + 1/20\n y/30"), models("variables x, y\n x/25\n y^2")}};
  assert_true(count_zeros(functions, guess, meter) == 6U);
  functions[0] = functions[0].widened(BigFloat(1.0));
  assert_false(count_zeros(functions, guess, meter).has_value());
}

void a_hint_separates_a_cluster_from_its_neighbour(void** /*state*/) {
  const System system = parsed("x^2*(x - 1e-20)*(x + 1); y^2 + x^2");
  const Polydisc guess(2, enclose(Exact(), 400));
  Team team;
  for (const uint64_t hint : {4, 6}) {
    const std::optional<Root> root = prove_cluster(system, guess, hint, Settings(), team);
    assert_true(root && root->printed.multiplicity() == hint && root->printed.has_digits(8));
  }
}

void a_factor_with_a_root_outside_is_refused(void** /*state*/) {
  Team team;
  WorkMeter meter(100, 1e6, team);
  const Polydisc coefficients = enclose(ExactPoint{2, -3}, 64);  // the roots 1 and 2
  assert_true(DiscCounter({0, mpq_class(21, 10)}, 256, meter).holds_all_roots(coefficients));
  assert_false(DiscCounter({0, mpq_class(19, 10)}, 256, meter).holds_all_roots(coefficients));
}

void a_herd_is_a_zero_of_the_herd_map(void** /*state*/) {
  // At t = 4 the zeros are y = 1 + u with u^2 = 4, and x = y^2 = 5 + 2u.
  const TimedMap herd =
      herd_map(timed_by_parameter(parsed("variables x, y\n parameters t\n x - y^2\n (y - 1)^2 - t")), 2, 1, 1);
  const auto values_at = [&](const ExactPoint& point) {
    Graph graph;
    return graph.copy_from(herd.graph, herd.equations, constant_terms(point));
  };
  assert_true(values_at({5, 2, -4, 0, 4}) == constant_terms({0, 0, 0, 0}));
  assert_true(values_at({5, 2, -4, 1, 3}) == constant_terms({0, 1, 1, -1}));
}

}  // namespace

Tests cluster_tests() {
  return {cmocka_unit_test(sums_of_models_contain_the_exact_values),
          cmocka_unit_test(circuits_on_models_contain_the_exact_values),
          cmocka_unit_test(overflow_and_underflow_reach_the_remainder),
          cmocka_unit_test(the_residue_counts_with_poor_multipliers),
          cmocka_unit_test(a_hint_separates_a_cluster_from_its_neighbour),
          cmocka_unit_test(a_factor_with_a_root_outside_is_refused),
          cmocka_unit_test(a_herd_is_a_zero_of_the_herd_map)};
}

}  // namespace sure::test
