#include "capi/handles.hpp"
#include "number/decimal.hpp"
#include "solve/single_path.hpp"

using namespace sure;
using namespace sure::capi;

struct sure_tracker {
  SinglePath single;
};

namespace {

const Path& path_of(const sure_tracker* tracker) { return SURE_REQUIRED(tracker).single.path(); }

sure_tracker_state state_of(const sure_tracker* tracker) {
  const PathEnd end = path_of(tracker).end;
  if (end == PathEnd::running) return SURE_TRACKER_RUNNING;
  return end == PathEnd::arrived ? SURE_TRACKER_ARRIVED : SURE_TRACKER_STOPPED;
}

}  // namespace

sure_status sure_tracker_new(const sure_homotopy* homotopy, const sure_points* starts, uint64_t index,
                             const sure_options* options, sure_tracker** tracker, sure_error** error) {
  return give(tracker, error, [&] {
    return new sure_tracker{SinglePath(SURE_REQUIRED(homotopy).named, point_of(starts, index), settings_of(options))};
  });
}

void sure_tracker_free(sure_tracker* tracker) { delete tracker; }

sure_status sure_tracker_step(sure_tracker* tracker, sure_tracker_state* state, sure_error** error) {
  return give(state, error, [&] {
    SURE_REQUIRED(tracker).single.advance();
    return state_of(tracker);
  });
}

sure_status sure_tracker_run(sure_tracker* tracker, sure_tracker_state* state, sure_error** error) {
  return give(state, error, [&] {
    SURE_REQUIRED(tracker).single.finish();
    return state_of(tracker);
  });
}

sure_status sure_tracker_time(const sure_tracker* tracker, double* time, sure_error** error) {
  return give(time, error, [&] { return path_of(tracker).time.to_double(MPFR_RNDU); });
}

sure_status sure_tracker_time_string(const sure_tracker* tracker, char** time, sure_error** error) {
  return give(time, error, [&] { return new_string(to_exact_decimal(path_of(tracker).time)); });
}

sure_status sure_tracker_step_count(const sure_tracker* tracker, uint64_t* steps, sure_error** error) {
  return give(steps, error, [&] { return path_of(tracker).steps; });
}

sure_status sure_tracker_stop_reason(const sure_tracker* tracker, const char** reason, sure_error** error) {
  return give(reason, error, [&] {
    return state_of(tracker) == SURE_TRACKER_STOPPED ? name_of(failure_of(path_of(tracker).end)) : "";
  });
}

sure_status sure_tracker_box_at(const sure_tracker* tracker, double time, sure_box** box, sure_error** error) {
  return give(box, error, [&] { return new sure_box{SURE_REQUIRED(tracker).single.zero_at(exact_from_double(time))}; });
}

sure_status sure_tracker_box_at_string(const sure_tracker* tracker, const char* time, sure_box** box,
                                       sure_error** error) {
  return give(box, error, [&] {
    const Exact value = constant_of(time);
    if (!value.is_real()) refuse("the time must be real");
    return new sure_box{SURE_REQUIRED(tracker).single.zero_at(value.re)};
  });
}
