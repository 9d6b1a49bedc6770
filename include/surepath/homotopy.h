/* A homotopy is a square system H(x, t) whose zeros are followed from t = 1 down to t = 0. It never changes. */
#ifndef SUREPATH_HOMOTOPY_H
#define SUREPATH_HOMOTOPY_H

#include <surepath/common.h>

SURE_BEGIN_DECLARATIONS

/* (1 - t) F_i(x) + t gamma_i (x_i^d_i - 1), with the gammas drawn from the options' seed. */
SURE_API sure_status sure_homotopy_total_degree(const sure_circuit* target, const sure_options* options,
                                                sure_homotopy** homotopy, sure_error** error);

/* F(x) - t F(a), where a is point `index`. */
SURE_API sure_status sure_homotopy_newton(const sure_circuit* target, const sure_points* points, uint64_t index,
                                          sure_homotopy** homotopy, sure_error** error);

/* (1 - t) F(x) + t gamma G(x). The two circuits have the same variables. */
SURE_API sure_status sure_homotopy_linear(const sure_circuit* start, const sure_circuit* target, double gamma_re,
                                          double gamma_im, sure_homotopy** homotopy, sure_error** error);

/* Your own: a circuit whose one parameter is t. */
SURE_API sure_status sure_homotopy_from_circuit(const sure_circuit* circuit, sure_homotopy** homotopy,
                                                sure_error** error);

SURE_API void sure_homotopy_free(sure_homotopy* homotopy);

/* Approximations of the zeros at t = 1 of a total-degree or Newton homotopy. For any other the list is empty. */
SURE_API sure_status sure_homotopy_start_points(const sure_homotopy* homotopy, sure_points** points,
                                                sure_error** error);

/* Proves the paths from the zeros near `starts` at t = 1, on all threads. The result has the roots of H(x, 0),
 * and sure_result_point tells where each path ended. */
SURE_API sure_status sure_homotopy_track(const sure_homotopy* homotopy, const sure_points* starts,
                                         const sure_options* options, sure_result** result, sure_error** error);

SURE_END_DECLARATIONS

#endif
