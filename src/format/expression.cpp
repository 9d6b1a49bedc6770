#include "format/expression.hpp"

#include <optional>
#include <utility>

#include "circuit/system.hpp"

namespace sure {
namespace {

constexpr size_t kMaxNesting = 100'000;

bool is_imaginary_unit(std::string_view name) { return name == "I" || name == "i" || name == "j" || name == "im"; }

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

std::string_view ExpressionReader::peek(bool across_lines) {
  while (true) {
    rest_.remove_prefix(std::min(rest_.find_first_not_of(across_lines ? " \t\f\v\n" : " \t\f\v"), rest_.size()));
    if (!rest_.starts_with('#')) return rest_;
    rest_.remove_prefix(std::min(rest_.find('\n'), rest_.size()));
  }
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
                           : in_quotes(rest_.substr(0, length))));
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
  if (levels.size() > kMaxNesting) {
    fail_at(text_, rest_, "brackets are nested more than " + std::to_string(kMaxNesting) + " deep", ErrorKind::limit);
  }
  levels.emplace_back().opened_at = rest_;
  levels.back().function = function;
  skip(1);
  return true;
}

Term ExpressionReader::read_atom() {
  const std::string_view start = rest_;
  if (const size_t length = decimal_length(rest_); length > 0) {
    skip(length);
    Term number{located(text_, start, [&] { return Exact(parse_rational(start.substr(0, length))); }), kOne};
    if (!dialect_.imaginary_suffix || !is_imaginary_unit(rest_.substr(0, name_length(rest_)))) return number;
    skip(name_length(rest_));
    return Exact(0, 1) * number;
  }
  const std::string name(rest_.substr(0, name_length(rest_)));
  if (name.empty()) fail_expecting("a number, a name or '('");
  skip(name.size());
  if (rest_.starts_with('(')) {
    fail_at(text_, start,
            in_quotes(name) + " is followed by '('; the functions are exp, log, sqrt, sin, cos, sinh and cosh, and a product needs '*'");
  }
  return located(text_, start, [&] { return resolve_(name); });
}

Term ExpressionReader::raise(const Term& base, const Term& exponent, std::string_view at, bool across_lines) {
  const mpq_class& value = exponent.coefficient.re;
  if (!exponent.is_constant() || !exponent.coefficient.is_real() || value.get_den() != 1) {
    fail_at(text_, at, "an exponent must be a whole number");
  }
  const mpz_class size = abs(value.get_num());
  if (!size.fits_ulong_p()) fail_at(text_, at, "the exponent is too large", ErrorKind::limit);
  if (peek(across_lines).starts_with('^') || rest_.starts_with("**"))
    fail("a^b^c is ambiguous; write (a^b)^c or a^(b^c)");
  return located(text_, at, [&] {
    const Term power = graph_.power(base, size.get_ui());
    return sgn(value) < 0 ? graph_.quotient({1, kOne}, power) : power;
  });
}

bool ExpressionReader::read_exponent(std::vector<Level>& levels, Term& operand) {
  const bool across_lines = !dialect_.line_ends_expression || levels.size() > 1;
  if (!take("^", across_lines) && !take("**", across_lines)) return true;
  const std::string_view at = peek(true);
  if (take("(", true)) {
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

void ExpressionReader::refuse_juxtaposition(const std::vector<Level>& levels, std::string_view before_blanks) const {
  const bool on_new_line =
      before_blanks.substr(0, before_blanks.size() - rest_.size()).find('\n') != std::string_view::npos;
  const bool operand_follows = name_length(rest_) > 0 || decimal_length(rest_) > 0 || rest_.starts_with('(');
  if (operand_follows && !on_new_line) fail("an operator is missing here; write a product with '*'");
  if (levels.size() == 1) return;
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
    const std::string_view next = peek(!dialect_.line_ends_expression || levels.size() > 1);
    level.dividing = next.starts_with('/');
    if (level.dividing || next.starts_with('*')) {
      skip(1);
      continue;
    }
    level.summands.push_back(std::exchange(level.product, {1, kOne}));
    if (next.starts_with('+') || next.starts_with('-')) continue;

    Term sum = located(text_, at, [&] { return graph_.sum(std::move(level.summands)); });
    if (levels.size() == 1 || !next.starts_with(')')) {
      if (next.starts_with(')')) fail("this ')' closes nothing");
      refuse_juxtaposition(levels, at);
      return sum;
    }
    skip(1);
    const bool across_lines = !dialect_.line_ends_expression || levels.size() > 2;
    if (level.function != Function::none)
      sum = located(text_, level.opened_at, [&] { return graph_.apply(level.function, sum); });
    closed = level.base ? raise(*level.base, sum, level.opened_at, across_lines) : std::move(sum);
    levels.pop_back();
  }
}

Exact read_constant(std::string_view text, std::string_view part) {
  const size_t sign = part.starts_with('-') ? 1 : 0;
  if (part.size() > sign && decimal_length(part.substr(sign)) == part.size() - sign) {
    return located(text, part, [&] { return Exact(parse_rational(part)); });
  }
  Graph graph;
  ExpressionReader reader(text, part, {false, true}, graph, [](const std::string& name) {
    if (!is_imaginary_unit(name)) throw Error(ErrorKind::syntax, "expected a number, found " + in_quotes(name));
    return Term{Exact(0, 1), kOne};
  });
  Term value = reader.read();
  if (!reader.peek(true).empty()) reader.fail_expecting("the end of the number");
  if (!value.is_constant()) fail_at(text, part, "this number is not rational; write a decimal");
  return std::move(value.coefficient);
}

}  // namespace sure
