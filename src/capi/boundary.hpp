// What every function of the C API does on the way in and out.
#pragma once

#include <surepath/common.h>

#include <exception>
#include <string>
#include <string_view>
#include <vector>

#include "base/error.hpp"
#include "base/float_environment.hpp"

namespace sure::capi {

/// Turns the exception being handled into a status and an error.
sure_status translate_exception(sure_error** error) noexcept;

/// Runs the body of an API function. It is not inlined, so no arithmetic can move outside the environment.
template <class Body>
sure_status guarded(sure_error** error, Body body) noexcept {
  const FloatEnvironment environment;
  try {
    [&]() __attribute__((noinline)) { body(); }
    ();
    return SURE_OK;
  } catch (...) {
    return translate_exception(error);
  }
}

[[noreturn]] void refuse(const std::string& cause);

template <class T>
T& required(T* pointer, const char* name) {
  if (pointer == nullptr) refuse("the argument '" + std::string(name) + "' is NULL");
  return *pointer;
}

#define SURE_REQUIRED(pointer) ::sure::capi::required(pointer, #pointer)

/// For a function that gives a value: `*output = make()`.
template <class T, class Make>
sure_status give(T* output, sure_error** error, Make make) noexcept {
  return guarded(error, [&] {
    T& target = required(output, "output");
    if constexpr (std::is_pointer_v<T>) target = nullptr;
    target = make();
  });
}

/// A copy for the caller to free with sure_string_free.
char* new_string(std::string_view text);

inline std::string_view text_of(const char* text, const char* name) { return &required(text, name); }
std::string_view bytes_of(const char* bytes, uint64_t length);

void check_index(uint64_t index, size_t count, const char* noun);
void check_dimension(uint64_t given, size_t expected);

template <class T>
const T& item(const std::vector<T>& items, uint64_t index, const char* noun) {
  check_index(index, items.size(), noun);
  return items[index];
}

/// "path:line:column: cause".
std::string with_place(const std::string& cause, Place place, const std::string& path);

/// Runs a reader on a text that came from `path`, which is empty if it came from memory.
template <class Read>
auto in_source(const std::string& path, Read read) {
  try {
    return read();
  } catch (const Error& error) {
    throw Error(error.kind(), with_place(error.what(), error.place(), path), error.place());
  }
}

}  // namespace sure::capi
