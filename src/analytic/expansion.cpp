#include "analytic/expansion.hpp"

#include "number/decimal.hpp"

namespace sure {

Expansion::Expansion(PolydiscModel model, std::vector<mpq_class> radii)
    : model_(std::move(model)), radii_(std::move(radii)) {
  BigFloat remainder = model_.remainder();
  for (const PolydiscModel::Entry& entry : model_.entries()) {
    Exact scale = 1;
    for (size_t j = 0; j < radii_.size(); ++j) scale = scale * power(radii_[j], static_cast<uint64_t>(entry.powers[j]));
    const mpfr_prec_t bits = std::max(entry.coefficient.re.precision(), entry.coefficient.im.precision());
    const Disc value = multiply({entry.coefficient, BigFloat()}, enclose(Exact(1) / scale, bits), bits);
    // Truncation must not cost digits, so those that are printed follow from the precision too.
    const BigFloat weight(scale.re, 53, MPFR_RNDU);
    const BigFloat share = std::min(model_.remainder(), shifted(entry.size, -bits / 2));
    const BigFloat tolerance = std::max(div_up(shifted(share, -8), weight), shifted(modulus_up(value.center), -bits));
    Decimal re = to_decimal(value.center.re, tolerance, tolerance);
    Decimal im = to_decimal(value.center.im, tolerance, tolerance);
    remainder = add_up(remainder, mul_up(weight, add_up(value.radius, add_up(re.error, im.error))));
    summands_.push_back({entry.powers, std::move(re.text), std::move(im.text)});
  }
  std::ranges::sort(summands_, [](const Summand& a, const Summand& b) {
    return std::pair(total_degree(a.powers), b.powers) < std::pair(total_degree(b.powers), a.powers);
  });
  // A bound on underflow alone would have an exponent that nobody can read back.
  const BigFloat least = shifted(model_.entries().empty() ? BigFloat(1.0) : model_.norm(), -(1L << 21));
  remainder_ = to_decimal_up(remainder.is_zero() ? remainder : std::max(remainder, least)).text;
}

Expansion Expansion::truncated(uint64_t order) const {
  std::vector<PolydiscModel::Entry> kept;
  BigFloat remainder = model_.remainder();
  for (const PolydiscModel::Entry& entry : model_.entries()) {
    if (static_cast<uint64_t>(total_degree(entry.powers)) <= order) {
      kept.push_back(entry);
    } else {
      remainder = add_up(remainder, entry.size);
    }
  }
  return {PolydiscModel(std::move(kept), remainder), radii_};
}

}  // namespace sure
