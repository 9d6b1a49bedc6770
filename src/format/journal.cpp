#include "format/journal.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>
#include <utility>

#include "base/error.hpp"
#include "format/file.hpp"

namespace sure {
namespace {
constexpr std::chrono::seconds kSyncInterval{10};
}

Journal::Journal(std::string path, const std::string& first_line) : path_(std::move(path)) {
  struct stat status {};
  const bool exists = stat(path_.c_str(), &status) == 0;
  if (exists && !S_ISREG(status.st_mode)) throw Error(ErrorKind::argument, path_ + " is not a regular file");
  if (!exists || status.st_size == 0) write_file_atomically(path_, first_line);
  descriptor_ = open(path_.c_str(), O_RDWR | O_APPEND | O_CLOEXEC);
  if (descriptor_ < 0) fail();
  // Some network file systems have no locks, and that must not stop the job.
  if (flock(descriptor_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
    close(descriptor_);
    throw Error(ErrorKind::argument, "another job is writing to " + path_);
  }
  char last = 0;
  is_torn_ = pread(descriptor_, &last, 1, lseek(descriptor_, 0, SEEK_END) - 1) != 1 || last != '\n';
}

Journal::~Journal() { close(descriptor_); }

void Journal::append(std::string_view line) {
  if (std::exchange(is_torn_, true) && write(descriptor_, "\n", 1) != 1) fail();
  while (!line.empty()) {
    const ssize_t written = write(descriptor_, line.data(), line.size());
    if (written < 0 && errno != EINTR) fail();
    if (written > 0) line.remove_prefix(static_cast<size_t>(written));
  }
  is_torn_ = false;
  if (std::chrono::steady_clock::now() - last_sync_ > kSyncInterval) sync();
}

void Journal::sync() {
  if (fsync(descriptor_) != 0) fail();
  last_sync_ = std::chrono::steady_clock::now();
}

void Journal::fail() const {
  const int code = errno;
  throw Error(ErrorKind::io, "cannot write " + path_ + ": " + std::generic_category().message(code));
}

}  // namespace sure
