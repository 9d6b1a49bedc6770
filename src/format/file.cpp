#include "format/file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <filesystem>
#include <system_error>
#include <utility>

#include "base/error.hpp"
#include "base/limits.hpp"

namespace sure {
namespace {

[[noreturn]] void fail(ErrorKind kind, const std::string& action, const std::string& path) {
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

}  // namespace

std::string read_file(const std::string& path) {
  const Descriptor file(path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_CLOEXEC));
  // A wrong name is bad input, whereas a read that fails halfway is a fault of the machine.
  if (file.number() < 0) fail(ErrorKind::argument, "open", path);
  std::string content;
  std::array<char, 1 << 14> buffer{};
  while (const ssize_t count = read(file.number(), buffer.data(), buffer.size())) {
    if (count < 0 && errno != EINTR) fail(errno == EISDIR ? ErrorKind::argument : ErrorKind::io, "read", path);
    if (count > 0) content.append(buffer.data(), static_cast<size_t>(count));
    if (content.size() > kMaxFileBytes) throw Error(ErrorKind::limit, path + " is larger than the limit of 2 GiB");
  }
  return content;
}

void write_file_atomically(const std::string& path, std::string_view content) {
  struct stat old {};
  const bool exists = stat(path.c_str(), &old) == 0;
  if (exists && !S_ISREG(old.st_mode)) {
    Descriptor file(open(path.c_str(), O_WRONLY | O_CLOEXEC));
    if (file.number() < 0 || !file.write(content) || !file.close()) fail(ErrorKind::io, "write", path);
    return;
  }
  // A symbolic link keeps pointing to the new content.
  std::error_code unresolved;
  const std::string resolved = std::filesystem::canonical(path, unresolved).string();
  const std::string& target = unresolved ? path : resolved;

  std::string temporary;
  int number = -1;
  for (unsigned attempt = 0; number < 0; ++attempt) {
    temporary = target + ".part" + std::to_string(attempt);
    number = open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (number < 0 && errno != EEXIST) fail(ErrorKind::io, "write", path);
  }
  Descriptor file(number);
  if ((exists && fchmod(number, old.st_mode & 0777) != 0) || !file.write(content) || fsync(number) != 0 ||
      !file.close() || rename(temporary.c_str(), target.c_str()) != 0) {
    const int code = errno;
    unlink(temporary.c_str());
    errno = code;
    fail(ErrorKind::io, "write", path);
  }
}

}  // namespace sure
