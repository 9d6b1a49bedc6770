#include "format/expression.hpp"

#include <optional>
#include <utility>

#include "base/input_limits.hpp"
#include "circuit/system.hpp"

namespace sure {
namespace {

bool is_imaginary_unit(std::string_view name) { return name == "I" || name == "i" || name == "j" || name == "im"; }

/// Removes a row of superscripts from `rest`, and returns it in ordinary signs.
std::string take_superscript(std::string_view& rest) {
  constexpr std::u32string_view kRaised = U"\u2070\u00B9\u00B2\u00B3\u2074\u2075\u2076\u2077\u2078\u2079\u207B";
  std::string plain;
  while (!rest.empty() && (rest[0] & 0x80) != 0) {
    const auto [code, length] = first_character(rest);
    const size_t index = kRaised.find(code);
    if (index == std::u32string_view::npos) break;
    plain += "0123456789-"[index];
    rest.remove_prefix(length);
  }
  return plain;
}

bool starts_with_power(std::string_view rest) {
  return rest.starts_with('^') || rest.starts_with("**") || !take_superscript(rest).empty();
}

void check_nesting(size_t levels, std::string_view text, std::string_view at) {
  if (levels > kMaxNesting)
    fail_at(text, at, "brackets are nested more than " + std::to_string(kMaxNesting) + " deep", ErrorKind::limit);
}

/// What to do about the text that `rest` starts with, if it is a common slip.
std::string cure_for(std::string_view rest) {
  if (!rest.empty() && first_character(rest).length == 0) return "; the file is not in UTF-8, so save it as that";
  if (rest.starts_with('%') || rest.starts_with("//")) return "; a comment starts with '#'";
  if (rest.starts_with('[') || rest.starts_with('{'))
    return "; brackets are round, and an index is digits and commas, as in x[1,2]";
  return rest.starts_with('<') || rest.starts_with('>') || rest.starts_with("!=") ? "; only equations can be solved"
                                                                                  : "";
}

}  // namespace

/// The sum that is being read inside one pair of brackets.
struct ExpressionReader::Level {
  std::string_view opened_at;
  /// What these brackets are the exponent of.
  std::optional<Term> base;
  /// What they hold the argument of.
  Function function = Function::none;
  Terms summands;
  Term product{1, kOne};
  bool dividing = false;
};

ExpressionReader::ExpressionReader(std::string_view text, std::string_view rest, Graph& scratch)
    : text_(text), rest_(rest), dialect_{.in_tuple = true}, graph_(scratch), resolve_([](const std::string& name) {
        if (!is_imaginary_unit(name)) throw Error(ErrorKind::syntax, "expected a number, found " + in_quotes(name));
        return Term{Exact(0, 1), kOne};
      }) {}

std::string_view ExpressionReader::peek(bool across_lines) {
  while (true) {
    rest_.remove_prefix(std::min(rest_.find_first_not_of(across_lines ? " \t\f\v\n" : " \t\f\v"), rest_.size()));
    if (rest_.starts_with("\\\n")) {
      skip(2);
      continue;
    }
    if (!rest_.starts_with('#')) return rest_;
    rest_.remove_prefix(std::min(rest_.find('\n'), rest_.size()));
  }
}

std::string_view ExpressionReader::upcoming() {
  const std::string_view here = rest_;
  peek(true);
  return std::exchange(rest_, here);
}

std::string_view ExpressionReader::peek_sign(bool in_brackets) {
  return peek(in_brackets || !dialect_.continues_on ||
              (peek(false).starts_with('\n') && dialect_.continues_on(upcoming())));
}

bool ExpressionReader::take(std::string_view sign, bool across_lines) {
  if (!peek(across_lines).starts_with(sign)) return false;
  skip(sign.size());
  return true;
}

void ExpressionReader::fail_expecting(const std::string& wanted) const {
  size_t length = std::max({name_length(rest_), decimal_length(rest_), size_t{1}});
  while (length < rest_.size() && (rest_[length] & 0xC0) == 0x80) ++length;
  fail("expected " + wanted + ", found " +
       (rest_.empty()      ? "the end of the input"
        : rest_[0] == '\n' ? "the end of the line"
                           : in_quotes(rest_.substr(0, length))) +
       cure_for(rest_));
}

/// Reads the signs before an operand, and an opening bracket if one follows.
bool ExpressionReader::open_level(std::vector<Level>& levels) {
  while (true) {
    if (take("-", true)) {
      levels.back().product = Exact(-1) * levels.back().product;
    } else if (!take("+", true)) {
      break;
    }
  }
  const std::string_view name = rest_.substr(0, name_length(rest_));
  const size_t bracket = std::min(rest_.find_first_not_of(" \t", name.size()), rest_.size());
  const Function function = function_named(name);
  if (!rest_.substr(function == Function::none ? 0 : bracket).starts_with('(')) return false;
  if (function != Function::none) skip(bracket);
  check_nesting(levels.size(), text_, rest_);
  levels.emplace_back().opened_at = rest_;
  levels.back().function = function;
  skip(1);
  return true;
}

Term ExpressionReader::read_number() {
  const std::string_view start = rest_;
  std::string literal(start.substr(0, decimal_length(start)));
  skip(literal.size());
  // Mathematica's 1.5`20.*^-3 has a precision, which says nothing here, and an exponent.
  if (rest_.starts_with('`')) skip(std::min(rest_.find_first_not_of("`0123456789."), rest_.size()));
  if (rest_.starts_with("*^")) {
    const size_t end = std::min(rest_.find_first_not_of("0123456789", rest_.starts_with("*^-") ? 3 : 2), rest_.size());
    literal.append("e").append(rest_.substr(2, end - 2));
    skip(end);
  }
  Term number{located(text_, start, [&] { return Exact(parse_rational(literal)); }), kOne};

  // Beside a constant there is no variable, so there 2 I is imaginary too.
  const size_t gap = source_ == nullptr && rest_.starts_with(' ') ? 1 : 0;
  const std::string_view suffix = rest_.substr(gap, name_length(rest_.substr(gap)));
  const bool is_imaginary = is_imaginary_unit(suffix) && (source_ == nullptr || !source_->is_introduced(suffix));
  if (is_imaginary) skip(gap + suffix.size());
  if (const std::string_view spelt = start.substr(0, start.size() - rest_.size());
      source_ != nullptr && spelt.starts_with(literal)) {
    source_->note_number(spelt);
  }
  if (!is_imaginary) return number;
  if (starts_with_power(peek(false)))
    fail_at(text_, start, "a power such as 2i^2 is ambiguous; write (2*I)^2 or 2*I^2");
  return Exact(0, 1) * number;
}

Term ExpressionReader::read_atom() {
  const std::string_view start = rest_;
  if (decimal_length(rest_) > 0) return read_number();
  const std::string name(rest_.substr(0, name_length(rest_)));
  if (name.empty()) fail_expecting("a number, a name or '('");
  skip(name.size());
  if (rest_.starts_with('(')) {
    fail_at(
        text_, start,
        in_quotes(name) +
            " is followed by '('; the functions are exp, log, sqrt, sin, cos, sinh and cosh, and a product needs '*'");
  }
  if (source_ != nullptr) source_->note_use(start.substr(0, name.size()));
  return located(text_, start, [&] { return resolve_(name); });
}

Term ExpressionReader::raise(const Term& base, const Term& exponent, std::string_view at, bool across_lines) {
  const mpq_class& value = exponent.coefficient.value().re;
  if (!exponent.is_constant() || !exponent.coefficient.is_real() || value.get_den() != 1) {
    fail_at(text_, at, "an exponent must be a whole number");
  }
  const mpz_class size = abs(value.get_num());
  if (!size.fits_ulong_p()) fail_at(text_, at, "the exponent is too large", ErrorKind::limit);
  if (starts_with_power(peek(across_lines))) fail("a^b^c is ambiguous; write (a^b)^c or a^(b^c)");
  return located(text_, at, [&] {
    const Term power = graph_.power(base, size.get_ui());
    return sgn(value) < 0 ? graph_.quotient({1, kOne}, power) : power;
  });
}

bool ExpressionReader::read_exponent(std::vector<Level>& levels, Term& operand) {
  const bool across_lines = !dialect_.continues_on || levels.size() > 1;
  const std::string_view after_operand = rest_;
  if (const std::string raised = take_superscript(rest_); !raised.empty()) {
    const Exact exponent = located(text_, after_operand, [&] { return parse_rational(raised); });
    operand = raise(operand, {exponent, kOne}, after_operand, across_lines);
    return true;
  }
  if (!take("^", across_lines) && !take("**", across_lines)) return true;
  const std::string_view at = peek(true);
  if (take("(", true)) {
    check_nesting(levels.size(), text_, at);
    levels.emplace_back().opened_at = at;
    levels.back().base = std::move(operand);
    return false;
  }
  const bool negative = take("-", true);
  if (!negative) take("+", true);
  if (decimal_length(peek(true)) == 0 && !(dialect_.named_exponents && name_length(rest_) > 0))
    fail_expecting("a whole number as the exponent");
  operand = raise(operand, Exact(negative ? -1 : 1) * read_atom(), at, across_lines);
  return true;
}

bool ExpressionReader::product_is_implied(std::string_view operand, bool is_divisor) {
  if (source_ == nullptr || (name_length(rest_) == 0 && !rest_.starts_with('('))) return false;
  const std::string_view with_blanks = operand.substr(0, operand.size() - rest_.size());
  const std::string_view spelt = trimmed(with_blanks);
  const bool is_number = !spelt.empty() && decimal_length(spelt) == spelt.size();
  const bool is_spaced = spelt.size() < with_blanks.size();
  // Mathematica ends a line with a backslash if it breaks a product.
  const size_t line_end = with_blanks.find('\n');
  if (line_end != std::string_view::npos && (line_end == 0 || with_blanks[line_end - 1] != '\\')) return false;
  if (is_spaced && dialect_.blanks_multiply) return true;
  // These are no products: equations numbered "1." or "(1)", digits grouped by '_', and an uncertainty 1.23(4).
  if (is_spaced && (!is_number || spelt == "1" || spelt == "1." || rest_[0] == '(')) return false;
  if (is_number && rest_[0] == '_') return false;
  if (is_number && rest_[0] == '(' && rest_.substr(1 + decimal_length(rest_.substr(1))).starts_with(')')) return false;
  if (is_divisor) fail("a quotient such as 1/2x is ambiguous; write (1/2)*x or 1/(2*x)");
  source_->note_implicit_product();
  return true;
}

void ExpressionReader::refuse_juxtaposition(const std::vector<Level>& levels, std::string_view before_blanks) const {
  const bool on_new_line =
      before_blanks.substr(0, before_blanks.size() - rest_.size()).find('\n') != std::string_view::npos;
  const bool operand_follows = name_length(rest_) > 0 || decimal_length(rest_) > 0 || rest_.starts_with('(');
  if (operand_follows && !on_new_line) fail("an operator is missing here; write a product with '*'");
  if (levels.size() == 1) return;
  if (is_decimal_comma(rest_)) fail("this looks like a decimal comma; write a point");
  if (!on_new_line && !rest_.empty() && std::string_view(";,=").find(rest_[0]) == std::string_view::npos) {
    fail_expecting("an operator or ')'");
  }
  fail_at(text_, levels.back().opened_at, "this '(' is never closed");
}

Term ExpressionReader::read() {
  std::vector<Level> levels(1);
  std::optional<Term> closed;  // the value of the brackets that have just closed
  while (true) {
    if (!closed && open_level(levels)) continue;
    const std::string_view at = rest_;
    Term operand = closed ? std::move(*closed) : read_atom();
    closed.reset();
    if (levels.back().dividing && decimal_length(at) > 0 && !operand.coefficient.is_real()) {
      fail_at(text_, at, "a quotient such as 1/2i is ambiguous; write I/2 or 1/(2*I)");
    }
    if (!read_exponent(levels, operand)) continue;

    Level& level = levels.back();
    level.product = located(text_, at, [&] {
      return level.dividing ? graph_.quotient(level.product, operand) : graph_.product(level.product, operand);
    });
    const std::string_view next = peek_sign(levels.size() > 1);
    const bool was_dividing = std::exchange(level.dividing, next.starts_with('/'));
    if (level.dividing || next.starts_with('*')) {
      // Julia writes a rational as 1//2.
      const std::string_view spelt = at.substr(0, at.size() - next.size());
      const bool is_doubled = next.starts_with("//");
      if (is_doubled && (was_dividing || !is_digits(spelt) || !is_digits(next.substr(2, 1))))
        fail_expecting("an operator");
      skip(is_doubled ? 2 : 1);
      continue;
    }
    if (product_is_implied(at, was_dividing)) continue;
    level.summands.push_back(std::exchange(level.product, {1, kOne}));
    if (next.starts_with('+') || next.starts_with('-')) continue;

    Term sum = located(text_, at, [&] { return graph_.sum(std::move(level.summands)); });
    if (levels.size() == 1 || !next.starts_with(')')) {
      if (next.starts_with(')') && !dialect_.in_tuple) fail("this ')' closes nothing");
      refuse_juxtaposition(levels, at);
      return sum;
    }
    skip(1);
    const bool across_lines = !dialect_.continues_on || levels.size() > 2;
    if (level.function != Function::none)
      sum = located(text_, level.opened_at, [&] { return graph_.apply(level.function, sum); });
    closed = level.base ? raise(*level.base, sum, level.opened_at, across_lines) : std::move(sum);
    levels.pop_back();
  }
}

Exact ExpressionReader::read_value() {
  const std::string_view start = peek(true);
  Term value = read();
  if (!value.is_constant()) fail_at(text_, start, "this number is not rational; write a decimal");
  return value.coefficient;
}

Exact read_constant(std::string_view text, std::string_view part) {
  const size_t sign = part.starts_with('-') ? 1 : 0;
  if (part.size() > sign && decimal_length(part.substr(sign)) == part.size() - sign) {
    return located(text, part, [&] { return Exact(parse_rational(part)); });
  }
  Graph graph;
  ExpressionReader reader(text, part, graph);
  Exact value = reader.read_value();
  if (!reader.peek(true).empty()) reader.fail_expecting("the end of the number");
  return value;
}

}  // namespace sure
