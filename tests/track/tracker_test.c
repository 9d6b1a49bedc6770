#include <math.h>

#include "support/api.h"

static sure_homotopy* homotopy_of(const char* equations) {
  char text[300];
  sure_homotopy* homotopy = NULL;
  snprintf(text, sizeof text, "parameters t\n%s", equations);
  sure_circuit* circuit = circuit_of(text);
  OK(sure_homotopy_from_circuit(circuit, &homotopy, NULL));
  sure_circuit_free(circuit);
  return homotopy;
}

/* Frees the options. */
static sure_tracker* tracker_of(const char* equations, const char* start, sure_options* options) {
  sure_homotopy* homotopy = homotopy_of(equations);
  sure_points* points = point_of(start);
  sure_tracker* tracker = NULL;
  OK(sure_tracker_new(homotopy, points, 0, options, &tracker, NULL));
  sure_points_free(points);
  sure_homotopy_free(homotopy);
  sure_options_free(options);
  return tracker;
}

static sure_tracker_state run(sure_tracker* tracker) {
  sure_tracker_state end = -1;
  OK(sure_tracker_run(tracker, &end, NULL));
  return end;
}

static double position_at(const sure_tracker* tracker, const char* time) {
  sure_box* box = NULL;
  OK(sure_tracker_box_at_string(tracker, time, &box, NULL));
  return real_part_of(box);
}

TEST(paths_that_nearly_meet_are_not_swapped) {
  /* Going straight on would lead to the other path. The gaps are 1e-6, and two that need the higher rungs. */
  const char* const cases[] = {"x^2 - (t - 1/3)^2 - 25e-14", "x^2 - (t - 1/3)^2 - 1e-40", "x^2 - (t - 1/3)^2 - 1e-90"};
  for (size_t k = 0; k < 2 * COUNT(cases); ++k) {
    const double sign = k % 2 == 0 ? 1 : -1;
    sure_tracker* tracker = tracker_of(cases[k / 2], sign > 0 ? "0.66" : "-0.66", NULL);
    assert_int_equal(run(tracker), SURE_TRACKER_ARRIVED);
    assert_true(fabs(position_at(tracker, "0") - sign / 3) < 1e-7);
    assert_true(sign * position_at(tracker, "1/3") > 0);
    sure_tracker_free(tracker);
  }
}

TEST(a_path_through_a_branch_point_is_refused) {
  const char* const cases[] = {"x^2 - (t - 1/3)", "x^2 - (t - 1/2)", "x^2 - (t - 1/3)^2"};
  for (size_t k = 0; k < COUNT(cases); ++k) {
    sure_options* options = new_options();
    const char* reason = NULL;
    double time = 0;
    sure_box* box = NULL;
    OK(sure_options_set_max_precision(options, 106, NULL));
    sure_tracker* tracker = tracker_of(cases[k], "0.7", options);
    assert_int_equal(run(tracker), SURE_TRACKER_STOPPED);
    OK(sure_tracker_stop_reason(tracker, &reason, NULL));
    assert_string_equal(reason, "precision limit");
    OK(sure_tracker_time(tracker, &time, NULL));
    const double branch = k == 1 ? 0.5 : 1.0 / 3;
    assert_true(time >= branch && time < branch + 1e-9);
    assert_int_equal(sure_tracker_box_at(tracker, 0.25, &box, NULL), SURE_ERROR_ARGUMENT);
    sure_tracker_free(tracker);
  }
}

static sure_result* track_from(sure_homotopy* homotopy, sure_points* starts, sure_options* options) {
  sure_result* result = NULL;
  OK(sure_homotopy_track(homotopy, starts, options, &result, NULL));
  sure_homotopy_free(homotopy);
  sure_points_free(starts);
  sure_options_free(options);
  return result;
}

TEST(a_near_collision_is_detected_and_cheap) {
  /* The branch point is 1e-30 off the path; the side on which it passes decides the end. */
  sure_result* result = track_from(homotopy_of("x^2 - (t - 1/4) - 1e-30*I"), point_of("0.87"), NULL);
  assert_int_equal(root_count(result), 1);
  assert_int_equal(boxes_holding(result, "1e-30", "0.5"), 1);
  assert_int_equal(statistic(result, SURE_STATISTIC_NEAR_COLLISIONS), 1);
  assert_true(statistic(result, SURE_STATISTIC_HIGHEST_PRECISION) > 53);
  assert_true(statistic(result, SURE_STATISTIC_MAX_STEPS) < UINT64_C(30) * 8);
  sure_result_free(result);
}

TEST(a_swing_far_out_costs_few_steps_in_another_chart) {
  uint64_t steps[2];
  for (int32_t projective = 0; projective < 2; ++projective) {
    sure_options* options = new_options();
    OK(sure_options_set_projective(options, projective, NULL));
    sure_result* result = track_from(homotopy_of("(t - 1/2 + 1e-9*I)*x - 1"), point_of("2"), options);
    assert_int_equal(root_count(result), 1);
    steps[projective] = statistic(result, SURE_STATISTIC_MAX_STEPS);
    sure_result_free(result);
  }
  assert_true(steps[1] < 20 && steps[0] > 2 * steps[1]);
}

