#include "circuit/draft.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"

namespace sure {

const Term* Draft::find(const std::string& name) const {
  const auto entry = values_.find(name);
  return entry == values_.end() ? nullptr : &entry->second;
}

const Term& Draft::define(const std::string& name, const Term& value) {
  check_name(name);
  const auto [entry, is_new] = values_.try_emplace(name, value);
  if (!is_new)
    throw Error(ErrorKind::argument,
                "'" + name + "' is already in use; declare or define a name once, before using it");
  return entry->second;
}

const Term& Draft::declare(const std::string& name, bool is_parameter) {
  if (is_parameter_.size() == kMaxVariables) {
    throw Error(ErrorKind::limit, "there are more than " + std::to_string(kMaxVariables) + " variables and parameters");
  }
  const Term& value = define(name, graph.input(is_parameter_.size()));
  is_parameter_.push_back(is_parameter);
  (is_parameter ? parameters_ : variables_).push_back(name);
  return value;
}

System Draft::finish(const Terms& equations) const {
  std::vector<size_t> order;
  size_t next_variable = 0;
  size_t next_parameter = variables_.size();
  for (const bool is_parameter : is_parameter_) order.push_back(is_parameter ? next_parameter++ : next_variable++);
  return {graph, equations, variables_, parameters_, order};
}

}  // namespace sure
