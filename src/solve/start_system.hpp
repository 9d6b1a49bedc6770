// Where the paths of `solve` begin.
#pragma once

#include "solve/result.hpp"
#include "solve/settings.hpp"

namespace sure {

/// A homotopy to a scaled system, and the paths that are to be followed.
class StartSystem {
 public:
  virtual ~StartSystem() = default;

  [[nodiscard]] virtual const char* name() const = 0;
  [[nodiscard]] virtual Recipe recipe() const = 0;
  [[nodiscard]] virtual TimedMap homotopy() const = 0;
  [[nodiscard]] virtual size_t paths() const = 0;
  /// The path's number among all start roots, of which `paths` may be a sample.
  [[nodiscard]] virtual mpz_class number_of(size_t path) const = 0;
  /// Steps that went into finding the path's start root.
  [[nodiscard]] virtual uint64_t steps_to(size_t /*path*/) const { return 0; }

  /// Makes `root` give enclosures for these paths.
  virtual void prove(const std::vector<size_t>& /*paths*/, Team& /*team*/) {}
  /// Whether the path's start root was not found, or not proved if that is asked for.
  [[nodiscard]] virtual bool lacks(size_t /*path*/, bool /*proved*/) const { return false; }
  /// Near the path's start root, or around it if `proved` is asked for.
  [[nodiscard]] virtual Polydisc root(size_t path, bool proved) const = 0;

  /// Set if it came up.
  std::optional<mpz_class> mixed_volume;
};

/// `balanced` is `scaled(system, scaling)`, and must outlive the result. No equation may be a constant.
std::unique_ptr<StartSystem> choose_start(const System& balanced, Scaling scaling, const Settings& settings,
                                          Team& team);

std::unique_ptr<StartSystem> total_degree_start(const System& balanced, TotalDegreeRecipe recipe,
                                                const Settings& settings);

/// Every `count`-th path, from `index` on.
struct Shard {
  uint64_t index = 0;
  uint64_t count = 1;

  /// The number of the shard's path among all.
  [[nodiscard]] size_t among_all(size_t path) const { return index + path * count; }
  [[nodiscard]] size_t share_of(size_t paths) const { return (paths + count - 1 - index) / count; }
};

std::unique_ptr<StartSystem> restricted(std::unique_ptr<StartSystem> whole, Shard shard);

/// For a job that has found this many roots: the mixed volume, unless the Bezout number is enough or the work allowed
/// is not.
std::optional<mpz_class> mixed_volume_for(const System& system, uint64_t roots, const Settings& settings, Team& team);

}  // namespace sure
