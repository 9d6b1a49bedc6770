#include "cli/terminal.hpp"

#include <sys/stat.h>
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
std::atomic<int> delayed_signal = 0;

void write_error(std::string_view text) {
  [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, text.data(), text.size());
}

void on_interrupt(int signal) {
  delayed_signal = signal;
  if (exit_is_delayed) return;
  if (bar_is_drawn) write_error(kClearLine);
  if (signal != SIGINT) {
    std::signal(signal, SIG_DFL);
    std::raise(signal);
    return;
  }
  write_error("surepath: interrupted\n");
  _exit(kInterrupted);
}

}  // namespace

void install_signal_handlers() {
  std::signal(SIGINT, on_interrupt);
  for (const int signal : {SIGTERM, SIGHUP}) {
    if (std::signal(signal, on_interrupt) == SIG_IGN) std::signal(signal, SIG_IGN);  // as under nohup
  }
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
}

Uninterrupted::Uninterrupted(const std::string& path) {
  struct stat file {};
  exit_is_delayed = stat(path.c_str(), &file) != 0 || S_ISREG(file.st_mode);
}

Uninterrupted::Uninterrupted(bool wanted) { exit_is_delayed = wanted; }

Uninterrupted::~Uninterrupted() {
  exit_is_delayed = false;
  if (delayed_signal != 0) on_interrupt(delayed_signal);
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
  struct stat before {};
  const bool is_file = fstat(STDOUT_FILENO, &before) == 0 && S_ISREG(before.st_mode);
  const Uninterrupted until_written(is_file);
  for (size_t done = 0; done < text.size();) {
    const ssize_t written = write(STDOUT_FILENO, text.data() + done, text.size() - done);
    if (written >= 0) done += static_cast<size_t>(written);
    if (written >= 0 || errno == EINTR) continue;
    const std::string cause = std::generic_category().message(errno);
    // Half an answer could pass for a whole one. It is taken back, unless somebody else has written too.
    struct stat after {};
    if (is_file && fstat(STDOUT_FILENO, &after) == 0 && after.st_size == before.st_size + static_cast<off_t>(done) &&
        ftruncate(STDOUT_FILENO, before.st_size) == 0) {
      lseek(STDOUT_FILENO, before.st_size, SEEK_SET);
    }
    throw Failure(kCouldNotFinish, "cannot write the output: " + cause);
  }
}

}  // namespace cli
