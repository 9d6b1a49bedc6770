/* How the paths of sure_solve came to a multiple root. All of this is numerical, and none of it is proved.
 * A herd is a set of paths that a turn of the time around its end permutes in one cycle. */
#ifndef SUREPATH_HERDS_H
#define SUREPATH_HERDS_H

#include <surepath/common.h>

SURE_BEGIN_DECLARATIONS

/* 0 for a simple root, and for a root of another job. */
SURE_API sure_status sure_result_herd_count(const sure_result* result, uint64_t root, uint64_t* herds,
                                            sure_error** error);

/* Gives the number of paths, and fills `dimension` leading terms: in coordinate j the paths near the root like
 * t^(leading_terms[j] / size). A term of 0 was not seen. */
SURE_API sure_status sure_result_herd(const sure_result* result, uint64_t root, uint64_t herd, uint64_t* leading_terms,
                                      uint64_t dimension, uint64_t* size, sure_error** error);

/* A list of one point, where the herds end. It is usually far more accurate than the root's box. */
SURE_API sure_status sure_result_herd_center(const sure_result* result, uint64_t root, sure_points** center,
                                             sure_error** error);

SURE_END_DECLARATIONS

#endif
