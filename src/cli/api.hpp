// The C API with exceptions and owning pointers. The command sees nothing else of the library.
#pragma once

#include <surepath/surepath.h>

#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

namespace cli {

enum ExitStatus { kProved = 0, kPartlyProved = 1, kBadInput = 2, kCouldNotFinish = 3, kInterrupted = 130 };

struct Failure : std::runtime_error {
  Failure(ExitStatus code, const std::string& message) : std::runtime_error(message), exit_status(code) {}

  ExitStatus exit_status;
};

struct Free {
  void operator()(char* text) const { sure_string_free(text); }
  void operator()(sure_certificate* handle) const { sure_certificate_free(handle); }
  void operator()(sure_circuit* handle) const { sure_circuit_free(handle); }
  void operator()(sure_coefficients* handle) const { sure_coefficients_free(handle); }
  void operator()(sure_enclosure* handle) const { sure_enclosure_free(handle); }
  void operator()(sure_error* handle) const { sure_error_free(handle); }
  void operator()(sure_job* handle) const { sure_job_free(handle); }
  void operator()(sure_options* handle) const { sure_options_free(handle); }
  void operator()(sure_points* handle) const { sure_points_free(handle); }
  void operator()(sure_result* handle) const { sure_result_free(handle); }
};

template <class T>
using Owned = std::unique_ptr<T, Free>;

/// Calls an API function, and throws if it fails.
template <class Function, class... Arguments>
void call(Function function, Arguments... arguments) {
  sure_error* raw = nullptr;
  const sure_status status = function(arguments..., &raw);
  const Owned<sure_error> error(raw);
  if (status == SURE_OK) return;
  const bool is_bad_input = status == SURE_ERROR_ARGUMENT || status == SURE_ERROR_SYNTAX || status == SURE_ERROR_LIMIT;
  throw Failure(is_bad_input                      ? kBadInput
                : status == SURE_ERROR_NOT_PROVED ? kPartlyProved
                                                  : kCouldNotFinish,
                sure_error_message(raw));
}

/// Calls an API function whose last argument before the error is its output.
template <class T, class Function, class... Arguments>
T get(Function function, Arguments... arguments) {
  T value{};
  call(function, arguments..., &value);
  return value;
}

template <class T, class Function, class... Arguments>
Owned<T> make(Function function, Arguments... arguments) {
  return Owned<T>(get<T*>(function, arguments...));
}

inline bool is_complete(const sure_result* result) {
  int32_t complete = 0;
  call(sure_result_is_complete, result, &complete, nullptr);
  return complete != 0;
}

inline std::vector<std::string> input_names(const sure_circuit* circuit, sure_role role) {
  std::vector<std::string> names(get<uint64_t>(sure_circuit_input_count, circuit, role));
  for (size_t k = 0; k < names.size(); ++k) names[k] = get<const char*>(sure_circuit_input_name, circuit, role, k);
  return names;
}

}  // namespace cli
