#include "number/polydisc_model.hpp"

#include <algorithm>
#include <bit>
#include <numeric>
#include <unordered_map>

#include "base/float_environment.hpp"
#include "number/big_complex.hpp"
#include "number/elementary.hpp"

namespace sure {
namespace {

/// What making an entry costs beside its arithmetic, counted in products.
constexpr double kEntryCost = 3;

struct PowersHash {
  size_t operator()(const Powers& powers) const {
    const auto words = std::bit_cast<std::array<uint64_t, 2>>(powers);
    return words[0] + words[1] * 0x9E3779B97F4A7C15;
  }
};

/// The error of sums of at most `depth` complex products each, whose moduli add up to `mass`.
BigFloat error_of_chains(size_t depth, const BigFloat& mass, mpfr_prec_t bits) {
  const BigFloat relative = shifted(BigFloat(8.0 * static_cast<double>(depth)), -bits, MPFR_RNDU);
  const BigFloat underflows = shifted(BigFloat(1.0), 80 - kExponentRange);
  return depth == 0 ? BigFloat() : add_up(mul_up(relative, mass), underflows);
}

}  // namespace

Powers power_of_variable(size_t variable, int exponent) {
  Powers powers{};
  powers.at(variable) = static_cast<int16_t>(exponent);
  return powers;
}

Powers product_of(Powers a, const Powers& b) {
  for (size_t j = 0; j < a.size(); ++j) a[j] = static_cast<int16_t>(a[j] + b[j]);
  return a;
}

int total_degree(const Powers& powers) { return std::accumulate(powers.begin(), powers.end(), 0); }

PolydiscModel::PolydiscModel(std::vector<Entry> entries, BigFloat remainder, double cutoff)
    : remainder_(std::move(remainder)) {
  std::vector<Entry*> kept;
  for (Entry& entry : entries) {
    if (is_zero(entry.coefficient)) continue;
    entry.size = modulus_up(entry.coefficient);
    entry.log2_size = entry.size.log2();
    const bool fits = std::ranges::all_of(entry.powers, [](int power) { return std::abs(power) <= kMaxModelExponent; });
    if (fits && entry.size.is_finite() && entry.log2_size >= cutoff) {
      kept.push_back(&entry);
    } else {
      remainder_ = add_up(remainder_, entry.size);
    }
  }
  if (!remainder_.is_finite()) mpfr_set_inf(remainder_.get(), 1);
  std::sort(kept.begin(), kept.end(), [](const Entry* a, const Entry* b) {
    return a->log2_size != b->log2_size ? a->log2_size > b->log2_size : a < b;
  });
  entries_.reserve(kept.size());
  for (Entry* entry : kept) entries_.push_back(std::move(*entry));
  tails_.resize(entries_.size() + 1);
  for (size_t k = entries_.size(); k-- > 0;) tails_[k] = add_up(tails_[k + 1], entries_[k].size);
}

PolydiscModel::PolydiscModel(const Disc& disc, const Powers& powers)
    : PolydiscModel({Entry{powers, disc.center}}, disc.radius) {}

const PolydiscModel& PolydiscModel::one() {
  static const PolydiscModel kModel(Disc{{BigFloat(1.0), BigFloat()}, BigFloat()});
  return kModel;
}

bool PolydiscModel::is_polynomial_in(size_t variables) const {
  for (const Entry& entry : entries_) {
    for (size_t j = 0; j < entry.powers.size(); ++j) {
      if (j < variables ? entry.powers[j] < 0 : entry.powers[j] != 0) return false;
    }
  }
  return true;
}

BigComplex PolydiscModel::coefficient(const Powers& powers) const {
  const auto entry = std::find_if(entries_.begin(), entries_.end(), [&](const Entry& e) { return e.powers == powers; });
  return entry == entries_.end() ? BigComplex() : entry->coefficient;
}

PolydiscModel PolydiscModel::widened(const BigFloat& more) const {
  PolydiscModel model = *this;
  model.remainder_ = add_up(remainder_, more);
  if (!model.remainder_.is_finite()) mpfr_set_inf(model.remainder_.get(), 1);
  return model;
}

PolydiscModel PolydiscModel::polynomial() const {
  PolydiscModel model = *this;
  model.remainder_ = BigFloat();
  return model;
}

PolydiscModel PolydiscModel::derivative_of_polynomial(size_t variable) const {
  std::vector<Entry> entries;
  for (const Entry& entry : entries_) {
    const BigFloat exponent(static_cast<double>(entry.powers[variable]));
    // An exponent has at most 16 bits, so the products are exact.
    const auto times = [&](const BigFloat& x) {
      return computed(mpfr_mul, x, exponent, x.precision() + 16, MPFR_RNDN);
    };
    entries.push_back({product_of(entry.powers, power_of_variable(variable, -1)),
                       {times(entry.coefficient.re), times(entry.coefficient.im)}});
  }
  return PolydiscModel(std::move(entries));
}

ModelSum& ModelSum::add(const PolydiscModel& a, const PolydiscModel& b, bool subtract) {
  const bool a_is_shorter = a.entries().size() <= b.entries().size();
  products_.push_back({a_is_shorter ? &a : &b, a_is_shorter ? &b : &a, subtract});
  mass_ = add_up(mass_, mul_up(a.norm(), b.norm()));
  return *this;
}

PolydiscModel ModelSum::with_accuracy(double bits, WorkMeter& meter) const {
  return down_to(mass_.is_zero() ? 0 : mass_.log2() - bits, meter);
}

PolydiscModel ModelSum::down_to(double cutoff, WorkMeter& meter) const {
  if (!mass_.is_finite() || !std::isfinite(cutoff)) return PolydiscModel({}, BigFloat(HUGE_VAL));
  const double accuracy = std::max(mass_.log2() - cutoff, 0.0);
  meter.spend(kEntryCost * static_cast<double>(products_.size()), accuracy);
  const mpfr_prec_t bits = bits_for_accuracy(accuracy);
  ProductAdder adder(bits);
  std::vector<PolydiscModel::Entry> entries;
  std::unordered_map<Powers, size_t, PowersHash> places;
  BigFloat remainder;
  size_t depth = 0;
  for (const auto& [a, b, subtract] : products_) {
    remainder = add_up(remainder, add_up(mul_up(a->sup(), b->remainder()), mul_up(a->remainder(), b->norm())));
    depth += a->entries().size();
    size_t count = b->entries().size();
    for (const PolydiscModel::Entry& left : a->entries()) {
      while (count > 0 && left.log2_size + b->entries()[count - 1].log2_size < cutoff) --count;
      remainder = add_up(remainder, mul_up(left.size, b->tail(count)));
      const size_t before = entries.size();
      for (const PolydiscModel::Entry& right : std::span(b->entries()).first(count)) {
        const auto [place, is_new] = places.try_emplace(product_of(left.powers, right.powers), entries.size());
        if (is_new) entries.push_back({place->first, complex_zero(bits)});
        adder.add(entries[place->second].coefficient, left.coefficient, right.coefficient, subtract);
      }
      meter.spend(static_cast<double>(count) + kEntryCost * static_cast<double>(entries.size() - before), accuracy);
    }
  }
  return PolydiscModel(std::move(entries), add_up(remainder, error_of_chains(depth, mass_, bits)), cutoff);
}

PolydiscModel value_of(Function function, const PolydiscModel& argument, double accuracy, WorkMeter& meter) {
  std::vector<PolydiscModel::Entry> entries = argument.entries();
  std::erase_if(entries, [](const PolydiscModel::Entry& entry) { return entry.powers == Powers{}; });
  const PolydiscModel step(std::move(entries), argument.remainder());
  const BigComplex center = argument.coefficient({});
  const BigFloat reach = step.sup();
  const double useful = std::min(accuracy, reach.log2() - step.remainder().log2() + 4);
  const size_t order = step.entries().empty() ? 0 : order_for(function, center, reach, useful);
  meter.spend(static_cast<double>(8 * order) + 60 + accuracy / 8, accuracy);
  const Polydisc series = taylor_coefficients(function, center, reach, order, bits_for_accuracy(accuracy));
  if (!series[0].radius.is_finite()) return PolydiscModel({}, BigFloat(HUGE_VAL));

  // A power needs only the bits that show in the terms from its own on.
  std::vector<double> weights(order + 2, -HUGE_VAL);
  for (size_t k = order; k > 0; --k)
    weights[k] = std::max(weights[k + 1], modulus_up(series[k].center).log2() + static_cast<double>(k) * reach.log2());
  const double largest = std::max(weights[1], modulus_up(series[0].center).log2());
  PolydiscModels powers{PolydiscModel::one()};
  for (size_t k = 1; k <= order; ++k) {
    const double needed = std::isfinite(weights[k]) ? std::max(accuracy + 4 + weights[k] - largest, 4.0) : 4;
    powers.push_back(ModelSum().add(powers.back(), step).with_accuracy(needed, meter));
  }
  const PolydiscModels coefficients(series.begin(), series.end());
  ModelSum sum;
  for (size_t k = 0; k <= order; ++k) sum.add(coefficients[k], powers[k]);
  return sum.with_accuracy(accuracy, meter);
}

}  // namespace sure
