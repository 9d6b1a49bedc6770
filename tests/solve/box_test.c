#include <math.h>
#include <surepath/mpfr.h>

#include "support/api.h"

static sure_status test_box(const sure_circuit* circuit, const char* center, const char* radius, sure_box** box) {
  sure_points* centers = point_of(center);
  sure_points* radii = point_of(radius);
  const sure_status status = sure_box_test(circuit, centers, radii, 0, NULL, box, NULL);
  sure_points_free(centers);
  sure_points_free(radii);
  return status;
}

static sure_box* box_near(const char* system, const char* point) {
  sure_circuit* circuit = circuit_of(system);
  sure_points* points = point_of(point);
  sure_box* box = NULL;
  OK(sure_box_near(circuit, points, 0, NULL, &box, NULL));
  sure_points_free(points);
  sure_circuit_free(circuit);
  return box;
}

static int same_root(const sure_box* a, const sure_box* b) {
  int32_t same = -1;
  OK(sure_box_same_root(a, b, NULL, &same, NULL));
  return same;
}

TEST(only_a_box_with_one_root_passes) {
  sure_circuit* circuit = circuit_of("x^2 - 2");
  sure_box* box = NULL;
  assert_int_equal(test_box(circuit, "1.4", "0.0142", &box), SURE_ERROR_NOT_PROVED);
  assert_int_equal(test_box(circuit, "1.4", "3", &box), SURE_ERROR_NOT_PROVED);
  assert_int_equal(test_box(circuit, "1.4", "0", &box), SURE_ERROR_ARGUMENT);
  OK(test_box(circuit, "1.4", "0.1", &box));
  assert_true(fabs(real_part_of(box) - sqrt(2)) < 1e-8);
  /* No double lies in these two, and only the first holds the root. */
  OK(test_box(circuit, "1.41421356237309504880168872421", "1e-29", &box));
  sure_box_free(box);
  assert_int_equal(test_box(circuit, "1.41421356237309504880168872425", "1e-29", &box), SURE_ERROR_NOT_PROVED);
  sure_circuit_free(circuit);
}

TEST(refining_reaches_the_contraction_and_keeps_the_root) {
  const double targets[] = {0.875, 0.125, 1e-3, 1e-20};
  sure_circuit* circuit = circuit_of("x^2 + y^2 - 4\n x*y - 1");
  sure_box* box = NULL;
  OK(test_box(circuit, "1.9,0.5", "0.2,0.2", &box));
  for (size_t k = 0; k < COUNT(targets); ++k) {
    sure_box* refined = NULL;
    sure_box* again = NULL;
    sure_points* center = NULL;
    sure_points* radii = NULL;
    double contraction = 1;
    OK(sure_box_refine(box, targets[k], NULL, &refined, NULL));
    OK(sure_box_contraction(refined, &contraction, NULL));
    assert_true(contraction <= targets[k] && contraction > targets[k] / 16);
    OK(sure_box_polydisc(refined, &center, &radii, NULL));
    OK(sure_box_test(circuit, center, radii, 0, NULL, &again, NULL));
    assert_true(same_root(box, again));
    sure_points_free(center);
    sure_points_free(radii);
    sure_box_free(again);
    sure_box_free(refined);
  }
  sure_box_free(box);
  sure_circuit_free(circuit);
}

TEST(close_roots_are_told_apart) {
  const char* const system = "(x - 1)^2 - 1e-80";
  sure_box* boxes[] = {box_near(system, "1 + 1.1e-40"), box_near(system, "1 + 0.9e-40"), box_near(system, "1 - 1e-40"),
                       box_near("x - 1", "1")};
  int32_t same = 0;
  assert_true(same_root(boxes[0], boxes[1]));
  assert_false(same_root(boxes[0], boxes[2]));
  assert_int_equal(sure_box_same_root(boxes[0], boxes[3], NULL, &same, NULL), SURE_ERROR_ARGUMENT);
  for (size_t k = 0; k < COUNT(boxes); ++k) sure_box_free(boxes[k]);
}

