// The arithmetic expressions that all input formats share.
#pragma once

#include <functional>

#include "circuit/graph.hpp"
#include "format/text.hpp"

namespace sure {

struct Dialect {
  /// Whether the end of a line ends an expression that is complete.
  bool line_ends_expression = false;
  /// Whether 2i, 2j, 2I and 2im are imaginary numbers.
  bool imaginary_suffix = false;
  /// Whether a constant's name may be an exponent without brackets.
  bool named_exponents = false;
};

/// Reads without recursion, so nesting costs memory only. '#' starts a comment.
class ExpressionReader {
 public:
  /// Gives the value of a name, or throws.
  using Resolver = std::function<Term(const std::string& name)>;

  /// `rest` is the part of `text` to read.
  ExpressionReader(std::string_view text, std::string_view rest, Dialect dialect, Graph& graph, Resolver resolve)
      : text_(text), rest_(rest), dialect_(dialect), graph_(graph), resolve_(std::move(resolve)) {}

  /// Reads up to the first sign that cannot continue the expression.
  Term read();

  /// Skips blanks and comments, and line ends if asked. Returns what is left.
  std::string_view peek(bool across_lines);
  /// Consumes `sign` if it comes next.
  bool take(std::string_view sign, bool across_lines);
  void skip(size_t bytes) { rest_.remove_prefix(bytes); }

  [[noreturn]] void fail(const std::string& cause) const { fail_at(text_, rest_, cause); }
  /// "expected ..., found ..." at the current place.
  [[noreturn]] void fail_expecting(const std::string& wanted) const;

 private:
  struct Level;

  bool open_level(std::vector<Level>& levels);
  Term read_atom();
  /// Returns false if the exponent is in brackets, and a level was opened for it.
  bool read_exponent(std::vector<Level>& levels, Term& operand);
  Term raise(const Term& base, const Term& exponent, std::string_view at, bool across_lines);
  void refuse_juxtaposition(const std::vector<Level>& levels, std::string_view before_blanks) const;

  std::string_view text_;
  std::string_view rest_;
  Dialect dialect_;
  Graph& graph_;
  Resolver resolve_;
};

/// A constant such as 1/3, 2 - 1e-3*I or 0.5+2i, which is all of `part`, a view into `text`.
Exact read_constant(std::string_view text, std::string_view part);

}  // namespace sure
