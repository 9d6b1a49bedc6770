#include "proof/division.hpp"

namespace sure {
namespace {

/// The terms that `power` divides, divided by it; or else the others.
PolydiscModel part_of(const PolydiscModel& model, size_t variable, int power, bool is_high) {
  std::vector<PolydiscModel::Entry> entries;
  for (PolydiscModel::Entry entry : model.entries()) {
    if ((entry.powers[variable] >= power) != is_high) continue;
    if (is_high) entry.powers = product_of(entry.powers, power_of_variable(variable, -power));
    entries.push_back(std::move(entry));
  }
  return PolydiscModel(std::move(entries));
}

}  // namespace

std::optional<Division> divided(const PolydiscModel& dividend, const PolydiscModel& divisor, size_t variable,
                                double accuracy, WorkMeter& meter) {
  if (divisor.entries().empty()) return std::nullopt;
  const PolydiscModel::Entry& largest = divisor.entries()[0];
  const int degree = largest.powers[variable];
  const BigFloat size = modulus_down(largest.coefficient);
  const BigFloat margin = sub_down(size, add_up(divisor.tail(1), divisor.remainder()));
  if (largest.powers != power_of_variable(variable, degree) || !(BigFloat() < margin)) return std::nullopt;

  // The iteration is a guess. Each round leaves a part to divide that is smaller by the ratio of the rest to the term.
  const double cutoff = (dividend.norm().is_zero() ? 0 : dividend.norm().log2()) - accuracy;
  const PolydiscModel inverse(
      Disc{reciprocal({largest.coefficient, BigFloat()}, bits_for_accuracy(accuracy)).center, BigFloat()});
  const PolydiscModel bottom = divisor.polynomial();
  PolydiscModel quotient;
  PolydiscModel rest = dividend.polynomial();
  for (PolydiscModel high; (high = part_of(rest, variable, degree, true)).norm().log2() > cutoff + 2;) {
    const PolydiscModel step = ModelSum().add(high, inverse).down_to(cutoff - size.log2() - 8, meter).polynomial();
    if (step.entries().empty()) break;
    quotient = ModelSum().add(quotient).add(step).down_to(cutoff - size.log2() - 8, meter).polynomial();
    rest = ModelSum().add(rest).subtract(step, bottom).down_to(cutoff - 4, meter).polynomial();
  }
  const PolydiscModel remainder = part_of(rest, variable, degree, false);
  const BigFloat defect =
      ModelSum().add(dividend).subtract(quotient, divisor).subtract(remainder).down_to(cutoff, meter).sup();
  const BigFloat error = div_up(defect, margin);
  return Division{degree, quotient.widened(error),
                  degree == 0 ? PolydiscModel() : remainder.widened(mul_up(error, size))};
}

}  // namespace sure
