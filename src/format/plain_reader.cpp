#include "format/plain_reader.hpp"

#include <algorithm>

#include "format/expression.hpp"
#include "format/pasted_list.hpp"

namespace sure {
namespace {

std::string_view line_at(std::string_view rest) { return rest.substr(0, rest.find_first_of("\n#;")); }

/// In Sqrt[2], the argument would pass for an index.
bool is_mathematica_call(std::string_view name) {
  const std::string_view head = name.substr(0, name.find('['));
  const std::vector<std::string_view> functions = words("Sqrt Exp Log Sin Cos Tan Sinh Cosh Complex Rational Power");
  return head != name && std::find(functions.begin(), functions.end(), head) != functions.end();
}

class PlainReader {
 public:
  explicit PlainReader(SourceDraft& source)
      : source_(source),
        text_(source.text()),
        reader_(source, text_, by_lines(), [this](const std::string& name) { return resolve(name); }) {}

  System read() {
    while (!reader_.peek(true).empty()) {
      if (reader_.take(";", true) || (equations_.empty() && read_list())) continue;
      read_statement();
      const std::string_view rest = reader_.peek(false);
      if (is_decimal_comma(rest)) reader_.fail(kDecimalComma);
      if (!rest.empty() && rest[0] != '\n' && !reader_.take(";", false) && !reader_.take(",", false)) {
        reader_.fail_expecting("an operator or the end of the line");
      }
    }
    System system = source_.finish(equations_);
    check_guesses();
    return system;
  }

 private:
  static constexpr const char* kDecimalComma =
      "this looks like a decimal comma; write a point, or a space after a comma between equations";

  Dialect by_lines() {
    return {.continues_on = [this](std::string_view line) { return continues_on(line); }};
  }

  Term resolve(const std::string& name) {
    if (const Term* known = source_.find(name)) return *known;
    if (name == "I" || name == "im") return {Exact(0, 1), kOne};
    if (name == "i")
      throw Error(ErrorKind::syntax, "'i' is ambiguous; write I for the imaginary unit, or declare i as a variable");
    if (name == "pi") return source_.graph().pi();
    if (name == "Pi" || name == "\u03C0")
      throw Error(ErrorKind::syntax, in_quotes(name) + " is ambiguous; write pi, or declare it as a variable");
    if (is_mathematica_call(name))
      throw Error(ErrorKind::syntax, in_quotes(name) + " looks like Mathematica's function, but '[' starts an index");
    if (variables_declared_) source_.fail_unknown(name, "is not among the declared variables");
    return source_.adopt(name);
  }

  /// The blanks before `rest` on its line; npos if something else comes before it.
  [[nodiscard]] size_t indent_of(std::string_view rest) const {
    const std::string_view before = text_.substr(0, static_cast<size_t>(rest.data() - text_.data()));
    const size_t last = before.find_last_not_of(" \t");
    return last == std::string_view::npos || before[last] == '\n' ? before.size() - (last + 1) : std::string_view::npos;
  }

  /// Whether `rest`, which starts a line, goes on with the expression above although that is complete.
  bool continues_on(std::string_view rest) {
    if (rest.starts_with('*') || rest.starts_with('/')) return true;
    if (!rest.starts_with('+') && !rest.starts_with('-')) return false;
    if (part_ == Part::right_side && line_at(rest).find('=') != std::string_view::npos) return false;
    const bool is_plain_minus = rest[0] == '-' && indent_of(rest) <= indent_;
    if (is_plain_minus && (part_ == Part::definition || !rest.starts_with("- "))) {
      if (first_parted_.empty()) first_parted_ = rest;
      return false;
    }
    if (is_plain_minus) source_.warn(rest, "this line is read as the rest of the one above; if not, end that with ';'");
    guess(rest, "this line may continue the one above; end that line with the sign, or with ';' if it is whole");
    return true;
  }

  /// Notes a place that can be read as the border between two equations, or not.
  void guess(std::string_view at, const char* doubt) {
    if (guesses_++ == 0) first_guess_ = {at, doubt};
  }

  /// A wrong guess would silently make another system, so guesses stand only if they make it square.
  void check_guesses() {
    const size_t variables = source_.variable_count();
    if (guesses_ > 0 && equations_.size() != variables && equations_.size() + guesses_ >= variables)
      fail_at(text_, first_guess_.first, first_guess_.second);
    if (equations_.size() <= variables) return;
    if (!first_parted_.empty())
      source_.warn(first_parted_, "this line is read as an equation of its own; if not, end the one above with '-'");
    if (!first_number_.empty()) source_.warn(first_number_, "this number is read as an equation");
  }

