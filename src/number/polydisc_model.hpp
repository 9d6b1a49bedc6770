// Taylor models in several variables, on the unit polydisc (docs/proofs.md, "Models on a polydisc").
#pragma once

#include <algorithm>
#include <span>

#include "base/work_meter.hpp"
#include "number/disc.hpp"
#include "number/function.hpp"

namespace sure {

inline constexpr size_t kMaxModelVariables = 8;
/// A term with a larger exponent goes into the remainder, so that the sum of two exponents fits.
inline constexpr int kMaxModelExponent = 16000;

/// The exponents of a monomial. With a negative one, a model speaks only of the torus |z_j| = 1.
using Powers = std::array<int16_t, kMaxModelVariables>;

Powers power_of_variable(size_t variable, int exponent);
Powers product_of(Powers a, const Powers& b);
int total_degree(const Powers& powers);

/// The functions that stay within `remainder` of a sparse polynomial. A ball is a model with a constant polynomial.
class PolydiscModel {
 public:
  struct Entry {
    Powers powers;
    BigComplex coefficient;
    // The constructor sets these two.
    BigFloat size{};
    double log2_size = 0;
  };

  /// Zero.
  PolydiscModel() = default;
  /// The monomials must be distinct. Terms below 2^cutoff go into the remainder.
  explicit PolydiscModel(std::vector<Entry> entries, BigFloat remainder = BigFloat(), double cutoff = -HUGE_VAL);
  /// A number in the disc, times the monomial.
  explicit PolydiscModel(const Disc& disc, const Powers& powers = {});

  static const PolydiscModel& one();

  /// The largest first.
  [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }
  /// Infinite after an overflow or a NaN.
  [[nodiscard]] const BigFloat& remainder() const { return remainder_; }
  /// At least the sum of the moduli of the coefficients.
  [[nodiscard]] const BigFloat& norm() const { return tails_[0]; }
  /// The same for the entries from `first` on.
  [[nodiscard]] const BigFloat& tail(size_t first) const { return tails_[first]; }
  /// At least the modulus of each of the functions.
  [[nodiscard]] BigFloat sup() const { return add_up(norm(), remainder_); }
  /// Whether no exponent is negative, and only that many of the first variables occur.
  [[nodiscard]] bool is_polynomial_in(size_t variables) const;
  [[nodiscard]] BigComplex coefficient(const Powers& powers) const;

  [[nodiscard]] PolydiscModel widened(const BigFloat& more) const;
  /// Another function: the polynomial alone, or exactly its derivative.
  [[nodiscard]] PolydiscModel polynomial() const;
  [[nodiscard]] PolydiscModel derivative_of_polynomial(size_t variable) const;

 private:
  std::vector<Entry> entries_;
  std::vector<BigFloat> tails_{BigFloat()};
  BigFloat remainder_;
};

using PolydiscModels = std::vector<PolydiscModel>;

/// Whether these are `count` models whose polynomials are in that many variables.
inline bool are_polynomials(const PolydiscModels& models, size_t count, size_t variables) {
  const auto is_polynomial = [&](const PolydiscModel& model) { return model.is_polynomial_in(variables); };
  return models.size() == count && std::ranges::all_of(models, is_polynomial);
}

/// A sum of products of models, which must outlive it. This is the only arithmetic on models.
class ModelSum {
 public:
  ModelSum& add(const PolydiscModel& a, const PolydiscModel& b = PolydiscModel::one(), bool subtract = false);
  ModelSum& subtract(const PolydiscModel& a, const PolydiscModel& b = PolydiscModel::one()) { return add(a, b, true); }

  /// Encloses the sum. Whatever is below 2^cutoff goes into the remainder, and the precision follows from that.
  [[nodiscard]] PolydiscModel down_to(double cutoff, WorkMeter& meter) const;
  /// The same, with a cutoff that many bits below the size of the products.
  [[nodiscard]] PolydiscModel with_accuracy(double bits, WorkMeter& meter) const;

 private:
  struct Product {
    const PolydiscModel* a;
    const PolydiscModel* b;
    bool subtract;
  };

  std::vector<Product> products_;
  /// At least the sum of the products of the norms.
  BigFloat mass_;
};

/// The remainder is infinite if the argument may meet a pole or a cut. No exponent may be negative.
PolydiscModel value_of(Function function, const PolydiscModel& argument, double accuracy, WorkMeter& meter);

/// The precision at which numbers enter models of this accuracy.
inline mpfr_prec_t bits_for_accuracy(double accuracy) { return 64 * static_cast<mpfr_prec_t>((accuracy + 80) / 64); }

}  // namespace sure
