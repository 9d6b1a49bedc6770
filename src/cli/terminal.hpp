// The progress bar, Ctrl-C, and the standard output.
#pragma once

#include <surepath/surepath.h>

#include <chrono>
#include <csignal>
#include <string>
#include <string_view>

namespace cli {

/// Makes Ctrl-C end the command at once with status 130, and a closed pipe or a file size limit an ordinary error.
void install_signal_handlers();

/// Delays Ctrl-C, SIGTERM and SIGHUP while a file is being written, so that no part of one is left.
class Uninterrupted {
 public:
  /// Delays nothing for a pipe or a device, which may block for ever.
  explicit Uninterrupted(const std::string& path);
  explicit Uninterrupted(bool wanted);
  ~Uninterrupted();
  Uninterrupted(const Uninterrupted&) = delete;
  Uninterrupted& operator=(const Uninterrupted&) = delete;
};

/// Draws on the standard error if that is a terminal and the job is not quick.
class ProgressBar {
 public:
  ProgressBar(sure_options* options, bool wanted);
  ~ProgressBar();
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;

 private:
  static int32_t draw(void* self, uint64_t done, uint64_t total);

  sure_options* options_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

/// Throws if the text cannot be written.
void print(std::string_view text);

}  // namespace cli
