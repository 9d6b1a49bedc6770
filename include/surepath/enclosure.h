/* An enclosure is a polydisc in decimals that is proved to hold a root: the way that numbers come out. */
#ifndef SUREPATH_ENCLOSURE_H
#define SUREPATH_ENCLOSURE_H

#include <surepath/common.h>

SURE_BEGIN_DECLARATIONS

SURE_API void sure_enclosure_free(sure_enclosure* enclosure);

SURE_API sure_status sure_enclosure_dimension(const sure_enclosure* enclosure, uint64_t* dimension, sure_error** error);

/* One disc as exact decimals. The polydisc of these holds exactly `multiplicity` roots. */
SURE_API sure_status sure_enclosure_strings(const sure_enclosure* enclosure, uint64_t coordinate, const char** re,
                                            const char** im, const char** radius, sure_error** error);

/* Fills 2 * dimension doubles of the centre and `dimension` radii. This polydisc contains the exact one, so it holds
 * the root, and perhaps others. Beyond the range of a double, the centre is 0 and the radius infinite. */
SURE_API sure_status sure_enclosure_doubles(const sure_enclosure* enclosure, double* center, double* radius,
                                            uint64_t dimension, sure_error** error);

SURE_API sure_status sure_enclosure_multiplicity(const sure_enclosure* enclosure, uint64_t* multiplicity,
                                                 sure_error** error);
SURE_API sure_status sure_enclosure_is_real(const sure_enclosure* enclosure, sure_verdict* verdict, sure_error** error);

/* Real, with every coordinate above zero. A coordinate that is exactly zero leaves this undecided. */
SURE_API sure_status sure_enclosure_is_positive(const sure_enclosure* enclosure, sure_verdict* verdict,
                                                sure_error** error);

SURE_END_DECLARATIONS

#endif
