#include "verify/certificate.hpp"

#include <map>

#include "format/text.hpp"
#include "verify/count.hpp"
#include "verify/exact.hpp"
#include "verify/paths.hpp"
#include "verify/region.hpp"
#include "verify/study.hpp"

namespace sure::verify {
namespace {

constexpr long kNewestVersion = 1;

JsonValue open_certificate(std::string_view text) {
  JsonValue certificate = JsonValue::parse(text);
  if (certificate["format"].string() != "surepath-certificate")
    certificate["format"].fail("this is no surepath certificate");
  if (certificate["version"].integer(1, 1L << 30) > kNewestVersion) {
    certificate["version"].fail("this certificate is from a later release of surepath");
  }
  return certificate;
}

void check_names(const JsonValue& certificate, const std::string& field, const Names& expected) {
  if (!certificate.has(field)) return;
  Names names;
  for (const JsonValue& name : certificate[field].items()) names.push_back(name.string());
  require(names == expected, field + ": they are not those of the system");
}

bool is_exact(const JsonValue& claims) { return claims.has("kronecker") || claims.has("exact") || claims.has("signs"); }

/// Says what is confirmed. `argument` is the one that holds, or empty if the answer is not said to be complete.
std::string conclusion(const JsonValue& claims, const std::string& argument) {
  require(
      !claims.has("completeness") || claims["completeness"].string() == (argument.empty() ? "not proved" : argument),
      argument.empty() ? "completeness: it names an argument, but 'complete' is false"
                       : "completeness: the argument that holds is '" + argument + "'");
  static const std::map<std::string, std::string> kConclusions{
      {"", "it does not claim that there is no other solution"},
      {"bezout", "there is no other solution, by Bezout's theorem"},
      {"mixed volume", "there is no other solution, by the mixed volume"},
      {"roots at infinity", "there is no other solution, by Bezout's theorem with the roots at infinity"},
      {"square system", "there is no other solution, since the other roots of the square system miss an equation"},
      {"cleared system", "there is no other solution, since the other roots of the numerators are ruled out"},
      {"argument principle", "there is no other solution, by the argument principle"},
      {"subdivision", "there is no other solution, by exclusion tests"},
      {"constant equation", "there is no solution, since an equation is a constant"},
      {"inconsistent", "there is no solution, since a linear combination of the equations is 1"}};
  return kConclusions.at(argument);
}

struct CheckedRoots {
  std::vector<Box> boxes;
  std::string text;
};

uint64_t total_of(const std::vector<Box>& boxes) {
  uint64_t total = 0;
  for (const Box& box : boxes) total += box.multiplicity;
  return total;
}

std::string described(const std::vector<Box>& boxes) {
  const uint64_t total = total_of(boxes);
  return total == boxes.size()
             ? counted(total, "simple root") + " in disjoint boxes; "
             : counted(total, "root") + ", counted with multiplicity, in " +
                   (boxes.size() == 1 ? "1 box; " : std::to_string(boxes.size()) + " disjoint boxes; ");
}

CheckedRoots check_solutions(const System& system, const JsonValue& certificate, Team& team) {
  const std::vector<JsonValue> roots = certificate["roots"].items();
  uint64_t total = 0;
  for (size_t k = 0; k < roots.size(); ++k) total += read_multiplicity(roots[k], "roots", k, true);
  std::string argument;
  if (certificate.has("infinity")) check_infinity(system, certificate["infinity"], total, team);
  if (certificate["complete"].boolean())
    argument = certificate.has("infinity") ? "roots at infinity" : Counter(team).check(system, total, "");
  const std::string completeness = conclusion(certificate, argument);
  std::vector<Box> boxes = check_roots(system, roots, "roots", team, true, is_exact(certificate));
  std::string text = described(boxes) + completeness;
  if (is_exact(certificate)) text += "; " + check_exact(system, system, certificate, boxes, team);
  if (certificate.has("homotopy") || certificate.has("paths") || certificate.has("herds"))
    text += "; " + check_paths(system, certificate, boxes, team);
  return {std::move(boxes), std::move(text)};
}

/// The roots in a polydisc, or those of rational equations with roots of the numerators at poles.
std::string check_by_numerators(const System& system, const JsonValue& certificate, Team& team) {
  for (const std::string field :
       {"infinity", "homotopy", "paths", "herds", "roots_without_paths", "kronecker", "exact", "signs"})
    require(!certificate.has(field), field + ": it does not go with 'disk' or 'cleared'");
  const std::vector<Box> boxes = check_roots(system, certificate["roots"].items(), "roots", team, true);
  std::optional<Box> polydisc;
  if (certificate.has("disk")) polydisc = read_polydisc(certificate, boxes, system.variables().size());
  const std::string text = (polydisc ? "in the polydisc, " : "") + described(boxes);
  const bool has_cleared = certificate.has("cleared");
  const bool is_complete = certificate["complete"].boolean();
  require(is_complete || !has_cleared, "cleared: it is an argument for completeness, but 'complete' is false");
  for (const std::string field : {"outside", "neighbourhoods"})
    require(!certificate.has(field) || (is_complete && !has_cleared), field + ": it needs a complete subdivision");
  if (!is_complete) return text + conclusion(certificate, "");
  const Cleared parts = cleared(system);
  if (polydisc && !has_cleared)
    return text + conclusion(certificate, check_polydisc(parts.numerators, *polydisc, boxes, certificate, team));

  const JsonValue claims = certificate["cleared"];
  require(claims["complete"].boolean(), "complete: the roots of the numerators may not be all");
  CheckedRoots all;
  try {
    check_names(claims, "variables", system.variables());
    all = check_solutions(parts.numerators, claims, team);
  } catch (const Refusal& refusal) {
    throw Refusal(std::string("cleared.") + refusal.what());
  }
  require(count_remaining(parts, claims, all.boxes, polydisc) == total_of(boxes),
          "complete: some root of the numerators is neither listed nor ruled out");
  return text + conclusion(certificate, "cleared system") + " (for the numerators: " + all.text + ")";
}

std::string check_overdetermined(const System& system, const JsonValue& certificate, Team& team) {
  for (const std::string field : {"infinity", "homotopy", "paths", "herds", "roots_without_paths"})
    require(!certificate.has(field), field + ": it needs as many equations as variables");
  if (!certificate.has("square")) {
    require(certificate["roots"].items().empty(), "roots: with more equations than variables they need 'square'");
    return check_solutions(system, certificate, team).text;
  }
  const JsonValue claims = certificate["square"];
  const System square = read_square_system(system, claims);
  CheckedRoots of_square;
  try {
    check_names(claims, "variables", system.variables());
    of_square = check_solutions(square, claims, team);
  } catch (const Refusal& refusal) {
    throw Refusal(std::string("square.") + refusal.what());
  }
  const bool is_complete = certificate["complete"].boolean();
  require(!is_complete || claims["complete"].boolean(), "complete: the roots of the square system may not be all");
  const std::vector<Box> boxes = select_roots(system, certificate, of_square.boxes, team);
  require(boxes.empty() || is_exact(certificate),
          "roots: only 'kronecker' can show that they satisfy all the equations");
  return counted(boxes.size(), "root") + " of all the equations; " +
         conclusion(certificate, is_complete ? "square system" : "") +
         (is_exact(certificate) ? "; " + check_exact(system, square, certificate, boxes, team) : "") +
         " (for the square system: " + of_square.text + ")";
}

std::string unknown_fields(const JsonValue& certificate) {
  static const std::map<std::string, std::string> kFieldsOfJob{
      {"",
       "homotopy paths herds roots_without_paths kronecker exact signs infinity square disk cleared outside "
       "neighbourhoods"},
      {"track", "job parameters fibres legs routes braid_variable start permutation braid"},
      {"sweep", "job parameters fibres legs routes base"},
      {"monodromy",
       "job parameters fibres legs routes braid_variable base generators orbits group_order braids branch_points "
       "coordinate_change"}};
  const std::string all = "format version system variables complete completeness roots " +
                          kFieldsOfJob.at(certificate.has("job") ? certificate["job"].string() : "");
  const std::vector<std::string_view> known = words(all);
  std::string list;
  for (const std::string& key : certificate.keys()) {
    if (std::find(known.begin(), known.end(), key) == known.end())
      list += (list.empty() ? "; not checked: " : ", ") + in_quotes(key);
  }
  return list;
}

std::string check_claims(const JsonValue& certificate, Team& team) {
  const System system = read_stated_system(certificate["system"]);
  const bool is_study = certificate.has("job");
  const bool is_overdetermined =
      !is_study && !system.variables().empty() && system.equations().size() > system.variables().size();
  require(is_overdetermined || system.variables().size() == system.equations().size(),
          "system: it needs as many equations as variables");
  require(is_overdetermined || !certificate.has("square"), "square: the system has no more equations than variables");
  require(system.parameters().empty() != is_study,
          is_study ? "system: it needs a parameter" : "system: it must have no parameter");
  require(certificate["complete"].boolean() || !certificate.has("completeness") ||
              certificate["completeness"].string() == "not proved",
          "completeness: it names an argument, but 'complete' is false");
  check_names(certificate, "variables", system.variables());
  check_names(certificate, "parameters", system.parameters());
  const bool is_by_numerators = certificate.has("disk") || certificate.has("cleared");
  for (const std::string field : {"disk", "cleared"})
    require(!certificate.has(field) || !(is_study || is_overdetermined),
            field + ": it needs a square system without parameters");
  for (const std::string field : {"outside", "neighbourhoods"})
    require(!certificate.has(field) || certificate.has("disk"), field + ": it needs 'disk'");
  const std::string text = is_study            ? check_study(system, certificate, team)
                           : is_overdetermined ? check_overdetermined(system, certificate, team)
                           : is_by_numerators  ? check_by_numerators(system, certificate, team)
                                               : check_solutions(system, certificate, team).text;
  return text + unknown_fields(certificate);
}

}  // namespace

void check_header(std::string_view text) { open_certificate(text); }

Report verify_certificate(std::string_view text, Team& team) {
  try {
    return {true, check_claims(open_certificate(text), team)};
  } catch (const Refusal& refusal) {
    return {false, refusal.what()};
  }
}

}  // namespace sure::verify