  void read_statement() {
    const std::string_view start = reader_.peek(true);
    if (indent_of(start) != std::string_view::npos) indent_ = indent_of(start);
    const std::string_view name = start.substr(0, name_length(start));
    if (name == "variables" || name == "parameters") {
      reader_.skip(name.size());
      reader_.take(":", false);
      read_declaration(name == "parameters");
      return;
    }
    const size_t sign = start.find_first_not_of(" \t", name.size());
    if (name.empty() || sign == std::string_view::npos || !start.substr(sign).starts_with(":=")) return read_equation();
    reader_.skip(sign + 2);
    part_ = Part::definition;
    source_.define(name, reader_.read());
  }

  void read_equation() {
    const std::string_view start = reader_.peek(true);
    part_ = Part::left_side;
    Term equation = reader_.read();
    if (reader_.upcoming().starts_with('=')) {
      if (!reader_.take("==", true)) reader_.take("=", true);
      part_ = Part::right_side;
      const Term right = reader_.read();
      equation = located(text_, start, [&] { return source_.graph().difference(equation, right); });
    } else if (first_number_.empty() &&
               is_digits(trimmed(start.substr(0, start.size() - reader_.peek(false).size())))) {
      first_number_ = start;
    }
    equations_.push_back(std::move(equation));
  }

  /// Reads all the equations if they stand in one pair of brackets. Without commas in them, lines separate.
  bool read_list() {
    const std::string_view start = reader_.peek(true);
    const std::string_view list = skip_list_labels(start);
    const std::string closer(closer_of_list(list, false));
    reader_.skip(start.size() - list.size());
    if (closer.empty()) return list.size() < start.size();
    const bool has_commas = has_comma_inside(list);
    Dialect dialect = has_commas ? Dialect{} : by_lines();
    dialect.blanks_multiply = closer == "}";
    dialect.in_tuple = closer == ")";
    reader_.set_dialect(std::move(dialect));
    reader_.skip(1);
    while (!reader_.take(closer, true)) {
      if (reader_.peek(true).empty()) fail_at(text_, list, "this list is never closed");
      indent_ = indent_of(reader_.peek(true)) != std::string_view::npos ? indent_of(reader_.peek(true)) : indent_;
      read_equation();
      const std::string_view rest = reader_.peek(has_commas);
      if (is_decimal_comma(rest)) guess(rest, kDecimalComma);
      if (!rest.empty() && rest[0] != '\n' && !rest.starts_with(closer) && !reader_.take(has_commas ? "," : ";", false))
        reader_.fail_expecting("an operator, ',' or '" + closer + "'");
    }
    while (reader_.take(";", true) || reader_.take(":", true)) continue;
    if (!reader_.peek(true).empty()) reader_.fail_expecting("nothing more after the list of equations");
    return true;
  }

  void read_declaration(bool is_parameter) {
    variables_declared_ = variables_declared_ || !is_parameter;
    do {
      const std::string_view at = reader_.peek(false);
      const std::string_view name = at.substr(0, name_length(at));
      if (name.empty()) reader_.fail_expecting("a name");
      source_.declare(name, is_parameter);
      reader_.skip(name.size());
      if (reader_.take(",", false) && goes_on_with_names(reader_.upcoming())) reader_.peek(true);
    } while (name_length(reader_.peek(false)) > 0);
  }

  /// After a declaration's comma, which may be a trailing one.
  [[nodiscard]] static bool goes_on_with_names(std::string_view rest) {
    const std::string_view name = rest.substr(0, name_length(rest));
    const size_t after = rest.find_first_not_of(" \t", name.size());
    if (name.empty() || name == "variables" || name == "parameters") return false;
    return after == std::string_view::npos || std::string_view("+-*/^=:(").find(rest[after]) == std::string_view::npos;
  }

  enum class Part { definition, left_side, right_side };

  SourceDraft& source_;
  std::string_view text_;
  Terms equations_;
  ExpressionReader reader_;
  bool variables_declared_ = false;
  /// What is being read, and the indent of the line that it began on.
  Part part_ = Part::left_side;
  size_t indent_ = 0;
  size_t guesses_ = 0;
  std::pair<std::string_view, const char*> first_guess_;
  std::string_view first_parted_;
  std::string_view first_number_;
};

}  // namespace

System read_plain_system(SourceDraft& source) { return PlainReader(source).read(); }

}  // namespace sure
