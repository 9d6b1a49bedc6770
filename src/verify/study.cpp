#include "verify/study.hpp"

#include "base/error.hpp"
#include "exact/branch_polynomial.hpp"
#include "proof/braid.hpp"
#include "proof/lassos.hpp"
#include "verify/count.hpp"
#include "verify/legs.hpp"

namespace sure::verify {
namespace {

/// A braid's positions are the indices of the first fibre's roots, so those must be in that order.
void check_braid(const Network& network, const Journey& journey, const JsonValue& claim, const std::string& name) {
  const std::optional<size_t> variable = network.braid_variable();
  if (!variable) claim.fail("a braid needs the field 'braid_variable'");
  std::vector<ExactDisc> discs;
  for (const Box& box : network.fibres()[0].boxes) discs.push_back({box.center[*variable], box.radius[*variable]});
  require(position_order(discs) == identity(discs.size()),
          name + ": the first roots are not in the order of their positions");
  const auto most = static_cast<long>(discs.size()) - 1;
  BraidWord word;
  for (const JsonValue& letter : claim.items()) {
    word.push_back(letter.integer(-most, most));
    if (word.back() == 0) letter.fail("0 is no generator");
  }
  require(same_braid(word, journey.braid, discs.size()), name + ": the tubes make another braid");
}

void check_base(const Network& network, const JsonValue& certificate) {
  const ExactPoint& at = network.fibres()[0].at;
  require(certificate["base"].point(at.size()) == at && certificate["roots"] == certificate["fibres"].item(0)["roots"],
          "base and roots: they are not those of the first fibre");
}

/// A track claims that fibre k is at vertex k, and that root j of each fibre is on path j.
void check_vertices(const Network& network, const JsonValue& certificate) {
  const auto& fibres = network.fibres();
  const std::vector<JsonValue> legs = certificate["legs"].items();
  const std::vector<JsonValue> route = certificate["routes"].item(0).items();
  require(!legs.empty() && route.size() == legs.size() && fibres.size() == legs.size() + 1,
          "routes: a track must take each leg once, at least one, and have a fibre for each vertex");
  const auto count = static_cast<long>(legs.size());
  const size_t degree = fibres[0].boxes.size();
  for (long k = 0; k < count; ++k) {
    const JsonValue& leg = legs[k];
    const std::string name = "legs[" + std::to_string(k) + "]";
    require(route[k].integer(-count, count - 1) == k, "routes: a track must take its legs in order");
    const long to = leg["to"].integer(0, count);
    if (to == 0 && k + 1 == count) {
      require(fibres.back().at == fibres[0].at && certificate["fibres"].item(count)["roots"] == certificate["roots"],
              name + ": it closes the loop, so the last fibre must be at the start and list 'roots'");
    } else {
      require(to == k + 1 && read_indices(leg["ends"], degree) == identity(degree),
              name + ": it must take each root to the one with the same index in the next fibre");
    }
  }
}

std::string check_track(const Network& network, const JsonValue& certificate) {
  // This shows that each leg begins where the one before it ends.
  const Journey journey = network.follow(certificate["routes"].items(1)[0]);
  const JsonValue fibres = certificate["fibres"];
  require(certificate["start"] == fibres.item(0)["roots"], "start: these are not the roots of the first fibre");
  const std::vector<JsonValue> roots = certificate["roots"].items();
  require(roots.size() == journey.ends.size(), "roots: there must be one for each start");
  for (size_t k = 0; k < roots.size(); ++k) {
    require(roots[k] == fibres.item(journey.last_fibre)["roots"].item(journey.ends[k]),
            "roots[" + std::to_string(k) + "]: this is not where its path ends");
  }
  check_vertices(network, certificate);
  std::string text = counted(roots.size(), "path") + " over " + counted(journey.vertices.size() - 1, "leg");
  if (certificate.has("permutation")) {
    require(journey.last_fibre == 0 && read_indices(certificate["permutation"], roots.size()) == journey.ends,
            "permutation: the paths make another");
    text += ", their permutation";
  }
  if (certificate.has("braid")) {
    check_braid(network, journey, certificate["braid"], "braid");
    text += ", their braid";
  }
  if (!certificate["complete"].boolean()) return text + "; it does not claim that there is no other root";
  require(network.fibres()[0].is_complete && network.fibres()[journey.last_fibre].is_complete,
          "complete: the first or last fibre is not");
  return text + "; there is no other root at either end";
}

std::string check_sweep(const Network& network, const JsonValue& certificate) {
  check_base(network, certificate);
  const auto& fibres = network.fibres();
  const auto complete = static_cast<size_t>(
      std::count_if(fibres.begin(), fibres.end(), [](const auto& fibre) { return fibre.is_complete; }));
  require(!certificate["complete"].boolean() || complete == fibres.size(), "complete: some fibre is not");
  return "the roots of " + counted(fibres.size(), "fibre") + ", of which " + std::to_string(complete) +
         " have no other";
}

void check_lassos(const System& family, const Network& network, const std::vector<Journey>& journeys,
                  const JsonValue& certificate, Team& team) {
  require(family.parameters().size() == 1, "complete: branch points need exactly one parameter");
  const size_t n = family.variables().size();
  CoordinateChange change;
  for (const JsonValue& row : certificate["coordinate_change"].items(n)) {
    change.emplace_back();
    for (const JsonValue& entry : row.items(n)) change.back().push_back(entry.integer(-1000, 1000));
  }
  const std::optional<System> polynomial = branch_polynomial(family, change, team);
  if (!polynomial) throw Refusal("coordinate_change: it gives no branch polynomial");
  const std::vector<JsonValue> points = certificate["branch_points"].items();
  Counter(team).check(*polynomial, points.size(), "branch_points: ");
  require(journeys.size() == points.size(), "complete: there must be one loop for each branch point");

  const Exact& base = network.fibres()[0].at[0];
  std::vector<ExactDisc> discs;
  std::vector<Lasso> lassos;
  for (const Box& box : check_roots(*polynomial, points, "branch_points", team)) {
    const Journey& journey = journeys[discs.size()];
    const Lasso lasso{box.center[0],
                      journey.vertices[std::min<size_t>(1, journey.vertices.size() - 1)][0] - box.center[0]};
    std::vector<ExactPoint> expected{{base}};
    for (size_t k = 0; k <= 4; ++k) expected.push_back({lasso.corner(k)});
    expected.push_back({base});
    require(journey.is_straight && journey.vertices == expected,
            "routes[" + std::to_string(discs.size()) + "]: it is no lasso around its branch point");
    discs.push_back({box.center[0], box.radius[0]});
    lassos.push_back(lasso);
  }
  require(lassos_generate(base, discs, lassos),
          "complete: the loops could not be shown to generate the fundamental group");
}

std::string check_monodromy(const System& family, const Network& network, const JsonValue& certificate, Team& team) {
  require(family.is_polynomial(), "system: a monodromy needs equations that are polynomial in the variables");
  check_base(network, certificate);
  const size_t degree = network.fibres()[0].boxes.size();
  const std::vector<JsonValue> routes = certificate["routes"].items();
  const std::vector<JsonValue> claimed = certificate["generators"].items();
  require(claimed.size() == routes.size(), "generators: there must be one for each route");
  std::vector<Journey> journeys;
  std::vector<Permutation> generators;
  PermutationGroup group(degree);
  for (size_t k = 0; k < routes.size(); ++k) {
    const std::string index = "[" + std::to_string(k) + "]";
    const Journey& journey = journeys.emplace_back(network.follow(routes[k]));
    require(journey.last_fibre == 0 && read_indices(claimed[k], degree) == journey.ends,
            "generators" + index + ": its route makes another permutation");
    if (certificate.has("braids"))
      check_braid(network, journey, certificate["braids"].items(routes.size())[k], "braids" + index);
    generators.push_back(journey.ends);
    group.add(journey.ends, team);
  }
  require(certificate["group_order"].string() == group.order().get_str(),
          "group_order: the generators give " + group.order().get_str());
  std::vector<std::vector<size_t>> orbits;
  for (const JsonValue& orbit : certificate["orbits"].items()) orbits.push_back(read_indices(orbit, degree));
  require(orbits == orbits_of(generators, degree), "orbits: the generators give others");

  const std::string text = counted(routes.size(), "loop") + " on " + counted(degree, "root") +
                           " generate a group of order " + group.order().get_str();
  const bool complete = certificate["complete"].boolean();
  if (certificate.has("branch_points")) check_lassos(family, network, journeys, certificate, team);
  if (!complete) return text + "; it does not claim that this is the whole group";
  require(degree > 0, "complete: the base must have all roots");
  const std::string argument = Counter(team).check(family, degree, "");
  require(argument == "bezout" || (argument == "mixed volume" && !certificate.has("branch_points")),
          "complete: the base must have all roots");
  require(certificate.has("branch_points") || group.is_symmetric(),
          "complete: the group is not symmetric, and no branch points are given");
  return text + "; it is the whole monodromy group";
}

}  // namespace

std::string check_study(const System& family, const JsonValue& certificate, Team& team) {
  const std::string& job = certificate["job"].string();
  if (job != "track" && job != "sweep" && job != "monodromy") certificate["job"].fail("this version knows no such job");
  const Network network(family, certificate, team);
  if (certificate.has("completeness") && certificate["complete"].boolean()) {
    const std::string of_group = certificate.has("branch_points") ? "branch points" : "symmetric group";
    const std::string& of_fibre = (job == "track" ? network.fibres().back() : network.fibres().front()).argument;
    require(certificate["completeness"].string() == (job == "monodromy" ? of_group : of_fibre),
            "completeness: that is not the argument given");
  }
  if (job == "track") return check_track(network, certificate);
  return job == "sweep" ? check_sweep(network, certificate) : check_monodromy(family, network, certificate, team);
}

}  // namespace sure::verify
