// One proved zero of a compiled map, as a public object: test, refine, sharpen, compare, print.
#pragma once

#include "solve/result.hpp"
#include "solve/settings.hpp"

namespace sure {

/// A square system whose program is compiled when it is first needed. Safe to share between threads.
class CompiledSystem {
 public:
  explicit CompiledSystem(std::shared_ptr<const System> system) : system_(std::move(system)) {}

  [[nodiscard]] const std::shared_ptr<const System>& system() const { return system_; }
  [[nodiscard]] const Program& program() const;

 private:
  std::shared_ptr<const System> system_;
  mutable std::mutex mutex_;
  mutable std::unique_ptr<Program> program_;
};

/// Each operation throws ErrorKind::not_proved when the highest precision is not enough.
class Zero {
 public:
  using Map = std::shared_ptr<const CompiledSystem>;

  Zero(Map map, MooreBox box) : map_(std::move(map)), box_(std::move(box)) {}

  /// Moore's test on exactly this polydisc.
  static Zero tested(const Map& map, const ExactPoint& center, const std::vector<mpq_class>& radii,
                     const Settings& settings);
  /// The zero that Newton's method finds from this point.
  static Zero near(const Map& map, const ExactPoint& point, const Settings& settings);

  [[nodiscard]] const MooreBox& box() const { return box_; }

  /// A large box of the same zero whose factor is at most `contraction` (Guillemot and Lairez, Algorithm 2).
  [[nodiscard]] Zero refined(double contraction, const Settings& settings) const;
  /// A box of the same zero that prints with `settings.digits` digits; for a real system, its reality is decided.
  [[nodiscard]] Root sharpened(const Settings& settings) const;
  [[nodiscard]] Zero with_box(MooreBox box) const { return {map_, std::move(box)}; }
  [[nodiscard]] bool is_same_as(const Zero& other, const Settings& settings) const;

 private:
  Map map_;
  MooreBox box_;
};

}  // namespace sure
