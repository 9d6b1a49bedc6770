// One proved path that the caller advances step by step and asks about.
#pragma once

#include "solve/from_points.hpp"
#include "solve/zero.hpp"

namespace sure {

class SinglePath {
 public:
  /// Begins at the zero of H(., 1) that Newton's method finds from `start`.
  SinglePath(std::shared_ptr<const NamedHomotopy> homotopy, const ExactPoint& start, Settings settings);

  /// Proves one more step, unless the path has ended.
  void advance();
  void finish();

  [[nodiscard]] const Path& path() const;

  /// The path's point at a time between the current one and 1.
  [[nodiscard]] Zero zero_at(const mpq_class& time) const;

 private:
  void advance(Team& team);

  std::shared_ptr<const NamedHomotopy> homotopy_;
  Settings settings_;
  Zero start_;
  Tracker tracker_;
  /// Owned by the tracker while it runs, and by `ended_` afterwards.
  Path* path_;
  PathPointer ended_;
};

}  // namespace sure
