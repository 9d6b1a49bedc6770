/* A Moore box is a polydisc that is proved to hold exactly one root of a circuit, a simple one. It never changes.
 * Each call raises the precision as it needs, and returns SURE_ERROR_NOT_PROVED if the highest is not enough. */
#ifndef SUREPATH_BOX_H
#define SUREPATH_BOX_H

#include <surepath/common.h>

SURE_BEGIN_DECLARATIONS

/* Moore's test on the polydisc whose centre is point `index` of `centers` and whose radii, real and above zero, are
 * point `index` of `radii`. */
SURE_API sure_status sure_box_test(const sure_circuit* circuit, const sure_points* centers, const sure_points* radii,
                                   uint64_t index, const sure_options* options, sure_box** box, sure_error** error);

/* A box for the root that Newton's method finds from point `index`. */
SURE_API sure_status sure_box_near(const sure_circuit* circuit, const sure_points* points, uint64_t index,
                                   const sure_options* options, sure_box** box, sure_error** error);

/* A large box for the same root, with a contraction factor of at most `contraction`, which lies between 0 and 1. */
SURE_API sure_status sure_box_refine(const sure_box* box, double contraction, const sure_options* options,
                                     sure_box** refined, sure_error** error);

/* A small box for the same root, with the options' number of digits. */
SURE_API sure_status sure_box_sharpen(const sure_box* box, const sure_options* options, sure_box** sharpened,
                                      sure_error** error);

SURE_API void sure_box_free(sure_box* box);

/* The root with the options' number of digits. For a real system it is proved real or not. */
SURE_API sure_status sure_box_enclosure(const sure_box* box, const sure_options* options, sure_enclosure** enclosure,
                                        sure_error** error);

/* Sets `same` to 1 if two boxes of one circuit hold the same root, and to 0 if they hold different ones. */
SURE_API sure_status sure_box_same_root(const sure_box* a, const sure_box* b, const sure_options* options,
                                        int32_t* same, sure_error** error);

/* An upper bound on the factor by which the Krawczyk operator shrinks the box. */
SURE_API sure_status sure_box_contraction(const sure_box* box, double* contraction, sure_error** error);

/* The box itself, exactly: a list with its centre and a list with its radii, as sure_box_test takes them. */
SURE_API sure_status sure_box_polydisc(const sure_box* box, sure_points** center, sure_points** radii,
                                       sure_error** error);

SURE_END_DECLARATIONS

#endif
