#include "proof/zero_count.hpp"

#include <algorithm>
#include <bit>

namespace sure {
namespace {

PolydiscModel monomial_model(const Powers& powers) {
  return PolydiscModel(Disc{{BigFloat(1.0), BigFloat()}, BigFloat()}, powers);
}

/// Leaves out the terms with a positive power of one of the first variables. Times a function that is analytic in those
/// variables, they have the mean 0.
PolydiscModel without_positive_powers(const PolydiscModel& model, size_t variables) {
  std::vector<PolydiscModel::Entry> entries;
  for (const PolydiscModel::Entry& entry : model.entries()) {
    const auto is_positive = [](int power) { return power > 0; };
    if (std::ranges::none_of(std::span(entry.powers).first(variables), is_positive)) entries.push_back(entry);
  }
  return PolydiscModel(std::move(entries), model.remainder());
}

/// By minors of the first rows, one for each set of columns.
PolydiscModel determinant_of(const ModelMatrix& matrix, double accuracy, WorkMeter& meter) {
  PolydiscModels minors(size_t{1} << matrix.size());
  minors[0] = PolydiscModel::one();
  for (size_t set = 1; set < minors.size(); ++set) {
    const PolydiscModels& row = matrix[std::popcount(set) - 1];
    ModelSum sum;
    for (size_t j = 0; j < row.size(); ++j) {
      if ((set >> j & 1) != 0) sum.add(row[j], minors[set ^ (size_t{1} << j)], std::popcount(set >> j) % 2 == 0);
    }
    minors[set] = sum.with_accuracy(accuracy, meter);
  }
  return std::move(minors.back());
}

/// With p the polynomials of the functions, Q p = (z_j^exponent_j + E_j).
class Residue {
 public:
  Residue(const PolydiscModels& functions, const Multipliers& guess, WorkMeter& meter)
      : functions_(functions), guess_(guess), meter_(meter) {
    for (const PolydiscModel& function : functions) polynomials_.push_back(function.polynomial());
  }

  /// Whether no system between p and the functions has a zero on the boundary.
  bool is_equisolvable() {
    for (size_t j = 0; j < functions_.size(); ++j) {
      if (!(defect(j, functions_, -24).sup() < BigFloat(1.0))) return false;
    }
    return true;
  }

  /// Contains the mean over the torus of det(Q dp) z_1 ... z_k / prod (z_j^exponent_j + E_j), which counts p's zeros.
  /// The determinant keeps `accuracy` bits, and the divisions the terms above 2^cutoff.
  Disc integral(double accuracy, double cutoff) {
    Powers shift{};
    for (size_t j = 0; j < functions_.size(); ++j) shift[j] = static_cast<int16_t>(1 - guess_.exponents[j]);
    const PolydiscModel numerator = determinant_of(transformed_jacobian(-accuracy), accuracy, meter_);
    // The determinant says how accurate the rest can be. If that is too little, it is not worth computing.
    const double noise = numerator.remainder().log2();
    if (!(noise < -4)) return {{}, add_up(numerator.remainder(), BigFloat(1.0))};
    const PolydiscModel monomial = monomial_model(shift);
    PolydiscModel integrand = ModelSum().add(numerator, monomial).down_to(cutoff, meter_);
    for (size_t j = 0; j < functions_.size(); ++j) integrand = divided(std::move(integrand), j, cutoff);
    return {integrand.coefficient({}), integrand.remainder()};
  }

 private:
  /// Row j of Q times these functions, less z_j^exponent_j.
  PolydiscModel defect(size_t j, const PolydiscModels& functions, double cutoff) {
    const PolydiscModel power = monomial_model(power_of_variable(j, guess_.exponents[j]));
    ModelSum sum;
    for (size_t i = 0; i < functions.size(); ++i) sum.add(guess_.matrix[j][i], functions[i]);
    return sum.subtract(power).down_to(cutoff, meter_);
  }

  ModelMatrix transformed_jacobian(double cutoff) {
    const size_t k = functions_.size();
    ModelMatrix matrix(k);
    for (size_t variable = 0; variable < k; ++variable) {
      PolydiscModels column;
      for (const PolydiscModel& p : polynomials_) column.push_back(p.derivative_of_polynomial(variable));
      for (size_t j = 0; j < k; ++j) {
        ModelSum sum;
        for (size_t i = 0; i < k; ++i) sum.add(guess_.matrix[j][i], column[i]);
        matrix[j].push_back(sum.down_to(cutoff, meter_));
      }
    }
    return matrix;
  }

  /// On the torus, `term` / (1 + E_j / z_j^exponent_j), as a geometric series, less terms that cannot
  /// reach the mean. The divisions by the earlier variables must be done.
  PolydiscModel divided(PolydiscModel term, size_t j, double cutoff) {
    const double finer = cutoff - std::max(term.sup().log2(), 0.0);
    const PolydiscModel rest = defect(j, polynomials_, finer);
    const PolydiscModel monomial = monomial_model(power_of_variable(j, -guess_.exponents[j]));
    const PolydiscModel ratio = ModelSum().subtract(rest, monomial).down_to(finer, meter_);
    const BigFloat one(1.0);
    if (!(ratio.sup() < one)) return PolydiscModel({}, BigFloat(HUGE_VAL));
    const BigFloat tail_factor = div_up(ratio.sup(), sub_down(one, ratio.sup()));
    PolydiscModel sum = term;
    while (mul_up(term.norm(), tail_factor).log2() > -6) {
      term = without_positive_powers(ModelSum().add(term, ratio).down_to(cutoff, meter_), j);
      sum = ModelSum().add(sum).add(term).down_to(cutoff, meter_);
    }
    return without_positive_powers(sum, j + 1).widened(mul_up(term.sup(), tail_factor));
  }

  const PolydiscModels& functions_;
  const Multipliers& guess_;
  WorkMeter& meter_;
  PolydiscModels polynomials_;
};

}  // namespace

std::optional<uint64_t> count_zeros(const PolydiscModels& functions, const Multipliers& guess, WorkMeter& meter) {
  const size_t k = functions.size();
  const auto is_exponent = [](int exponent) { return exponent >= 0 && exponent <= kMaxModelExponent; };
  const auto is_row = [&](const PolydiscModels& row) { return are_polynomials(row, k, k); };
  if (k == 0 || k > kMaxModelVariables || guess.exponents.size() != k || guess.matrix.size() != k ||
      !is_row(functions) || !std::ranges::all_of(guess.exponents, is_exponent) ||
      !std::ranges::all_of(guess.matrix, is_row)) {
    return std::nullopt;
  }
  Residue residue(functions, guess, meter);
  if (!residue.is_equisolvable()) return std::nullopt;
  double accuracy = 32;
  for (int round = 0; round < 6; ++round) {
    const Disc count = residue.integral(accuracy, -20 - 4 * round);
    if (!count.radius.is_finite()) break;
    // The disc holds an integer, and no other than the one nearest to its centre.
    if (count.radius < BigFloat(0.5) && count.center.re < BigFloat(0x1p31)) {
      return mpfr_get_ui(count.center.re.get(), MPFR_RNDN);
    }
    accuracy += count.radius.log2() + 16;
  }
  return std::nullopt;
}

}  // namespace sure
