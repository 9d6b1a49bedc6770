#include "format/bertini_reader.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <utility>

#include "format/expression.hpp"

namespace sure {
namespace {

/// Declarations that have no exact meaning here, with what to do instead.
constexpr std::array<std::pair<std::string_view, std::string_view>, 5> kRefusedDeclarations{{
    {"hom_variable_group", "use 'variable_group', and set one coordinate to 1 or add a linear equation"},
    {"pathvariable", "declare it with 'parameter', and follow it with 'track'"},
    {"random", "declare it with 'constant', and give it a value"},
    {"random_real", "declare it with 'constant', and give it a value"},
    {"definedSubfunction", "write it out for each list of arguments"},
}};

std::string_view leading_name(std::string_view text) { return text.substr(0, name_length(text)); }

/// Collects the statements first and evaluates them afterwards, so that their order does not matter.
class BertiniReader {
 public:
  explicit BertiniReader(SourceDraft& source) : text_(source.text()), source_(source), statements_(reader_of(text_)) {}

  System read() {
    while (read_statement()) continue;
    for (const std::string_view name : parameters_) {
      if (!definitions_.contains(name)) source_.declare(name, true);
    }
    for (const std::string_view name : defined_) evaluate(name);
    for (const std::string_view name : constants_) {
      const Term* value = source_.find(std::string(name));
      if (value != nullptr && !value->is_constant())
        fail_at(text_, name, in_quotes(name) + " depends on a variable or parameter; declare it with 'subfunction'");
    }
    if (functions_.empty()) statements_.fail("there is no equation; declare them as in 'function f, g;'");
    Terms equations;
    for (const std::string_view name : functions_) {
      equations.push_back(located(text_, name, [&] { return resolve(std::string(name)); }));
      source_.note_use(name);
    }
    return source_.finish(equations);
  }

 private:
  struct Definition {
    /// Up to and with its ';'.
    std::string_view body;
    bool is_begun = false;
  };

  ExpressionReader reader_of(std::string_view part) {
    return {source_, part, {.named_exponents = true}, [this](const std::string& name) { return resolve(name); }};
  }

  [[nodiscard]] Term resolve(const std::string& name) const {
    if (const Term* known = source_.find(name)) return *known;
    if (name == "I") return {Exact(0, 1), kOne};
    if (name == "Pi") return source_.graph().pi();
    if (!declared_.contains(name))
      source_.fail_unknown(name, "is neither declared nor defined; an unknown belongs in a 'variable_group'");
    throw Error(ErrorKind::syntax,
                in_quotes(name) + " is declared but has no value; add " + in_quotes(name + " = ...;"));
  }

  std::string_view take_name(const std::string& wanted) {
    const std::string_view name = leading_name(statements_.peek(true));
    if (name.empty()) statements_.fail_expecting(wanted);
    statements_.skip(name.size());
    return name;
  }

  /// Returns false at the end. Like Bertini, it ignores what follows the input's END.
  bool read_statement() {
    if (statements_.take(";", true)) return true;
    if (statements_.peek(true).empty()) return false;
    const std::string_view word = take_name("a declaration, or a definition such as 'f = x - 1;'");
    if (statements_.take("=", true)) {
      note_definition(word);
    } else if (word == "CONFIG") {
      skip_settings();
    } else if (word != "INPUT" && word != "END") {
      read_declaration(word);
    } else {
      return word == "INPUT";
    }
    return true;
  }

  void skip_settings() {
    const std::string wanted = "a setting such as 'TrackType: 0;', or 'END;'";
    for (std::string_view name = take_name(wanted); name != "END"; name = take_name(wanted)) {
      if (!statements_.take(":", true)) fail_at(text_, name, "expected " + wanted + ", found " + in_quotes(name));
      const std::string_view rest = statements_.peek(true);
      statements_.skip(std::min(rest.find_first_of(";\n"), rest.size()));
      while (statements_.take(";", true)) continue;
    }
  }

  void note_definition(std::string_view name) {
    const std::string_view rest = statements_.peek(true);
    const std::string_view body = rest.substr(0, std::min(rest.find(';'), rest.size() - 1) + 1);
    if (!definitions_.try_emplace(name, Definition{body}).second)
      fail_at(text_, name, in_quotes(name) + " is defined twice; give each value a name of its own");
    defined_.push_back(name);
    statements_.skip(body.size());
  }

