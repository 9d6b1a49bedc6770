#include "verify/tubes.hpp"

namespace sure::verify {
namespace {

/// A tube that fails whole is tried in up to 2^this pieces: this arithmetic overestimates differently from the
/// solver's.
constexpr int kMostHalvings = 6;

class Tube {
 public:
  Tube(const Atlas& atlas, const ExactPoint& parameters, const JsonValue& json)
      : from(json["from"].rational()),
        to(json["to"].rational()),
        chart(static_cast<Chart>(
            json["chart"].integer(0, std::max(static_cast<long>(atlas.projective.unknowns()) - 1, 0L)))),
        map_(chart == 0 ? &atlas.affine : &atlas.projective),
        parameters_(chart_parameters(parameters, atlas.affine.unknowns(), chart)) {
    for (const JsonValue& coordinate : json["curve"].items(map_->unknowns())) curve_.push_back(coordinate.point(4));
    for (const JsonValue& radius : json["radius"].items(map_->unknowns())) radius_.push_back(radius.rational());
  }

  /// The polydisc at s = -1 or s = 1.
  [[nodiscard]] Box end(long s) const {
    Box box{{}, radius_};
    for (const ExactPoint& c : curve_) box.center.push_back(c[0] + c[2] + Exact(s) * (c[1] + c[3]));
    return box;
  }

  /// Whether each polydisc for s in [middle - reach, middle + reach] holds exactly one zero, away from its edge.
  // NOLINTNEXTLINE(misc-no-recursion): at most kMostHalvings deep
  [[nodiscard]] bool holds(const mpq_class& middle, const mpq_class& reach, int halvings, Bits bits) const {
    Model s(Rectangle(Exact(middle), bits));
    s.c.emplace_back(Exact(reach), bits);
    if (moore_test(equations(), inputs(s, bits), radii(1), bits)) return true;
    const mpq_class half = reach / 2;
    return halvings > 0 && holds(middle - half, half, halvings - 1, bits) &&
           holds(middle + half, half, halvings - 1, bits);
  }

  /// Tight discs around the tube's zero at its end: Moore's test on a small box, which must lie in the tube.
  [[nodiscard]] std::vector<Model> last_zero(Bits bits) const {
    std::vector<Model> discs = newton(equations(), inputs(Model(Rectangle(bits, 1)), bits), bits);
    const std::optional<Radii> tight = moore_test(equations(), discs, radii(mpq_class(1, 64)), bits);
    if (!tight) return {};
    discs.resize(curve_.size());
    for (size_t i = 0; i < discs.size(); ++i) discs[i].radius = discs[i].radius + (*tight)[i];
    return end(1).contains(discs, bits) ? discs : std::vector<Model>{};
  }

  mpq_class from;
  mpq_class to;
  Chart chart;

 private:
  [[nodiscard]] Equations equations() const { return {map_->graph, map_->equations}; }

  [[nodiscard]] Radii radii(const mpq_class& factor) const {
    Radii result;
    for (const mpq_class& radius : radius_) result.emplace_back(radius * factor, 64);
    return result;
  }

  /// The curve, the time and the parameters as functions of `s`.
  [[nodiscard]] std::vector<Model> inputs(const Model& s, Bits bits) const {
    const auto polynomial = [&](const ExactPoint& coefficients) {
      Model value(Rectangle(coefficients.back(), bits));
      for (size_t k = coefficients.size() - 1; k-- > 0;)
        value = multiply(value, s, 3) + Model(Rectangle(coefficients[k], bits));
      return value;
    };
    std::vector<Model> models;
    for (const ExactPoint& coordinate : curve_) models.push_back(polynomial(coordinate));
    models.push_back(polynomial({Exact((from + to) / 2), Exact((to - from) / 2)}));
    for (const Exact& parameter : parameters_) models.push_back(polynomial({parameter}));
    return models;
  }

  const TimedMap* map_;
  ExactPoint parameters_;
  std::vector<ExactPoint> curve_;
  std::vector<mpq_class> radius_;
};

std::vector<Model> in_chart(std::vector<Model> discs, Chart from, Chart to, Bits bits) {
  if (from == to || discs.empty()) return discs;
  if (from == 0) discs.emplace(discs.begin(), Rectangle(bits, 1));
  const Rectangle factor = reciprocal(around(discs[to]));
  for (Model& disc : discs) disc = Model(around(disc) * factor);
  if (to == 0) discs.erase(discs.begin());
  return discs;
}

}  // namespace

Rectangle around(const Model& disc) {
  Interval spread(64);
  mpfi_interv_si(spread.get(), -1, 1);
  spread = spread * disc.radius;
  return disc.c[0] + Rectangle(spread, spread);
}

Enclose check_tubes(const Atlas& atlas, const ExactPoint& parameters, const JsonValue& tubes, const Enclose& start,
                    const std::string& name, Team& team, const TimeSpan& times) {
  std::optional<Tube> previous;
  size_t index = 0;
  for (const JsonValue& json : tubes.items()) {
    const std::string tube_name = name + ".tubes[" + std::to_string(index++) + "]";
    const Tube tube(atlas, parameters, json);
    require(tube.from == (previous ? previous->to : times.from), tube_name + ": there is a gap in time before it");
    require(tube.to < tube.from && sgn(tube.to) >= 0, tube_name + ": its time must run down, and not past 0");
    require(previous || start || tube.chart == 0, tube_name + ": it must begin in affine space");
    const Box first = tube.end(-1);
    const Bits least_bits = std::max(first.bits(), Box{{Exact(tube.from)}, {tube.from - tube.to}}.bits());
    require((!previous && !start) ||
                at_some_precision(least_bits, team,
                                  [&](Bits bits) {
                                    const std::vector<Model> zero = previous ? previous->last_zero(bits) : start(bits);
                                    return !zero.empty() &&
                                           first.contains(
                                               in_chart(zero, previous ? previous->chart : 0, tube.chart, bits), bits);
                                  }),
            tube_name + ": it could not be shown to begin where the path has come to");
    require(at_some_precision(least_bits, team, [&](Bits bits) { return tube.holds(0, 1, kMostHalvings, bits); }),
            tube_name + ": it could not be shown to hold exactly one zero at each time");
    previous = tube;
  }
  if (!previous || previous->to != times.to)
    throw Refusal(name + ": its tubes do not end at t = " + times.to.get_str());
  return [last = *previous](Bits bits) { return in_chart(last.last_zero(bits), last.chart, 0, bits); };
}

void check_end(const Enclose& end, const Box& box, const std::string& name, Team& team) {
  const auto ends_in_box = [&](Bits bits) {
    const std::vector<Model> zero = end(bits);
    return !zero.empty() && box.contains(zero, bits);
  };
  require(at_some_precision(box.bits(), team, ends_in_box),
          name + ": it could not be shown to end in the box of its root");
}

}  // namespace sure::verify
