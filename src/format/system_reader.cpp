#include "format/system_reader.hpp"

#include <algorithm>
#include <utility>

#include "circuit/draft.hpp"
#include "format/bertini_reader.hpp"
#include "format/expression.hpp"

namespace sure {
namespace {

Term imaginary_unit() { return {Exact(0, 1), kOne}; }

System finish(const Draft& draft, const Terms& equations, std::string_view text) {
  if (equations.empty()) fail_at(text, text.substr(text.size()), "there is no equation");
  return draft.finish(equations);
}

class PlainReader {
 public:
  explicit PlainReader(std::string_view text)
      : text_(text),
        reader_(text, text, {true, false}, draft_.graph, [this](const std::string& name) { return resolve(name); }) {}

  System read() {
    while (!reader_.peek(true).empty()) {
      if (reader_.take(";", true)) continue;
      read_statement();
      const std::string_view rest = reader_.peek(false);
      if (rest.starts_with(',') && is_digits(rest.substr(1, 1)) && is_digits({rest.data() - 1, 1})) {
        reader_.fail("this looks like a decimal comma; write a point, or a space after a comma between equations");
      }
      if (!rest.empty() && rest[0] != '\n' && !reader_.take(";", false) && !reader_.take(",", false)) {
        reader_.fail_expecting("an operator or the end of the line");
      }
    }
    return finish(draft_, equations_, text_);
  }

 private:
  Term resolve(const std::string& name) {
    if (const Term* known = draft_.find(name)) return *known;
    if (name == "I") return imaginary_unit();
    if (name == "i")
      throw Error(ErrorKind::syntax, "'i' is ambiguous; write I for the imaginary unit, or declare i as a variable");
    if (name == "pi") return draft_.graph.pi();
    if (variables_declared_) throw Error(ErrorKind::syntax, in_quotes(name) + " is not among the declared variables");
    return draft_.declare(name, false);
  }

  void read_statement() {
    const std::string_view start = reader_.peek(true);
    const std::string name(start.substr(0, name_length(start)));
    if (name == "variables" || name == "parameters") {
      reader_.skip(name.size());
      reader_.take(":", false);
      read_declaration(name == "parameters");
      return;
    }
    const size_t sign = start.find_first_not_of(" \t", name.size());
    if (!name.empty() && sign != std::string_view::npos && start.substr(sign).starts_with(":=")) {
      reader_.skip(sign + 2);
      const Term value = reader_.read();
      located(text_, start, [&] { return draft_.define(name, value); });
      return;
    }
    refuse_continuation(start);
    Term equation = reader_.read();
    if (reader_.take("==", false) || reader_.take("=", false)) {
      const Term right = reader_.read();
      equation = located(text_, start, [&] { return draft_.graph.difference(equation, right); });
    }
    equations_.push_back(std::move(equation));
  }

  /// Taken for an equation of its own, the rest of a broken line would silently make another system.
  void refuse_continuation(std::string_view start) {
    const std::string_view before = text_.substr(0, text_.size() - start.size());
    const size_t last = before.find_last_not_of(" \t");
    if (last != std::string_view::npos && before[last] != '\n') return;  // not the first thing on its line
    const size_t indent = before.size() - (last + 1);
    const size_t previous = std::exchange(indent_, indent);
    const size_t earlier = before.find_last_not_of(" \t\n");
    if (equations_.empty() || before[earlier] == ';' || before[earlier] == ',') return;
    const bool is_spaced_minus = start.starts_with('-') && (indent > previous || start.starts_with("- "));
    if (start.starts_with('+') || is_spaced_minus) {
      reader_.fail(
          "this line seems to continue the one above; end that line with the sign, or with ';' if it is whole");
    }
  }

  void read_declaration(bool is_parameter) {
    variables_declared_ = variables_declared_ || !is_parameter;
    do {
      const std::string_view at = reader_.peek(false);
      const std::string name(at.substr(0, name_length(at)));
      if (name.empty()) reader_.fail_expecting("a name");
      located(text_, at, [&] { return draft_.declare(name, is_parameter); });
      reader_.skip(name.size());
      if (reader_.take(",", false)) reader_.peek(true);
    } while (name_length(reader_.peek(false)) > 0);
  }

