#include "solve/start_system.hpp"

#include <set>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "circuit/clearing.hpp"
#include "solve/polyhedral_start.hpp"

namespace sure {
namespace {

/// The work that a mixed volume may always take, and the work that it may take for each root that it could bound.
constexpr double kLeastWork = 1e9;
constexpr double kWorkPerRoot = 1e6;
/// The polyhedral start follows each path twice, but a path to infinity costs several finite ones.
constexpr double kLargestPolyhedralShare = 0.8;
/// Row operations would fill the supports, so a system that needs them must save this much to do without.
constexpr double kLargestShareWithoutRowOperations = 0.1;

/// Distinct numbers below `count`, drawn uniformly. Empty when all paths are wanted.
std::vector<mpz_class> draw_sample(const mpz_class& count, const Settings& settings) {
  const bool all = settings.sample == 0 || count <= static_cast<unsigned long>(settings.sample);
  if (all ? count > static_cast<unsigned long>(kMaxPaths) : settings.sample > kMaxPaths) {
    const std::string text = mpz_sizeinbase(count.get_mpz_t(), 10) < 40 ? count.get_str() : "very many";
    throw Error(ErrorKind::limit, "the system has " + text + " paths, and the limit is " + std::to_string(kMaxPaths) +
                                      "; follow a sample of them");
  }
  Random random(settings.seed ^ 0x5a3c9e17U);
  std::set<mpz_class> drawn;
  while (!all && drawn.size() < settings.sample) {
    mpz_class number = 0;
    for (size_t limb = 0; limb <= 2 * mpz_size(count.get_mpz_t()); ++limb)
      number = (number << 32) + static_cast<unsigned long>(random.below(uint64_t{1} << 32));
    drawn.insert(number % count);
  }
  return {drawn.begin(), drawn.end()};
}

class TotalDegreeStart final : public StartSystem {
 public:
  TotalDegreeStart(const System& balanced, TotalDegreeRecipe recipe, const Settings& settings)
      : balanced_(balanced),
        sample_(draw_sample(balanced.bezout_number(), settings)),
        recipe_(std::move(recipe)),
        roots_(recipe_) {}

  [[nodiscard]] const char* name() const override { return "total-degree"; }
  [[nodiscard]] Recipe recipe() const override { return recipe_; }
  [[nodiscard]] TimedMap homotopy() const override { return total_degree_homotopy(balanced_, recipe_); }
  [[nodiscard]] size_t paths() const override {
    return sample_.empty() ? balanced_.bezout_number().get_ui() : sample_.size();
  }
  [[nodiscard]] mpz_class number_of(size_t path) const override {
    return sample_.empty() ? mpz_class(static_cast<unsigned long>(path)) : sample_[path];
  }
  [[nodiscard]] Polydisc root(size_t path, bool /*proved*/) const override { return roots_.root(number_of(path)); }

 private:
  const System& balanced_;
  std::vector<mpz_class> sample_;
  TotalDegreeRecipe recipe_;
  StartRoots roots_;
};

class ShardStart final : public StartSystem {
 public:
  ShardStart(std::unique_ptr<StartSystem> whole, Shard shard) : whole_(std::move(whole)), shard_(shard) {
    mixed_volume = whole_->mixed_volume;
  }

  [[nodiscard]] const char* name() const override { return whole_->name(); }
  [[nodiscard]] Recipe recipe() const override { return whole_->recipe(); }
  [[nodiscard]] TimedMap homotopy() const override { return whole_->homotopy(); }
  [[nodiscard]] size_t paths() const override { return shard_.share_of(whole_->paths()); }
  [[nodiscard]] mpz_class number_of(size_t path) const override { return whole_->number_of(shard_.among_all(path)); }
  [[nodiscard]] uint64_t steps_to(size_t path) const override { return whole_->steps_to(shard_.among_all(path)); }

  void prove(const std::vector<size_t>& paths, Team& team) override {
    std::vector<size_t> numbers = paths;
    for (size_t& number : numbers) number = shard_.among_all(number);
    whole_->prove(numbers, team);
  }
  [[nodiscard]] bool lacks(size_t path, bool proved) const override {
    return whole_->lacks(shard_.among_all(path), proved);
  }
  [[nodiscard]] Polydisc root(size_t path, bool proved) const override {
    return whole_->root(shard_.among_all(path), proved);
  }

 private:
  std::unique_ptr<StartSystem> whole_;
  Shard shard_;
};

double work_for(double roots, const Settings& settings) {
  return settings.tracking.effort * (kLeastWork + kWorkPerRoot * roots);
}

}  // namespace

std::unique_ptr<StartSystem> total_degree_start(const System& balanced, TotalDegreeRecipe recipe,
                                                const Settings& settings) {
  return std::make_unique<TotalDegreeStart>(balanced, std::move(recipe), settings);
}

std::unique_ptr<StartSystem> choose_start(const System& balanced, Scaling scaling, const Settings& settings,
                                          Team& team) {
  const bool is_forced = settings.start == Start::polyhedral;
  const double bezout = balanced.bezout_number().get_d();
  const bool is_sample = settings.sample != 0 && static_cast<double>(settings.sample) < bezout;
  Supports supports;
  std::optional<MixedSubdivision> subdivision;
  if (is_forced || (settings.start == Start::automatic && !is_sample && bezout > 1)) {
    supports = supports_of(balanced);
    SubdivisionOptions options{settings.seed, true};
    // A total-degree path takes about 10^5 units; past the limit on paths there is nothing to fall back on.
    if (!is_forced) options.work = work_for(std::min<double>(bezout, 1e7) / 100, settings);
    if (is_forced || !attains_bezout_number(supports)) subdivision = mixed_subdivision(supports, options, team);
  }
  const std::optional<mpz_class> volume = subdivision ? std::optional(subdivision->volume) : std::nullopt;
  const double share = volume ? volume->get_d() / bezout : 1;

  std::unique_ptr<StartSystem> start;
  if (!subdivision || !(is_forced || share <= kLargestShareWithoutRowOperations)) {
    TotalDegreeRecipe recipe = choose_total_degree(balanced, scaling, settings.seed);
    if (share > kLargestPolyhedralShare || !recipe.row_operations.empty())
      start = total_degree_start(balanced, std::move(recipe), settings);
  }
  if (!start && subdivision) {
    start = polyhedral_start(balanced, std::move(scaling), supports, *subdivision,
                             draw_sample(subdivision->volume, settings), settings, team);
  }
  start->mixed_volume = volume;
  return start;
}

std::unique_ptr<StartSystem> restricted(std::unique_ptr<StartSystem> whole, Shard shard) {
  return shard.count == 1 ? std::move(whole) : std::make_unique<ShardStart>(std::move(whole), shard);
}

// NOLINTNEXTLINE(misc-no-recursion): once
std::optional<mpz_class> mixed_volume_for(const System& system, uint64_t roots, const Settings& settings, Team& team) {
  if (!system.is_polynomial()) {
    const System numerators = cleared(system).numerators;
    if (!numerators.is_polynomial() || !system.parameters().empty()) return std::nullopt;
    return mixed_volume_for(numerators, roots, settings, team);
  }
  if (roots == 0 || system.bezout_number() == static_cast<unsigned long>(roots)) return std::nullopt;
  const Supports supports = supports_of(system);
  if (attains_bezout_number(supports)) return system.bezout_number();
  const std::optional<MixedSubdivision> subdivision =
      mixed_subdivision(supports, {settings.seed, false, work_for(static_cast<double>(roots), settings)}, team);
  return subdivision ? std::optional(subdivision->volume) : std::nullopt;
}

}  // namespace sure
