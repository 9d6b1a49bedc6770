// The arithmetic expressions that all input formats share.
#pragma once

#include <functional>

#include "format/source_draft.hpp"

namespace sure {

struct Dialect {
  /// If set, the end of a line ends an expression that is complete, unless this accepts the text from the next line on.
  std::function<bool(std::string_view)> continues_on = nullptr;
  /// Whether x y is a product, as in Mathematica.
  bool blanks_multiply = false;
  /// Whether a ')' that closes nothing ends the expression, as at the end of a tuple.
  bool in_tuple = false;
  /// Whether a constant's name may be an exponent without brackets.
  bool named_exponents = false;
};

/// Reads without recursion, so nesting costs memory only. '#' starts a comment.
class ExpressionReader {
 public:
  /// Gives the value of a name, or throws.
  using Resolver = std::function<Term(const std::string& name)>;

  /// For a system. `rest` is the part of its text to read.
  ExpressionReader(SourceDraft& source, std::string_view rest, Dialect dialect, Resolver resolve)
      : text_(source.text()),
        rest_(rest),
        dialect_(std::move(dialect)),
        graph_(source.graph()),
        source_(&source),
        resolve_(std::move(resolve)) {}
  /// For constants, in which each product needs its sign.
  ExpressionReader(std::string_view text, std::string_view rest, Graph& scratch);

  void set_dialect(Dialect dialect) { dialect_ = std::move(dialect); }

  /// Reads up to the first sign that cannot continue the expression.
  Term read();
  /// The same, for an expression that must be an exact number.
  Exact read_value();

  /// Skips blanks and comments, and line ends if asked. Returns what is left.
  std::string_view peek(bool across_lines);
  /// What `peek` gives across lines, without moving.
  std::string_view upcoming();
  /// Consumes `sign` if it comes next.
  bool take(std::string_view sign, bool across_lines);
  void skip(size_t bytes) { rest_.remove_prefix(bytes); }

  [[noreturn]] void fail(const std::string& cause) const { fail_at(text_, rest_, cause); }
  /// "expected ..., found ..." at the current place.
  [[noreturn]] void fail_expecting(const std::string& wanted) const;

 private:
  struct Level;

  bool open_level(std::vector<Level>& levels);
  Term read_number();
  Term read_atom();
  /// Returns false if the exponent is in brackets, and a level was opened for it.
  bool read_exponent(std::vector<Level>& levels, Term& operand);
  Term raise(const Term& base, const Term& exponent, std::string_view at, bool across_lines);
  /// Skips to the sign after an operand.
  std::string_view peek_sign(bool in_brackets);
  /// Whether another factor follows without a sign. `operand` is where the last one began, or its bracket closed.
  bool product_is_implied(std::string_view operand, bool is_divisor);
  void refuse_juxtaposition(const std::vector<Level>& levels, std::string_view before_blanks) const;

  std::string_view text_;
  std::string_view rest_;
  Dialect dialect_;
  Graph& graph_;
  SourceDraft* source_ = nullptr;
  Resolver resolve_;
};

/// A constant such as 1/3, 2 - 1e-3*I or 0.5+2i, which is all of `part`, a view into `text`.
Exact read_constant(std::string_view text, std::string_view part);

}  // namespace sure
