/* All roots in a polydisc, of equations that may hold quotients and elementary functions. */
#ifndef SUREPATH_POLYDISC_H
#define SUREPATH_POLYDISC_H

#include <surepath/common.h>

SURE_BEGIN_DECLARATIONS

/* Finds the roots of a square circuit in a closed polydisc. Its centre is point `index` of `centers`, and its radii,
 * real and above zero, are point `index` of `radii`. The result lists the roots whose enclosures lie in the polydisc,
 * and is complete if that holds no other root. */
SURE_API sure_status sure_solve_in_polydisc(const sure_circuit* circuit, const sure_points* centers,
                                            const sure_points* radii, uint64_t index, const sure_options* options,
                                            sure_result** result, sure_error** error);

/* Each root in the polydisc that such a result does not list is in one of its open regions. Other results have none. */
SURE_API sure_status sure_result_open_count(const sure_result* result, uint64_t* regions, sure_error** error);

/* Why a region is open: "near the boundary", "pole or cut", "work limit" or "not resolved". */
SURE_API sure_status sure_result_open_reason(const sure_result* result, uint64_t region, const char** reason,
                                             sure_error** error);

/* One disc of a region, as exact decimals. */
SURE_API sure_status sure_result_open_strings(const sure_result* result, uint64_t region, uint64_t coordinate,
                                              const char** re, const char** im, const char** radius,
                                              sure_error** error);

SURE_END_DECLARATIONS

#endif
