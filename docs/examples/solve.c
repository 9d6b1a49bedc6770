/* Where a circle meets a cubic, with proof that there is no other point. */
#include <stdio.h>
#include <surepath/surepath.h>

int main(void) {
  sure_circuit* system = NULL;
  sure_result* result = NULL;
  sure_error* error = NULL;
  uint64_t roots = 0;
  int32_t complete = 0;
  if (sure_circuit_parse("x^2 + y^2 = 4; y = x^3 - 1", &system, &error) || sure_solve(system, NULL, &result, &error)) {
    fprintf(stderr, "%s\n", sure_error_message(error));
    return 1;
  }
  sure_result_root_count(result, &roots, NULL);
  sure_result_is_complete(result, &complete, NULL, NULL);
  printf("%d roots, %s\n", (int)roots, complete ? "and no other" : "perhaps more");

  for (uint64_t k = 0; k < roots; ++k) {
    sure_enclosure* root = NULL;
    sure_verdict real = SURE_UNDECIDED;
    double center[4];
    double radius[2];
    sure_result_root(result, k, &root, NULL);
    sure_enclosure_is_real(root, &real, NULL);
    sure_enclosure_doubles(root, center, radius, 2, NULL);
    if (real == SURE_YES) printf("x = %.6f, y = %.6f\n", center[0], center[2]);
    sure_enclosure_free(root);
  }
  sure_result_free(result);
  sure_circuit_free(system);
  return 0;
}
