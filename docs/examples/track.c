/* Two paths of a homotopy pass within a millionth of each other. The tracker proves that it stays on its own. */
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
  const double start[2] = {0.5, 0};
  sure_circuit* family = NULL;
  sure_homotopy* homotopy = NULL;
  sure_points* points = NULL;
  sure_tracker* tracker = NULL;
  sure_tracker_state state = SURE_TRACKER_RUNNING;
  check(sure_circuit_parse("parameters t; x^2 = (t - 1/2)^2 + 25e-14", &family, &error));
  check(sure_homotopy_from_circuit(family, &homotopy, &error));
  check(sure_points_new(1, &points, &error));
  check(sure_points_append(points, start, 1, &error));
  check(sure_tracker_new(homotopy, points, 0, NULL, &tracker, &error));
  while (state == SURE_TRACKER_RUNNING) check(sure_tracker_step(tracker, &state, &error));

  for (int quarter = 4; quarter >= 0; --quarter) {
    sure_box* box = NULL;
    sure_enclosure* point = NULL;
    double center[2];
    double radius;
    check(sure_tracker_box_at(tracker, quarter / 4.0, &box, &error));
    check(sure_box_enclosure(box, NULL, &point, &error));
    check(sure_enclosure_doubles(point, center, &radius, 1, &error));
    printf("t = %.2f: x = %.7f\n", quarter / 4.0, center[0]);
    sure_enclosure_free(point);
    sure_box_free(box);
  }
  sure_tracker_free(tracker);
  sure_points_free(points);
  sure_homotopy_free(homotopy);
  sure_circuit_free(family);
  return 0;
}
