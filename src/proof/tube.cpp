#include "proof/tube.hpp"

#include <algorithm>

#include "base/error.hpp"

namespace sure {

Tube::Tube(const ProofKey& /*key*/, BigFloat from, BigFloat to, std::vector<Coordinate> coordinates)
    : from_(std::move(from)), to_(std::move(to)), coordinates_(std::move(coordinates)) {}

bool Tube::covers(const mpq_class& time) const {
  return mpfr_cmp_q(to_.get(), time.get_mpq_t()) <= 0 && mpfr_cmp_q(from_.get(), time.get_mpq_t()) >= 0;
}

Polydisc Tube::curve_at(const mpq_class& time) const {
  if (!covers(time)) throw Error(ErrorKind::argument, "the time is outside the tube");
  const mpq_class from = from_.to_rational();
  const mpq_class to = to_.to_rational();
  const mpq_class s = (2 * time - from - to) / (to - from);
  Polydisc point;
  for (const Coordinate& coordinate : coordinates_) {
    const BigComplex& first = coordinate.curve[0];
    const mpfr_prec_t bits = std::max({first.re.precision(), first.im.precision(), mpfr_prec_t{106}}) + 16;
    const Disc position = enclose(Exact(s), bits);
    Disc value{coordinate.curve[3], BigFloat()};
    for (size_t k = 3; k-- > 0;) value = add(multiply(value, position, bits), {coordinate.curve[k], BigFloat()}, bits);
    point.push_back(std::move(value));
  }
  return point;
}

Polydisc Tube::enclosure_at(const mpq_class& time) const {
  Polydisc point = curve_at(time);
  for (size_t i = 0; i < point.size(); ++i) point[i].radius = add_up(point[i].radius, coordinates_[i].radius);
  return point;
}

bool Tube::holds(const mpq_class& time, const Polydisc& enclosure) const {
  Polydisc point = curve_at(time);
  for (size_t i = 0; i < point.size(); ++i) point[i].radius = sub_down(coordinates_[i].radius, point[i].radius);
  return contains(point, enclosure);
}

}  // namespace sure
