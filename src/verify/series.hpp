// The verifier's models in several variables.
#pragma once

#include <array>
#include <climits>
#include <map>

#include "base/team.hpp"
#include "circuit/graph.hpp"
#include "verify/interval.hpp"

namespace sure::verify {

inline constexpr size_t kMaxCorank = 8;
inline constexpr int kMaxExponent = 1 << 20;

using Exponents = std::array<int, kMaxCorank>;

inline Exponents exponent_of(size_t variable, int exponent) {
  Exponents exponents{};
  exponents.at(variable) = exponent;
  return exponents;
}

/// The functions that stay within `radius` of a polynomial with point coefficients, on the unit polydisc.
/// With negative exponents, on the unit torus.
struct Series {
  struct Summand {
    Exponents exponents;
    Rectangle coefficient;
    /// At least its modulus, which is about 2^scale.
    Interval size;
    long scale;
  };

  Series() = default;
  /// Contains each choice of coefficients. Those below 2^floor go into the radius.
  explicit Series(const std::map<Exponents, Rectangle>& coefficients, Interval more = Interval(),
                  long floor = LONG_MIN);
  static Series monomial(const Exponents& exponents = {}) { return Series({{exponents, Rectangle(64, 1)}}); }

  [[nodiscard]] Interval sup() const { return (norm + radius).upper(); }
  [[nodiscard]] Series without_radius() const;
  /// Of the polynomial alone.
  [[nodiscard]] Series derivative(size_t variable) const;

  /// The largest first.
  std::vector<Summand> summands;
  Interval norm;
  Interval radius;
};

/// About log2 of the upper end. Refuses what is unbounded.
long scale_of(const Interval& size);

/// Counts its work, and refuses to go on past a limit.
class SeriesArithmetic {
 public:
  using Pairs = std::vector<std::pair<const Series*, const Series*>>;

  explicit SeriesArithmetic(Team& team) : team_(team) {}

  /// Contains the sum of the products of the pairs, less those of `minus`. What is below 2^floor goes into the radius.
  Series above(long floor, const Pairs& plus, const Pairs& minus = {});
  /// The same, with a floor that many bits below the largest product.
  Series within(Bits accuracy, const Pairs& plus, const Pairs& minus = {});
  /// Refuses an argument that may meet a pole or a cut.
  Series value_of(Function function, const Series& argument, Bits accuracy);
  std::vector<Series> evaluate(const Graph& graph, const Terms& outputs, const std::vector<Series>& inputs,
                               Bits accuracy);
  void count(size_t products, Bits bits);

 private:
  Team& team_;
  double work_ = 0;
};

}  // namespace sure::verify
