// A system that is being read or built: a graph, and the names met so far.
#pragma once

#include "circuit/system.hpp"

namespace sure {

class Draft {
 public:
  Graph graph;

  [[nodiscard]] const Term* find(const std::string& name) const;
  /// Names a subexpression.
  const Term& define(const std::string& name, const Term& value);
  /// Variables and parameters may be declared in any order among each other.
  const Term& declare(const std::string& name, bool is_parameter);

  [[nodiscard]] size_t variable_count() const { return variables_.size(); }
  [[nodiscard]] System finish(const Terms& equations) const;

 private:
  std::unordered_map<std::string, Term> values_;
  std::vector<bool> is_parameter_;
  Names variables_;
  Names parameters_;
};

}  // namespace sure
