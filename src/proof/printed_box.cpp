#include "proof/printed_box.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "number/decimal.hpp"
#include "proof/cluster.hpp"

namespace sure {

Disc PrintedDisc::in_binary(mpfr_prec_t bits) const {
  Disc disc = enclose(Exact(parse_rational(re), parse_rational(im)), bits);
  disc.radius = add_up(disc.radius, BigFloat(parse_rational(radius), 53, MPFR_RNDU));
  return disc;
}

DoubleDisc PrintedDisc::in_doubles() const {
  const Disc disc = in_binary(128);
  const BigComplex center{BigFloat(disc.center.re.to_double()), BigFloat(disc.center.im.to_double())};
  if (!center.re.is_finite() || !center.im.is_finite()) return {0, 0, std::numeric_limits<double>::infinity()};
  return {center.re.to_double(), center.im.to_double(),
          add_up(disc.radius, distance_up(center, disc.center)).to_double(MPFR_RNDU)};
}

std::optional<PrintedBox> PrintedBox::of(const MooreBox& box, bool real_map) {
  PrintedBox printed;
  bool centre_is_real = true;
  bool misses_reals = false;
  bool all_right_of_zero = true;
  bool some_left_of_zero = false;
  for (size_t i = 0; i < box.inner().size(); ++i) {
    const Disc& inner = box.inner()[i];
    const BigFloat tolerance = shifted(inner.radius, -2);
    Decimal re = to_decimal(inner.center.re, tolerance, inner.radius);
    Decimal im = to_decimal(inner.center.im, tolerance, inner.radius);
    const BigFloat offset = add_up(re.error, im.error);
    // The margin keeps the zero off the boundary, so that a second proof at a higher precision finds it inside.
    const BigFloat needed = mul_up(add_up(inner.radius, offset), BigFloat(1.0625));
    Decimal radius = to_decimal_up(needed);
    const BigFloat reach = add_up(add_up(needed, radius.error), offset);
    if (!(reach <= box.outer_radius(i))) return std::nullopt;

    centre_is_real = centre_is_real && im.text == "0";
    misses_reals = misses_reals || reach < absolute(inner.center.im);
    all_right_of_zero = all_right_of_zero && reach < inner.center.re;
    some_left_of_zero = some_left_of_zero || reach < negated(inner.center.re);
    printed.discs_.push_back({std::move(re.text), std::move(im.text), std::move(radius.text)});
    printed.hull_.push_back({inner.center, reach});
  }
  // A polydisc with a real centre holds the conjugate of its zero too, and it holds only one zero.
  if (real_map && centre_is_real) printed.real_ = Verdict::yes;
  if (misses_reals) printed.real_ = Verdict::no;
  if (printed.real_ == Verdict::yes && all_right_of_zero) printed.positive_ = Verdict::yes;
  if (misses_reals || some_left_of_zero) printed.positive_ = Verdict::no;
  return printed;
}

// Symmetry says nothing here: the zeros in a polydisc with a real centre may be conjugate pairs.
PrintedBox PrintedBox::of(const Cluster& cluster) {
  PrintedBox printed;
  printed.discs_ = cluster.discs();
  printed.hull_ = hull_of(cluster.discs());
  printed.multiplicity_ = cluster.multiplicity();
  for (const ExactDisc& disc : exactly(cluster.discs())) {
    if (abs(disc.center.im) > disc.radius) printed.real_ = printed.positive_ = Verdict::no;
    if (-disc.center.re > disc.radius) printed.positive_ = Verdict::no;
  }
  return printed;
}

PrintedBox PrintedBox::decided(const ProofKey& /*key*/, uint64_t multiplicity, bool is_real, bool is_positive) const {
  PrintedBox printed = *this;
  printed.multiplicity_ = multiplicity;
  printed.real_ = is_real ? Verdict::yes : Verdict::no;
  printed.positive_ = is_positive ? Verdict::yes : Verdict::no;
  return printed;
}

Polydisc hull_of(const std::vector<PrintedDisc>& discs) {
  Polydisc hull;
  for (const PrintedDisc& disc : discs) {
    const ExactDisc exact = disc.exactly();
    const double spread = std::max(exact.center.log2_modulus() - Exact(exact.radius).log2_modulus(), 0.0);
    hull.push_back(disc.in_binary(64 + 2 * static_cast<mpfr_prec_t>(spread)));
  }
  return hull;
}

double missing_bits(const Polydisc& hull, uint32_t digits) {
  const double bits = digits * std::log2(10.0);
  double largest = -std::numeric_limits<double>::infinity();
  std::vector<double> sizes;
  for (const Disc& disc : hull) {
    sizes.push_back(std::max(disc.center.re.log2(), disc.center.im.log2()));
    if (sizes.back() > disc.radius.log2()) largest = std::max(largest, sizes.back());
  }
  const double scale_of_zero = std::isfinite(largest) ? std::min(largest, 0.0) : 0;
  double missing = -std::numeric_limits<double>::infinity();
  for (size_t i = 0; i < hull.size(); ++i) {
    const double radius = hull[i].radius.log2();
    missing = std::max(missing, radius + bits - (sizes[i] > radius ? sizes[i] : scale_of_zero));
  }
  return missing;
}

}  // namespace sure
