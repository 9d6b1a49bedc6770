/* Builds x^2 - 2 node by node, proves three approximations to 40 digits, and rechecks the certificate. */
#include <stdio.h>
#include <stdlib.h>
#include <surepath/surepath.h>

static sure_error* error;

static void check(sure_status status) {
  if (status == SURE_OK) return;
  fprintf(stderr, "%s\n", sure_error_message(error));
  exit(1);
}

int main(void) {
  sure_builder* builder = NULL;
  sure_circuit* system = NULL;
  sure_node x, square, two, equation;
  check(sure_builder_new(&builder, &error));
  check(sure_builder_variable(builder, "x", &x, &error));
  check(sure_builder_power(builder, x, 2, &square, &error));
  check(sure_builder_constant(builder, 2, 0, &two, &error));
  check(sure_builder_subtract(builder, square, two, &equation, &error));
  check(sure_builder_circuit(builder, &equation, 1, &system, &error));

  const double guesses[3][2] = {{1.41, 0}, {-1.4, 0.01}, {1.42, 0}};
  sure_points* points = NULL;
  sure_options* options = NULL;
  sure_result* result = NULL;
  check(sure_points_new(1, &points, &error));
  for (int k = 0; k < 3; ++k) check(sure_points_append(points, guesses[k], 1, &error));
  check(sure_options_new(&options, &error));
  check(sure_options_set_digits(options, 40, &error));
  check(sure_certify(system, points, options, &result, &error));
  for (uint64_t k = 0; k < 3; ++k) {
    uint64_t index = 0;
    sure_enclosure* root = NULL;
    const char *outcome, *re, *im, *radius;
    check(sure_result_point(result, k, &index, &outcome, &error));
    check(sure_result_root(result, index, &root, &error));
    check(sure_enclosure_strings(root, 0, &re, &im, &radius, &error));
    printf("%s: %.40s\n", outcome, re);
    sure_enclosure_free(root);
  }

  sure_certificate* certificate = NULL;
  int32_t holds = 0;
  check(sure_certificate_from_result(result, &certificate, &error));
  check(sure_certificate_verify(certificate, NULL, &holds, NULL, &error));
  printf("the certificate %s\n", holds ? "holds" : "fails");

  sure_certificate_free(certificate);
  sure_result_free(result);
  sure_options_free(options);
  sure_points_free(points);
  sure_circuit_free(system);
  sure_builder_free(builder);
  return 0;
}
