// Stretches of one path that are proved side by side.
#include "format/system_reader.hpp"
#include "support/unit.hpp"
#include "track/relay.hpp"

namespace sure::test {
namespace {

Polydisc point_at(double x) { return {{{BigFloat(x), BigFloat()}, BigFloat()}}; }

/// The paths are x = 1 + t and the other one.
Path followed_along(const std::vector<std::pair<double, double>>& trail, const std::string& other = "-1 - t") {
  const Homotopy homotopy(
      timed_by_parameter(read_system("variables x\nparameters t\n(x - 1 - t)*(x - (" + other + "))")));
  TrackOptions options;
  options.keep_tubes = true;
  std::vector<PathPointer> paths;
  paths.push_back(path_from(0, point_at(2), homotopy, options));
  for (const auto& [time, x] : trail) paths[0]->trail.push_back({{BigFloat(time), 0, point_at(x)}, -1});
  Team team;
  follow_trails(homotopy, options, team, paths);
  return std::move(*paths[0]);
}

void assert_is_whole(const Path& path) {
  assert_true(path.end == PathEnd::arrived && holds(path.position[0], 1) && path.position[0].radius < BigFloat(0.1));
  BigFloat time(1.0);
  for (const ChartTube& step : path.tubes) {
    assert_true(step.tube.from() == time && BigFloat() < step.tube.coordinates()[0].curve[0].re);
    time = step.tube.to();
  }
  assert_true(time.is_zero());
}

void true_stretches_are_joined(void** /*state*/) {
  const Path path = followed_along({{0.75, 1.7}, {0.5, 1.5}, {0.25, 1.25}});
  assert_is_whole(path);
  assert_int_equal(path.steps, path.tubes.size());
}

void a_stretch_of_another_path_is_left_out(void** /*state*/) {
  for (const Path& path : {followed_along({{0.5, -1.5}}), followed_along({{0.75, 1.75}, {0.5, -1.5}, {0.25, -1.25}})}) {
    assert_is_whole(path);
    assert_true(path.steps > path.tubes.size());
  }
  assert_is_whole(followed_along({{0.5, 0}}));  // no box there
  // The other path later comes to the point where this one was left.
  assert_is_whole(followed_along({{0.5, 1.75}, {0.25, 1.5}}, "5/4 + t"));
}

void a_long_path_arrives_at_its_own_end(void** /*state*/) {
  const Homotopy homotopy(timed_by_parameter(read_system("variables x\nparameters t\nx - (t - 1/2 + I)^200")));
  const Exact start = power(Exact(mpq_class(1, 2), 1), 200);
  Team team;
  PathPointer end;
  track_in_relays(
      homotopy, {}, team, 1, [&](size_t id) { return path_from(id, {enclose(start, 64)}, homotopy, {}); },
      [&](PathPointer path) { end = std::move(path); });
  assert_true(end->end == PathEnd::arrived && end->steps > 100);
  assert_true(holds(change_chart(end->position, end->chart, 0)[0], Exact(start.re, -start.im)));
}

/// Moore's test at x = 2 passes only for radii below 2.
void a_wide_anchor_is_no_dead_end(void** /*state*/) {
  const Homotopy homotopy(timed_by_parameter(read_system("variables x\nparameters t\nx^2 - (1 + t)^2")));
  TrackOptions options;
  options.keep_tubes = true;
  options.effort = 1e-4;
  const Polydisc wide{{{BigFloat(2.0), BigFloat()}, BigFloat(1.3)}};
  Team team;
  PathPointer end;
  track_paths(
      homotopy, options, team, 1, [&](size_t id) { return path_from(id, wide, homotopy, options); },
      [&](PathPointer path) { end = std::move(path); });
  assert_is_whole(*end);
}

}  // namespace

Tests relay_tests() {
  return {cmocka_unit_test(true_stretches_are_joined), cmocka_unit_test(a_stretch_of_another_path_is_left_out),
          cmocka_unit_test(a_long_path_arrives_at_its_own_end), cmocka_unit_test(a_wide_anchor_is_no_dead_end)};
}

}  // namespace sure::test
