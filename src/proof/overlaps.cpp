#include "proof/overlaps.hpp"

#include <algorithm>

#include "base/random.hpp"

namespace sure {
namespace {

/// Contains the image of a polydisc under one real linear form.
struct Shadow {
  BigFloat low;
  BigFloat high;
  size_t index;
};

Shadow shadow_of(const Polydisc& polydisc, const std::vector<BigFloat>& weights, size_t index) {
  const BigFloat::Bits bits{precision_of(polydisc) + 11};
  Shadow shadow{BigFloat(bits), BigFloat(bits), index};
  BigFloat reach;
  for (size_t i = 0; i < 2 * polydisc.size(); ++i) {
    const Disc& disc = polydisc[i / 2];
    const mpfr_srcptr part = (i % 2 == 0 ? disc.center.re : disc.center.im).get();
    mpfr_fma(shadow.low.get(), weights[i].get(), part, shadow.low.get(), MPFR_RNDD);
    mpfr_fma(shadow.high.get(), weights[i].get(), part, shadow.high.get(), MPFR_RNDU);
    mpfr_fma(reach.get(), weights[i].get(), disc.radius.get(), reach.get(), MPFR_RNDU);
  }
  mpfr_sub(shadow.low.get(), shadow.low.get(), reach.get(), MPFR_RNDD);
  mpfr_add(shadow.high.get(), shadow.high.get(), reach.get(), MPFR_RNDU);
  if (!shadow.low.is_finite() || !shadow.high.is_finite()) {
    mpfr_set_inf(shadow.low.get(), -1);
    mpfr_set_inf(shadow.high.get(), 1);
  }
  return shadow;
}

}  // namespace

void for_each_overlap(const std::vector<const Polydisc*>& polydiscs, const std::function<bool(size_t, size_t)>& visit) {
  if (polydiscs.empty()) return;
  Random random(0);
  std::vector<BigFloat> weights;
  while (weights.size() < 2 * polydiscs[0]->size()) weights.emplace_back(1 + random.unit());
  std::vector<Shadow> shadows;
  shadows.reserve(polydiscs.size());
  for (size_t k = 0; k < polydiscs.size(); ++k) shadows.push_back(shadow_of(*polydiscs[k], weights, k));
  std::stable_sort(shadows.begin(), shadows.end(), [](const Shadow& a, const Shadow& b) { return a.low < b.low; });

  std::vector<const Shadow*> open;
  for (const Shadow& next : shadows) {
    std::erase_if(open, [&](const Shadow* earlier) { return earlier->high < next.low; });
    const bool dropped = std::any_of(open.begin(), open.end(), [&](const Shadow* earlier) {
      return !disjoint(*polydiscs[earlier->index], *polydiscs[next.index]) && visit(earlier->index, next.index);
    });
    if (!dropped) open.push_back(&next);
  }
}

}  // namespace sure
