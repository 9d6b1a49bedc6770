#include "linalg/eliminants.hpp"

#include <map>

#include "number/big_complex.hpp"

namespace sure {
namespace {

constexpr size_t kMaxMacaulayColumns = 1500;

using BigVector = std::vector<BigComplex>;

/// Cholesky's factor of the Gram matrix of a growing list of vectors. Row i gives vector i in an orthonormal basis,
/// so its last entry is the distance of that vector from the span of those before it.
class GramFactor {
 public:
  GramFactor(mpfr_prec_t bits, WorkMeter& meter) : bits_(bits), adder_(bits), meter_(meter) {}

  [[nodiscard]] const BigFloat& distance(size_t i) const { return rows_[i].back().re; }
  [[nodiscard]] const BigComplex& entry(size_t i, size_t j) const { return rows_[i][j]; }
  void truncate(size_t count) { rows_.resize(count); }

  /// `row` has the inner products with the vectors so far and with itself. The vector gets one more entry, `penalty`,
  /// in a direction of its own.
  void append(BigVector row, const BigFloat& penalty) {
    std::vector<size_t> nonzero;
    double products = 0;
    for (size_t j = 0; j < row.size(); ++j) {
      const BigVector& other = j < rows_.size() ? rows_[j] : row;
      for (const size_t k : nonzero) {
        products += is_zero(other[k]) ? 0.02 : 1;
        if (!is_zero(other[k])) adder_.add_conjugate(row[j], row[k], other[k], true);
      }
      if (j == rows_.size() || is_zero(row[j])) continue;
      row[j] = rounded_quotient(row[j], distance(j), bits_);
      nonzero.push_back(j);
    }
    BigFloat& last = row.back().re;
    mpfr_abs(last.get(), last.get(), MPFR_RNDN);
    mpfr_fma(last.get(), penalty.get(), penalty.get(), last.get(), MPFR_RNDN);
    mpfr_sqrt(last.get(), last.get(), MPFR_RNDN);
    meter_.spend(products + static_cast<double>(row.size()), static_cast<double>(bits_));
    rows_.push_back(std::move(row));
  }

  /// The combination of the first `count` vectors that is nearest to vector i.
  BigVector projection(size_t i, size_t count) {
    BigVector x(rows_[i].begin(), rows_[i].begin() + static_cast<long>(count));
    for (size_t j = count; j-- > 0;) {
      x[j] = rounded_quotient(x[j], distance(j), bits_);
      for (size_t k = 0; k < j; ++k) adder_.add(x[k], x[j], rows_[j][k], true);
    }
    return x;
  }

 private:
  mpfr_prec_t bits_;
  ProductAdder adder_;
  WorkMeter& meter_;
  std::vector<BigVector> rows_;
};

/// The columns are the functions, each scaled to norm 1, times monomials.
class MacaulayMatrix {
 public:
  MacaulayMatrix(const PolydiscModels& functions, int order, double depth, WorkMeter& meter)
      : order_(order),
        depth_(depth),
        bits_(bits_for_accuracy(2 * depth + 16)),
        floor_(approximate_exp2(-depth)),
        meter_(meter),
        factor_(bits_, meter) {
    for (const PolydiscModel& function : functions) {
      scales_.push_back(approximate_exp2(-std::round(function.norm().log2())));
      const PolydiscModel scale(Disc{{scales_.back(), BigFloat()}, BigFloat()});
      scaled_.push_back(ModelSum().add(scale, function).with_accuracy(depth + 8, meter));
    }
    std::vector<Powers> monomials{Powers{}};
    for (int degree = 0; list_columns(monomials, degree); ++degree) monomials = next_degree(monomials);
    for (size_t c = 0; c < columns_.size(); ++c) append_column(c);
  }

