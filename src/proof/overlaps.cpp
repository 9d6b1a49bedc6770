#include "proof/overlaps.hpp"

#include <algorithm>
#include <random>

namespace sure {
namespace {

/// Contains the image of a polydisc under one real linear form.
struct Shadow {
  BigFloat low;
  BigFloat high;
  size_t index;
};

/// The weights are integers below 2^this.
constexpr int kWeightBits = 31;

Shadow shadow_of(const Polydisc& polydisc, const std::vector<unsigned long>& weights, size_t index) {
  const BigFloat::Bits bits{precision_of(polydisc) + kWeightBits};
  Shadow shadow{BigFloat(bits), BigFloat(bits), index};
  BigFloat term(bits);
  for (size_t i = 0; i < 2 * polydisc.size(); ++i) {
    const BigComplex& center = polydisc[i / 2].center;
    mpfr_mul_ui(term.get(), (i % 2 == 0 ? center.re : center.im).get(), weights[i], MPFR_RNDN);  // exact, or infinite
    mpfr_add(shadow.low.get(), shadow.low.get(), term.get(), MPFR_RNDD);
    mpfr_add(shadow.high.get(), shadow.high.get(), term.get(), MPFR_RNDU);
  }
  BigFloat radii;
  for (const Disc& disc : polydisc) radii = add_up(radii, disc.radius);
  const BigFloat reach = shifted(radii, kWeightBits + 1, MPFR_RNDU);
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
  std::minstd_rand random(1U << 20);  // quick to seed
  static_assert(std::minstd_rand::max() >> kWeightBits == 0);
  std::vector<unsigned long> weights(2 * polydiscs[0]->size());
  for (unsigned long& weight : weights) weight = random();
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
