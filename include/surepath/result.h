/* The jobs that find roots, and their results. A job that proves only a part still returns SURE_OK:
 * the result says what is proved. A result never changes. */
#ifndef SUREPATH_RESULT_H
#define SUREPATH_RESULT_H

#include <surepath/common.h>

SURE_BEGIN_DECLARATIONS

typedef int32_t sure_statistic;
enum {
  SURE_STATISTIC_PATHS = 0,
  SURE_STATISTIC_FAILED_PATHS = 1,
  SURE_STATISTIC_PROVED_PATHS = 2, /* those on which every step is proved */
  SURE_STATISTIC_MEDIAN_STEPS = 3, /* steps count rejected attempts too */
  SURE_STATISTIC_MAX_STEPS = 4,
  SURE_STATISTIC_TOTAL_STEPS = 5,
  SURE_STATISTIC_NEAR_COLLISIONS = 6,
  SURE_STATISTIC_HIGHEST_PRECISION = 7, /* in bits, on any path */
  SURE_STATISTIC_REAL_ROOTS = 8,        /* those proved real */
  SURE_STATISTIC_POSITIVE_ROOTS = 9,
  SURE_STATISTIC_POINTS = 10,          /* those that the job was given */
  SURE_STATISTIC_HERD_ITERATIONS = 11, /* the most that one herd took */
  SURE_STATISTIC_CELLS = 12            /* those that were tested in a polydisc */
};

/* How a list of solutions is laid out. */
typedef int32_t sure_layout;
enum { SURE_LAYOUT_CSV = 0, SURE_LAYOUT_PHCPACK = 1, SURE_LAYOUT_BERTINI = 2 };

/* What sure_result_point gives for a point that led to no root. */
#define SURE_NO_ROOT UINT64_MAX

/* Finds the isolated roots of a circuit with no parameter, and no fewer equations than variables. With more, it solves
 * a square system of their combinations and can only rule roots out; sure_solve_exactly decides the rest.
 * The equations may be rational functions; a zero of a denominator is no root. For others see polydisc.h. */
SURE_API sure_status sure_solve(const sure_circuit* circuit, const sure_options* options, sure_result** result,
                                sure_error** error);

/* Proves the roots that Newton's method finds from another solver's approximations. Near a point that leads to no
 * simple root, it tries to prove a box with a higher multiplicity. */
SURE_API sure_status sure_certify(const sure_circuit* circuit, const sure_points* points, const sure_options* options,
                                  sure_result** result, sure_error** error);

SURE_API void sure_result_free(sure_result* result);

/* The system whose roots these are. */
SURE_API sure_status sure_result_circuit(const sure_result* result, sure_circuit** circuit, sure_error** error);

SURE_API sure_status sure_result_root_count(const sure_result* result, uint64_t* count, sure_error** error);

/* The enclosures of different roots do not meet. */
SURE_API sure_status sure_result_root(const sure_result* result, uint64_t index, sure_enclosure** enclosure,
                                      sure_error** error);
/* Only a simple root has a Moore box: for one of higher multiplicity this is an error. With more equations than
 * variables, it is a box of the square system. */
SURE_API sure_status sure_result_root_box(const sure_result* result, uint64_t index, sure_box** box,
                                          sure_error** error);

/* Sets `complete` to 1 if there is proved to be no other solution, else to 0.
 * `argument`, which may be NULL, receives the name of the reason, as in the JSON. */
SURE_API sure_status sure_result_is_complete(const sure_result* result, int32_t* complete, const char** argument,
                                             sure_error** error);

/* The least bound on the roots that the job knew, in decimal. `name` receives "bezout" or "mixed volume".
 * For rational equations it is that of the numerators, and for other functions this is an error. */
SURE_API sure_status sure_result_root_bound(const sure_result* result, char** bound, const char** name,
                                            sure_error** error);

SURE_API sure_status sure_result_statistic(const sure_result* result, sure_statistic statistic, uint64_t* value,
                                           sure_error** error);

/* The paths or points that gave no root, in groups by reason. `reason` is the name in the JSON, and `explanation` is
 * for people. */
SURE_API sure_status sure_result_unproved_count(const sure_result* result, uint64_t* groups, sure_error** error);
SURE_API sure_status sure_result_unproved(const sure_result* result, uint64_t group, uint64_t* paths,
                                          const char** reason, const char** explanation, sure_error** error);

/* What became of a point that the job was given: the index of its root or SURE_NO_ROOT, and "root" for the first point
 * that led to it, "duplicate" for a later one, or the reason why there is none. */
SURE_API sure_status sure_result_point(const sure_result* result, uint64_t index, uint64_t* root, const char** outcome,
                                       sure_error** error);

/* What the command prints with --json. */
SURE_API sure_status sure_result_to_json(const sure_result* result, char** json, sure_error** error);

/* The roots for other programs, with all their digits. The list does not say whether it is complete. */
SURE_API sure_status sure_result_to_solutions(const sure_result* result, sure_layout layout, char** text,
                                              sure_error** error);

/* The same into a file, which holds either its old content or the whole list, whatever happens meanwhile. */
SURE_API sure_status sure_result_write_solutions(const sure_result* result, sure_layout layout, const char* path,
                                                 sure_error** error);

/* A picture of the roots in the complex plane, and of a family's paths, loops and braids. It proves nothing. */
SURE_API sure_status sure_result_to_svg(const sure_result* result, char** svg, sure_error** error);

/* The same into a file, which holds either its old content or the whole picture, whatever happens meanwhile. */
SURE_API sure_status sure_result_write_svg(const sure_result* result, const char* path, sure_error** error);

SURE_END_DECLARATIONS

#endif
