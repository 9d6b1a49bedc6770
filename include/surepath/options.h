/* Options for any job. A job copies them, and ignores those that do not concern it. */
#ifndef SUREPATH_OPTIONS_H
#define SUREPATH_OPTIONS_H

#include <surepath/common.h>

SURE_BEGIN_DECLARATIONS

/* How a proved path is followed. The last three are the trackers of Guillemot and Lairez, kept as a cross-check. */
typedef int32_t sure_method;
enum { SURE_METHOD_TUBE = 0, SURE_METHOD_NO_PREDICTOR = 1, SURE_METHOD_TANGENT = 2, SURE_METHOD_HERMITE = 3 };

/* Where the paths of sure_solve begin. SURE_START_AUTO takes the one that looks cheaper. */
typedef int32_t sure_start;
enum { SURE_START_AUTO = 0, SURE_START_TOTAL_DEGREE = 1, SURE_START_POLYHEDRAL = 2 };

typedef int32_t sure_simd;
enum { SURE_SIMD_BEST = 0, SURE_SIMD_PORTABLE = 1, SURE_SIMD_AVX2 = 2, SURE_SIMD_AVX512 = 3, SURE_SIMD_NEON = 4 };

/* Called about 20 times a second with the progress of the job's current stage. Return 0 to go on; anything else ends
 * the job with SURE_ERROR_CANCELLED. A callback must return: no exception and no longjmp. */
typedef int32_t (*sure_progress_callback)(void* data, uint64_t done, uint64_t total);

/* Called after each proved step, with its times to the nearest double. It returns as above. */
typedef int32_t (*sure_step_callback)(void* data, uint64_t path, double from_time, double to_time);

SURE_API sure_status sure_options_new(sure_options** options, sure_error** error);
SURE_API void sure_options_free(sure_options* options);

/* Equal input and seed give equal results, whatever the number of threads. Default 1. */
SURE_API sure_status sure_options_set_seed(sure_options* options, uint64_t seed, sure_error** error);

/* Default 0: one for each core. */
SURE_API sure_status sure_options_set_threads(sure_options* options, uint32_t threads, sure_error** error);

/* The least number of correct digits in each coordinate of a root. Default 8. */
SURE_API sure_status sure_options_set_digits(sure_options* options, uint32_t digits, sure_error** error);

/* The highest working precision, from 53 bits up. Default 0: 4096 bits, or more if the digits need it. */
SURE_API sure_status sure_options_set_max_precision(sure_options* options, uint32_t bits, sure_error** error);

/* Multiplies the work that a path may take before it is given up. Default 1. */
SURE_API sure_status sure_options_set_effort(sure_options* options, double effort, sure_error** error);

/* Whether sure_solve proves every step of every path, and not only the roots and their number. Default 0. */
SURE_API sure_status sure_options_set_prove_paths(sure_options* options, int32_t prove_paths, sure_error** error);

/* Whether a result keeps its proved steps, so that its certificate has them. They take much memory. Default 0. */
SURE_API sure_status sure_options_set_keep_tubes(sure_options* options, int32_t keep_tubes, sure_error** error);

/* Makes sure_solve follow only this many random paths. Default 0: all. */
SURE_API sure_status sure_options_set_sample(sure_options* options, uint64_t paths, sure_error** error);

/* Default SURE_START_AUTO. */
SURE_API sure_status sure_options_set_start(sure_options* options, sure_start start, sure_error** error);

/* Default SURE_METHOD_TUBE. */
SURE_API sure_status sure_options_set_method(sure_options* options, sure_method method, sure_error** error);

/* Whether a path that swings far out is followed in projective space, where it may pass through infinity. Default 1. */
SURE_API sure_status sure_options_set_projective(sure_options* options, int32_t projective, sure_error** error);

/* The variable whose braid sure_track and sure_monodromy find: its index, or one of these two. */
typedef int32_t sure_braid;
enum { SURE_BRAID_NONE = -2, SURE_BRAID_AUTOMATIC = -1 };

/* Default SURE_BRAID_AUTOMATIC: the only variable, and none if there are several. */
SURE_API sure_status sure_options_set_braid(sure_options* options, sure_braid variable, sure_error** error);

/* Random loops stop after this many in a row have brought no new root and no larger group. Default 12. */
SURE_API sure_status sure_options_set_idle_loops(sure_options* options, uint32_t loops, sure_error** error);

/* Fails for an instruction set that the processor lacks. Default SURE_SIMD_BEST. */
SURE_API sure_status sure_options_set_simd(sure_options* options, sure_simd simd, sure_error** error);

/* `callback` and `data` may be NULL. They must stay valid for as long as a job or tracker uses them. */
SURE_API sure_status sure_options_set_progress_callback(sure_options* options, sure_progress_callback callback,
                                                        void* data, sure_error** error);

/* The same holds here. With a step callback, a job runs on the calling thread alone. */
SURE_API sure_status sure_options_set_step_callback(sure_options* options, sure_step_callback callback, void* data,
                                                    sure_error** error);

SURE_END_DECLARATIONS

#endif
