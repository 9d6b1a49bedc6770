#include "circuit/system.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/input_limits.hpp"

namespace sure {
namespace {

bool is_digit(char c) { return c >= '0' && c <= '9'; }

/// The bytes of the letter that starts `text`: ASCII, accented Latin, Greek or Cyrillic.
size_t letter_length(std::string_view text) {
  const auto first = static_cast<unsigned char>(text[0]);
  if ((first >= 'a' && first <= 'z') || (first >= 'A' && first <= 'Z') || first == '_') return 1;
  if (text.size() < 2 || (first & 0xE0) != 0xC0 || (text[1] & 0xC0) != 0x80) return 0;
  const unsigned code = (first & 0x1FU) << 6 | (static_cast<unsigned char>(text[1]) & 0x3FU);
  const bool latin = code >= 0xC0 && code <= 0x24F && code != 0xD7 && code != 0xF7;
  return latin || (code >= 0x391 && code <= 0x4FF) ? 2 : 0;
}

/// The bytes of the subscript digit or minus that starts `text`.
size_t subscript_length(std::string_view text) {
  if (text.size() < 3 || !text.starts_with("\xE2\x82")) return 0;
  const auto last = static_cast<unsigned char>(text[2]);
  return (last >= 0x80 && last <= 0x89) || last == 0x8B ? 3 : 0;
}

bool has_real_constants(const Graph& graph, const Term& equation) {
  const std::vector<uint32_t> uses = graph.use_counts({equation});
  for (NodeId id = 0; id < graph.size(); ++id) {
    for (const Term& term : graph[id].terms) {
      if (uses[id] != 0 && !term.coefficient.is_real()) return false;
    }
  }
  return true;
}

bool is_multiple_of_real(const Polynomial& polynomial) {
  return std::all_of(polynomial.begin(), polynomial.end(), [&](const auto& entry) {
    const Exact& first = polynomial.begin()->second;
    return entry.second.re * first.im == entry.second.im * first.re;
  });
}

}  // namespace

System::System(const Graph& source, const Terms& equations, Names variables, Names parameters,
               const std::vector<size_t>& order)
    : variables_(std::move(variables)), parameters_(std::move(parameters)) {
  Terms inputs = graph_.inputs(0, input_count());
  for (size_t k = 0; k < order.size(); ++k) inputs.at(k) = graph_.input(order[k]);
  equations_ = graph_.copy_from(source, equations, inputs);
  is_polynomial_ = graph_.is_polynomial(equations_, variables_.size());
  has_functions_ = !graph_.functions_in(equations_).empty();
  expansions_ = expand(graph_, equations_);
  const std::vector<uint64_t> written = graph_.degrees(variables_.size());
  for (size_t i = 0; i < equations_.size(); ++i) {
    const std::optional<Polynomial>& expansion = expansions_[i];
    const uint64_t as_written = written[equations_[i].node];
    degrees_.push_back(expansion ? degree_of(*expansion, variables_.size()) : as_written);
    if (expansion && (degrees_[i] < as_written || as_written == 0)) equations_[i] = build(graph_, *expansion);
  }
}

const std::vector<uint64_t>& System::degrees() const {
  if (!is_polynomial_) throw Error(ErrorKind::argument, "this needs equations that are polynomial in the variables");
  return degrees_;
}

void System::require_rational_coefficients(const std::string& job) const {
  if (has_functions_) {
    throw Error(ErrorKind::argument,
                job + " needs polynomials with rational coefficients: no function, pi or division by a variable");
  }
}

bool System::is_expanded() const {
  return std::all_of(expansions_.begin(), expansions_.end(),
                     [](const auto& expansion) { return expansion.has_value(); });
}

bool System::is_real() const {
  for (size_t i = 0; i < equations_.size(); ++i) {
    const std::optional<Polynomial>& expansion = expansions_[i];
    if (!(expansion ? is_multiple_of_real(*expansion) : has_real_constants(graph_, equations_[i]))) return false;
  }
  return true;
}

mpz_class System::bezout_number() const {
  mpz_class product = 1;
  for (const uint64_t degree : degrees()) product *= static_cast<unsigned long>(degree);
  return product;
}

bool System::has_constant_equation() const {
  return std::any_of(equations_.begin(), equations_.end(),
                     [](const Term& equation) { return equation.is_constant() && !equation.is_zero(); });
}

System System::at(const ExactPoint& parameter_values) const {
  if (parameter_values.size() != parameters_.size()) {
    throw Error(ErrorKind::argument, "the system has " + counted(parameters_.size(), "parameter") + ", but " +
                                         counted(parameter_values.size(), "value") + " came");
  }
  Graph graph;
  Terms inputs = graph.inputs(0, variables_.size());
  for (const Exact& value : parameter_values) inputs.push_back({value, kOne});
  const Terms equations = graph.copy_from(graph_, equations_, inputs);
  return {graph, equations, variables_};
}

void System::require_square(std::optional<size_t> parameters) const {
  if (equations_.size() != variables_.size() || variables_.empty()) {
    std::string names;
    for (size_t k = 0; k < std::min<size_t>(variables_.size(), 30); ++k)
      names += (k == 0 ? " (" : ", ") + variables_[k];
    if (!names.empty()) names += variables_.size() > 30 ? ", ...)" : ")";
    throw Error(ErrorKind::argument, "the system has " + counted(equations_.size(), "equation") + " and " +
                                         counted(variables_.size(), "variable") + names +
                                         "; it needs as many equations as variables, and at least one");
  }
  if (parameters && *parameters != parameters_.size()) {
    throw Error(ErrorKind::argument, "the system has " + counted(parameters_.size(), "parameter") +
                                         (*parameters == 0 ? "; give each a value first"
                                                           : ", but this needs " + std::to_string(*parameters)));
  }
}

System on_unit_polydisc(const System& system, const std::vector<ExactDisc>& polydisc) {
  Graph graph;
  Terms inputs = graph.inputs(0, polydisc.size());
  for (size_t j = 0; j < inputs.size(); ++j)
    inputs[j] = graph.sum({polydisc[j].center, kOne}, Exact(polydisc[j].radius) * inputs[j]);
  const Terms equations = graph.copy_from(system.graph(), system.equations(), inputs);
  return {graph, equations, system.variables()};
}

bool have_same_equations(const System& a, const System& b) {
  if (a.input_count() != b.input_count()) return false;
  Graph graph;
  const Terms inputs = graph.inputs(0, a.input_count());
  return graph.copy_from(a.graph(), a.equations(), inputs) == graph.copy_from(b.graph(), b.equations(), inputs) ||
         (a.is_expanded() && a.expansions() == b.expansions());
}

size_t name_length(std::string_view text) {
  size_t end = 0;
  while (end < text.size()) {
    size_t next = end > 0 && is_digit(text[end]) ? 1 : letter_length(text.substr(end));
    if (next == 0 && end > 0) next = subscript_length(text.substr(end));
    if (next == 0) break;
    end += next;
  }
  while (end > 0 && end < text.size() && text[end] == '[') {
    size_t close = end + 1;
    while (close < text.size() && (is_digit(text[close]) || text[close] == ',')) ++close;
    if (close == end + 1 || close == text.size() || text[close] != ']') break;
    end = close + 1;
  }
  return end;
}

void check_name(const std::string& name) {
  if (name.empty() || name_length(name) != name.size()) {
    throw Error(ErrorKind::argument, "a name is a letter or '_', then letters, digits or '_', then perhaps [index]");
  }
  if (name.size() > kMaxNameBytes) {
    throw Error(ErrorKind::limit, "a name is longer than the limit of " + counted(kMaxNameBytes, "byte"));
  }
  if (name == "I" || name == "variables" || name == "parameters") {
    throw Error(ErrorKind::argument, "the name '" + name + "' is reserved; choose another");
  }
}

Terms constant_terms(const ExactPoint& point) {
  Terms terms;
  terms.reserve(point.size());
  for (const Exact& value : point) terms.push_back({value, kOne});
  return terms;
}

ExactPoint evaluate_exactly(const System& system, const ExactPoint& point) {
  system.require_rational_coefficients("an exact value");
  Graph graph;
  ExactPoint values;
  for (Term& value : graph.copy_from(system.graph(), system.equations(), constant_terms(point))) {
    values.push_back(value.coefficient);
  }
  return values;
}

}  // namespace sure
