/* A list of points with exact complex coordinates: the way that numbers go into the library. */
#ifndef SUREPATH_POINTS_H
#define SUREPATH_POINTS_H

#include <surepath/circuit.h>
#include <surepath/common.h>

SURE_BEGIN_DECLARATIONS

/* An empty list of points with `dimension` coordinates each. */
SURE_API sure_status sure_points_new(uint64_t dimension, sure_points** points, sure_error** error);

/* Reads values of a circuit's variables or parameters: a PHCpack solution list, a Bertini solution file, CSV, or
 * this library's JSON. Names in the text are matched with the circuit's. */
SURE_API sure_status sure_points_parse(const sure_circuit* circuit, sure_role role, const char* bytes, uint64_t length,
                                       sure_points** points, sure_error** error);

/* The same from a file; "-" is the standard input. */
SURE_API sure_status sure_points_read(const sure_circuit* circuit, sure_role role, const char* path,
                                      sure_points** points, sure_error** error);

SURE_API void sure_points_free(sure_points* points);

/* Appends a point from 2 * dimension doubles. */
SURE_API sure_status sure_points_append(sure_points* points, const double* coordinates, uint64_t dimension,
                                        sure_error** error);

/* Appends a point from `dimension` constants such as "1/3" or "0.5 - 2*I". */
SURE_API sure_status sure_points_append_strings(sure_points* points, const char* const* coordinates, uint64_t dimension,
                                                sure_error** error);

SURE_API sure_status sure_points_count(const sure_points* points, uint64_t* count, sure_error** error);
SURE_API sure_status sure_points_dimension(const sure_points* points, uint64_t* dimension, sure_error** error);

/* Fills 2 * dimension doubles with the nearest ones to a point. Unlike an enclosure, this has no radius. */
SURE_API sure_status sure_points_approximate(const sure_points* points, uint64_t index, double* coordinates,
                                             uint64_t dimension, sure_error** error);

/* One coordinate exactly, in the plain syntax. */
SURE_API sure_status sure_points_coordinate(const sure_points* points, uint64_t index, uint64_t coordinate, char** text,
                                            sure_error** error);

SURE_END_DECLARATIONS

#endif
