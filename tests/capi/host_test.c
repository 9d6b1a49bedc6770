/* The library inside a host: its floating-point state, its threads and its callbacks. */
#include <fenv.h>
#include <mpfr.h>
#include <pthread.h>
#ifdef __SSE2__
#include <xmmintrin.h>
#endif

#include "support/api.h"

static char* solve_to_json(const sure_circuit* circuit, const sure_options* options) {
  sure_result* result = NULL;
  char* json = NULL;
  if (sure_solve(circuit, options, &result, NULL) == SURE_OK) sure_result_to_json(result, &json, NULL);
  sure_result_free(result);
  return json;
}

static int32_t spoil_rounding(void* data, uint64_t done, uint64_t total) {
  ++*(int*)data;
  fesetround(FE_TOWARDZERO);
  return done > total;
}

TEST(the_hosts_floating_point_state_is_ignored_and_restored) {
  sure_circuit* circuit = circuit_of("x^3 - 0.1*x*y - 1e-60\n y^2 - x/3 - 1");
  sure_options* options = proving_paths();
  char* expected = solve_to_json(circuit, options);
  int calls = 0;
  const mpfr_exp_t usual_range = mpfr_get_emin();
  const int modes[] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
  OK(sure_options_set_progress_callback(options, spoil_rounding, &calls, NULL));
  for (size_t k = 0; k < COUNT(modes); ++k) {
    fesetround(modes[k]);
    feclearexcept(FE_ALL_EXCEPT);
    mpfr_set_emin(-20);
#ifdef __SSE2__
    const unsigned flushing = (_mm_getcsr() | 0x8040U) & ~0x80U; /* flush to zero, and trap on NaN */
    _mm_setcsr(flushing);
#endif
    char* json = solve_to_json(circuit, options);
#ifdef __SSE2__
    assert_int_equal(_mm_getcsr(), flushing);
#endif
    assert_int_equal(fegetround(), modes[k]);
    assert_int_equal(fetestexcept(FE_ALL_EXCEPT), 0);
    assert_int_equal(mpfr_get_emin(), -20);
    fesetenv(FE_DFL_ENV);
    mpfr_set_emin(usual_range);
    assert_string_equal(json, expected);
    sure_string_free(json);
  }
  assert_true(calls >= 3);
  sure_string_free(expected);
  sure_options_free(options);
  sure_circuit_free(circuit);
}

typedef struct {
  const sure_circuit* circuit;
  const sure_options* options;
  const sure_homotopy* homotopy;
  const sure_points* point;
  char* json;
  int failures;
} job;

static void* work(void* data) {
  job* own = data;
  sure_box* box = NULL;
  sure_result* result = NULL;
  own->failures += sure_box_near(own->circuit, own->point, 0, own->options, &box, NULL) != SURE_OK;
  own->failures += sure_homotopy_track(own->homotopy, own->point, own->options, &result, NULL) != SURE_OK;
  own->json = solve_to_json(own->circuit, own->options);
  sure_box_free(box);
  sure_result_free(result);
  mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
  return NULL;
}

TEST(many_threads_share_const_handles) {
  enum { THREADS = 8 };
  sure_circuit* circuit = circuit_of(katsura4);
  sure_options* options = proving_paths();
  sure_points* point = point_of("40 + I,0.1,0.2,-0.1");
  sure_homotopy* homotopy = NULL;
  pthread_t threads[THREADS];
  job jobs[THREADS];
  OK(sure_homotopy_newton(circuit, point, 0, &homotopy, NULL));
  for (int k = 0; k < THREADS; ++k) {
    jobs[k] = (job){circuit, options, homotopy, point, NULL, 0};
    assert_int_equal(pthread_create(&threads[k], NULL, work, &jobs[k]), 0);
  }
  char* expected = solve_to_json(circuit, options);
  for (int k = 0; k < THREADS; ++k) {
    pthread_join(threads[k], NULL);
    assert_int_equal(jobs[k].failures, 0);
    assert_string_equal(jobs[k].json, expected);
    sure_string_free(jobs[k].json);
  }
  sure_string_free(expected);
  sure_homotopy_free(homotopy);
  sure_points_free(point);
  sure_options_free(options);
  sure_circuit_free(circuit);
}

static int32_t cancel_on_own_thread(void* data, uint64_t done, uint64_t total) {
  return pthread_equal(*(pthread_t*)data, pthread_self()) && done < total;
}

TEST(a_callback_cancels_a_job) {
  sure_circuit* circuit = circuit_of("x^40 - y - 1\n y^40 - x*y + 2");
  sure_options* options = new_options();
  sure_result* result = NULL;
  pthread_t self = pthread_self();
  OK(sure_options_set_threads(options, 3, NULL));
  OK(sure_options_set_progress_callback(options, cancel_on_own_thread, &self, NULL));
  assert_int_equal(sure_solve(circuit, options, &result, NULL), SURE_ERROR_CANCELLED);
  assert_null(result);
  sure_options_free(options);
  sure_circuit_free(circuit);
}

RUN(T(the_hosts_floating_point_state_is_ignored_and_restored), T(many_threads_share_const_handles),
    T(a_callback_cancels_a_job))
