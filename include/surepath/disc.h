/* The roots in a disc of one equation in one variable, counted with multiplicity. The disc's centre is point `index`
 * of `centers`, and its radius, real and above zero, is point `index` of `radii`. Each call also proves that no root is
 * on the circle, and returns SURE_ERROR_NOT_PROVED if its test fails within the precision and the work allowed,
 * or if the disc may meet a pole or a cut. */
#ifndef SUREPATH_DISC_H
#define SUREPATH_DISC_H

#include <surepath/common.h>

SURE_BEGIN_DECLARATIONS

/* Counts by Rouche's test on the Taylor expansion at the centre. This is quick, but needs the roots inside to be near
 * the centre and the others far from the disc. */
SURE_API sure_status sure_disc_count_rouche(const sure_circuit* circuit, const sure_points* centers,
                                            const sure_points* radii, uint64_t index, const sure_options* options,
                                            uint64_t* roots, sure_error** error);

/* Counts by the winding number of the circle's image. This needs each root to be about 1e-16 radii or more from the
 * circle. */
SURE_API sure_status sure_disc_count_winding(const sure_circuit* circuit, const sure_points* centers,
                                             const sure_points* radii, uint64_t index, const sure_options* options,
                                             uint64_t* roots, sure_error** error);

/* Of a polynomial, the monic factor whose roots are the m in the disc, for m from 1 to 32. With u = x - centre it is
 * u^m + a[m-1] u^(m-1) + ... + a[0], and the enclosure's m coordinates hold a[0] to a[m-1], with the options' number
 * of digits. */
SURE_API sure_status sure_disc_factor(const sure_circuit* circuit, const sure_points* centers, const sure_points* radii,
                                      uint64_t index, const sure_options* options, sure_enclosure** coefficients,
                                      sure_error** error);

SURE_END_DECLARATIONS

#endif
