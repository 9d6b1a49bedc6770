/* A tracker follows one path of a homotopy with proof, and remembers all of it. */
#ifndef SUREPATH_TRACKER_H
#define SUREPATH_TRACKER_H

#include <surepath/common.h>

SURE_BEGIN_DECLARATIONS

typedef int32_t sure_tracker_state;
enum {
  SURE_TRACKER_RUNNING = 0,
  SURE_TRACKER_ARRIVED = 1, /* at t = 0 */
  SURE_TRACKER_STOPPED = 2  /* before it; the path up to the current time is still proved */
};

/* Begins at t = 1, at the zero that Newton's method finds from point `index`. */
SURE_API sure_status sure_tracker_new(const sure_homotopy* homotopy, const sure_points* starts, uint64_t index,
                                      const sure_options* options, sure_tracker** tracker, sure_error** error);

SURE_API void sure_tracker_free(sure_tracker* tracker);

/* Proves one more step, if the path has not ended. */
SURE_API sure_status sure_tracker_step(sure_tracker* tracker, sure_tracker_state* state, sure_error** error);

/* Steps until the path ends. After SURE_ERROR_CANCELLED it can go on. */
SURE_API sure_status sure_tracker_run(sure_tracker* tracker, sure_tracker_state* state, sure_error** error);

/* The time down to which the path is proved, rounded up; or exactly, as a decimal. */
SURE_API sure_status sure_tracker_time(const sure_tracker* tracker, double* time, sure_error** error);
SURE_API sure_status sure_tracker_time_string(const sure_tracker* tracker, char** time, sure_error** error);

/* Rejected attempts count too. */
SURE_API sure_status sure_tracker_step_count(const sure_tracker* tracker, uint64_t* steps, sure_error** error);

/* Why the tracker stopped, as a name from the JSON; "" if it has not. */
SURE_API sure_status sure_tracker_stop_reason(const sure_tracker* tracker, const char** reason, sure_error** error);

/* The path's point at any time from the current one up to 1, as a root of H(x, time). */
SURE_API sure_status sure_tracker_box_at(const sure_tracker* tracker, double time, sure_box** box, sure_error** error);
SURE_API sure_status sure_tracker_box_at_string(const sure_tracker* tracker, const char* time, sure_box** box,
                                                sure_error** error);

SURE_END_DECLARATIONS

#endif
