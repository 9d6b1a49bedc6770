// A root as it is reported: in decimals, with what is proved about those very decimals
// (docs/proofs.md, "Printed boxes").
#pragma once

#include <optional>
#include <string>

#include "proof/moore_box.hpp"

namespace sure {

class Cluster;

struct DoubleDisc {
  double re;
  double im;
  double radius;
};

struct PrintedDisc {
  std::string re;
  std::string im;
  std::string radius;

  [[nodiscard]] ExactDisc exactly() const { return {{parse_rational(re), parse_rational(im)}, parse_rational(radius)}; }
  // Both contain this disc.
  [[nodiscard]] Disc in_binary(mpfr_prec_t bits) const;
  [[nodiscard]] DoubleDisc in_doubles() const;
};

/// A binary polydisc that contains the printed one.
Polydisc hull_of(const std::vector<PrintedDisc>& discs);

/// By how many bits the radii must shrink for PrintedBox::has_digits.
double missing_bits(const Polydisc& hull, uint32_t digits);

/// Holds exactly `multiplicity` zeros of the map, counted with multiplicity. The verdicts speak of all of them.
class PrintedBox {
 public:
  /// Fails if the box's outer polydisc leaves no room for rounding the inner one to decimals.
  /// `real_map` says that the conjugate of each zero is a zero.
  static std::optional<PrintedBox> of(const MooreBox& box, bool real_map);
  static PrintedBox of(const Cluster& cluster);

  /// The same box, once its one point is known exactly.
  [[nodiscard]] PrintedBox decided(const ProofKey& key, uint64_t multiplicity, bool is_real, bool is_positive) const;

  [[nodiscard]] const std::vector<PrintedDisc>& discs() const { return discs_; }
  /// A binary polydisc that contains the printed one.
  [[nodiscard]] const Polydisc& hull() const { return hull_; }
  [[nodiscard]] uint64_t multiplicity() const { return multiplicity_; }
  [[nodiscard]] Verdict real() const { return real_; }
  /// Real, with every coordinate above zero.
  [[nodiscard]] Verdict positive() const { return positive_; }

  /// Whether each coordinate has about this many correct digits; one that may be zero must instead be
  /// below 10^-digits times the smaller of 1 and the largest coordinate. This steers precision and claims nothing.
  [[nodiscard]] bool has_digits(uint32_t digits) const { return missing_bits(hull_, digits) <= 0; }

 private:
  PrintedBox() = default;

  std::vector<PrintedDisc> discs_;
  Polydisc hull_;
  uint64_t multiplicity_ = 1;
  Verdict real_ = Verdict::undecided;
  Verdict positive_ = Verdict::undecided;
};

}  // namespace sure
