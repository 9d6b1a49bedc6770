#include <gmp.h>

#include "support/api.h"

static void check_complete(sure_result* result, uint64_t roots, uint64_t real) {
  assert_int_equal(root_count(result), roots);
  assert_int_equal(statistic(result, SURE_STATISTIC_REAL_ROOTS), real);
  assert_true(is_complete(result));
  assert_true(verifies(result));
  sure_result_free(result);
}

static sure_options* paths_without_tubes(void) {
  sure_options* options = new_options();
  OK(sure_options_set_prove_paths(options, 1, NULL));
  return options;
}

TEST(both_modes_work_on_every_instruction_set) {
  for (sure_simd simd = SURE_SIMD_PORTABLE; simd <= SURE_SIMD_NEON; ++simd) {
    for (int32_t prove = 0; prove < 2; ++prove) {
      sure_options* options = new_options();
      if (sure_options_set_simd(options, simd, NULL) != SURE_OK) {
        assert_int_not_equal(simd, SURE_SIMD_PORTABLE);
        sure_options_free(options);
        continue;
      }
      OK(sure_options_set_prove_paths(options, prove, NULL));
      sure_result* result = solved(katsura4, options);
      assert_int_equal(boxes_holding(result, "1", "0"), 1);
      assert_int_equal(statistic(result, SURE_STATISTIC_PROVED_PATHS), prove ? 8 : 0);
      check_complete(result, 8, 6);
    }
  }
}

TEST(planted_roots_are_found) {
  uint32_t seed = 1;
  for (int round = 0; round < 12; ++round) {
    char text[600];
    char re[3][32];
    char im[3][32];
    for (int k = 0; k < 3; ++k) {
      seed = seed * 1664525 + 1013904223;
      snprintf(re[k], sizeof re[k], "%d.%de%d", (int)(seed >> 28) - 8, k + 1, round % 3 * 20 - 20);
      snprintf(im[k], sizeof im[k], "%de%d", (int)(seed >> 20) % 3, round % 3 * 20 - 20);
    }
    snprintf(text, sizeof text, "(x - (%s + %s*I))*(x - (%s + %s*I))*(x - (%s + %s*I))\n y^2 - x*y - 1", re[0], im[0],
             re[1], im[1], re[2], im[2]);
    sure_result* result = solved(text, round % 2 == 0 ? NULL : paths_without_tubes());
    assert_true(is_complete(result));
    for (int k = 0; k < 3; ++k) assert_int_equal(boxes_holding(result, re[k], im[k]), 2);
    sure_result_free(result);
  }
}

TEST(threads_do_not_change_the_result) {
  char* first = NULL;
  for (uint32_t threads = 1; threads <= 5; threads += 2) {
    sure_options* options = paths_without_tubes();
    OK(sure_options_set_threads(options, threads, NULL));
    sure_result* result = solved("x^5 - 30*y^4*x + 2*y - 7\n y^4 + x^3*y - 11*x + 1", options);
    char* json = json_of(result);
    assert_int_equal(root_count(result), 20);
    sure_result_free(result);
    if (first != NULL) assert_string_equal(json, first);
    sure_string_free(first);
    first = json;
  }
  sure_string_free(first);
}

TEST(wilkinson_expanded_is_solved) {
  mpz_t c[21];
  char text[1000] = "0";
  for (int k = 0; k <= 20; ++k) mpz_init_set_si(c[k], k == 0);
  for (long root = 1; root <= 20; ++root) {
    for (int k = 20; k >= 0; --k) {
      mpz_mul_si(c[k], c[k], -root);
      if (k > 0) mpz_add(c[k], c[k], c[k - 1]);
    }
  }
  for (int k = 0; k <= 20; ++k) {
    gmp_snprintf(text + strlen(text), sizeof text - strlen(text), " + %Zd*x^%d", c[k], k);
    mpz_clear(c[k]);
  }
  sure_result* result = solved(text, NULL);
  assert_int_equal(boxes_holding(result, "15", "0"), 1);
  assert_int_equal(statistic(result, SURE_STATISTIC_POSITIVE_ROOTS), 20);
  check_complete(result, 20, 20);
}

TEST(delicate_systems_are_solved_in_both_modes) {
  const struct {
    const char* text;
    uint64_t roots, real;
  } cases[] = {
      {"x^14 - 2*(127*x - 1)^2", 14, 4},                                         /* Mignotte */
      {"x^6 - 2*(10^20*x - 1)^2", 6, 4},                                         /* four roots far out in a cluster */
      {"x^2 + y^2 - 13e400\n x*y - 6e400", 4, 4},                                /* beyond a double */
      {"1e30*(x^2 + y^2 - 5) + x*y - 2\n 1e30*(x^2 + y^2 - 5) - x*y + 2", 4, 4}, /* rank one in doubles */
      {"(x - 1)^2 + 1e-60", 2, 0},                                               /* almost real */
      {"x^2 - 1e-100\n y^2 - 1e100*x - 1e70*y", 4, 4},                           /* each coordinate on its own scale */
      {"x - 1e100000", 1, 1},
      {"7*x - 3*y\n 2*x + 5*y", 1, 1},
      {"(1 + 2*I)*(x^2 - 2)", 2, 2},
  };
  for (size_t k = 0; k < COUNT(cases); ++k) {
    check_complete(solved(cases[k].text, NULL), cases[k].roots, cases[k].real);
    sure_result* result = solved(cases[k].text, paths_without_tubes());
    assert_int_equal(statistic(result, SURE_STATISTIC_PROVED_PATHS), cases[k].roots);
    check_complete(result, cases[k].roots, cases[k].real);
  }
}

