// Threads, progress and cancellation for one job.
#pragma once

#include <atomic>
#include <chrono>
#include <cstdint>
#include <functional>
#include <thread>

namespace sure {

/// Hears how far the current stage is, and returns false to cancel the job.
using ProgressListener = std::function<bool(uint64_t done, uint64_t total)>;

/// Runs the stages of a job. The thread that made the team works too, and it alone calls the listener,
/// so that hosts such as Julia never see a callback on a foreign thread.
class Team {
 public:
  /// Zero threads means one for each core.
  explicit Team(uint32_t threads = 1, ProgressListener listener = {});

  [[nodiscard]] size_t size() const { return size_; }

  /// For a job that its host goes on with from another thread.
  void adopt_thread() { owner_ = std::this_thread::get_id(); }

  /// Runs `work` once on each of at most `workers` threads, for a stage of `total` items.
  /// Rethrows the first failure, which also stops the other workers at their next `poll`.
  void run(size_t workers, uint64_t total, const std::function<void()>& work);

  /// Calls `work(k)` for each k below `count`.
  void for_each(size_t count, const std::function<void(size_t)>& work);

  void finished(uint64_t items) { done_.fetch_add(items, std::memory_order_relaxed); }

  /// Reports progress when it is due. Throws once the job is cancelled.
  void poll();

 private:
  size_t size_;
  ProgressListener listener_;
  std::thread::id owner_ = std::this_thread::get_id();
  std::chrono::steady_clock::time_point next_report_{};
  std::atomic<uint64_t> done_ = 0;
  uint64_t total_ = 0;
  std::atomic<bool> stopped_ = false;
};

}  // namespace sure