  /// The lowest power of the variable that depends on the columns and on the powers below it is its eliminant.
  void add_eliminant(size_t variable, Eliminants& found) {
    const size_t first = columns_.size();
    int exponent = 1;
    double gain = -HUGE_VAL;
    for (int power = 0; power <= order_; ++power) {
      BigVector products(first + power + 1, complex_zero(bits_));
      for (const auto& [c, value] : rows_[power_of_variable(variable, power)]) {
        products[c] = rounded_quotient({value->re, negated(value->im)}, BigFloat(1.0), bits_);
      }
      mpfr_set_ui(products.back().re.get(), 1, MPFR_RNDN);
      factor_.append(std::move(products), floor_);
      if (power == 0) continue;
      const double drop = factor_.distance(first + power - 1).log2() - factor_.distance(first + power).log2();
      if (drop > gain) std::tie(gain, exponent) = std::pair(drop, power);
    }
    const size_t last = first + exponent;
    const BigFloat divisor =
        computed(mpfr_mul, factor_.distance(last - 1), BigFloat(static_cast<double>(exponent)), bits_, MPFR_RNDN);
    found.center.push_back(rounded_quotient(factor_.entry(last, last - 1), divisor, bits_));
    found.gain = std::min(found.gain, gain);
    found.excludes_zeros = found.excludes_zeros || factor_.distance(first).log2() < -4;
    found.multipliers.exponents.push_back(exponent);
    found.multipliers.matrix.push_back(polynomials_of(factor_.projection(last, first)));
    factor_.truncate(first);
  }

 private:
  struct Column {
    size_t function;
    Powers monomial;
  };

  bool list_columns(const std::vector<Powers>& monomials, int degree) {
    const size_t before = columns_.size();
    for (size_t i = 0; i < scaled_.size(); ++i) {
      if (leading_degree(scaled_[i]) + degree > order_) continue;
      for (const Powers& monomial : monomials) columns_.push_back({i, monomial});
    }
    if (columns_.size() > kMaxMacaulayColumns) throw Error(ErrorKind::not_proved, "the multiplicity is too high");
    return columns_.size() > before;
  }

  [[nodiscard]] std::vector<Powers> next_degree(const std::vector<Powers>& monomials) const {
    std::vector<Powers> next;
    for (const Powers& monomial : monomials) {
      for (size_t j = 0; j < scaled_.size() && (j == 0 || monomial[j - 1] == 0); ++j) {
        next.push_back(product_of(monomial, power_of_variable(j, 1)));
      }
    }
    return next;
  }

  void append_column(size_t c) {
    const PolydiscModel& function = scaled_[columns_[c].function];
    BigFloat penalty = add_up(floor_, function.remainder());
    BigVector products(c + 1, complex_zero(bits_));
    ProductAdder adder(bits_);
    size_t count = 0;
    for (const PolydiscModel::Entry& entry : function.entries()) {
      const Powers powers = product_of(entry.powers, columns_[c].monomial);
      if (total_degree(powers) > order_) {
        penalty = add_up(penalty, entry.size);
        continue;
      }
      auto& row = rows_[powers];
      row.emplace_back(c, &entry.coefficient);
      for (const auto& [other, value] : row) adder.add_conjugate(products[other], entry.coefficient, *value);
      count += row.size();
    }
    meter_.spend(static_cast<double>(count), depth_);
    factor_.append(std::move(products), penalty);
  }

  /// As multipliers of the functions that were given.
  [[nodiscard]] PolydiscModels polynomials_of(const BigVector& combination) const {
    std::vector<std::vector<PolydiscModel::Entry>> entries(scaled_.size());
    for (size_t c = 0; c < columns_.size(); ++c) {
      const BigComplex scale{scales_[columns_[c].function], BigFloat()};
      entries[columns_[c].function].push_back({columns_[c].monomial, rounded_product(combination[c], scale, bits_)});
    }
    PolydiscModels polynomials;
    for (size_t i = 0; i < entries.size(); ++i) {
      polynomials.push_back(PolydiscModel(std::move(entries[i]), BigFloat(), scales_[i].log2() - depth_).polynomial());
    }
    return polynomials;
  }

  int order_;
  double depth_;
  mpfr_prec_t bits_;
  BigFloat floor_;
  WorkMeter& meter_;
  GramFactor factor_;
  std::vector<BigFloat> scales_;
  PolydiscModels scaled_;
  std::vector<Column> columns_;
  std::map<Powers, std::vector<std::pair<size_t, const BigComplex*>>> rows_;
};

}  // namespace

int leading_degree(const PolydiscModel& model) {
  return model.entries().empty() ? 0 : total_degree(model.entries()[0].powers);
}

Eliminants guess_eliminants(const PolydiscModels& functions, int order, double depth, WorkMeter& meter) {
  MacaulayMatrix matrix(functions, order, depth, meter);
  Eliminants found;
  for (size_t j = 0; j < functions.size(); ++j) matrix.add_eliminant(j, found);
  return found;
}

}  // namespace sure