TEST(a_high_degree_needs_no_more_than_doubles) {
  /* A root of size 3 overflows in affine space, and a numerical step once took the overflow's noise for convergence. */
  for (int prove = 0; prove < 2; ++prove) {
    sure_options* options = prove ? paths_without_tubes() : new_options();
    OK(sure_options_set_max_precision(options, 53, NULL));
    OK(sure_options_set_sample(options, 40, NULL));
    sure_result* result = solved("x^700 + (1/2 + I)*x^699 - 3*x^350 + x - 1", options);
    assert_int_equal(root_count(result), 40);
    assert_false(is_complete(result));
    sure_result_free(result);
  }
}

TEST(what_is_not_proved_is_listed_with_its_reason) {
  const struct {
    const char* text;
    uint64_t roots, paths;
    const char* reason;
  } cases[] = {
      {"(x + y)^2 - x\n x + y - 2", 1, 1, "diverges"},
      {"(x - y)*(x - 1)\n (x - y)*(y - 2)", 1, 3, "not proved isolated"},
      {"x^2 - 1\n x^3 - x + y - y", 0, 0, "zero mixed volume"},
      {"x^2 - y\n (x + y)*(x - y) - x^2 + y^2", 0, 0, "zero equation"},
  };
  for (size_t k = 0; k < 2 * COUNT(cases); ++k) {
    sure_options* options = k % 2 == 0 ? new_options() : paths_without_tubes();
    OK(sure_options_set_max_precision(options, 106, NULL));
    sure_result* result = solved(cases[k / 2].text, options);
    assert_int_equal(root_count(result), cases[k / 2].roots);
    assert_int_equal(unproved(result, cases[k / 2].reason), cases[k / 2].paths);
    assert_int_equal(statistic(result, SURE_STATISTIC_FAILED_PATHS), cases[k / 2].paths);
    assert_false(is_complete(result));
    assert_true(verifies(result));
    sure_result_free(result);
  }
}

TEST(a_constant_equation_gives_a_proved_empty_answer) {
  check_complete(solved("x^3 - y\n (y + 1)^2 - y^2 - 2*y", NULL), 0, 0);
}

TEST(a_complex_system_gets_no_false_reality) {
  sure_result* result = solved("(x - 5 - I/10^30)*(x + 2)", NULL);
  char* json = json_of(result);
  assert_contains(json, "\"real\": \"no\"");
  assert_contains(json, "\"real\": \"undecided\"");
  sure_string_free(json);
  check_complete(result, 2, 0);
}

TEST(a_thousand_digits_are_right) {
  char third[1300] = "0.";
  memset(third + 2, '3', sizeof third - 3);
  sure_options* options = proving_paths();
  OK(sure_options_set_digits(options, 1000, NULL));
  sure_result* result = solved("9*x^2 - 1", options);
  assert_int_equal(boxes_holding(result, third, "0"), 1);
  third[1001] = '4';
  assert_int_equal(boxes_holding(result, third, "0"), 0);
  check_complete(result, 2, 2);
}

TEST(certify_sorts_out_duplicates_and_failures) {
  const char* const list = "x,y\n1.4142,2\n-1.41,2.01\n1.41421356,2\n1e-9,0\n";
  const char* const outcomes[] = {"root", "root", "duplicate", "not isolated"};
  const uint64_t roots[] = {0, 1, 0, SURE_NO_ROOT};
  sure_circuit* circuit = circuit_of("x*(x^2 - 2)\n x*(y - x^2)");
  sure_points* points = NULL;
  sure_result* result = NULL;
  OK(sure_points_parse(circuit, SURE_VARIABLES, list, strlen(list), &points, NULL));
  OK(sure_certify(circuit, points, NULL, &result, NULL));
  for (uint64_t k = 0; k < 4; ++k) {
    uint64_t root = 0;
    const char* outcome = NULL;
    OK(sure_result_point(result, k, &root, &outcome, NULL));
    assert_string_equal(outcome, outcomes[k]);
    assert_int_equal(root, roots[k]);
  }
  assert_int_equal(statistic(result, SURE_STATISTIC_REAL_ROOTS), 2);
  assert_int_equal(statistic(result, SURE_STATISTIC_POSITIVE_ROOTS), 1);
  assert_false(is_complete(result));
  assert_true(verifies(result));
  sure_result_free(result);
  sure_points_free(points);
  sure_circuit_free(circuit);
}

TEST(certify_takes_our_own_output) {
  sure_circuit* circuit = circuit_of("x^6 - 2*(10^20*x - 1)^2");
  sure_result* result = NULL;
  sure_points* points = NULL;
  OK(sure_solve(circuit, NULL, &result, NULL));
  char* json = json_of(result);
  sure_result_free(result);
  OK(sure_points_parse(circuit, SURE_VARIABLES, json, strlen(json), &points, NULL));
  OK(sure_certify(circuit, points, NULL, &result, NULL));
  check_complete(result, 6, 4);
  sure_string_free(json);
  sure_points_free(points);
  sure_circuit_free(circuit);
}

RUN(T(both_modes_work_on_every_instruction_set), T(planted_roots_are_found), T(threads_do_not_change_the_result),
    T(wilkinson_expanded_is_solved), T(delicate_systems_are_solved_in_both_modes),
    T(a_high_degree_needs_no_more_than_doubles), T(what_is_not_proved_is_listed_with_its_reason),
    T(a_constant_equation_gives_a_proved_empty_answer), T(a_complex_system_gets_no_false_reality),
    T(a_thousand_digits_are_right), T(certify_sorts_out_duplicates_and_failures), T(certify_takes_our_own_output))