TEST(reality_and_sign_are_decided) {
  const struct {
    const char* system;
    const char* point;
    sure_verdict real, positive;
  } cases[] = {
      {"x^2 - 2", "1.4 + 0.01*I", SURE_YES, SURE_YES},
      {"x^2 - 2", "-1.4", SURE_YES, SURE_NO},
      {"x^2 - x", "0.1", SURE_YES, SURE_UNDECIDED},
      {"(x - 1)^2 + 1e-100", "1 + 1e-50*I", SURE_NO, SURE_NO},
  };
  for (size_t k = 0; k < COUNT(cases); ++k) {
    sure_box* box = box_near(cases[k].system, cases[k].point);
    sure_enclosure* enclosure = NULL;
    sure_verdict verdict = -1;
    OK(sure_box_enclosure(box, NULL, &enclosure, NULL));
    OK(sure_enclosure_is_real(enclosure, &verdict, NULL));
    assert_int_equal(verdict, cases[k].real);
    OK(sure_enclosure_is_positive(enclosure, &verdict, NULL));
    assert_int_equal(verdict, cases[k].positive);
    sure_enclosure_free(enclosure);
    sure_box_free(box);
  }
}

TEST(numbers_come_out_rounded_outward) {
  sure_box* box = box_near("3*x - 1\n y - 1e400", "0.3,1e400");
  sure_options* options = new_options();
  sure_box* sharp = NULL;
  sure_enclosure* enclosure = NULL;
  double center[4];
  double radius[2];
  OK(sure_options_set_digits(options, 60, NULL));
  OK(sure_box_sharpen(box, options, &sharp, NULL));
  OK(sure_box_enclosure(sharp, NULL, &enclosure, NULL));
  OK(sure_enclosure_doubles(enclosure, center, radius, 2, NULL));
  /* 1/3 is 1.85e-17 from the nearest double. */
  assert_true(center[0] == 1.0 / 3 && radius[0] > 1.85e-17 && radius[0] < 2e-17);
  assert_true(center[2] == 0 && isinf(radius[1]));

  mpfi_t re, im;
  mpfr_t parts[3];
  mpq_t third;
  mpq_init(third);
  mpq_set_ui(third, 1, 3);
  mpfi_init2(re, 150);
  mpfi_init2(im, 150);
  mpfr_inits2(100, parts[0], parts[1], parts[2], (mpfr_ptr)NULL);
  OK(sure_enclosure_mpfi(enclosure, 0, re, im, NULL));
  mpfi_diam_abs(parts[0], re);
  assert_true(mpfi_is_inside_q(third, re) && mpfi_has_zero(im) && mpfr_cmp_d(parts[0], 1e-44) < 0);
  OK(sure_enclosure_mpfr(enclosure, 0, parts[0], parts[1], parts[2], NULL));
  mpfr_sub_q(parts[0], parts[0], third, MPFR_RNDA);
  assert_true(mpfr_cmpabs(parts[0], parts[2]) <= 0 && mpfr_cmp_d(parts[2], 1e-29) < 0);

  sure_points* points = NULL;
  char* text = NULL;
  const mpfr_srcptr pair[] = {parts[0], parts[1]};
  mpfr_set_d(parts[0], 0.375, MPFR_RNDN);
  OK(sure_points_new(1, &points, NULL));
  OK(sure_points_append_mpfr(points, pair, 1, NULL));
  OK(sure_points_coordinate(points, 0, 0, &text, NULL));
  assert_string_equal(text, "3/8");

  sure_string_free(text);
  sure_points_free(points);
  mpfr_clears(parts[0], parts[1], parts[2], (mpfr_ptr)NULL);
  mpfi_clear(re);
  mpfi_clear(im);
  mpq_clear(third);
  sure_enclosure_free(enclosure);
  sure_box_free(sharp);
  sure_box_free(box);
  sure_options_free(options);
}

RUN(T(only_a_box_with_one_root_passes), T(refining_reaches_the_contraction_and_keeps_the_root),
    T(close_roots_are_told_apart), T(reality_and_sign_are_decided), T(numbers_come_out_rounded_outward))
