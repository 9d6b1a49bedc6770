// What the code that reads and writes files shares.
#pragma once

#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <string_view>
#include <system_error>
#include <utility>

#include "base/error.hpp"

namespace sure {

/// With the cause that errno names.
[[noreturn]] inline void fail_on_file(ErrorKind kind, const std::string& action, const std::string& path) {
  const int code = errno;
  throw Error(kind, "cannot " + action + " " + path + ": " + std::generic_category().message(code));
}

class Descriptor {
 public:
  explicit Descriptor(int number) : number_(number) {}
  ~Descriptor() { close(); }
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;

  [[nodiscard]] int number() const { return number_; }
  bool close() { return number_ < 0 || ::close(std::exchange(number_, -1)) == 0; }

  [[nodiscard]] bool write(std::string_view content) const {
    while (!content.empty()) {
      const ssize_t written = ::write(number_, content.data(), content.size());
      if (written < 0 && errno != EINTR) return false;
      if (written > 0) content.remove_prefix(static_cast<size_t>(written));
    }
    return true;
  }

 private:
  int number_;
};

/// A closed pipe or a limit on file sizes raises a signal that would end the host. This turns both into errors.
class WriteSignalsHeld {
 public:
  WriteSignalsHeld() {
    sigset_t held;
    sigemptyset(&held);
    for (const int signal : kSignals) sigaddset(&held, signal);
    pthread_sigmask(SIG_BLOCK, &held, &before_);
  }

  ~WriteSignalsHeld() {
    for (const int signal : kSignals) {
      sigset_t one;
      sigemptyset(&one);
      sigaddset(&one, signal);
      const timespec at_once{};
      if (sigismember(&before_, signal) == 0) sigtimedwait(&one, nullptr, &at_once);
    }
    pthread_sigmask(SIG_SETMASK, &before_, nullptr);
  }

  WriteSignalsHeld(const WriteSignalsHeld&) = delete;
  WriteSignalsHeld& operator=(const WriteSignalsHeld&) = delete;

 private:
  static constexpr std::array kSignals{SIGPIPE, SIGXFSZ};
  sigset_t before_{};
};

}  // namespace sure
