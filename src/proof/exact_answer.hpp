// What exact algebra proves about boxes (docs/proofs.md, "Exact roots" and "Roots at infinity").
#pragma once

#include "exact/algebraic_roots.hpp"
#include "exact/derived_systems.hpp"
#include "proof/printed_box.hpp"

namespace sure {

/// Each of some boxes holds exactly one root, and that is known exactly.
class ExactAnswer {
 public:
  /// The only way to make one. The boxes are disjoint ones of `square`, which is `system` or linear combinations of its
  /// equations. The other arguments are guesses. Throws Mismatch if they are wrong.
  static ExactAnswer proved(const System& system, const System& square, const std::vector<const PrintedBox*>& boxes,
                            Kronecker guess, const ExactPoint& locations, ExactWork& work);

  [[nodiscard]] const AlgebraicRoots& algebra() const { return algebra_; }
  /// With the multiplicity in `system`, and with no verdict undecided.
  [[nodiscard]] const std::vector<PrintedBox>& boxes() const { return boxes_; }

 private:
  explicit ExactAnswer(AlgebraicRoots algebra) : algebra_(std::move(algebra)) {}

  AlgebraicRoots algebra_;
  std::vector<PrintedBox> boxes_;
};

/// Isolated roots at infinity that take all of the Bezout number which the finite roots leave.
class InfinityCount {
 public:
  /// The only way to make one. Throws Mismatch if the guess does not show that.
  static InfinityCount proved(const System& system, uint64_t finite_roots, PointsAtInfinity guess, ExactWork& work) {
    InfinityCount count;
    count.factors_ = count_at_infinity(system, guess, finite_roots, work);
    count.points_ = std::move(guess);
    return count;
  }

  [[nodiscard]] const PointsAtInfinity& points() const { return points_; }
  /// Each with the multiplicity of its points.
  [[nodiscard]] const std::vector<std::pair<Coefficients, uint64_t>>& factors() const { return factors_; }

 private:
  InfinityCount() = default;

  PointsAtInfinity points_;
  std::vector<std::pair<Coefficients, uint64_t>> factors_;
};

/// True only if the box holds no root of the system.
bool is_refuted(const System& system, const PrintedBox& box, ExactWork& work);

}  // namespace sure
