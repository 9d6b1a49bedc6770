#include "linalg/implicit_function.hpp"

#include <algorithm>

#include "number/big_complex.hpp"

namespace sure {
namespace {

/// A pivot exceeds the variation of its row by this many bits.
constexpr double kPivotMargin = 4;

/// Gauss-Jordan elimination on the Jacobian, beside the identity.
class PivotSearch {
 public:
  PivotSearch(const ModelMatrix& jacobian, const std::vector<ExactDisc>& box, mpfr_prec_t bits)
      : n_(box.size()), bits_(bits), rows_(n_), variation_(n_), row_is_used_(n_), column_is_used_(n_) {
    for (const ExactDisc& disc : box) radii_.emplace_back(disc.radius, 53, MPFR_RNDN);
    for (size_t i = 0; i < n_; ++i) {
      rows_[i].assign(2 * n_, complex_zero(bits));
      mpfr_set_ui(rows_[i][n_ + i].re.get(), 1, MPFR_RNDN);
      for (size_t j = 0; j < n_; ++j) {
        rows_[i][j] = rounded_quotient(jacobian[i][j].coefficient({}), BigFloat(1.0), bits);
        variation_[i] = add_up(variation_[i], mul_up(jacobian[i][j].remainder(), radii_[j]));
      }
    }
  }

  ImplicitFunction run(WorkMeter& meter) {
    std::vector<Pivot> pivots;
    for (Pivot pivot = best_pivot(); pivot.margin > kPivotMargin; pivot = best_pivot()) {
      meter.spend(static_cast<double>(2 * n_ * n_), static_cast<double>(bits_));
      eliminate(pivot);
      pivots.push_back(pivot);
    }
    ImplicitFunction function;
    function.corank = n_ - pivots.size();
    function.offsets.resize(pivots.size());
    for (size_t k = 0; k < n_; ++k) {
      if (!column_is_used_[k]) function.unknowns.push_back(k);
      if (!row_is_used_[k]) function.equations.push_back(k);
    }
    for (const Pivot& pivot : pivots) {
      function.unknowns.push_back(pivot.column);
      function.equations.push_back(pivot.row);
      PolydiscModels& row = function.inverse.emplace_back();
      for (const Pivot& other : pivots) row.emplace_back(Disc{rows_[pivot.row][n_ + other.row], BigFloat()});
    }
    return function;
  }

 private:
  struct Pivot {
    size_t row = 0;
    size_t column = 0;
    double margin = -HUGE_VAL;
  };

  [[nodiscard]] Pivot best_pivot() const {
    Pivot best;
    for (size_t i = 0; i < n_; ++i) {
      // A row that does not vary at all must still choose its largest entry.
      const double variation = std::max(variation_[i].log2(), -0x1p32);
      for (size_t j = 0; j < n_ && !row_is_used_[i]; ++j) {
        if (column_is_used_[j] || is_zero(rows_[i][j])) continue;
        const double margin = mul_up(modulus_up(rows_[i][j]), radii_[j]).log2() - variation;
        if (margin > best.margin) best = {i, j, margin};
      }
    }
    return best;
  }

  void eliminate(const Pivot& pivot) {
    row_is_used_[pivot.row] = column_is_used_[pivot.column] = true;
    std::vector<BigComplex>& source = rows_[pivot.row];
    const BigComplex scale = reciprocal({source[pivot.column], BigFloat()}, bits_).center;
    for (BigComplex& entry : source) entry = rounded_product(entry, scale, bits_);
    const BigFloat variation = mul_up(variation_[pivot.row], modulus_up(scale));
    ProductAdder adder(bits_);
    for (size_t i = 0; i < n_; ++i) {
      const BigComplex factor = rows_[i][pivot.column];
      if (i == pivot.row || is_zero(factor)) continue;
      for (size_t j = 0; j < 2 * n_; ++j) adder.add(rows_[i][j], factor, source[j], true);
      variation_[i] = add_up(variation_[i], mul_up(modulus_up(factor), variation));
    }
  }

  size_t n_;
  mpfr_prec_t bits_;
  std::vector<BigFloat> radii_;
  std::vector<std::vector<BigComplex>> rows_;
  std::vector<BigFloat> variation_;
  std::vector<bool> row_is_used_;
  std::vector<bool> column_is_used_;
};

}  // namespace

PolydiscModels ImplicitFunction::graph(const std::vector<ExactDisc>& box, WorkMeter& meter) const {
  PolydiscModels models(box.size());
  for (size_t j = 0; j < box.size(); ++j) {
    const ExactDisc& disc = box[unknowns[j]];
    if (j < corank) {
      models[unknowns[j]] = coordinate_on(disc, j, accuracy);
    } else {
      const PolydiscModel center(enclose(disc.center, bits_for_accuracy(accuracy)));
      models[unknowns[j]] = ModelSum().add(center).add(offsets.at(j - corank)).with_accuracy(accuracy, meter);
    }
  }
  return models;
}

PolydiscModels ImplicitFunction::corrections(const PolydiscModels& values, WorkMeter& meter) const {
  PolydiscModels models;
  for (const PolydiscModels& row : inverse) {
    ModelSum sum;
    for (size_t k = 0; k < inverse.size(); ++k) sum.add(row.at(k), values[equations[corank + k]]);
    models.push_back(sum.with_accuracy(accuracy, meter));
  }
  return models;
}

ImplicitFunction split_by_pivots(const Program& program, const std::vector<ExactDisc>& box, double accuracy,
                                 WorkMeter& meter) {
  const ModelMatrix jacobian = jacobian_on_models(program, balls_around(box, accuracy), accuracy, meter);
  return PivotSearch(jacobian, box, bits_for_accuracy(accuracy + 32)).run(meter);
}

bool refine(ImplicitFunction& function, const Program& program, const std::vector<ExactDisc>& box, double accuracy,
            double pace, WorkMeter& meter) {
  if (function.offsets.empty()) function.accuracy = accuracy;
  for (double last_step = HUGE_VAL; !function.offsets.empty();) {
    // A step gains only so much, so the early ones need not be accurate.
    function.accuracy = std::min(accuracy, std::max(function.accuracy + pace, 2 * pace + 24));
    const PolydiscModels values = values_on_models(program, function.graph(box, meter), function.accuracy, meter);
    const PolydiscModels corrections = function.corrections(values, meter);
    double step = -HUGE_VAL;
    double noise = -HUGE_VAL;
    for (size_t j = 0; j < corrections.size(); ++j) {
      PolydiscModel& offset = function.offsets[j];
      const PolydiscModel correction = corrections[j].polynomial();
      offset = ModelSum().add(offset).subtract(correction).with_accuracy(function.accuracy, meter).polynomial();
      const double radius = Exact(box[function.unknowns[function.corank + j]].radius).log2_modulus();
      if (modulus_up(offset.coefficient({})).log2() > radius + 3 || offset.norm().log2() > radius + 24) return false;
      step = std::max(step, correction.norm().log2() - radius);
      noise = std::max(noise, corrections[j].remainder().log2() - radius);
    }
    if (function.accuracy < accuracy) continue;
    if (!(step > noise + pace / 2 && step < last_step - 1)) break;
    last_step = step;
  }
  return true;
}

}  // namespace sure
