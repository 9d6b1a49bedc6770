#include "format/system_writer.hpp"

#include <algorithm>

namespace sure {
namespace {

/// A longer subexpression gets a name even if it is used once, so that deep nesting is not copied again and again.
constexpr size_t kLongestInline = 400;

std::string joined(const Names& names) {
  std::string text;
  for (const std::string& name : names) text += (text.empty() ? "" : ", ") + name;
  return text;
}

class Writer {
 public:
  explicit Writer(const System& system)
      : graph_(system.graph()), inputs_(system.variables()), spelling_(graph_.size()) {
    inputs_.insert(inputs_.end(), system.parameters().begin(), system.parameters().end());
    while (std::any_of(inputs_.begin(), inputs_.end(),
                       [&](const std::string& name) { return name.starts_with(prefix_); })) {
      prefix_ += '_';
    }
  }

  std::string equations(const Terms& equations) {
    const std::vector<uint32_t> uses = graph_.use_counts(equations);
    std::vector<uint32_t> uses_as_equation(uses.size());
    for (const Term& equation : equations) ++uses_as_equation[equation.node];
    for (NodeId id = 1; id < graph_.size(); ++id) {
      if (uses[id] != 0) spell(id, uses[id] > 1, uses[id] == uses_as_equation[id]);
    }
    for (const Term& equation : equations) {
      const bool is_bare = equation.coefficient.is_one() && !equation.is_constant();
      text_ += (is_bare ? spelling_[equation.node].text : sum({equation})) + "\n";
    }
    return std::move(text_);
  }

 private:
  struct Spelling {
    std::string text;
    NodeKind kind = NodeKind::input;  ///< `input` for any name
  };

  [[nodiscard]] std::string operand(NodeId id, bool is_raised) const {
    const Spelling& spelling = spelling_[id];
    const bool needs_brackets = spelling.kind == NodeKind::sum || (is_raised && spelling.kind == NodeKind::product);
    return needs_brackets ? "(" + spelling.text + ")" : spelling.text;
  }

  [[nodiscard]] std::string sum(const Terms& terms) const {
    std::string text;
    for (auto term = terms.rbegin(); term != terms.rend(); ++term) {
      const Exact& c = term->coefficient;
      const bool is_mixed = sgn(c.re) != 0 && sgn(c.im) != 0;
      const bool negative = !is_mixed && sgn(c.re) + sgn(c.im) < 0;
      const Exact size = negative ? -c : c;
      if (text.empty()) {
        text += negative ? "-" : "";
      } else {
        text += negative ? " - " : " + ";
      }
      if (term->is_constant() || !size.is_one()) {
        text += (is_mixed ? "(" + to_text(size) + ")" : to_text(size)) + (term->is_constant() ? "" : "*");
      }
      if (!term->is_constant()) text += operand(term->node, false);
    }
    return text;
  }

  [[nodiscard]] std::string function(const Node& node) const {
    if (node.function == Function::pi) return std::ranges::count(inputs_, "pi") == 0 ? "pi" : "(log(-1)/I)";
    if (node.function == Function::reciprocal) return "(1/" + operand(node.terms[0].node, true) + ")";
    const Term& argument = node.terms[0];
    const bool is_bare = argument.coefficient.is_one() && !argument.is_constant();
    return std::string(name_of(node.function)) + "(" + (is_bare ? spelling_[argument.node].text : sum(node.terms)) +
           ")";
  }

  void spell(NodeId id, bool is_shared, bool is_only_equation) {
    const Node& node = graph_[id];
    std::string text = node.kind == NodeKind::input      ? inputs_[node.input]
                       : node.kind == NodeKind::function ? function(node)
                                                         : sum(node.terms);
    bool is_monomial = node.terms.empty() || node.function == Function::pi;
    for (const Factor& factor : node.factors) {
      text += (text.empty() ? "" : "*") + operand(factor.node, factor.exponent > 1);
      if (factor.exponent > 1) text += "^" + std::to_string(factor.exponent);
      is_monomial = is_monomial && spelling_[factor.node].kind == NodeKind::input;
    }
    if (is_monomial || is_only_equation || (!is_shared && text.size() <= kLongestInline)) {
      spelling_[id] = {std::move(text), node.kind};
      return;
    }
    spelling_[id].text = prefix_ + std::to_string(++names_);
    text_ += spelling_[id].text + " := " + text + "\n";
  }

  const Graph& graph_;
  Names inputs_;
  std::string prefix_ = "s";
  size_t names_ = 0;
  std::vector<Spelling> spelling_;
  std::string text_;
};

}  // namespace

std::string write_system(const System& system) {
  std::string text;
  if (!system.variables().empty()) text += "variables " + joined(system.variables()) + "\n";
  if (!system.parameters().empty()) text += "parameters " + joined(system.parameters()) + "\n";
  return text + Writer(system).equations(system.equations());
}

}  // namespace sure
