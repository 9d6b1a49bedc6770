#include "format/file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <filesystem>
#include <system_error>

#include "base/error.hpp"
#include "format/descriptor.hpp"

namespace sure {
namespace {

/// The standard stream that writes to this file, or -1. Replacing the file would lose what that stream has written.
int stream_into(const struct stat& file) {
  for (const int stream : {STDOUT_FILENO, STDERR_FILENO}) {
    struct stat open {};
    if (fstat(stream, &open) == 0 && open.st_dev == file.st_dev && open.st_ino == file.st_ino) return stream;
  }
  return -1;
}

}  // namespace

void check_file_size(uint64_t size, size_t limit, const std::string& subject) {
  if (size > limit)
    throw Error(ErrorKind::limit, subject + " is larger than the limit of " + std::to_string(limit >> 20) + " MiB");
}

std::string read_file(const std::string& path, size_t limit) {
  const Descriptor file(path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_CLOEXEC));
  // A wrong name is bad input, whereas a read that fails halfway is a fault of the machine.
  if (file.number() < 0) fail_on_file(ErrorKind::argument, "open", path);
  std::string content;
  if (struct stat status{}; fstat(file.number(), &status) == 0 && S_ISREG(status.st_mode)) {
    check_file_size(static_cast<uint64_t>(status.st_size), limit, path);
    content.reserve(static_cast<size_t>(status.st_size));
  }
  std::array<char, 1 << 14> buffer{};
  while (const ssize_t count = read(file.number(), buffer.data(), buffer.size())) {
    if (count < 0 && errno != EINTR) fail_on_file(errno == EISDIR ? ErrorKind::argument : ErrorKind::io, "read", path);
    if (count < 0) continue;
    check_file_size(content.size() + static_cast<size_t>(count), limit, path == "-" ? "the standard input" : path);
    content.append(buffer.data(), static_cast<size_t>(count));
  }
  return content;
}

void write_file_atomically(const std::string& path, std::string_view content) {
  const WriteSignalsHeld until_written;
  struct stat old {};
  const bool exists = stat(path.c_str(), &old) == 0;
  if (const int stream = exists ? stream_into(old) : -1; stream >= 0 || (exists && !S_ISREG(old.st_mode))) {
    Descriptor file(stream >= 0 ? dup(stream) : open(path.c_str(), O_WRONLY | O_CLOEXEC));
    if (file.number() < 0 || !file.write(content) || !file.close()) fail_on_file(ErrorKind::io, "write", path);
    return;
  }
  if (exists && access(path.c_str(), W_OK) != 0) fail_on_file(ErrorKind::io, "write", path);
  // A symbolic link keeps pointing to the new content.
  std::error_code unresolved;
  const std::string resolved = std::filesystem::canonical(path, unresolved).string();
  const std::string& target = unresolved ? path : resolved;

  std::string temporary;
  int number = -1;
  for (unsigned attempt = 0; number < 0; ++attempt) {
    temporary = std::filesystem::path(target).replace_filename(".surepath-part" + std::to_string(attempt)).string();
    number = open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (number < 0 && errno != EEXIST) fail_on_file(ErrorKind::io, "write", path);
  }
  Descriptor file(number);
  if ((exists && fchmod(number, old.st_mode & 0777) != 0) || !file.write(content) || fsync(number) != 0 ||
      !file.close() || rename(temporary.c_str(), target.c_str()) != 0) {
    const int code = errno;
    unlink(temporary.c_str());
    errno = code;
    fail_on_file(ErrorKind::io, "write", path);
  }
}

}  // namespace sure
