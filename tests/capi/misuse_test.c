#include <math.h>

#include "support/api.h"

static sure_error* error;

static void check_refused(sure_status status, const char* cause) {
  assert_int_equal(status, SURE_ERROR_ARGUMENT);
  assert_int_equal(sure_error_status(error), status);
  assert_contains(sure_error_message(error), cause);
  sure_error_free(error);
  error = NULL;
}

TEST(wrong_sizes_and_nan_are_errors) {
  const double bad[] = {1, 0, NAN, 0};
  double out[4];
  uint64_t count = 7;
  sure_circuit* circuit = circuit_of("x - 1; y - 2");
  sure_points* line = point_of("1");
  sure_points* plane = point_of("1,2");
  sure_options* options = new_options();
  sure_box* box = NULL;
  sure_result* result = NULL;
  sure_homotopy* homotopy = NULL;
  sure_enclosure* root = NULL;
  check_refused(sure_points_append(plane, bad, 2, &error), "NaN");
  check_refused(sure_points_append(plane, bad, 1, &error), "dimension is 2, not 1");
  OK(sure_points_count(plane, &count, NULL));
  assert_int_equal(count, 1);
  check_refused(sure_box_near(circuit, line, 0, NULL, &box, &error), "2 coordinates");
  check_refused(sure_box_near(circuit, plane, 1, NULL, &box, &error), "out of range");
  check_refused(sure_box_test(circuit, plane, line, 0, NULL, &box, &error), "dimension");
  check_refused(sure_certify(circuit, line, NULL, &result, &error), "2 variables");
  check_refused(sure_homotopy_newton(circuit, line, 0, &homotopy, &error), "2 coordinates");
  check_refused(sure_homotopy_linear(circuit, circuit, INFINITY, 0, &homotopy, &error), "infinite");
  check_refused(sure_homotopy_from_circuit(circuit, &homotopy, &error), "0 parameters");
  check_refused(sure_options_set_effort(options, NAN, &error), "effort");
  check_refused(sure_options_set_method(options, -1, &error), "no method");
  check_refused(sure_options_set_max_precision(options, 10, &error), "from 53");
  OK(sure_solve(circuit, options, &result, NULL));
  check_refused(sure_result_root(result, 1, &root, &error), "out of range for 1 root");
  OK(sure_result_root(result, 0, &root, NULL));
  check_refused(sure_enclosure_doubles(root, out, out, 1, &error), "dimension");
  OK(sure_result_root_box(result, 0, &box, NULL));
  sure_box* refined = box;
  check_refused(sure_box_refine(box, NAN, NULL, &refined, &error), "contraction");
  assert_null(refined);
  sure_box_free(box);
  sure_enclosure_free(root);
  sure_result_free(result);
  sure_options_free(options);
  sure_points_free(plane);
  sure_points_free(line);
  sure_circuit_free(circuit);
}

TEST(a_system_of_the_wrong_shape_is_refused) {
  const char* const cases[][2] = {{"x + y", "1 equation and 2 variables (x, y)"},
                                  {"parameters t\nx; x - t", "1 parameter"},
                                  {"parameters t\nx - t", "1 parameter"}};
  for (size_t k = 0; k < COUNT(cases); ++k) {
    sure_circuit* circuit = circuit_of(cases[k][0]);
    sure_result* result = NULL;
    check_refused(sure_solve(circuit, NULL, &result, &error), cases[k][1]);
    sure_circuit_free(circuit);
  }
}

TEST(a_builder_makes_exact_circuits_and_checks_its_nodes) {
  sure_builder* builder = NULL;
  sure_circuit* circuit = NULL;
  sure_circuit* fixed = NULL;
  sure_node p, x, c, node;
  char* text = NULL;
  sure_points* value = point_of("1/7");
  OK(sure_builder_new(&builder, NULL));
  OK(sure_builder_parameter(builder, "p", &p, NULL));
  OK(sure_builder_variable(builder, "x", &x, NULL));
  OK(sure_builder_power(builder, x, 2, &node, NULL));
  OK(sure_builder_constant(builder, 0.75, 0, &c, NULL));
  OK(sure_builder_divide(builder, node, c, &node, NULL));
  OK(sure_builder_constant_string(builder, "0.1*I", &c, NULL));
  OK(sure_builder_multiply(builder, c, x, &c, NULL));
  OK(sure_builder_add(builder, node, c, &node, NULL));
  OK(sure_builder_negate(builder, p, &p, NULL));
  OK(sure_builder_subtract(builder, node, p, &node, NULL));
  OK(sure_builder_circuit(builder, &node, 1, &circuit, NULL));
  OK(sure_circuit_substitute(circuit, value, 0, &fixed, NULL));
  OK(sure_circuit_to_text(fixed, &text, NULL));
  assert_string_equal(text, "variables x\n4/3*x^2 + 1/10*I*x + 1/7\n");
  check_refused(sure_builder_add(builder, x, 999, &node, &error), "out of range");
  check_refused(sure_builder_function(builder, 99, x, &node, &error), "no function");
  check_refused(sure_builder_constant(builder, NAN, 0, &node, &error), "NaN");
  check_refused(sure_builder_variable(builder, "x", &node, &error), "already in use");
  check_refused(sure_builder_variable(builder, "a+b", &node, &error), "a name is");
  sure_string_free(text);
  sure_points_free(value);
  sure_circuit_free(fixed);
  sure_circuit_free(circuit);
  sure_builder_free(builder);
}

RUN(T(wrong_sizes_and_nan_are_errors), T(a_system_of_the_wrong_shape_is_refused),
    T(a_builder_makes_exact_circuits_and_checks_its_nodes))
