#include "verify/certificate.hpp"

#include <set>

#include "format/system_reader.hpp"
#include "format/text.hpp"
#include "verify/total_degree_paths.hpp"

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

System read_stated_system(const JsonValue& certificate) {
  const JsonValue field = certificate["system"];
  const std::string& text = field.string();
  try {
    return read_system(text, SystemFormat::plain);
  } catch (const Error& error) {
    field.fail("line " + std::to_string(error.place().line) + ", column " + std::to_string(error.place().column) +
               ": " + error.what());
  }
}

/// The degrees are those of the equations as they are evaluated, whatever the system believes.
std::string check_complete(const System& system, size_t roots, const JsonValue& certificate) {
  const std::vector<uint64_t> degrees = system.graph().degrees(system.variables().size());
  mpz_class bezout = 1;
  bool has_constant = false;
  for (const Term& equation : system.equations()) {
    bezout *= static_cast<unsigned long>(degrees[equation.node]);
    has_constant = has_constant || (equation.is_constant() && !equation.is_zero());
  }
  require(has_constant || (roots > 0 && bezout == static_cast<unsigned long>(roots)),
          "complete: the Bezout number is " + bezout.get_str() + ", but the certificate has " + counted(roots, "root"));
  const std::string argument = has_constant ? "constant equation" : "bezout";
  require(!certificate.has("completeness") || certificate["completeness"].string() == argument,
          "completeness: the argument that holds is '" + argument + "'");
  return has_constant ? "there is no solution, since an equation is a constant"
                      : "there is no other solution, by Bezout's theorem";
}

std::string unknown_fields(const JsonValue& certificate) {
  const std::set<std::string> known{"format",       "version", "system",   "variables", "complete",
                                    "completeness", "roots",   "homotopy", "paths"};
  std::string list;
  for (const std::string& key : certificate.keys()) {
    if (!known.contains(key)) list += (list.empty() ? "; not checked: " : ", ") + quoted(key);
  }
  return list;
}

std::string check_claims(const JsonValue& certificate, Team& team) {
  const System system = read_stated_system(certificate);
  require(system.parameters().empty() && system.variables().size() == system.equations().size(),
          "system: it needs as many equations as variables, and no parameter");
  if (certificate.has("variables")) {
    Names names;
    for (const JsonValue& name : certificate["variables"].items()) names.push_back(name.string());
    require(names == system.variables(), "variables: they are not those of the system");
  }
  const std::vector<JsonValue> roots = certificate["roots"].items();
  const std::string completeness = certificate["complete"].boolean()
                                       ? check_complete(system, roots.size(), certificate)
                                       : "it does not claim that there is no other solution";
  const std::vector<Box> boxes = check_roots(system, roots, team);
  std::string text = counted(boxes.size(), "simple root") + " in disjoint boxes; " + completeness;
  if (certificate.has("homotopy") || certificate.has("paths")) {
    text +=
        "; every path is proved (" + counted(check_total_degree_paths(system, certificate, boxes, team), "tube") + ")";
  }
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
