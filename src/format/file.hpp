#pragma once

#include <string>
#include <string_view>

#include "base/limits.hpp"

namespace sure {

/// Throws if `size` is above `limit`, which is a whole number of MiB.
void check_file_size(uint64_t size, size_t limit, const std::string& subject);

/// "-" is the standard input.
std::string read_file(const std::string& path, size_t limit = kMaxFileBytes);

/// The path holds either its old content or all of the new, whatever happens meanwhile.
/// A path that is no regular file, such as a pipe, or that is the standard output or error, is written directly.
void write_file_atomically(const std::string& path, std::string_view content);

}  // namespace sure
