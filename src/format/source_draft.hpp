// A system that is being read from a text, with what is needed to point out slips in that text.
#pragma once

#include <map>

#include "circuit/draft.hpp"
#include "format/text.hpp"

namespace sure {

/// Something that is legal, but likely a slip.
struct Warning {
  Place place;
  std::string cause;
};

using Warnings = std::vector<Warning>;

/// Names and literals are views into the text, so each knows its place.
class SourceDraft {
 public:
  /// `warnings` may be null.
  SourceDraft(std::string_view text, Warnings* warnings) : text_(text), warnings_(warnings) {}

  [[nodiscard]] std::string_view text() const { return text_; }
  [[nodiscard]] Graph& graph() { return draft_.graph; }
  [[nodiscard]] const Term* find(const std::string& name) const { return draft_.find(name); }
  [[nodiscard]] size_t variable_count() const { return draft_.variable_count(); }

  void declare(std::string_view name, bool is_parameter);
  void define(std::string_view name, const Term& value);
  /// Makes a variable of a name that is used without a declaration.
  const Term& adopt(const std::string& name) { return draft_.declare(name, false); }
  /// Whether the text has declared or defined it.
  [[nodiscard]] bool is_introduced(std::string_view name) const;

  void note_use(std::string_view name);
  /// A decimal literal, with its imaginary suffix if it has one.
  void note_number(std::string_view literal);
  void note_implicit_product() { has_implicit_product_ = true; }

  /// Throws `cause` about an unknown name, with what was perhaps meant.
  [[noreturn]] void fail_unknown(const std::string& name, const std::string& cause) const;
  void warn(std::string_view at, const std::string& cause);

  /// Throws if a number or name has turned out to be ambiguous.
  System finish(const Terms& equations);

 private:
  enum class Origin { use, declaration, definition };

  struct Entry {
    /// Where it is introduced, or else first used.
    std::string_view at;
    Origin origin = Origin::use;
    size_t uses = 0;
  };

  void introduce(std::string_view name, Origin origin);
  /// "x*y" for xy, if those are names; else empty.
  [[nodiscard]] std::string as_product(std::string_view name) const;
  /// A name that this one may be a misspelling of; else empty.
  [[nodiscard]] std::string_view likely_meant(std::string_view name) const;
  void check_numbers();
  void check_undeclared(const Entry& entry, bool has_too_many_variables);
  void check_unused(const System& system);

  std::string_view text_;
  Warnings* warnings_;
  Draft draft_;
  std::unordered_map<std::string_view, Entry> entries_;
  std::vector<std::string_view> names_;  ///< in the order met
  /// The first literal that a name would give a second meaning, by that name: 2e-3 by e, and 2j by j.
  std::map<std::string_view, std::string_view> literals_by_name_;
  size_t uses_ = 0;
  bool has_implicit_product_ = false;
};

}  // namespace sure
