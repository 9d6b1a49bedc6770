#include "format/journal.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>

#include "format/file.hpp"

namespace sure {
namespace {

constexpr std::chrono::seconds kSyncInterval{10};

int open_journal(const std::string& path, const std::string& first_line) {
  struct stat status {};
  const bool exists = stat(path.c_str(), &status) == 0;
  if (exists && !S_ISREG(status.st_mode)) throw Error(ErrorKind::argument, path + " is not a regular file");
  if (!exists || status.st_size == 0) write_file_atomically(path, first_line);
  const int number = open(path.c_str(), O_RDWR | O_APPEND | O_CLOEXEC);
  if (number < 0) fail_on_file(ErrorKind::io, "write", path);
  return number;
}

}  // namespace

Journal::Journal(std::string path, const std::string& first_line)
    : path_(std::move(path)), file_(open_journal(path_, first_line)) {
  // Some network file systems have no locks, and that must not stop the job.
  if (flock(file_.number(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
    throw Error(ErrorKind::argument, "another job is writing to " + path_);
  char last = 0;
  is_torn_ = pread(file_.number(), &last, 1, lseek(file_.number(), 0, SEEK_END) - 1) != 1 || last != '\n';
}

void Journal::append(std::string_view line) {
  const WriteSignalsHeld until_written;
  if ((std::exchange(is_torn_, true) && !file_.write("\n")) || !file_.write(line))
    fail_on_file(ErrorKind::io, "write", path_);
  is_torn_ = false;
  if (std::chrono::steady_clock::now() - last_sync_ > kSyncInterval) sync();
}

void Journal::sync() {
  if (fsync(file_.number()) != 0) fail_on_file(ErrorKind::io, "write", path_);
  last_sync_ = std::chrono::steady_clock::now();
}

}  // namespace sure
