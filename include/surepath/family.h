/* Jobs on a family: a square circuit with parameters. Every step of every path is proved.
 * Where `starts` is NULL a job begins with all the roots that sure_solve finds, and else with those near the points. */
#ifndef SUREPATH_FAMILY_H
#define SUREPATH_FAMILY_H

#include <surepath/common.h>

SURE_BEGIN_DECLARATIONS

/* Follows the roots at the first vertex along the polygon. The result has the roots at the last vertex, in the order of
 * their paths. It is complete if every root was found and carried, and a braid that was wanted is proved. */
SURE_API sure_status sure_track(const sure_circuit* family, const sure_points* vertices, const sure_points* starts,
                                const sure_options* options, sure_result** result, sure_error** error);

/* The same once around a circle, counterclockwise. `circle` has two points: the start, and the centre. */
SURE_API sure_status sure_track_circle(const sure_circuit* family, const sure_points* circle, const sure_points* starts,
                                       const sure_options* options, sure_result** result, sure_error** error);

/* Carries the roots at a base straight to each of the values. `base` has one point, or is NULL for a random complex
 * one. The result has the roots at the base, and is complete if all its fibres are. */
SURE_API sure_status sure_sweep(const sure_circuit* family, const sure_points* values, const sure_points* base,
                                const sure_points* starts, const sure_options* options, sure_result** result,
                                sure_error** error);

/* With one parameter and a NULL `base`, follows a loop around each branch point, if those can be found. Otherwise it
 * follows random loops, and adds the new roots that they lead to. The result has the roots at the base, and is complete
 * if the generators are proved to give the whole monodromy group. */
SURE_API sure_status sure_monodromy(const sure_circuit* family, const sure_points* base, const sure_points* starts,
                                    const sure_options* options, sure_result** result, sure_error** error);

/* The values of the parameters at which the roots of a result or a fibre are, as a list of one point. */
SURE_API sure_status sure_result_parameters(const sure_result* result, sure_points** parameters, sure_error** error);

typedef int32_t sure_part;
enum {
  SURE_PART_FIBRE = 0,        /* the start or base; then a track's other vertices, or a sweep's values */
  SURE_PART_STOP = 1,         /* the last proved point of a track's path that stopped, with its reason */
  SURE_PART_BRANCH_POINTS = 2 /* one, if a monodromy found them; loop k goes around root k */
};

/* The parts of a result are results themselves. */
SURE_API sure_status sure_result_part_count(const sure_result* result, sure_part kind, uint64_t* count,
                                            sure_error** error);
SURE_API sure_status sure_result_part(const sure_result* result, sure_part kind, uint64_t index, sure_result** part,
                                      sure_error** error);

typedef int32_t sure_list;
enum {
  SURE_LIST_PERMUTATION = 0, /* one for each closed loop: entry k is the root of the first fibre at which path k ends */
  SURE_LIST_BRAID = 1, /* one for each loop or track: j is the counterclockwise half twist of positions j and j + 1 */
  SURE_LIST_ORBIT = 2  /* the indices of the roots in each orbit of a monodromy */
};

/* Lists of integers. Ask for the length with a `capacity` of 0, where `items` may be NULL; any other capacity must be
 * at least the length. Indices of roots count from 0, and positions in a braid from 1. */
SURE_API sure_status sure_result_list_count(const sure_result* result, sure_list kind, uint64_t* count,
                                            sure_error** error);
SURE_API sure_status sure_result_list(const sure_result* result, sure_list kind, uint64_t index, int64_t* items,
                                      uint64_t capacity, uint64_t* length, sure_error** error);

/* The vertices of a monodromy's loop, or of a track's one route. */
SURE_API sure_status sure_result_loop(const sure_result* result, uint64_t index, sure_points** vertices,
                                      sure_error** error);

/* The order of the group that a monodromy's permutations generate, in decimal; and that group as GAP reads it. */
SURE_API sure_status sure_result_group_order(const sure_result* result, char** order, sure_error** error);
SURE_API sure_status sure_result_group_gap(const sure_result* result, char** group, sure_error** error);

SURE_END_DECLARATIONS

#endif
