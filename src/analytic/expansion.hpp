// A Taylor model on a polydisc, and how it is printed.
#pragma once

#include <string>

#include "number/polydisc_model.hpp"

namespace sure {

class Expansion {
 public:
  struct Summand {
    Powers powers;
    std::string re;
    std::string im;
  };

  /// The model is in the variables (x - centre) / radius, and must have a finite remainder.
  Expansion(PolydiscModel model, std::vector<mpq_class> radii);

  [[nodiscard]] size_t dimension() const { return radii_.size(); }
  /// In powers of x - centre, by increasing degree.
  [[nodiscard]] const std::vector<Summand>& summands() const { return summands_; }
  /// Bounds, on the polydisc, how far the function is from the sum of those very decimals.
  [[nodiscard]] const std::string& remainder() const { return remainder_; }

  /// The terms of a higher total degree go into the remainder.
  [[nodiscard]] Expansion truncated(uint64_t order) const;

 private:
  PolydiscModel model_;
  std::vector<mpq_class> radii_;
  std::vector<Summand> summands_;
  std::string remainder_;
};

}  // namespace sure
