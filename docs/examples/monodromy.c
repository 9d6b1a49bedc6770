/* The Galois group of a quintic with a parameter, and the braid of one loop. */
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
  sure_circuit* family = NULL;
  sure_result* group = NULL;
  char* order = NULL;
  int32_t complete = 0;
  check(sure_circuit_parse("parameters t; y^5 - y - t", &family, &error));
  check(sure_monodromy(family, NULL, NULL, NULL, &group, &error));
  check(sure_result_group_order(group, &order, &error));
  check(sure_result_is_complete(group, &complete, NULL, &error));
  printf("order %s, %s\n", order, complete ? "the whole group" : "a subgroup");

  const double start_and_centre[2][2] = {{0.25, 0}, {0.5, 0}};
  sure_points* circle = NULL;
  sure_result* loop = NULL;
  int64_t word[100];
  uint64_t length = 0;
  check(sure_points_new(1, &circle, &error));
  for (int k = 0; k < 2; ++k) check(sure_points_append(circle, start_and_centre[k], 1, &error));
  check(sure_track_circle(family, circle, NULL, NULL, &loop, &error));
  check(sure_result_list(loop, SURE_LIST_BRAID, 0, word, 100, &length, &error));
  printf("braid:");
  for (uint64_t k = 0; k < length; ++k) printf(" %d", (int)word[k]);
  printf("\n");

  sure_result_free(loop);
  sure_points_free(circle);
  sure_string_free(order);
  sure_result_free(group);
  sure_circuit_free(family);
  return 0;
}
