#include "support/api.h"

static const char* const cyclic5 =
    "a + b + c + d + e; a*b + b*c + c*d + d*e + e*a; a*b*c + b*c*d + c*d*e + d*e*a + e*a*b;"
    "a*b*c*d + b*c*d*e + c*d*e*a + d*e*a*b + e*a*b*c; a*b*c*d*e - 1";

static sure_options* starting(sure_options* options, sure_start start) {
  OK(sure_options_set_start(options, start, NULL));
  return options;
}

static void assert_argument(const sure_result* result, const char* expected) {
  int32_t complete = 0;
  const char* argument = NULL;
  OK(sure_result_is_complete(result, &complete, &argument, NULL));
  assert_string_equal(argument, expected);
}

TEST(cyclic_5_is_complete_from_either_start_on_every_instruction_set) {
  for (sure_simd simd = SURE_SIMD_BEST; simd <= SURE_SIMD_NEON; ++simd) {
    sure_options* options = starting(new_options(), simd == SURE_SIMD_BEST ? SURE_START_TOTAL_DEGREE : SURE_START_AUTO);
    if (sure_options_set_simd(options, simd, NULL) != SURE_OK) {
      sure_options_free(options);
      continue;
    }
    sure_result* result = solved(cyclic5, options);
    assert_int_equal(root_count(result), 70);
    assert_int_equal(statistic(result, SURE_STATISTIC_REAL_ROOTS), 10);
    assert_int_equal(unproved(result, "diverges"), simd == SURE_SIMD_BEST ? 50 : 0);
    assert_argument(result, "mixed volume");
    sure_result_free(result);
  }
}

TEST(threads_change_neither_the_start_nor_the_endgame) {
  char* texts[2];
  for (uint32_t k = 0; k < 2; ++k) {
    sure_options* options = new_options();
    OK(sure_options_set_threads(options, 1 + 2 * k, NULL));
    sure_result* result = solved("(x*y - z)^2 + x^3*y - 1; x*y*z - z^2 + x - 2; (x*y - z)*y^2 + y - 3", options);
    assert_true(root_count(result) > 0 && unproved(result, "diverges") > 0);
    texts[k] = json_of(result);
    sure_result_free(result);
  }
  assert_string_equal(texts[0], texts[1]);
  sure_string_free(texts[0]);
  sure_string_free(texts[1]);
}

TEST(polyhedral_paths_are_proved_and_verified) {
  /* One of the two roots has a zero coordinate, which the origin in the supports accounts for. */
  sure_result* result = solved("x*y + x; x*y + y - 2*x - 3", proving_paths());
  assert_int_equal(statistic(result, SURE_STATISTIC_PATHS), 2);
  assert_int_equal(statistic(result, SURE_STATISTIC_PROVED_PATHS), 2);
  assert_int_equal(boxes_holding(result, "0", "0"), 1);
  char* text = certificate_of(result);
  assert_verdict(text, "polyhedral", "polyhedral", 1, "by the mixed volume; every path to these roots is proved");
  assert_verdict(text, "\"start_system\": \"variables x, y\\n", "\"start_system\": \"variables x, y\\n1 + ", 0,
                 "tubes[0]");
  assert_verdict(text, "\"completeness\": \"mixed volume\"", "\"completeness\": \"bezout\"", 0,
                 "the argument that holds");
  assert_verdict(text, "variables x, y\\n", "variables x, y\\n1e-90*x^2 + ", 0, "the mixed volume 3");
  free(text);
  sure_result_free(result);
}

TEST(a_far_root_is_found_beside_paths_that_diverge) {
  for (sure_start start = SURE_START_TOTAL_DEGREE; start <= SURE_START_POLYHEDRAL; ++start) {
    sure_result* result =
        solved("(x + y)^3 - 8; (x + y)^2*x - 4e15*(x + y - 1) + x - y", starting(new_options(), start));
    assert_int_equal(root_count(result), 3);
    assert_int_equal(unproved(result, "diverges"), 6);
    /* The paths run in a valley that is 1e-15 wide. A prediction that leaves it costs thousands of steps. */
    assert_in_range(statistic(result, SURE_STATISTIC_MAX_STEPS), 1, 1000);
    assert_false(is_complete(result));
    sure_result_free(result);
    /* Here the far root is a matter of the sixteenth digit: the lines x + y = 0 and x + y = 10^-15 y nearly agree. */
    result = solved("(x + y - 1)*(x - y); (x + 1.000000000000001*y - 2)*(x - y - 1)", starting(new_options(), start));
    assert_int_equal(root_count(result), 3);
    assert_int_equal(boxes_holding(result, "-999999999999999", "0"), 1);
    assert_int_equal(unproved(result, "diverges"), 1);
    sure_result_free(result);
  }
}

TEST(a_structured_equation_is_not_expanded) {
  sure_options* options = starting(new_options(), SURE_START_POLYHEDRAL);
  OK(sure_options_set_sample(options, 3, NULL));
  sure_result* result = solved("(a + b + c + d + e + f)^40 - 2; a*b - 1; b - 2; c - 3; d - 4; e + 9", options);
  char* bound = NULL;
  const char* name = NULL;
  OK(sure_result_root_bound(result, &bound, &name, NULL));
  assert_string_equal(bound, "40");
  assert_string_equal(name, "mixed volume");
  assert_int_equal(root_count(result), 3);
  sure_string_free(bound);
  sure_result_free(result);
}

TEST(an_inconsistent_linear_part_gives_a_proved_empty_answer) {
  sure_result* result = solved("x + y - 1; 2*x + 2*y - 3; x*y*z^7 - 1", NULL);
  assert_argument(result, "inconsistent");
  char* text = certificate_of(result);
  assert_verdict(text, "{", "{", 1, "a linear combination of the equations is 1");
  assert_verdict(text, "- 3", "- 2", 0, "nothing shows that there is no solution");
  free(text);
  sure_result_free(result);
}

TEST(a_sparse_family_has_complete_fibres) {
  sure_circuit* family = circuit_of("parameters t; x*y - t; x*y + x + y - 5");
  sure_points* base = point_of("1");
  sure_result* result = NULL;
  sure_options* options = proving_paths();
  char* volume = NULL;
  OK(sure_circuit_mixed_volume(family, NULL, &volume, NULL));
  assert_string_equal(volume, "2");
  OK(sure_monodromy(family, base, NULL, options, &result, NULL));
  assert_argument(result, "symmetric group");
  assert_true(verifies(result));
  sure_string_free(volume);
  sure_options_free(options);
  sure_result_free(result);
  sure_points_free(base);
  sure_circuit_free(family);
}

RUN(T(cyclic_5_is_complete_from_either_start_on_every_instruction_set),
    T(threads_change_neither_the_start_nor_the_endgame), T(polyhedral_paths_are_proved_and_verified),
    T(a_far_root_is_found_beside_paths_that_diverge), T(a_structured_equation_is_not_expanded),
    T(an_inconsistent_linear_part_gives_a_proved_empty_answer), T(a_sparse_family_has_complete_fibres))
