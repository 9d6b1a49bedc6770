#include "solve/polish.hpp"

#include <cmath>

#include "number/big_complex.hpp"
#include "number/elementary.hpp"

namespace sure {
namespace {

using BigVector = std::vector<BigComplex>;

double units_of_products(double products, mpfr_prec_t bits) {
  const double limbs = static_cast<double>(bits) / 64;
  return products * (120 + 25 * limbs + 6 * limbs * std::sqrt(limbs));
}

BigVector run_tape(const Program& program, const Tape& tape, const BigVector& point, mpfr_prec_t bits,
                   ExactWork& work) {
  work.spend(units_of_products(static_cast<double>(tape.cost()), bits));
  work.make(static_cast<double>(tape.slots + program.constants.values().size()) * static_cast<double>(bits), 0);
  BigVector constants;
  for (const Exact& value : program.constants.values()) {
    // A short constant makes a cheap product.
    const bool is_short = value.bits() <= 64 && value.re.get_den() == 1 && value.im.get_den() == 1;
    constants.push_back(enclose(value, is_short ? 64 : bits).center);
  }
  BigVector slots(tape.slots);
  slots[0].re = BigFloat(1.0);
  std::copy(point.begin(), point.end(), slots.begin() + 1);
  ProductAdder adder(bits);
  for (const Tape::Instruction& instruction : tape.instructions) {
    if (instruction.function != Function::none) {
      slots[instruction.result] = value_of(instruction.function, slots[instruction.first], bits).center;
      continue;
    }
    BigComplex value = complex_zero(bits);
    if (instruction.is_product) adder.add(value, slots[instruction.first], slots[instruction.second]);
    for (uint32_t k = instruction.first; !instruction.is_product && k < instruction.second; ++k)
      adder.add(value, constants[tape.summands[k].constant], slots[tape.summands[k].slot]);
    slots[instruction.result] = std::move(value);
  }
  BigVector outputs;
  for (const uint32_t slot : tape.outputs) outputs.push_back(slots[slot]);
  return outputs;
}

BigComplex at_precision(const BigComplex& z, mpfr_prec_t bits) { return rounded_quotient(z, BigFloat(1.0), bits); }

/// The LU factors of a Jacobian, with the reciprocals of the pivots on the diagonal.
class FactoredJacobian {
 public:
  FactoredJacobian(const Program& program, const BigVector& point, mpfr_prec_t bits, ExactWork& work)
      : n_(point.size()), bits_(bits), adder_(bits) {
    const auto size = static_cast<double>(n_);
    work.make(size * size * static_cast<double>(bits), 0);
    work.spend(units_of_products(size * size * (size / 3 + 4), bits));
    rows_.assign(n_, BigVector(n_, complex_zero(bits)));
    const BigVector entries = run_tape(program, program.jacobian, point, bits, work);
    for (size_t j = 0; j < n_; ++j) {
      for (size_t e = program.column_start[j]; e < program.column_start[j + 1]; ++e)
        rows_[program.entry_row[e]][j] = at_precision(entries[e], bits);
      order_.push_back(j);
    }
    for (size_t k = 0; k < n_; ++k) {
      for (size_t i = k + 1; i < n_; ++i) {
        if (modulus_up(rows_[i][k]) <= modulus_up(rows_[k][k])) continue;
        std::swap(rows_[i], rows_[k]);
        std::swap(order_[i], order_[k]);
      }
      rows_[k][k] = reciprocal({rows_[k][k], BigFloat()}, bits).center;
      for (size_t i = k + 1; i < n_; ++i) {
        rows_[i][k] = rounded_product(rows_[i][k], rows_[k][k], bits);
        for (size_t j = k + 1; j < n_; ++j) adder_.add(rows_[i][j], rows_[i][k], rows_[k][j], true);
      }
    }
  }

  BigVector solve(const BigVector& values) {
    BigVector x;
    for (size_t i = 0; i < n_; ++i) {
      x.push_back(at_precision(values[order_[i]], bits_));
      for (size_t j = 0; j < i; ++j) adder_.add(x[i], rows_[i][j], x[j], true);
    }
    for (size_t i = n_; i-- > 0;) {
      for (size_t j = i + 1; j < n_; ++j) adder_.add(x[i], rows_[i][j], x[j], true);
      x[i] = rounded_product(x[i], rows_[i][i], bits_);
    }
    return x;
  }

 private:
  size_t n_;
  mpfr_prec_t bits_;
  ProductAdder adder_;
  std::vector<BigVector> rows_;
  std::vector<size_t> order_;
};

}  // namespace

std::vector<BigComplex> newton_update(const Program& program, const std::vector<BigComplex>& point, mpfr_prec_t bits,
                                      ExactWork& work) {
  return FactoredJacobian(program, point, bits, work).solve(run_tape(program, program.values, point, bits, work));
}

void polish(const Program& program, std::vector<BigComplex>& point, long bits, ExactWork& work) {
  double largest = 0;
  mpfr_prec_t given = 0;
  for (const BigComplex& x : point) {
    largest = std::max(largest, modulus_up(x).log2());
    given = std::max(given, x.re.precision());
  }
  const BigFloat tolerance = shifted(BigFloat(1.0), -bits);
  // The point usually has half the digits, and then so many are enough in the Jacobian. A root that is badly
  // conditioned needs more in everything.
  mpfr_prec_t precision = std::max(given, bits + static_cast<long>(largest) + 64);
  for (int round = 0; round < 6; ++round, precision *= 2) {
    BigVector x;
    for (const BigComplex& start : point) x.push_back(at_precision(start, precision));
    std::optional<FactoredJacobian> jacobian;
    for (int step = 0; step < 8 + 2 * round; ++step) {
      if (step == 0 || step > 2) jacobian.emplace(program, x, round == 0 ? precision / 2 + 64 : precision, work);
      const BigVector update = jacobian->solve(run_tape(program, program.values, x, precision, work));
      bool has_converged = true;
      for (size_t i = 0; i < x.size(); ++i) {
        has_converged = has_converged && modulus_up(update[i]) < tolerance;
        x[i] = {computed(mpfr_sub, x[i].re, update[i].re, precision, MPFR_RNDN),
                computed(mpfr_sub, x[i].im, update[i].im, precision, MPFR_RNDN)};
      }
      if (!has_converged) continue;
      point = std::move(x);
      return;
    }
  }
  throw Error(ErrorKind::not_proved, "Newton's method does not converge at one of the roots");
}

}  // namespace sure
