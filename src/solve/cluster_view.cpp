#include "solve/cluster_view.hpp"

#include <algorithm>

#include "number/big_complex.hpp"
#include "number/decimal.hpp"
#include "proof/reduction.hpp"

namespace sure {

ClusterView::ClusterView(const Program& program, const std::vector<BigComplex>& center,
                         const std::vector<BigFloat>& scales, double zoom, WorkMeter& meter)
    : program_(program), zoom_(zoom), meter_(meter) {
  for (size_t j = 0; j < center.size(); ++j) {
    const BigFloat radius = mul_up(scales[j], approximate_exp2(-zoom));
    // The count is the cheaper the better the centre is, so that gets about twice the digits that the radius suggests.
    const BigFloat unit = mul_up(radius, approximate_exp2(-std::max(0.75 * zoom, 20.0)));
    discs_.push_back({to_decimal(center[j].re, unit, unit).text, to_decimal(center[j].im, unit, unit).text,
                      to_decimal_up(radius).text});
  }
  box_ = exactly(discs_);
}

bool ClusterView::excludes_zeros() const {
  const double accuracy = zoom_ + 32;
  return std::ranges::any_of(values_on_models(program_, balls_around(box_, accuracy), accuracy, meter_),
                             [](const PolydiscModel& value) { return value.remainder() < value.norm(); });
}

void ClusterView::widen_determined_discs() {
  for (size_t j = 0; j < implicit_.offsets.size(); ++j) {
    const size_t unknown = implicit_.unknowns[implicit_.corank + j];
    const BigFloat& reach = implicit_.offsets[j].norm();
    if (mul_up(reach, BigFloat(1.125)) < BigFloat(box_[unknown].radius, 53, MPFR_RNDN)) continue;
    discs_[unknown].radius = to_decimal_up(mul_up(reach, BigFloat(1.25))).text;
    box_[unknown] = discs_[unknown].exactly();
  }
}

ClusterView::Finding ClusterView::reduce(double depth, int max_order) {
  for (double accuracy = depth + 2 * zoom_ + 16;;) {
    if (!reduced_.empty()) {
      double reached = HUGE_VAL;
      for (const PolydiscModel& h : reduced_) {
        const double bits = h.norm().is_zero() ? 0 : h.norm().log2() - h.remainder().log2();
        if (bits > 4 && leading_degree(h) == 0) return Finding::no_multiple_zero;
        reached = std::min(reached, bits);
      }
      if (reached >= depth) return Finding::cluster;
      // A function of which nothing shows yet vanishes to a higher order, or altogether.
      if (!(reached > 4) && implicit_.accuracy > (max_order + 1) * zoom_ + 64) return Finding::unclear;
      accuracy = reached > 4 ? implicit_.accuracy + depth - reached + 8 : 1.5 * implicit_.accuracy;
    }
    if (!refine(implicit_, program_, box_, accuracy, zoom_, meter_)) return Finding::no_multiple_zero;
    widen_determined_discs();
    std::optional<PolydiscModels> reduced = reduced_system(program_, box_, implicit_, meter_);
    if (!reduced) return Finding::unclear;
    reduced_ = *std::move(reduced);
  }
}

ClusterView::Finding ClusterView::try_plan(const EliminantPlan& plan, int max_order) {
  const double depth = (plan.pole + 1) * zoom_ + 12;
  if (const Finding finding = reduce(depth, max_order); finding != Finding::cluster) return finding;
  Eliminants found = guess_eliminants(reduced_, plan.order, depth, meter_);
  if (found.excludes_zeros) return Finding::no_multiple_zero;
  if (!(found.gain >= std::max(5.0, zoom_ / 3))) return Finding::unclear;
  meter_.release_reserve();
  eliminants_ = std::move(found);
  return Finding::cluster;
}

ClusterView::Finding ClusterView::glance(int max_order) {
  if (excludes_zeros()) return Finding::no_multiple_zero;
  implicit_ = split_by_pivots(program_, box_, zoom_ + 32, meter_);
  if (implicit_.corank == 0) return Finding::no_multiple_zero;
  if (implicit_.corank > kMaxModelVariables) return Finding::unclear;
  return reduce(zoom_ + 12, max_order);
}

ClusterView::Finding ClusterView::examine(int max_order, EliminantPlan& plan) {
  if (const Finding finding = glance(max_order); finding != Finding::cluster) return finding;
  if (plan.corank == implicit_.corank && try_plan(plan, max_order) == Finding::cluster) return Finding::cluster;

  const int lowest = leading_degree(*std::ranges::min_element(reduced_, {}, leading_degree));
  const int highest = leading_degree(*std::ranges::max_element(reduced_, {}, leading_degree));
  for (int order = highest; order <= std::max(max_order, highest); order += 1 + (order - highest) / 8) {
    const EliminantPlan widest{implicit_.corank, order, order - lowest};
    const Finding finding = try_plan(widest, max_order);
    if (finding == Finding::no_multiple_zero) return finding;
    if (finding == Finding::unclear) continue;
    // Multipliers that are larger than they need be make the count slow.
    for (plan = {widest.corank, order, 0}; plan.pole < widest.pole; plan.pole += 1 + plan.pole / 2) {
      if (try_plan(plan, max_order) == Finding::cluster) return finding;
    }
    plan = widest;
    return finding;
  }
  return Finding::unclear;
}

std::vector<BigComplex> ClusterView::better_center() const {
  const double accuracy = zoom_ + gain() + 16;
  const mpfr_prec_t bits = bits_for_accuracy(accuracy);
  ImplicitFunction implicit = implicit_;
  implicit.accuracy = accuracy;
  ProductAdder adder(bits);
  std::vector<BigComplex> center;
  for (const PolydiscModel& coordinate : implicit.graph(box_, meter_)) {
    BigComplex& value = center.emplace_back(complex_zero(bits));
    for (const PolydiscModel::Entry& entry : coordinate.entries()) {
      BigComplex monomial{BigFloat(1.0), BigFloat()};
      for (size_t j = 0; j < implicit.corank; ++j) {
        for (int k = 0; k < entry.powers[j]; ++k) monomial = rounded_product(monomial, eliminants_.center[j], bits);
      }
      adder.add(value, entry.coefficient, monomial);
    }
  }
  return center;
}

double ClusterView::centring() const {
  double bits = HUGE_VAL;
  for (const BigComplex& z : eliminants_.center) bits = std::min(bits, -modulus_up(z).log2());
  for (size_t j = 0; j < implicit_.offsets.size(); ++j) {
    const double radius = Exact(box_[implicit_.unknowns[implicit_.corank + j]].radius).log2_modulus();
    bits = std::min(bits, radius - modulus_up(implicit_.offsets[j].coefficient({})).log2());
  }
  return bits;
}

std::optional<Cluster> ClusterView::prove() const {
  return Cluster::proved(program_, discs_, {implicit_, eliminants_.multipliers}, meter_);
}

}  // namespace sure
