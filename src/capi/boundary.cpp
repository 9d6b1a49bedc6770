#include "capi/boundary.hpp"

#include <array>
#include <new>

#include "format/file.hpp"

struct sure_error {
  sure_status status;
  std::string message;
  sure::Place place;
};

namespace sure::capi {
namespace {

/// Needs no memory, and is never written or freed.
const sure_error kOutOfMemory{SURE_ERROR_MEMORY, "out of memory", {}};

sure_status status_of(ErrorKind kind) {
  switch (kind) {
    case ErrorKind::argument:
      return SURE_ERROR_ARGUMENT;
    case ErrorKind::syntax:
      return SURE_ERROR_SYNTAX;
    case ErrorKind::limit:
      return SURE_ERROR_LIMIT;
    case ErrorKind::io:
      return SURE_ERROR_IO;
    case ErrorKind::not_proved:
      return SURE_ERROR_NOT_PROVED;
    case ErrorKind::cancelled:
      return SURE_ERROR_CANCELLED;
  }
  return SURE_ERROR_INTERNAL;
}

sure_error describe_exception() {
  try {
    throw;
  } catch (const Error& error) {
    return {status_of(error.kind()), error.what(), error.place()};
  } catch (const std::bad_alloc&) {
    throw;
  } catch (const std::exception& error) {
    return {SURE_ERROR_INTERNAL, std::string("internal error: ") + error.what(), {}};
  } catch (...) {
    return {SURE_ERROR_INTERNAL, "internal error", {}};
  }
}

}  // namespace

sure_status translate_exception(sure_error** error) noexcept {
  try {
    const sure_error described = describe_exception();
    if (error != nullptr) *error = new sure_error(described);
    return described.status;
  } catch (...) {
    if (error != nullptr) *error = const_cast<sure_error*>(&kOutOfMemory);
    return SURE_ERROR_MEMORY;
  }
}

void refuse(const std::string& cause) { throw Error(ErrorKind::argument, cause); }

char* new_string(std::string_view text) {
  char* const copy = new char[text.size() + 1];
  copy[text.copy(copy, text.size())] = '\0';
  return copy;
}

std::string_view bytes_of(const char* bytes, uint64_t length) {
  check_file_size(length, kMaxFileBytes, "the text");
  return {&SURE_REQUIRED(bytes), length};
}

void check_index(uint64_t index, size_t count, const char* noun) {
  if (index >= count) refuse("index " + std::to_string(index) + " is out of range for " + counted(count, noun));
}

void check_dimension(uint64_t given, size_t expected) {
  if (given != expected) refuse("the dimension is " + std::to_string(expected) + ", not " + std::to_string(given));
}

std::string with_place(const std::string& cause, Place place, const std::string& path) {
  std::string prefix = path == "-" ? "<stdin>" : path;
  if (place.line != 0) {
    prefix += (path.empty() ? "line " : ":") + std::to_string(place.line) + (path.empty() ? ", column " : ":") +
              std::to_string(place.column);
  }
  return prefix + (prefix.empty() ? "" : ": ") + cause;
}

}  // namespace sure::capi

const char* sure_version(void) { return SURE_VERSION_TEXT; }

const char* sure_status_name(sure_status status) {
  static constexpr std::array kNames{"success",       "bad argument", "syntax error",           "past a limit",
                                     "not proved",    "cancelled",    "input or output failed", "out of memory",
                                     "internal error"};
  return status >= 0 && static_cast<size_t>(status) < kNames.size() ? kNames[static_cast<size_t>(status)]
                                                                    : "unknown status";
}

const char* sure_error_message(const sure_error* error) { return error != nullptr ? error->message.c_str() : ""; }
sure_status sure_error_status(const sure_error* error) { return error != nullptr ? error->status : SURE_OK; }
uint64_t sure_error_line(const sure_error* error) { return error != nullptr ? error->place.line : 0; }
uint64_t sure_error_column(const sure_error* error) { return error != nullptr ? error->place.column : 0; }

void sure_error_free(sure_error* error) {
  if (error != &sure::capi::kOutOfMemory) delete error;
}

// NOLINTNEXTLINE(readability-non-const-parameter): it is freed
void sure_string_free(char* string) { delete[] string; }
