#include "base/limits.hpp"
#include "capi/handles.hpp"

using namespace sure;
using namespace sure::capi;

namespace {

template <class Change>
sure_status set(sure_options* options, sure_error** error, Change change) {
  return guarded(error, [&] { change(SURE_REQUIRED(options).settings); });
}

uint32_t within(uint32_t value, uint32_t low, uint32_t high, const std::string& name) {
  if (value < low || value > high) {
    throw Error(value < low ? ErrorKind::argument : ErrorKind::limit, name + " must be from " + std::to_string(low) +
                                                                          " to " + std::to_string(high) + ", not " +
                                                                          std::to_string(value));
  }
  return value;
}

template <class T, size_t kCount>
T chosen(const std::array<T, kCount>& choices, int32_t code, const std::string& noun) {
  if (code < 0 || static_cast<size_t>(code) >= kCount) refuse("there is no " + noun + " " + std::to_string(code));
  return choices[static_cast<size_t>(code)];
}

}  // namespace

sure_status sure_options_new(sure_options** options, sure_error** error) {
  return give(options, error, [] { return new sure_options; });
}

void sure_options_free(sure_options* options) { delete options; }

sure_status sure_options_set_seed(sure_options* options, uint64_t seed, sure_error** error) {
  return set(options, error, [&](Settings& settings) { settings.seed = seed; });
}

sure_status sure_options_set_threads(sure_options* options, uint32_t threads, sure_error** error) {
  return set(options, error,
             [&](Settings& settings) { settings.threads = within(threads, 0, kMaxThreads, "the number of threads"); });
}

sure_status sure_options_set_digits(sure_options* options, uint32_t digits, sure_error** error) {
  return set(options, error,
             [&](Settings& settings) { settings.digits = within(digits, 1, kMaxDigits, "the number of digits"); });
}

sure_status sure_options_set_max_precision(sure_options* options, uint32_t bits, sure_error** error) {
  return set(options, error, [&](Settings& settings) {
    settings.max_precision = bits == 0 ? 0 : within(bits, 53, kMaxPrecision, "the highest precision in bits");
  });
}

sure_status sure_options_set_effort(sure_options* options, double effort, sure_error** error) {
  return set(options, error, [&](Settings& settings) {
    if (!(effort > 0 && std::isfinite(effort))) refuse("the effort must be a finite number above zero");
    settings.tracking.effort = effort;
  });
}

sure_status sure_options_set_prove_paths(sure_options* options, int32_t prove_paths, sure_error** error) {
  return set(options, error, [&](Settings& settings) { settings.prove_paths = prove_paths != 0; });
}

sure_status sure_options_set_keep_tubes(sure_options* options, int32_t keep_tubes, sure_error** error) {
  return set(options, error, [&](Settings& settings) { settings.tracking.keep_tubes = keep_tubes != 0; });
}

sure_status sure_options_set_sample(sure_options* options, uint64_t paths, sure_error** error) {
  return set(options, error, [&](Settings& settings) { settings.sample = paths; });
}

sure_status sure_options_set_start(sure_options* options, sure_start start, sure_error** error) {
  return set(options, error, [&](Settings& settings) {
    settings.start =
        chosen(std::array{Start::automatic, Start::total_degree, Start::polyhedral}, start, "start system");
  });
}

sure_status sure_options_set_method(sure_options* options, sure_method method, sure_error** error) {
  return set(options, error, [&](Settings& settings) {
    settings.tracking.method =
        chosen(std::array{Method::tube, Method::no_predictor, Method::tangent, Method::hermite}, method, "method");
  });
}

sure_status sure_options_set_projective(sure_options* options, int32_t projective, sure_error** error) {
  return set(options, error, [&](Settings& settings) { settings.tracking.projective = projective != 0; });
}

sure_status sure_options_set_braid(sure_options* options, sure_braid variable, sure_error** error) {
  return set(options, error, [&](Settings& settings) {
    if (variable < SURE_BRAID_NONE) refuse("there is no variable " + std::to_string(variable));
    settings.wants_braid = variable != SURE_BRAID_NONE;
    settings.braid_variable = variable >= 0 ? std::optional<size_t>(variable) : std::nullopt;
  });
}

sure_status sure_options_set_idle_loops(sure_options* options, uint32_t loops, sure_error** error) {
  return set(options, error,
             [&](Settings& settings) { settings.idle_loops = within(loops, 1, 100'000, "the number of loops"); });
}

sure_status sure_options_set_simd(sure_options* options, sure_simd simd, sure_error** error) {
  return set(options, error, [&](Settings& settings) {
    const Simd choice =
        chosen(std::array{Simd::best, Simd::portable, Simd::avx2, Simd::avx512, Simd::neon}, simd, "instruction set");
    if (!is_available(choice)) refuse("this processor or build lacks that instruction set");
    settings.tracking.ladder.simd = choice;
  });
}

sure_status sure_options_set_progress_callback(sure_options* options, sure_progress_callback callback, void* data,
                                               sure_error** error) {
  return set(options, error, [&](Settings& settings) {
    settings.progress = nullptr;
    if (callback == nullptr) return;
    settings.progress = [=](uint64_t done, uint64_t total) { return callback(data, done, total) == 0; };
  });
}

sure_status sure_options_set_step_callback(sure_options* options, sure_step_callback callback, void* data,
                                           sure_error** error) {
  return set(options, error, [&](Settings& settings) {
    settings.tracking.on_proved_step = nullptr;
    if (callback == nullptr) return;
    settings.tracking.on_proved_step = [=](size_t path, const BigFloat& from, const BigFloat& to) {
      const int32_t stop = callback(data, path, from.to_double(), to.to_double());
      FloatEnvironment::reset();
      if (stop != 0) throw Error(ErrorKind::cancelled, "cancelled");
    };
  });
}
