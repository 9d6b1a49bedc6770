#include "base/team.hpp"

#include <algorithm>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <system_error>
#include <vector>

#include "base/error.hpp"
#include "base/float_environment.hpp"

namespace sure {
namespace {
constexpr std::chrono::milliseconds kReportInterval{50};

uint32_t cores() {
  static const uint32_t count = std::max(1U, std::thread::hardware_concurrency());  // it reads a file
  return count;
}

}  // namespace

Team::Team(uint32_t threads, ProgressListener listener)
    : size_(threads != 0 ? threads : cores()), listener_(std::move(listener)) {}

void Team::poll() {
  if (listener_ && !stopped_ && std::this_thread::get_id() == owner_) {
    const auto now = std::chrono::steady_clock::now();
    if (now >= next_report_) {
      next_report_ = now + kReportInterval;
      if (!listener_(done_, total_)) stopped_ = true;
      FloatEnvironment::reset();
    }
  }
  if (stopped_) throw Error(ErrorKind::cancelled, "cancelled");
}

void Team::run(size_t workers, uint64_t total, const std::function<void()>& work) {
  done_ = 0;
  total_ = total;
  std::mutex mutex;
  std::condition_variable worker_ended;
  std::exception_ptr failure;
  size_t ended = 0;
  const auto guarded = [&](const std::function<void()>& action) {
    try {
      action();
    } catch (...) {
      const std::lock_guard lock(mutex);
      if (!failure) failure = std::current_exception();
      stopped_ = true;
    }
  };

  std::vector<std::thread> threads;
  threads.reserve(size_);
  while (threads.size() + 1 < std::min(workers, size_)) {
    try {
      threads.emplace_back([&] {
        const FloatEnvironment environment;
        guarded(work);
        mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
        const std::lock_guard lock(mutex);
        ++ended;
        worker_ended.notify_one();
      });
    } catch (const std::system_error&) {
      break;  // The system has no more threads to give; fewer do the same work.
    }
  }
  guarded(work);
  const auto all_ended = [&] {
    std::unique_lock lock(mutex);
    return worker_ended.wait_for(lock, kReportInterval, [&] { return ended == threads.size(); });
  };
  while (!all_ended()) guarded([this] { poll(); });
  for (std::thread& thread : threads) thread.join();
  if (failure) std::rethrow_exception(failure);
}

void Team::for_each(size_t count, const std::function<void(size_t)>& work) {
  std::atomic<size_t> next = 0;
  run(count, count, [&] {
    for (size_t k = next++; k < count; k = next++) {
      poll();
      work(k);
      finished(1);
    }
  });
}

}  // namespace sure
