// A root as it is reported: in decimals, with what is proved about those very decimals
// (docs/proofs.md, "Printed boxes").
#pragma once

#include <optional>
#include <string>

#include "proof/moore_box.hpp"

namespace sure {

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

/// Holds exactly one zero of the map, which is simple.
class PrintedBox {
 public:
  /// Fails if the box's outer polydisc leaves no room for rounding the inner one to decimals.
  /// `real_map` says that the conjugate of each zero is a zero.
  static std::optional<PrintedBox> of(const MooreBox& box, bool real_map);

  [[nodiscard]] const std::vector<PrintedDisc>& discs() const { return discs_; }
  /// A binary polydisc that contains the printed one.
  [[nodiscard]] const Polydisc& hull() const { return hull_; }
  [[nodiscard]] uint64_t multiplicity() const { return multiplicity_; }
  [[nodiscard]] Verdict real() const { return real_; }
  /// Real, with every coordinate above zero.
  [[nodiscard]] Verdict positive() const { return positive_; }

  /// Whether each coordinate has about this many correct digits; one that may be zero must instead be
  /// below 10^-digits times the smaller of 1 and the largest coordinate. This steers precision and claims nothing.
  [[nodiscard]] bool has_digits(uint32_t digits) const;

 private:
  PrintedBox() = default;

  std::vector<PrintedDisc> discs_;
  Polydisc hull_;
  uint64_t multiplicity_ = 1;
  Verdict real_ = Verdict::undecided;
  Verdict positive_ = Verdict::undecided;
};

}  // namespace sure
