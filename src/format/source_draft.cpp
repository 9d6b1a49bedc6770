#include "format/source_draft.hpp"

#include <algorithm>

#include "base/input_limits.hpp"
#include "base/limits.hpp"
#include "format/likeness.hpp"

namespace sure {
namespace {

constexpr size_t kMostWarnings = 20;
/// Only so many names are searched for a likeness, which keeps the time linear.
constexpr size_t kMostCompared = 2 * kMaxVariables;

}  // namespace

void SourceDraft::introduce(std::string_view name, Origin origin) {
  const auto [entry, is_new] = entries_.try_emplace(name);
  if (is_new) names_.push_back(name);
  entry->second.at = name;
  entry->second.origin = origin;
}

void SourceDraft::declare(std::string_view name, bool is_parameter) {
  located(text_, name, [&] { draft_.declare(std::string(name), is_parameter); });
  introduce(name, Origin::declaration);
}

void SourceDraft::define(std::string_view name, const Term& value) {
  located(text_, name, [&] { draft_.define(std::string(name), value); });
  introduce(name, Origin::definition);
}

bool SourceDraft::is_introduced(std::string_view name) const {
  const auto entry = entries_.find(name);
  return entry != entries_.end() && entry->second.origin != Origin::use;
}

void SourceDraft::note_use(std::string_view name) {
  const auto [entry, is_new] = entries_.try_emplace(name, Entry{name});
  if (is_new) names_.push_back(name);
  ++entry->second.uses;
  ++uses_;
}

void SourceDraft::note_number(std::string_view literal) {
  const size_t length = decimal_length(literal);
  if (length < literal.size()) literals_by_name_.try_emplace(literal.substr(length), literal);
  const size_t mark = literal.find_first_of("eEdD");
  if (mark == std::string_view::npos) return;
  // Nobody writes 1e for 1*e, or adds 03.
  const bool is_padded = literal[literal.find_first_of("0123456789", mark)] == '0';
  if (literal.substr(0, mark) != "1" && !is_padded)
    literals_by_name_.try_emplace(literal.substr(mark, name_length(literal.substr(mark))), literal);
}

void SourceDraft::warn(std::string_view at, const std::string& cause) {
  if (warnings_ != nullptr && warnings_->size() < kMostWarnings) warnings_->push_back({place_of(text_, at), cause});
}

std::string SourceDraft::as_product(std::string_view name) const {
  if (name.size() > kMaxNameBytes) return "";
  // For each length of a beginning that is a row of names, that row as a product.
  std::vector<std::string> products(name.size() + 1);
  for (size_t begin = 0; begin < name.size(); ++begin) {
    if (begin > 0 && products[begin].empty()) continue;
    for (size_t end = begin + 1; end <= name.size() && end - begin < name.size(); ++end) {
      if (!products[end].empty() || !entries_.contains(name.substr(begin, end - begin))) continue;
      products[end] = (begin > 0 ? products[begin] + "*" : "").append(name.substr(begin, end - begin));
    }
  }
  return products.back();
}

std::string_view SourceDraft::likely_meant(std::string_view name) const {
  const Likeness likeness(name);
  for (size_t k = 0; k < std::min(names_.size(), kMostCompared); ++k) {
    const std::string_view other = names_[k];
    if (other != name && likeness.resembles(other) && find(std::string(other)) != nullptr) return other;
  }
  return {};
}

void SourceDraft::fail_unknown(const std::string& name, const std::string& cause) const {
  const std::string product = as_product(name);
  const std::string_view meant = likely_meant(name);
  throw Error(ErrorKind::syntax, in_quotes(name) + " " + cause +
                                     (!product.empty() ? "; for a product, write " + in_quotes(product)
                                      : !meant.empty() ? "; did you mean " + in_quotes(meant) + "?"
                                                       : ""));
}

void SourceDraft::check_numbers() {
  for (const auto& [name, literal] : literals_by_name_) {
    if (find(std::string(name)) == nullptr) continue;
    const auto mark = static_cast<size_t>(name.data() - literal.data());
    const std::string product = in_quotes(std::string(literal).insert(mark, "*"));
    const std::string doubt =
        in_quotes(literal) + " is ambiguous, since " + in_quotes(name) + " is a name here; write ";
    if (mark == decimal_length(literal)) {
      fail_at(text_, literal, doubt + product + " or " + in_quotes(std::string(literal.substr(0, mark)) + "*I"));
    }
    const size_t end = decimal_length(literal);
    const std::string number = std::string(literal.substr(0, end)).replace(mark, 1, "*10^");
    if (has_implicit_product_ || literal[mark] == 'd')
      fail_at(text_, literal, doubt + product + " or " + in_quotes(number));
    warn(literal, in_quotes(literal) + " is read as " + in_quotes(number) + ", not as " + product);
  }
}

void SourceDraft::check_undeclared(const Entry& entry, bool has_too_many_variables) {
  const std::string name = in_quotes(entry.at);
  if (const std::string product = as_product(entry.at); !product.empty()) {
    const std::string cure = "; for a product, write " + in_quotes(product) + "; for a name, declare the variables";
    if (has_too_many_variables) fail_at(text_, entry.at, name + " is ambiguous" + cure);
    return warn(entry.at, name + " is read as one variable" + cure);
  }
  if (warnings_ == nullptr || warnings_->size() >= kMostWarnings || (entry.uses > 1 && !has_too_many_variables)) return;
  const std::string_view first = entry.at.substr(0, 1);
  const std::string_view second = entry.at.substr(1);
  if (second.size() == 1 && name_length(second) == 1 && (entries_.contains(first) || entries_.contains(second))) {
    warn(entry.at,
         name + " is read as one variable; for a product, write " + in_quotes(std::string(entry.at).insert(1, "*")));
  } else if (const std::string_view meant = likely_meant(entry.at); !meant.empty()) {
    // Of two names that are alike, the rarer or later one is the slip.
    const Entry& other = entries_.at(meant);
    if (other.origin != Origin::use || std::pair(other.uses, entry.at.data()) > std::pair(entry.uses, other.at.data()))
      warn(entry.at, name + " is a variable of its own; did you mean " + in_quotes(meant) + "?");
  } else if (has_too_many_variables && entry.uses == 1 && uses_ >= 2 * names_.size() - 1) {
    warn(entry.at, name + " occurs only once, and there are more variables than equations");
  }
}

void SourceDraft::check_unused(const System& system) {
  const Graph& graph = system.graph();
  const std::vector<uint32_t> uses = graph.use_counts(system.equations());
  const size_t variables = system.variables().size();
  for (NodeId id = 0; id < graph.size(); ++id) {
    if (graph[id].kind != NodeKind::input || uses[id] != 0) continue;
    const size_t input = graph[id].input;
    const Entry& entry =
        entries_.at(input < variables ? system.variables()[input] : system.parameters()[input - variables]);
    warn(entry.at, (input < variables ? "the variable " : "the parameter ") + in_quotes(entry.at) +
                       (entry.uses == 0 ? " is never used" : " is used, but no equation depends on it"));
  }
  for (const std::string_view name : names_) {
    const Entry& entry = entries_.at(name);
    if (entry.origin == Origin::definition && entry.uses == 0)
      warn(entry.at, in_quotes(name) + " is defined, but never used");
  }
}

System SourceDraft::finish(const Terms& equations) {
  if (equations.empty()) fail_at(text_, text_.substr(text_.size()), "there is no equation");
  check_numbers();
  for (const std::string_view name : names_) {
    const Entry& entry = entries_.at(name);
    if (entry.origin == Origin::use && find(std::string(name)) != nullptr)
      check_undeclared(entry, variable_count() > equations.size());
  }
  System system = draft_.finish(equations);
  if (warnings_ == nullptr) return system;
  check_unused(system);
  std::stable_sort(warnings_->begin(), warnings_->end(), [](const Warning& a, const Warning& b) {
    return std::pair(a.place.line, a.place.column) < std::pair(b.place.line, b.place.column);
  });
  return system;
}

}  // namespace sure
