// The two ends of a path and of a herd.
#include "format/system_reader.hpp"
#include "homotopy/total_degree.hpp"
#include "proof/herd_junctions.hpp"
#include "proof/key.hpp"
#include "solve/cluster_prover.hpp"
#include "solve/herd_path.hpp"
#include "solve/landing.hpp"
#include "support/herd_ends.hpp"
#include "support/unit.hpp"

namespace sure::test {
namespace {

Disc around(double center, double radius = 0) { return {{BigFloat(center), BigFloat()}, BigFloat(radius)}; }

void the_start_roots_are_enclosed(void** /*state*/) {
  for (long k = 1; k < 200; ++k) {
    const mpq_class slope = mpq_class(k) / 7;
    const StartRoots roots({{}, {}, {}, {1}, {}, {slope}});  // of degree 1, the root is rational
    const Exact unit = Exact(1, slope) / Exact(1, -slope);
    assert_true(holds(roots.root(0)[0], unit));
    // That is also a square root, for the slope of its own angle.
    const StartRoots square_roots({{}, {}, {}, {2}, {}, {k == 7 ? 0 : mpq_class(unit.im / unit.re)}});
    if (k != 7) assert_true(holds(square_roots.root(k < 7 ? 0 : 1)[0], unit));
  }
}

void a_change_of_chart_keeps_the_point(void** /*state*/) {
  const Polydisc point = change_chart({around(2, 1), around(3)}, 0, 1);
  assert_true(holds(point[0], 1) && holds(point[2], 3) && holds(point[2], 1));
}

void a_tube_holds_only_what_is_inside_it(void** /*state*/) {
  const BigComplex one{BigFloat(1.0), BigFloat()};
  const Tube tube(ProofKey{}, BigFloat(1.0), BigFloat(), {{{BigComplex(), one, {}, {}}, BigFloat(0.5)}});
  const mpq_class time(1, 3);  // the curve is at 1/3
  const Disc outer = tube.enclosure_at(time)[0];
  assert_true(holds(outer, mpq_class(5, 6)) && holds(outer, mpq_class(-1, 6)));
  assert_true(tube.holds(time, {{outer.center, BigFloat(0.49)}}));
  assert_false(tube.holds(time, {{outer.center, BigFloat(0.5)}}));
  assert_true(throws<Error>([&] { return tube.enclosure_at(2); }));
}

void a_path_is_linked_only_to_its_own_root(void** /*state*/) {
  const Homotopy homotopy(timeless(read_system("x^2 - 1")));
  Team team;
  Settings settings;
  settings.max_precision = 106;
  const auto lands = [&](const char* target, const Disc& end) {
    const Program program(timeless(read_system(target)));
    RootProver prover(program, {}, settings, team);
    Landing landing;
    landing.is_proved = true;
    landing.path = path_from(0, {end}, homotopy, {});
    landing.path->end = PathEnd::arrived;
    land({&landing}, homotopy, prover, settings.ladder(), team);
    return !landing.failure;
  };
  assert_true(lands("x^2 - 1", around(1, 0.01)));
  assert_false(lands("x^2 - 1", around(0.9, 3)));
  assert_false(lands("x^2 - 1", around(1, std::nan(""))));
  assert_false(lands("x^8 - 20", around(1, 0.01)));

  RootProver prover(homotopy.program(0), {}, settings, team);
  Candidate candidate;
  candidate.is_enclosure = true;
  for (const double center : {1, -1}) {
    candidate.start = {around(center, 0.01)};
    prover.prove({&candidate});
    assert_int_equal(candidate.is_linked, center == 1);
    candidate.is_enclosure = false;
  }
}

void a_herd_goes_through_distinct_points(void** /*state*/) {
  // With u = x - 1 at -1, 1 and 2, A is u^3 - 2 u^2 - u + 2, and y = u^2 + 3.
  const Polydisc herd =
      herd_through({{around(0), around(4)}, {around(2), around(4)}, {around(3), around(7)}}, 0, 1, 64);
  const ExactPoint expected{2, -1, -2, 3, 0, 1};
  for (size_t k = 0; k < 6; ++k) assert_true(holds(herd[k], expected[k]) && herd[k].radius < BigFloat(1e-15));
  assert_false(herd_through({{around(0, 1)}, {around(1, 1)}}, 0, 0, 64)[0].radius.is_finite());
}

void a_herd_ends_in_a_box_only_with_all_its_points(void** /*state*/) {
  for (const HerdEnd& end : herd_ends()) {
    Polydisc herd;
    for (const double coefficient : end.coefficients) herd.push_back(around(coefficient, end.radius));
    assert_int_equal(herd_lies_in(herd, 0, {{0, 1}, {5, 1}}), end.is_inside);
  }
  assert_false(herd_lies_in({around(1), around(0)}, 0, {{0, -1}}));
  assert_false(herd_lies_in({around(1)}, 0, {{0, -1}}));
}

void a_herd_is_proved_only_to_its_own_cluster(void** /*state*/) {
  const Homotopy homotopy(timed_by_parameter(read_system("variables x\nparameters t\nx^2 - t")));
  Team team;
  Settings settings;
  settings.max_precision = 256;
  for (const long center : {0, 1}) {
    const System target = read_system("(x - " + std::to_string(center) + ")^2");
    const Root root = prove_cluster(target, {enclose(Exact(center), 200)}, 2, settings, team).value();
    std::vector<PathPointer> paths;
    for (const double start : {1, -1}) paths.push_back(path_from(0, {around(start)}, homotopy, {}));
    assert_int_equal(prove_herd(homotopy, std::move(paths), 2, *root.cluster(), {0}, settings, team).has_value(),
                     center == 0);
  }
}

}  // namespace

Tests junction_tests() {
  return {cmocka_unit_test(the_start_roots_are_enclosed),
          cmocka_unit_test(a_change_of_chart_keeps_the_point),
          cmocka_unit_test(a_tube_holds_only_what_is_inside_it),
          cmocka_unit_test(a_path_is_linked_only_to_its_own_root),
          cmocka_unit_test(a_herd_goes_through_distinct_points),
          cmocka_unit_test(a_herd_ends_in_a_box_only_with_all_its_points),
          cmocka_unit_test(a_herd_is_proved_only_to_its_own_cluster)};
}

}  // namespace sure::test
