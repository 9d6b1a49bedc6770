// The number of zeros of an analytic function of one variable in a disc (docs/proofs.md, "One variable").
#pragma once

#include <optional>

#include "circuit/model_evaluation.hpp"

namespace sure {

/// Encloses the function on a model of its variable, with that accuracy.
using ModelFunction = std::function<PolydiscModel(const PolydiscModel& x, double accuracy)>;

/// What is known of the image of arc `index` of the 2^depth equal arcs of the circle, without a model.
struct ArcVerdict {
  /// A number q such that all values are in the open half-plane around the direction i^q.
  std::optional<int> half_plane;
  bool wants_halves = false;
};
using ArcShortcut = std::function<ArcVerdict(uint64_t index, int depth)>;

/// A disc of positive radius, and how hard to try on it. Each count is with multiplicity, and proves that no zero is
/// on the circle. It is empty if the test fails.
class DiscCounter {
 public:
  DiscCounter(ExactDisc disc, double max_accuracy, WorkMeter& meter)
      : disc_(std::move(disc)), max_accuracy_(max_accuracy), meter_(meter) {}

  /// f(centre + radius z), with a remainder that is that many bits below its norm if the accuracy allows.
  [[nodiscard]] PolydiscModel expansion(const ModelFunction& f, double bits) const;
  /// One term of the expansion outweighs all the others.
  [[nodiscard]] std::optional<uint64_t> by_rouche(const ModelFunction& f) const;
  /// The turns of the circle's image around zero, from an enclosure of each arc's image.
  /// This sees only the circle, so the caller must know that f is analytic on the whole disc.
  [[nodiscard]] std::optional<uint64_t> by_winding(const ModelFunction& f, const ArcShortcut& shortcut = {}) const;
  [[nodiscard]] std::optional<uint64_t> by_either(const ModelFunction& f) const;

  /// Whether each monic polynomial whose other coefficients, in powers of x - centre, are in these discs has all its
  /// roots in the disc.
  [[nodiscard]] bool holds_all_roots(const Polydisc& coefficients) const;

 private:
  /// Contains arc `index` of the 2^depth equal arcs of the circle.
  [[nodiscard]] PolydiscModel arc(uint64_t index, int depth, double accuracy) const;

  ExactDisc disc_;
  double max_accuracy_;
  WorkMeter& meter_;
};

}  // namespace sure
