#include "verify/clusters.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "verify/series_count.hpp"

namespace sure::verify {
namespace {

std::vector<size_t> read_order(const JsonValue& json, size_t size) {
  std::vector<size_t> order;
  std::vector<bool> seen(size);
  for (const JsonValue& item : json.items(size)) {
    order.push_back(static_cast<size_t>(item.integer(0, static_cast<long>(size) - 1)));
    if (seen[order.back()]) item.fail("this index stands twice");
    seen[order.back()] = true;
  }
  return order;
}

/// Any polynomial will do as a guess, so this takes one with point coefficients near those that are written.
/// A short decimal may be meant to its last zero, so it gets the witness's accuracy.
Series read_guess(const JsonValue& json, size_t variables, Bits accuracy) {
  std::map<Exponents, Rectangle> coefficients;
  for (const JsonValue& item : json.items()) {
    const std::vector<JsonValue> parts = item.items(2);
    const std::vector<JsonValue> powers = parts[0].items(variables);
    Exponents exponents{};
    for (size_t j = 0; j < variables; ++j) exponents[j] = static_cast<int>(powers[j].integer(0, kMaxExponent));
    const Exact value = parts[1].complex();
    const auto bits = static_cast<Bits>(std::min<size_t>(std::max<size_t>(value.bits(), accuracy) + 64, kMaxPrecision));
    if (!coefficients.emplace(exponents, Rectangle(value, bits)).second) item.fail("this monomial stands twice");
  }
  return Series(coefficients).without_radius();
}

Series constant_series(Rectangle value) { return Series({{Exponents{}, std::move(value)}}); }

class ClusterCheck {
 public:
  ClusterCheck(const System& system, const Box& box, const JsonValue& witness, Bits accuracy, Team& team)
      : system_(system),
        box_(box),
        arithmetic_(team),
        unknowns_(read_order(witness["unknowns"], box.center.size())),
        equations_(read_order(witness["equations"], box.center.size())) {
    for (const JsonValue& exponent : witness["exponents"].items()) {
      exponents_.push_back(static_cast<int>(exponent.integer(0, kMaxExponent)));
    }
    corank_ = exponents_.size();
    if (corank_ == 0 || corank_ > std::min(kMaxCorank, unknowns_.size())) {
      witness["exponents"].fail("expected one for each free unknown, and 1 to 8 of those");
    }
    for (const JsonValue& offset : witness["offsets"].items(unknowns_.size() - corank_)) {
      offsets_.push_back(read_guess(offset, corank_, accuracy));
    }
    for (const JsonValue& row : witness["multipliers"].items(corank_)) {
      multipliers_.emplace_back();
      for (const JsonValue& entry : row.items(corank_))
        multipliers_.back().push_back(read_guess(entry, corank_, accuracy));
    }
  }

  std::optional<Interval> count(Bits accuracy) {
    std::vector<Series> inputs = guessed_graph(accuracy);
    if (!offsets_.empty()) {
      const std::optional<Interval> error = error_of_offsets(inputs, accuracy);
      if (!error) return std::nullopt;
      for (size_t i = 0; i < offsets_.size(); ++i) {
        Interval& radius = inputs[unknowns_[corank_ + i]].radius;
        radius = radius + *error * determined_radius(i);
      }
    }
    const std::vector<Series> reduced = arithmetic_.evaluate(system_.graph(), equations(0, corank_), inputs, accuracy);
    return enclose_count(reduced, multipliers_, exponents_, arithmetic_);
  }

 private:
  [[nodiscard]] Terms equations(size_t first, size_t end) const {
    Terms terms;
    for (size_t i = first; i < end; ++i) terms.push_back(system_.equations()[equations_[i]]);
    return terms;
  }

  [[nodiscard]] Interval determined_radius(size_t i) const { return {box_.radius[unknowns_[corank_ + i]], 64}; }

  std::vector<Series> guessed_graph(Bits accuracy) {
    const Series one = Series::monomial();
    std::vector<Series> inputs(unknowns_.size());
    for (size_t j = 0; j < unknowns_.size(); ++j) {
      const size_t unknown = unknowns_[j];
      const Series center = constant_series(Rectangle(box_.center[unknown], accuracy + 32));
      const Series offset = j >= corank_
                                ? offsets_[j - corank_]
                                : Series({{exponent_of(j, 1), Rectangle(Exact(box_.radius[unknown]), accuracy + 32)}});
      inputs[unknown] = arithmetic_.within(accuracy, {{&center, &one}, {&offset, &one}});
    }
    return inputs;
  }