TEST(all_methods_give_each_path_the_same_end) {
  sure_circuit* circuit = circuit_of("x^3 - 2*x*y + I*y - 1\n y^2 + x*y - 3*x + 2");
  sure_result* results[4];
  for (sure_method method = 0; method < 4; ++method) {
    sure_options* options = new_options();
    sure_homotopy* homotopy = NULL;
    sure_points* starts = NULL;
    OK(sure_options_set_method(options, method, NULL));
    OK(sure_homotopy_total_degree(circuit, NULL, &homotopy, NULL));
    OK(sure_homotopy_start_points(homotopy, &starts, NULL));
    results[method] = track_from(homotopy, starts, options);
    assert_true(is_complete(results[method]));
    for (uint64_t k = 0; k < 6; ++k) {
      sure_box* ends[2];
      int32_t same = 0;
      OK(sure_result_root_box(results[0], k, &ends[0], NULL));
      OK(sure_result_root_box(results[method], k, &ends[1], NULL));
      OK(sure_box_same_root(ends[0], ends[1], NULL, &same, NULL));
      assert_true(same);
      sure_box_free(ends[0]);
      sure_box_free(ends[1]);
    }
  }
  const sure_method by_cost[] = {SURE_METHOD_TUBE, SURE_METHOD_HERMITE, SURE_METHOD_TANGENT, SURE_METHOD_NO_PREDICTOR};
  for (int k = 0; k < 3; ++k) {
    assert_true(statistic(results[by_cost[k]], SURE_STATISTIC_TOTAL_STEPS) <
                statistic(results[by_cost[k + 1]], SURE_STATISTIC_TOTAL_STEPS));
  }
  for (int k = 0; k < 4; ++k) sure_result_free(results[k]);
  sure_circuit_free(circuit);
}

TEST(newton_and_linear_homotopies_reach_a_root) {
  sure_circuit* target = circuit_of("x^2 - 9");
  sure_circuit* start = circuit_of("x^2 - 1");
  sure_points* point = point_of("-1");
  sure_homotopy* homotopies[2];
  OK(sure_homotopy_newton(target, point, 0, &homotopies[0], NULL));
  OK(sure_homotopy_linear(start, target, 0.6, 0.8, &homotopies[1], NULL));
  for (int k = 0; k < 2; ++k) {
    sure_result* result = track_from(homotopies[k], point_of("-1"), NULL);
    assert_int_equal(boxes_holding(result, "-3", "0"), 1);
    sure_result_free(result);
  }
  sure_points_free(point);
  sure_circuit_free(start);
  sure_circuit_free(target);
}

typedef struct {
  double time;
  int steps;
} step_log;

static int32_t stop_at_second_step(void* data, uint64_t path, double from, double to) {
  step_log* log = data;
  log->time = path == 0 && from == log->time && to < from ? to : NAN;
  return ++log->steps == 2;
}

TEST(a_tracker_goes_step_by_step_and_on_after_a_cancel) {
  step_log log = {1, 0};
  sure_options* options = new_options();
  sure_tracker_state now = -1;
  double time = 0;
  OK(sure_options_set_step_callback(options, stop_at_second_step, &log, NULL));
  sure_tracker* tracker = tracker_of("x^3 - (1 + 999*t)", "10", options);
  OK(sure_tracker_step(tracker, &now, NULL));
  OK(sure_tracker_time(tracker, &time, NULL));
  assert_true(now == SURE_TRACKER_RUNNING && log.steps == 1 && time == log.time);
  assert_int_equal(sure_tracker_run(tracker, &now, NULL), SURE_ERROR_CANCELLED);
  assert_int_equal(run(tracker), SURE_TRACKER_ARRIVED);
  assert_true(log.time == 0);
  assert_true(fabs(position_at(tracker, "124/999") - 5) < 1e-7 && fabs(position_at(tracker, "1") - 10) < 1e-7);
  sure_tracker_free(tracker);

  /* Here the path is in another chart. */
  tracker = tracker_of("(1e-6 + t)*x - 1", "1", NULL);
  assert_int_equal(run(tracker), SURE_TRACKER_ARRIVED);
  assert_true(fabs(position_at(tracker, "1e-6") - 5e5) < 1e-2);
  sure_tracker_free(tracker);
}

RUN(T(paths_that_nearly_meet_are_not_swapped), T(a_path_through_a_branch_point_is_refused),
    T(a_near_collision_is_detected_and_cheap), T(a_swing_far_out_costs_few_steps_in_another_chart),
    T(all_methods_give_each_path_the_same_end), T(newton_and_linear_homotopies_reach_a_root),
    T(a_tracker_goes_step_by_step_and_on_after_a_cancel))