  std::string_view text_;
  Draft draft_;
  Terms equations_;
  ExpressionReader reader_;
  bool variables_declared_ = false;
  size_t indent_ = 0;
};

bool is_phcpack_header(std::string_view line) {
  const std::vector<std::string_view> counts = words(line);
  return !counts.empty() && counts.size() <= 2 && std::all_of(counts.begin(), counts.end(), is_digits);
}

/// Whatever follows the last polynomial is ignored: there PHCpack keeps titles, references and solutions.
System read_phcpack(std::string_view text) {
  std::string_view rest = text;
  const std::string_view header = take_line(rest);
  if (!is_phcpack_header(header)) fail_at(text, header, "a PHCpack file starts with the number of polynomials");
  const std::vector<std::string_view> counts = words(header);
  const auto count = [&](size_t k) { return std::strtoull(std::string(counts[k]).c_str(), nullptr, 10); };
  Draft draft;
  Terms equations;
  ExpressionReader reader(text, rest, {}, draft.graph, [&](const std::string& name) {
    if (name == "i" || name == "I") return imaginary_unit();
    const Term* known = draft.find(name);
    return known != nullptr ? *known : draft.declare(name, false);
  });
  while (equations.size() < count(0)) {
    if (reader.peek(true).empty()) {
      reader.fail("the first line announces " + counted(count(0), "polynomial") + ", but the file ends after " +
                  std::to_string(equations.size()));
    }
    equations.push_back(reader.read());
    if (!reader.take(";", true)) reader.fail_expecting("an operator or ';'");
  }
  if (counts.size() == 2 && count(1) != draft.variable_count()) {
    fail_at(text, counts[1], "the polynomials have " + counted(draft.variable_count(), "variable") + ", not this many");
  }
  return finish(draft, equations, text);
}

/// The names on the first line of an msolve file. A comma inside an index belongs to its name.
std::vector<std::string_view> msolve_names(std::string_view line) {
  std::vector<std::string_view> names;
  while (const size_t length = name_length(line)) {
    names.push_back(line.substr(0, length));
    line = trimmed(line.substr(length));
    if (line.empty() || line == ",") return names;
    if (!line.starts_with(',')) break;
    line = trimmed(line.substr(1));
  }
  return {};
}

System read_msolve(std::string_view text) {
  std::string_view rest = text;
  const std::string_view first = take_line(rest);
  Draft draft;
  Terms equations;
  for (const std::string_view name : msolve_names(first)) {
    located(text, name, [&] { return draft.declare(std::string(name), false); });
  }
  if (draft.variable_count() == 0)
    fail_at(text, first, "an msolve file starts with its variables, separated by commas");
  const std::string_view characteristic = take_line(rest);
  if (characteristic != "0") {
    fail_at(text, characteristic,
            "the characteristic must be 0: roots are found over the complex numbers, not modulo a prime");
  }
  ExpressionReader reader(text, rest, {}, draft.graph, [&](const std::string& name) {
    const Term* known = draft.find(name);
    if (known == nullptr)
      throw Error(ErrorKind::syntax, in_quotes(name) + " is not among the variables on the first line");
    return *known;
  });
  while (!reader.peek(true).empty()) {
    equations.push_back(reader.read());
    if (!reader.take(",", true) && !reader.peek(true).empty()) reader.fail_expecting("an operator or ','");
  }
  return finish(draft, equations, text);
}

SystemFormat detect_format(std::string_view text) {
  std::string_view rest = text;
  const std::string_view first = take_line(rest);
  if (is_phcpack_header(first) && rest.find(';') != std::string_view::npos) return SystemFormat::phcpack;
  if (!msolve_names(first).empty() && is_digits(take_line(rest))) return SystemFormat::msolve;
  return is_bertini_system(text) ? SystemFormat::bertini : SystemFormat::plain;
}

}  // namespace

System read_system(std::string_view bytes, SystemFormat format) {
  const std::string text = decode_text(bytes);
  switch (format == SystemFormat::detect ? detect_format(text) : format) {
    case SystemFormat::phcpack:
      return read_phcpack(text);
    case SystemFormat::msolve:
      return read_msolve(text);
    case SystemFormat::bertini:
      return read_bertini_system(text);
    default:
      return PlainReader(text).read();
  }
}

}  // namespace sure