  void read_declaration(std::string_view keyword) {
    for (const auto& [refused, cure] : kRefusedDeclarations) {
      if (keyword == refused) fail_at(text_, keyword, in_quotes(keyword) + " is not supported; " + std::string(cure));
    }
    const bool is_variable = keyword == "variable_group" || keyword == "variable";
    if (!is_variable && keyword != "function" && keyword != "constant" && keyword != "parameter" &&
        keyword != "subfunction") {
      fail_at(text_, keyword,
              in_quotes(keyword) + " is no declaration such as 'variable_group' or 'function', and no '=' follows it");
    }
    do {
      const std::string_view name = take_name("a name");
      if (!declared_.insert(name).second) fail_at(text_, name, in_quotes(name) + " is declared twice");
      if (is_variable) source_.declare(name, false);
      if (keyword == "function") functions_.push_back(name);
      if (keyword == "constant") constants_.push_back(name);
      if (keyword == "parameter") parameters_.push_back(name);
    } while (statements_.take(",", true) && !statements_.peek(true).starts_with(';'));
    if (!statements_.take(";", true)) statements_.fail_expecting("',' or ';'");
  }

  /// Removes `rest` up to the next name whose definition is still to be evaluated, and returns that name.
  std::string_view take_pending_name(std::string_view& rest) const {
    // A second '=' means that a ';' is missing, which the expression's reader reports.
    while (!rest.empty() && rest[0] != '=') {
      const std::string_view name = leading_name(rest);
      rest.remove_prefix(std::max({name.size(), decimal_length(rest), size_t{1}}));
      if (definitions_.contains(name) && source_.find(std::string(name)) == nullptr) return name;
    }
    return {};
  }

  /// Evaluates what a definition uses, and then itself; without recursion, since a chain may be long.
  void evaluate(std::string_view first) {
    std::vector<std::pair<std::string_view, std::string_view>> open;  // each name, and its body's unsearched rest
    const auto begin = [&](std::string_view name) {
      Definition& definition = definitions_.at(name);
      if (std::exchange(definition.is_begun, true))
        fail_at(text_, name, in_quotes(name) + " is defined in terms of itself");
      open.emplace_back(name, definition.body);
    };
    if (!definitions_.at(first).is_begun) begin(first);
    while (!open.empty()) {
      if (const std::string_view used = take_pending_name(open.back().second); !used.empty()) {
        begin(used);
        continue;
      }
      const auto& [name, definition] = *definitions_.find(open.back().first);
      ExpressionReader reader = reader_of(definition.body);
      const Term value = reader.read();
      if (!reader.take(";", true)) reader.fail_expecting("an operator or ';'");
      source_.define(name, value);
      open.pop_back();
    }
  }

  std::string_view text_;
  SourceDraft& source_;
  ExpressionReader statements_;
  // All names are views into the text, so each knows its place.
  std::set<std::string_view> declared_;
  std::map<std::string_view, Definition> definitions_;
  std::vector<std::string_view> defined_;
  std::vector<std::string_view> functions_;
  std::vector<std::string_view> constants_;
  std::vector<std::string_view> parameters_;
};

}  // namespace

std::string without_bertini_comments(std::string text) {
  bool in_comment = false;
  for (char& c : text) {
    in_comment = c != '\n' && (in_comment || c == '%' || c == '#');
    if (in_comment) c = ' ';
  }
  return text;
}

bool is_bertini_system(std::string_view text) {
  const std::string code = without_bertini_comments(std::string(text));
  bool has_functions = false;
  bool has_group = false;
  for (std::string_view statement : split(code, ';')) {
    if (leading_name(statement) == "INPUT") statement = trimmed(statement.substr(leading_name(statement).size()));
    const std::string_view keyword = leading_name(statement);
    const std::string_view rest = statement.substr(keyword.size());
    const bool is_group = keyword == "variable_group" || keyword == "hom_variable_group";
    if ((!is_group && keyword != "function") || name_length(trimmed(rest)) == 0) continue;
    // The plain syntax never has two names in a row, but a line's end between them makes two equations.
    (is_group ? has_group : has_functions) = true;
    if (rest[rest.find_first_not_of(" \t")] != '\n' || (has_group && has_functions)) return true;
  }
  return false;
}

System read_bertini_system(SourceDraft& source) { return BertiniReader(source).read(); }

}  // namespace sure
