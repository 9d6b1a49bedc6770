// Proved roots of one system that are gathered bit by bit.
#pragma once

#include "proof/region.hpp"
#include "solve/result.hpp"
#include "solve/settings.hpp"

namespace sure {

/// Its printed boxes are pairwise disjoint.
class RootList {
 public:
  /// The boxes of `roots` must be so already.
  RootList(std::shared_ptr<const System> system, Settings settings, std::vector<Root> roots = {});

  [[nodiscard]] const std::shared_ptr<const System>& system() const { return result_.system; }
  [[nodiscard]] const std::vector<Root>& roots() const { return result_.roots; }
  [[nodiscard]] std::vector<const PrintedBox*> boxes() const;
  [[nodiscard]] uint64_t total_multiplicity() const { return result_.total_multiplicity(); }

  /// Adds the simple roots that Newton's method finds. Gives the index of the root that each point led to.
  std::vector<std::optional<size_t>> add_simple(const std::vector<ExactPoint>& points);
  /// As prove_cluster.
  std::optional<size_t> add_multiple(const Polydisc& guess, uint64_t expected_multiplicity);

  /// Shrinks a root's box until it `suffices`, or that seems hopeless. Says whether it does.
  bool shrink(size_t index, const std::function<bool(const PrintedBox&)>& suffices);

  /// Whether the root is in the closed polydisc, after shrinking its box if that is needed.
  Verdict place(size_t index, const std::vector<ExactDisc>& polydisc);

 private:
  [[nodiscard]] std::optional<Root> smaller(const Root& root, uint32_t digits) const;

  Settings settings_;
  Result result_;
};

ExactPoint exact_center(const Polydisc& polydisc);

}  // namespace sure
