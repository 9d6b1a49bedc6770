// The solver's subdivision, arcs and division, on systems whose zeros are known.
#include <numbers>

#include "format/system_reader.hpp"
#include "proof/argument_principle.hpp"
#include "proof/covering.hpp"
#include "proof/division.hpp"
#include "proof/key.hpp"
#include "solve/cluster_prover.hpp"
#include "support/unit.hpp"

namespace sure::test {
namespace {

using Plain = std::complex<double>;
using Finding = CellTest::Finding;

std::vector<ExactDisc> unit_polydisc(size_t size) { return {size, ExactDisc{0, 1}}; }

UnitProgram unit_program(const std::string& text) {
  const System system = read_system(text);
  return {system, unit_polydisc(system.variables().size())};
}

struct Planted {
  const char* text;
  /// All those within 2 of the origin.
  std::vector<std::vector<Plain>> zeros;
};

/// With the zero on an edge or at a corner, as often as not.
std::vector<Extent> cell_near(const std::vector<Plain>& zero, Random& random, double offset) {
  std::vector<Extent> cell;
  const long size = -random.between(1, random.below(2) == 0 ? 5 : 56);
  for (const Plain& z : zero) {
    for (const double x : {z.real(), z.imag()}) {
      const auto margin = [&] { return random.below(3) == 0 ? 0 : std::ldexp(random.unit(), static_cast<int>(size)); };
      const double moved = x + std::ldexp(offset, static_cast<int>(size));
      cell.push_back({moved - margin(), moved + margin()});
    }
  }
  return cell;
}

bool is_in_cell(const std::vector<Plain>& zero, const std::vector<Extent>& cell) {
  const auto is_on = [](double x, const Extent& side) { return side.low <= x && x <= side.high; };
  for (size_t j = 0; j < zero.size(); ++j) {
    if (!is_on(zero[j].real(), cell[2 * j]) || !is_on(zero[j].imag(), cell[2 * j + 1])) return false;
  }
  return true;
}

bool is_in_discs(const std::vector<Plain>& zero, const std::vector<Extent>& cell) {
  for (size_t j = 0; j < zero.size(); ++j) {
    const PlainDisc disc = disc_around(cell[2 * j], cell[2 * j + 1]);
    if (!is_within(exact_of(zero[j]) - exact_of(disc.center), BigFloat(disc.radius))) return false;
  }
  return true;
}

void a_cell_keeps_its_zeros(void** /*state*/) {
  const std::vector<Planted> systems{
      {"(3 + I/7)*x - (3 + I/7)*(3/4 - I/8)", {{{0.75, -0.125}}}},
      {"x - 1", {{1}}},
      {"(x - 1/2)*(x - 33/64)*exp(x)", {{0.5}, {33.0 / 64}}},
      {"x^2*exp(900*x)", {{0}}},
      {"x + y/3 - 7/12; x + 1.000001*y/3 - 7/12 - 0.000001/12", {{0.5, 0.25}}},
      {"(x - 1/2)^2 + y - 1/4; (y - 1/4)*(2 + I)", {{0.5, 0.25}}},
      {"variables x, y\nx*y - 1/8; 1e200*(x + y - 3/4)", {{0.5, 0.25}, {0.25, 0.5}}},
      {"log(x) - log(-1/2 + I/64)", {{{-0.5, 1.0 / 64}}}},
      {"variables x, y\nsin(x - 1/2)/3 + y/7; y*exp(x)", {{0.5, 0}}},
  };
  Random random(6);
  std::map<Finding, int> findings;
  for (const Planted& system : systems) {
    const UnitProgram unit = unit_program(system.text);
    CellTest test(unit);
    for (size_t round = 0; round < 1500; ++round) {
      const std::vector<Extent> given =
          cell_near(system.zeros[round % system.zeros.size()], random, round % 3 == 0 ? random.unit() - 0.5 : 0);
      std::vector<Extent> cell = given;
      const Finding finding = test.run(cell);
      ++findings[finding];
      int in_discs = 0;
      for (const std::vector<Plain>& zero : system.zeros) {
        in_discs += is_in_discs(zero, given) ? 1 : 0;
        if (is_in_cell(zero, given))
          assert_true(finding != Finding::no_zero && is_in_cell(zero, cell) && is_in_discs(zero, given));
      }
      assert_true(finding != Finding::one_zero || in_discs == 1);
    }
  }
  assert_int_equal(findings.size(), 6);
  assert_true(is_in_discs({0x1p-600}, {{0, 0x1p-600}, {0, 0}}));
}

PrintedBox box_around(double x, double radius = 1e-9) {
  const MooreBox box(ProofKey{}, {{{BigFloat(x), BigFloat()}, BigFloat(radius)}}, {BigFloat(4 * radius)}, 0.5);
  return PrintedBox::of(box, true).value();
}

bool is_open(const Covering& covering, const std::vector<const PrintedBox*>& boxes, const Exact& point) {
  return std::ranges::any_of(covering.open_regions(boxes), [&](const OpenRegion& region) {
    return sure::lies_in({{point, 0}}, region.discs) == Verdict::yes;
  });
}

void a_zero_stays_open_until_it_has_a_box(void** /*state*/) {
  const UnitProgram unit = unit_program("(x - 1/2)*(x + 1/4)*exp(x)");
  Team team;
  Covering covering(unit, unit_polydisc(1), team);
  const mpq_class half(1, 2);
  for (; covering.can_refine(); covering.refine(1)) assert_true(is_open(covering, {}, half));
  const PrintedBox right = box_around(0.5);
  const PrintedBox left = box_around(-0.25);
  assert_true(covering.open_regions({&left, &right}).empty());
  assert_true(is_open(covering, {&left}, half));
  // The zero of a box that reaches out of the cell's discs may be another.
  const PrintedBox wide = box_around(0.5, 0.4);
  assert_true(is_open(covering, {&left, &wide}, half));
}

void a_cluster_closes_only_its_own_cells(void** /*state*/) {
  const System system = read_system("x^2*(x + 1/4)^2");
  const UnitProgram unit(system, unit_polydisc(1));
  Team team;
  Covering covering(unit, unit_polydisc(1), team);
  Settings settings;
  settings.digits = 3;
  const Root root = prove_cluster(system, {{BigComplex(), BigFloat(1e-6)}}, 2, settings, team).value();
  covering.take_in(*root.cluster());
  covering.refine(100'000);
  assert_true(covering.has_stuck_cells() && is_open(covering, {&root.printed}, mpq_class(-1, 4)));
  assert_true(is_open(covering, {}, 0) && !is_open(covering, {&root.printed}, 0));
}

void poles_and_cuts_stay_open(void** /*state*/) {
  Team team;
  const UnitProgram cut = unit_program("log(x) - pi*I");
  Covering along_cut(cut, unit_polydisc(1), team);
  along_cut.refine(100'000);
  for (long k = 1; k < 10; ++k) assert_true(is_open(along_cut, {}, Exact(-k) / Exact(10)));
  const UnitProgram pole = unit_program("1/(x - 1/2) - 1/8");
  Covering at_pole(pole, unit_polydisc(1), team);
  at_pole.refine(100'000);
  assert_true(is_open(at_pole, {}, mpq_class(1, 2)));

  WorkMeter meter(HUGE_VAL, HUGE_VAL, team);
  for (const char* text : {"1/(x - 1)", "1/(x + 0.6 - 0.7*I)", "1/(x - 0.6 + 0.7*I)", "log(x + 0.99)"})
    assert_false(is_analytic_on_disc(unit_program(text), meter));
  assert_true(is_analytic_on_disc(unit_program("log(x + 1.01) + 1/(x - 0.8 - 0.8*I)"), meter));
}

void a_box_is_inside_only_if_all_of_it_is(void** /*state*/) {
  const auto verdict = [](long center, long radius) {
    return sure::lies_in({ExactDisc{center, radius}}, {ExactDisc{0, 4}});
  };
  assert_true(verdict(3, 1) == Verdict::yes && verdict(6, 1) == Verdict::no);
  assert_true(verdict(4, 1) == Verdict::undecided && verdict(5, 1) == Verdict::undecided);
  assert_true(verdict(0, 5) == Verdict::undecided);
  const PrintedBox across = box_around(1);
  const PrintedBox inside = box_around(0.5);
  assert_int_equal(multiplicity_in({&across, &inside}, unit_polydisc(1)), 1);
}

void an_arc_maps_into_its_half_plane(void** /*state*/) {
  Team team;
  WorkMeter meter(HUGE_VAL, HUGE_VAL, team);
  // The first cancels, so only its slope decides. The second has a cut that its slope does not show.
  const std::vector<std::pair<const char*, Plain (*)(Plain)>> functions{
      {"sin(x) - sinh(x)", [](Plain x) { return std::sin(x) - std::sinh(x); }},
      {"log(x*(1 + I/3)) + 1/9", [](Plain x) { return std::log(x * Plain(1, 1.0 / 3)) + 1.0 / 9; }},
      {"x - 0.3 - 0.9*I", [](Plain x) { return x - Plain(0.3, 0.9); }},
      {"x - 0.011", [](Plain x) { return x - 0.011; }}};
  for (const auto& [text, function] : functions) {
    const UnitProgram unit = unit_program(text);
    const ArcShortcut shortcut = arcs_in_doubles(unit, meter);
    int decided = 0;
    for (int depth = 2; depth < 9; ++depth) {
      for (uint64_t index = 0; index >> depth == 0; ++index) {
        const std::optional<int> half_plane = shortcut(index, depth).half_plane;
        if (!half_plane) continue;
        ++decided;
        for (const uint64_t end : {index, index + 1}) {
          const Plain x = std::polar(1.0, std::ldexp(2 * std::numbers::pi * static_cast<double>(end), -depth));
          assert_true((function(x) * std::pow(Plain(0, -1), *half_plane)).real() > 0);
        }
      }
    }
    assert_true(decided > 300);
  }
}

PolydiscModel polynomial_of(const std::vector<double>& coefficients, double remainder = 0) {
  std::vector<PolydiscModel::Entry> entries;
  entries.reserve(coefficients.size());
  for (const double c : coefficients)
    entries.push_back({power_of_variable(0, static_cast<int>(entries.size())), {BigFloat(c), BigFloat()}});
  return PolydiscModel(std::move(entries), BigFloat(remainder));
}

bool holds_constant(const PolydiscModel& model, double value) {
  return holds({model.coefficient({}), model.remainder()}, exact_from_double(value));
}

void a_division_allows_for_what_its_models_leave_out(void** /*state*/) {
  Team team;
  WorkMeter meter(1, 1e6, team);
  // 1/2 over 1/4 - 1/16 - w/8 has the constant term 8/3, and the norm 8.
  const Division unit = divided(polynomial_of({0.5}), polynomial_of({0.25, -0.125}, 0.0625), 0, 40, meter).value();
  assert_true(unit.degree == 0 && BigFloat(7.999) < unit.quotient.sup());
  // 8 w + 1 is (8 w - 1) + 2, or with the divisor's remainder, (8 w - 2) + 3.
  const Division line = divided(polynomial_of({1, 8}), polynomial_of({-1, 8}, 1), 0, 40, meter).value();
  assert_true(line.degree == 1 && holds_constant(line.remainder, 3) && holds_constant(line.quotient, 8.0 / 7));
  assert_false(divided(polynomial_of({1}), polynomial_of({3, 2, 2}), 0, 40, meter).has_value());
  assert_false(divided(polynomial_of({1}), polynomial_of({0, 1}), 1, 40, meter).has_value());
}

}  // namespace

Tests cell_tests() {
  return {cmocka_unit_test(a_cell_keeps_its_zeros),
          cmocka_unit_test(a_zero_stays_open_until_it_has_a_box),
          cmocka_unit_test(a_cluster_closes_only_its_own_cells),
          cmocka_unit_test(poles_and_cuts_stay_open),
          cmocka_unit_test(a_box_is_inside_only_if_all_of_it_is),
          cmocka_unit_test(an_arc_maps_into_its_half_plane),
          cmocka_unit_test(a_division_allows_for_what_its_models_leave_out)};
}

}  // namespace sure::test
