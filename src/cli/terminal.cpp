#include "cli/terminal.hpp"

#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <cstdio>
#include <system_error>

#include "cli/api.hpp"

namespace cli {
namespace {

constexpr std::string_view kClearLine = "\r\033[K";

// The handler may run on any thread, the library's too, so blocking the signal in this one would not do.
std::atomic<bool> bar_is_drawn = false;
std::atomic<bool> exit_is_delayed = false;
std::atomic<bool> interrupted = false;

void write_error(std::string_view text) {
  [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, text.data(), text.size());
}

void on_interrupt(int /*signal*/) {
  interrupted = true;
  if (exit_is_delayed) return;
  if (bar_is_drawn) write_error(kClearLine);
  write_error("surepath: interrupted\n");
  _exit(kInterrupted);
}

}  // namespace

void install_signal_handlers() {
  std::signal(SIGINT, on_interrupt);
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
}

Uninterrupted::Uninterrupted() { exit_is_delayed = true; }

Uninterrupted::~Uninterrupted() {
  exit_is_delayed = false;
  if (interrupted) on_interrupt(SIGINT);
}

ProgressBar::ProgressBar(sure_options* options, bool wanted) : options_(options) {
  if (wanted && isatty(STDERR_FILENO) != 0) call(sure_options_set_progress_callback, options, &ProgressBar::draw, this);
}

ProgressBar::~ProgressBar() {
  sure_options_set_progress_callback(options_, nullptr, nullptr, nullptr);
  if (bar_is_drawn.exchange(false)) write_error(kClearLine);
}

int32_t ProgressBar::draw(void* self, uint64_t done, uint64_t total) {
  constexpr int kWidth = 30;
  const std::chrono::duration<double> elapsed =
      std::chrono::steady_clock::now() - static_cast<ProgressBar*>(self)->start_;
  if (elapsed.count() < 0.3 || total == 0) return 0;
  const int filled = static_cast<int>(std::min(done, total) * kWidth / total);
  bar_is_drawn = true;
  std::fprintf(stderr, "\r[%-*.*s] %llu/%llu  %.0f s\033[K", kWidth, filled, "##############################",
               static_cast<unsigned long long>(done), static_cast<unsigned long long>(total), elapsed.count());
  return 0;
}

void print(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
    throw Failure(kCouldNotFinish, "cannot write the output: " + std::generic_category().message(errno));
  }
}

}  // namespace cli
