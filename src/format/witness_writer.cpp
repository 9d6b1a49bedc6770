#include "format/witness_writer.hpp"

#include "format/json_writer.hpp"
#include "number/decimal.hpp"

namespace sure {
namespace {

std::string json_polynomial(const PolydiscModel& polynomial, size_t variables, double accuracy) {
  const BigFloat unit = mul_up(polynomial.norm(), approximate_exp2(-accuracy));
  const auto part = [&](const BigFloat& value) { return json_string(to_decimal(value, unit, unit).text); };
  return json_list(polynomial.entries(), [&](const PolydiscModel::Entry& entry) {
    return "[" + json_integers(std::span(entry.powers).first(variables)) + ", [" + part(entry.coefficient.re) + ", " +
           part(entry.coefficient.im) + "]]";
  });
}

}  // namespace

std::string json_witness(const ClusterWitness& witness) {
  const ImplicitFunction& implicit = witness.implicit;
  const auto offset = [&](const PolydiscModel& polynomial) {
    return json_polynomial(polynomial, implicit.corank, implicit.accuracy + 8);
  };
  const auto multiplier = [&](const PolydiscModel& polynomial) {
    // Least squares leaves half of the bits right.
    const mpfr_prec_t bits = polynomial.entries().empty() ? 0 : polynomial.entries()[0].coefficient.re.precision();
    return json_polynomial(polynomial, implicit.corank, static_cast<double>(bits) / 2);
  };
  const auto row = [&](const PolydiscModels& multipliers) { return json_list(multipliers, multiplier); };
  return JsonObject()
      .add("unknowns", json_integers(implicit.unknowns))
      .add("equations", json_integers(implicit.equations))
      .add("exponents", json_integers(witness.multipliers.exponents))
      .add_count("accuracy", static_cast<uint64_t>(std::ceil(implicit.accuracy)))
      .add("offsets", json_list(implicit.offsets, offset))
      .add("multipliers", json_list(witness.multipliers.matrix, row))
      .finish();
}

}  // namespace sure
