#include "verify/certificate.hpp"

#include <map>

#include "format/text.hpp"
#include "verify/count.hpp"
#include "verify/paths.hpp"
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

std::string check_solutions(const System& system, const JsonValue& certificate, Team& team) {
  const std::vector<JsonValue> roots = certificate["roots"].items();
  uint64_t total = 0;
  for (size_t k = 0; k < roots.size(); ++k) total += read_multiplicity(roots[k], "roots", k, true);
  std::string completeness = "it does not claim that there is no other solution";
  if (certificate["complete"].boolean()) {
    const std::string argument = Counter(team).check(system, total, "");
    require(!certificate.has("completeness") || certificate["completeness"].string() == argument,
            "completeness: the argument that holds is '" + argument + "'");
    static const std::map<std::string, std::string> kConclusions{
        {"bezout", "there is no other solution, by Bezout's theorem"},
        {"mixed volume", "there is no other solution, by the mixed volume"},
        {"constant equation", "there is no solution, since an equation is a constant"},
        {"inconsistent", "there is no solution, since a linear combination of the equations is 1"}};
    completeness = kConclusions.at(argument);
  }
  const std::vector<Box> boxes = check_roots(system, roots, "roots", team, true);
  std::string text = total == boxes.size()
                         ? counted(total, "simple root") + " in disjoint boxes; "
                         : counted(total, "root") + ", counted with multiplicity, in " +
                               (boxes.size() == 1 ? "1 box; " : std::to_string(boxes.size()) + " disjoint boxes; ");
  text += completeness;
  if (certificate.has("homotopy") || certificate.has("paths") || certificate.has("herds"))
    text += "; " + check_paths(system, certificate, boxes, team);
  return text;
}

std::string unknown_fields(const JsonValue& certificate) {
  static const std::map<std::string, std::string> kFieldsOfJob{
      {"", "homotopy paths herds roots_without_paths"},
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

void check_names(const JsonValue& certificate, const std::string& field, const Names& expected) {
  if (!certificate.has(field)) return;
  Names names;
  for (const JsonValue& name : certificate[field].items()) names.push_back(name.string());
  require(names == expected, field + ": they are not those of the system");
}

std::string check_claims(const JsonValue& certificate, Team& team) {
  const System system = read_stated_system(certificate["system"]);
  const bool is_study = certificate.has("job");
  require(system.variables().size() == system.equations().size(), "system: it needs as many equations as variables");
  require(system.parameters().empty() != is_study,
          is_study ? "system: it needs a parameter" : "system: it must have no parameter");
  require(certificate["complete"].boolean() || !certificate.has("completeness") ||
              certificate["completeness"].string() == "not proved",
          "completeness: it names an argument, but 'complete' is false");
  check_names(certificate, "variables", system.variables());
  check_names(certificate, "parameters", system.parameters());
  const std::string text =
      is_study ? check_study(system, certificate, team) : check_solutions(system, certificate, team);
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
