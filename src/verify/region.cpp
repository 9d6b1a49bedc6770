#include "verify/region.hpp"

#include "base/error.hpp"
#include "verify/clusters.hpp"
#include "verify/subdivision.hpp"
#include "verify/winding.hpp"

namespace sure::verify {
namespace {

bool is_within(const Box& inner, const Box& outer) {
  for (size_t j = 0; j < inner.center.size(); ++j) {
    const mpq_class room = outer.radius[j] - inner.radius[j];
    if (sgn(room) < 0 || squared_modulus(inner.center[j] - outer.center[j]) > room * room) return false;
  }
  return true;
}

uint64_t multiplicity_within(const std::vector<Box>& boxes, const Box& outer) {
  uint64_t total = 0;
  for (const Box& box : boxes) total += is_within(box, outer) ? box.multiplicity : 0;
  return total;
}

/// Adds the boxes that hold no zero of the polydisc but the roots.
void add_other_boxes(const System& numerators, const Box& polydisc, const JsonValue& certificate,
                     std::vector<Box>& boxes, Team& team) {
  for (Box& box : check_roots(numerators, certificate["outside"].items(), "outside", team, true)) {
    require(!meet(box, polydisc), "outside: a box meets the polydisc");
    boxes.push_back(std::move(box));
  }
  std::vector<Box> neighbourhoods;
  const std::vector<JsonValue> claims = certificate["neighbourhoods"].items();
  for (const JsonValue& claim : claims) {
    const size_t k = neighbourhoods.size();
    Box& box = neighbourhoods.emplace_back(Box::read(claim, polydisc.center.size()));
    box.multiplicity = read_multiplicity(claim, "neighbourhoods", k, true);
    require(multiplicity_within(boxes, box) == box.multiplicity,
            "neighbourhoods[" + std::to_string(k) + "]: the roots that are listed in it are not all that it holds");
  }
  team.for_each(claims.size(), [&](size_t k) {
    check_cluster(numerators, neighbourhoods[k], claims[k]["witness"], "neighbourhoods[" + std::to_string(k) + "]",
                  team);
  });
  boxes.insert(boxes.end(), neighbourhoods.begin(), neighbourhoods.end());
}

}  // namespace

Box read_polydisc(const JsonValue& certificate, const std::vector<Box>& roots, size_t size) {
  Box polydisc = Box::read(certificate["disk"], size);
  for (const mpq_class& radius : polydisc.radius) require(sgn(radius) > 0, "disk: a radius is not above zero");
  for (size_t k = 0; k < roots.size(); ++k)
    require(is_within(roots[k], polydisc), "roots[" + std::to_string(k) + "]: its box is not in the polydisc");
  return polydisc;
}

std::string check_polydisc(const System& numerators, const Box& polydisc, std::vector<Box> roots,
                           const JsonValue& certificate, Team& team) {
  std::vector<ExactDisc> discs;
  for (size_t j = 0; j < polydisc.center.size(); ++j) discs.push_back({polydisc.center[j], polydisc.radius[j]});
  const System unit = on_unit_polydisc(numerators, discs);
  if (discs.size() == 1 && !certificate.has("outside") && !certificate.has("neighbourhoods")) {
    const long count = count_in_unit_disc(unit, team);
    const uint64_t listed = multiplicity_within(roots, polydisc);
    require(count == static_cast<long>(listed), "complete: the winding number is " + std::to_string(count) +
                                                    ", but the certificate has " + counted(listed, "root"));
    return "argument principle";
  }
  add_other_boxes(numerators, polydisc, certificate, roots, team);
  for (Box& box : roots) {
    for (size_t j = 0; j < discs.size(); ++j) {
      box.center[j] = (box.center[j] - discs[j].center) / Exact(discs[j].radius);
      box.radius[j] /= discs[j].radius;
    }
  }
  check_no_other_root(unit, roots, team);
  return "subdivision";
}

uint64_t count_remaining(const Cleared& parts, const JsonValue& claims, const std::vector<Box>& boxes,
                         const std::optional<Box>& polydisc) {
  std::vector<bool> is_pole(boxes.size());
  if (claims.has("signs")) {
    const System stated = read_stated_system(claims["signs"]["polynomials"]);
    for (const Term& polynomial : stated.equations()) {
      const System one(stated.graph(), {polynomial}, stated.variables());
      const auto is_same = [&](const Term& divisor) {
        return have_same_equations(one, System(parts.divisors.graph(), {divisor}, stated.variables()));
      };
      require(std::ranges::any_of(parts.divisors.equations(), is_same),
              "cleared.signs.polynomials: one is no denominator");
    }
    for (const JsonValue& row : claims["signs"]["values"].items()) {
      const std::vector<JsonValue> signs = row.items(boxes.size());
      for (size_t k = 0; k < boxes.size(); ++k) is_pole[k] = is_pole[k] || signs[k].string() == "zero";
    }
  }
  uint64_t total = 0;
  for (size_t k = 0; k < boxes.size(); ++k) {
    if (!is_pole[k] && (!polydisc || meet(boxes[k], *polydisc))) total += boxes[k].multiplicity;
  }
  return total;
}

}  // namespace sure::verify