  /// On the whole box, the derivatives of these equations by the determined unknowns, which are numbered from 0.
  [[nodiscard]] std::vector<Jet> derivatives_on_box(const Terms& terms, Bits bits) const {
    std::vector<Model> discs;
    for (size_t j = 0; j < unknowns_.size(); ++j) {
      discs.emplace_back(Rectangle(box_.center[j], bits), Interval(box_.radius[j], 64));
    }
    std::vector<Jet> jets = Equations{system_.graph(), terms}.evaluate(discs, discs.size(), 0, bits);
    for (Jet& jet : jets) {
      std::map<size_t, Model> determined;
      for (size_t j = 0; j < terms.size(); ++j) {
        const auto entry = jet.derivatives.find(unknowns_[corank_ + j]);
        if (entry != jet.derivatives.end()) determined.emplace(j, entry->second);
      }
      jet.derivatives = std::move(determined);
    }
    return jets;
  }

  /// Moore's criterion for all values of the free unknowns. Bounds, in radii, how far the one solution is from the
  /// guess.
  std::optional<Interval> error_of_offsets(const std::vector<Series>& inputs, Bits accuracy) {
    const Terms terms = equations(corank_, equations_.size());
    const size_t size = terms.size();
    const Bits bits = accuracy + 32;
    arithmetic_.count(size * (size * size + system_.graph().size()), bits);
    const std::vector<Jet> jets = derivatives_on_box(terms, bits);
    const std::vector<Point> inverse = guess_inverse(jets, bits);
    const std::vector<Series> values = arithmetic_.evaluate(system_.graph(), terms, inputs, accuracy);
    const Interval unit(64, 1);
    // The upper end of a union is the maximum. Each part is tested first, since a union may lose a NaN.
    Interval contraction;
    Interval residual;
    for (size_t i = 0; i < size; ++i) {
      std::vector<Model> defect(size);
      defect[i] = Model(Rectangle(bits, -1));
      std::deque<Series> factors;
      SeriesArithmetic::Pairs pairs;
      for (size_t k = 0; k < size; ++k) {
        for (const auto& [j, derivative] : jets[k].derivatives) {
          defect[j] = std::move(defect[j]) + multiply(Model(inverse[i][k]), derivative, 0);
        }
        if (!inverse[i][k].modulus().is_bounded()) return std::nullopt;
        pairs.emplace_back(&factors.emplace_back(constant_series(inverse[i][k])), &values[k]);
      }
      Interval row;
      for (size_t j = 0; j < size; ++j) row = row + defect[j].sup() * determined_radius(j) / determined_radius(i);
      const Interval step = arithmetic_.within(accuracy, pairs).sup() / determined_radius(i);
      if (!below(row, unit) || !below(step, unit)) return std::nullopt;
      contraction = Interval::of(mpfi_union, contraction, row).upper();
      residual = Interval::of(mpfi_union, residual, step).upper();
    }
    const Interval error = (residual / (unit - contraction)).upper();
    for (size_t i = 0; i < size; ++i) {
      if (!below(offsets_[i].sup() / determined_radius(i) + error, unit)) return std::nullopt;
    }
    return error;
  }

  const System& system_;
  const Box& box_;
  SeriesArithmetic arithmetic_;
  std::vector<size_t> unknowns_;
  std::vector<size_t> equations_;
  size_t corank_ = 0;
  std::vector<int> exponents_;
  std::vector<Series> offsets_;
  SeriesMatrix multipliers_;
};

}  // namespace

void check_cluster(const System& system, const Box& box, const JsonValue& witness, const std::string& name,
                   Team& team) {
  for (const mpq_class& radius : box.radius) require(sgn(radius) > 0, name + ": a radius is not above zero");
  const Bits accuracy = witness["accuracy"].integer(1, kMaxPrecision);
  ClusterCheck check(system, box, witness, accuracy, team);
  for (const Bits more : {Bits{8}, accuracy / 2 + 32}) {
    const std::optional<Interval> count = check.count(accuracy + more);
    if (!count) continue;
    require(count->is_bounded() && mpfi_is_inside_ui(box.multiplicity, count->get()) > 0,
            name + ": the number of roots in its box is not " + std::to_string(box.multiplicity));
    return;
  }
  throw Refusal(name + ": its box could not be shown to hold exactly " + counted(box.multiplicity, "root"));
}

}  // namespace sure::verify
