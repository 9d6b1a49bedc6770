#include "proof/moore_box.hpp"

namespace sure {

MooreBox::MooreBox(const ProofKey& /*key*/, Polydisc inner, std::vector<BigFloat> outer_radius, double contraction)
    : inner_(std::move(inner)), outer_radius_(std::move(outer_radius)), contraction_(contraction) {}

Polydisc MooreBox::outer() const {
  Polydisc outer = inner_;
  for (size_t i = 0; i < outer.size(); ++i) outer[i].radius = outer_radius_[i];
  return outer;
}

MooreBox MooreBox::rescaled(const std::vector<long>& exponents) const {
  MooreBox box = *this;
  for (size_t i = 0; i < exponents.size(); ++i) {
    if (exponents[i] == 0) continue;
    box.inner_[i] = shifted(inner_[i], exponents[i]);
    // The centre moves only if it underflows; the outer disc then shrinks by as much.
    const BigFloat moved = shifted(Disc{inner_[i].center, BigFloat()}, exponents[i]).radius;
    box.outer_radius_[i] = sub_down(shifted(outer_radius_[i], exponents[i], MPFR_RNDD), moved);
  }
  return box;
}

bool is_same_zero(const Polydisc& enclosure, const MooreBox& around, const MooreBox& box) {
  return around.holds(enclosure) && same_zero(around, box) == Verdict::yes;
}

Verdict same_zero(const MooreBox& a, const MooreBox& b) {
  if (disjoint(a.inner(), b.inner())) return Verdict::no;
  return a.holds(b.inner()) || b.holds(a.inner()) ? Verdict::yes : Verdict::undecided;
}

}  // namespace sure
