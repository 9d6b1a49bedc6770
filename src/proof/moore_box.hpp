// A proved simple zero.
#pragma once

#include "number/disc.hpp"

namespace sure {

struct ProofKey;

/// The outer polydisc passed Moore's test, so it holds exactly one zero of the map, and that zero is simple.
/// It lies in the inner polydisc, which has the same centre.
class MooreBox {
 public:
  MooreBox(const ProofKey& key, Polydisc inner, std::vector<BigFloat> outer_radius, double contraction);

  [[nodiscard]] const Polydisc& inner() const { return inner_; }
  [[nodiscard]] Polydisc outer() const;
  [[nodiscard]] const BigFloat& outer_radius(size_t i) const { return outer_radius_[i]; }
  /// An upper bound on Moore's factor for the outer polydisc.
  [[nodiscard]] double contraction() const { return contraction_; }

  /// The box of the same zero after the substitution y_i = 2^exponents[i] x_i.
  [[nodiscard]] MooreBox rescaled(const std::vector<long>& exponents) const;

  /// True only if this box's zero is the one zero of the same map that `enclosure` is known to hold.
  [[nodiscard]] bool holds(const Polydisc& enclosure) const { return contains(outer(), enclosure); }

 private:
  Polydisc inner_;
  std::vector<BigFloat> outer_radius_;
  double contraction_;
};

enum class Verdict { no, yes, undecided };

/// Whether two boxes of one map hold the same zero.
Verdict same_zero(const MooreBox& a, const MooreBox& b);

/// Whether the zero that `enclosure` is known to hold is proved to be that of `box`, by way of the box `around`.
bool is_same_zero(const Polydisc& enclosure, const MooreBox& around, const MooreBox& box);

}  // namespace sure
