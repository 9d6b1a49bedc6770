#pragma once

#include <string>
#include <string_view>

namespace sure {

/// "-" is the standard input.
std::string read_file(const std::string& path);

/// The path holds either its old content or all of the new, whatever happens meanwhile.
/// A path that is no regular file, such as a pipe, is written directly.
void write_file_atomically(const std::string& path, std::string_view content);

}  // namespace sure
