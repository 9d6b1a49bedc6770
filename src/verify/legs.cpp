#include "verify/legs.hpp"

#include "number/constant_budget.hpp"
#include "proof/braid.hpp"
#include "verify/count.hpp"
#include "verify/tubes.hpp"

namespace sure::verify {
namespace {

/// Tight discs around the one root of a checked box.
std::vector<Model> root_in(const System& system, const Box& box, Bits bits) {
  const Equations equations{system.graph(), system.equations()};
  std::vector<Model> discs;
  Radii radii;
  for (size_t i = 0; i < box.center.size(); ++i) {
    discs.emplace_back(Rectangle(box.center[i], bits));
    radii.emplace_back(box.radius[i] / 64, 64);
  }
  discs = newton(equations, std::move(discs), bits);
  const std::optional<Radii> tight = moore_test(equations, discs, radii, bits);
  if (!tight) return {};
  for (size_t i = 0; i < discs.size(); ++i) discs[i].radius = (*tight)[i];
  return box.contains(discs, bits) ? discs : std::vector<Model>{};
}

System member(const System& family, const ExactPoint& at) {
  const ConstantBudget budget(bits_for_derived(family));
  return family.at(at);
}

}  // namespace

std::vector<size_t> read_indices(const JsonValue& json, size_t bound) {
  std::vector<size_t> indices;
  for (const JsonValue& item : json.items())
    indices.push_back(static_cast<size_t>(item.integer(0, static_cast<long>(bound) - 1)));
  return indices;
}

Network::Link Network::read_link(const JsonValue& json) const {
  const auto fibre = [&](const std::string& field) {
    return static_cast<size_t>(json[field].integer(0, static_cast<long>(fibres_.size()) - 1));
  };
  const std::string& shape = json["shape"].string();
  if (shape != "segment" && shape != "quarter circle") json["shape"].fail("expected segment or quarter circle");
  Link link{fibre("from"), fibre("to"), shape == "segment" ? LegShape::segment : LegShape::quarter_circle, {}, {}};
  link.ends = read_indices(json["ends"], fibres_[link.to].boxes.size());
  return link;
}

Network::Network(const System& family, const JsonValue& certificate, Team& team) {
  if (certificate.has("braid_variable")) {
    braid_variable_ = certificate["braid_variable"].integer(0, static_cast<long>(family.variables().size()) - 1);
  }
  Counter counter(team);
  for (const JsonValue& json : certificate["fibres"].items()) {
    const std::string name = "fibres[" + std::to_string(fibres_.size()) + "].";
    const ExactPoint at = json["at"].point(family.parameters().size());
    Fibre& fibre = fibres_.emplace_back(Fibre{at, member(family, at), {}, json["complete"].boolean(), {}});
    const std::vector<JsonValue> roots = json["roots"].items();
    if (fibre.is_complete) fibre.argument = counter.check(fibre.system, roots.size(), name);
    fibre.boxes = check_roots(fibre.system, roots, name + "roots", team);
  }
  require(!fibres_.empty(), "fibres: there is none");

  const std::vector<JsonValue> legs = certificate["legs"].items();
  const auto name_of_leg = [](size_t k) { return "legs[" + std::to_string(k) + "]"; };
  std::vector<std::pair<size_t, size_t>> paths;
  for (const JsonValue& json : legs) {
    const Link& link = links_.emplace_back(read_link(json));
    const Permutation all = identity(fibres_[link.from].boxes.size());
    require(
        fibres_[link.to].boxes.size() == all.size() && json["paths"].items().size() == all.size() &&
            std::is_permutation(all.begin(), all.end(), link.ends.begin(), link.ends.end()),
        name_of_leg(links_.size() - 1) + ": it needs one path from each root of its first fibre to each of its second");
    for (const size_t k : all) paths.emplace_back(links_.size() - 1, k);
  }

  const Atlas straight(leg_homotopy(family, LegShape::segment), false);
  const Atlas curved(leg_homotopy(family, LegShape::quarter_circle), false);
  team.for_each(paths.size(), [&](size_t index) {
    const size_t k = paths[index].second;
    const Link& link = links_[paths[index].first];
    const Fibre& from = fibres_[link.from];
    const std::string name = name_of_leg(paths[index].first) + ".paths[" + std::to_string(k) + "]";
    const Enclose start = [&](Bits bits) {
      return root_in(from.system, from.boxes[k], std::max(bits, from.boxes[k].bits()));
    };
    const ExactPoint parameters = Leg{from.at, fibres_[link.to].at, link.shape}.homotopy_parameters();
    const Enclose end = check_tubes(link.shape == LegShape::segment ? straight : curved, parameters,
                                    legs[paths[index].first]["paths"].item(k), start, name, team);
    check_end(end, fibres_[link.to].boxes[link.ends[k]], name, team);
  });
  if (const std::optional<size_t> variable = braid_variable_) {
    team.for_each(links_.size(), [&](size_t k) {
      links_[k].braid = braid_of_link(links_[k], legs[k], *variable, name_of_leg(k), team);
    });
  }
}

BraidWord Network::braid_of_link(const Link& link, const JsonValue& json, size_t variable, const std::string& name,
                                 Team& team) const {
  const auto disc = [&](size_t fibre, size_t root) {
    const Box& box = fibres_[fibre].boxes[root];
    return ExactDisc{box.center[variable], box.radius[variable]};
  };
  std::vector<Strand> strands;
  for (const JsonValue& path : json["paths"].items()) {
    Strand strand{disc(link.from, strands.size()), {}, disc(link.to, link.ends[strands.size()])};
    for (const JsonValue& tube : path.items()) {
      const ExactPoint c = tube["curve"].item(variable).point(4);
      strand.pieces.push_back({tube["from"].rational(),
                               tube["to"].rational(),
                               {c[0], c[1], c[2], c[3]},
                               tube["radius"].item(variable).rational()});
    }
    strands.push_back(std::move(strand));
  }
  const BraidOutcome outcome = braid_of(strands, team);
  if (!outcome.word) throw Refusal(name + ": its tubes do not keep the strands apart");
  return *outcome.word;
}

Journey Network::follow(const JsonValue& route) const {
  Journey journey{{fibres_[0].at}, true, 0, identity(fibres_[0].boxes.size()), {}};
  const auto count = static_cast<long>(links_.size());
  for (const JsonValue& item : route.items()) {
    const long index = item.integer(-count, count - 1);
    const bool forward = index >= 0;
    const Link& link = links_[static_cast<size_t>(forward ? index : ~index)];
    require((forward ? link.from : link.to) == journey.last_fibre,
            "routes: a leg does not begin where the one before it ends");
    journey.last_fibre = forward ? link.to : link.from;
    journey.vertices.push_back(fibres_[journey.last_fibre].at);
    journey.is_straight = journey.is_straight && link.shape == LegShape::segment;
    journey.ends = compose(journey.ends, forward ? link.ends : inverse(link.ends));
    append(journey.braid, forward ? link.braid : inverse(link.braid));
  }
  return journey;
}

}  // namespace sure::verify
