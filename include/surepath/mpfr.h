/* Optional: numbers in and out through MPFR and MPFI. A program that includes this links those libraries too. */
#ifndef SUREPATH_MPFR_H
#define SUREPATH_MPFR_H

#include <mpfi.h>
#include <mpfr.h>
#include <surepath/common.h>

SURE_BEGIN_DECLARATIONS

/* Appends a point from 2 * dimension numbers, re then im, each taken exactly. */
SURE_API sure_status sure_points_append_mpfr(sure_points* points, const mpfr_srcptr* coordinates, uint64_t dimension,
                                             sure_error** error);

/* Sets two initialised intervals to a rectangle that contains one disc, rounded outward at their own precision. */
SURE_API sure_status sure_enclosure_mpfi(const sure_enclosure* enclosure, uint64_t coordinate, mpfi_ptr re, mpfi_ptr im,
                                         sure_error** error);

/* Sets three initialised numbers to a disc that contains one disc, at their own precision. */
SURE_API sure_status sure_enclosure_mpfr(const sure_enclosure* enclosure, uint64_t coordinate, mpfr_ptr re, mpfr_ptr im,
                                         mpfr_ptr radius, sure_error** error);

SURE_END_DECLARATIONS

#endif
