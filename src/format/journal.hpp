// A file of lines that only grows. Wherever its writer is killed, at most the last line is torn.
#pragma once

#include <chrono>
#include <string>
#include <string_view>

#include "format/descriptor.hpp"

namespace sure {

class Journal {
 public:
  /// A file that is missing or empty gets this first line, atomically. Throws if another journal has the file open.
  Journal(std::string path, const std::string& first_line);

  /// The line must have its line break.
  void append(std::string_view line);
  /// Waits until the disk has it all. `append` does that every few seconds.
  void sync();

 private:
  std::string path_;
  Descriptor file_;
  bool is_torn_ = false;
  std::chrono::steady_clock::time_point last_sync_ = std::chrono::steady_clock::now();
};

}  // namespace sure
