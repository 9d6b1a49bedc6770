#include "circuit/program.hpp"

#include "circuit/derivative.hpp"

namespace sure {
namespace {

/// In a smaller graph, trying reverse differentiation too costs more than it can save.
constexpr size_t kNodesWorthAChoice = 80;

struct Entries {
  Terms terms;
  std::vector<uint32_t> column_start{0};
  std::vector<uint32_t> row;
};

Entries by_columns(const std::vector<Gradient>& rows) {
  Entries entries;
  for (uint32_t j = 0; j < rows.size(); ++j) {
    for (uint32_t i = 0; i < rows.size(); ++i) {
      if (const auto entry = rows[i].find(j); entry != rows[i].end()) {
        entries.terms.push_back(entry->second);
        entries.row.push_back(i);
      }
    }
    entries.column_start.push_back(static_cast<uint32_t>(entries.row.size()));
  }
  return entries;
}

}  // namespace

TimedMap timeless(const System& system) {
  TimedMap map;
  const size_t n = system.variables().size();
  map.parameters = system.parameters().size();
  Terms inputs = map.graph.inputs(0, n);
  for (Term& parameter : map.graph.inputs(n + 1, map.parameters)) inputs.push_back(std::move(parameter));
  map.equations = map.graph.copy_from(system.graph(), system.equations(), inputs);
  return map;
}

Program::Program(const TimedMap& map) : unknowns(map.unknowns()), parameters(map.parameters) {
  const size_t inputs = map.input_count();
  Graph graph = map.graph;
  const auto cost = [&](const std::vector<Gradient>& rows) {
    ConstantPool scratch;
    return compile_tape(graph, by_columns(rows).terms, inputs, scratch).cost();
  };
  std::vector<Gradient> rows = differentiate_forward(graph, map.equations, unknowns + 1);
  if (graph.size() > kNodesWorthAChoice) {
    std::vector<Gradient> reverse = differentiate_reverse(graph, map.equations, unknowns + 1);
    if (cost(reverse) < cost(rows)) rows = std::move(reverse);
  }
  Entries entries = by_columns(rows);
  column_start = std::move(entries.column_start);
  entry_row = std::move(entries.row);

  Terms everything = map.equations;
  for (const Gradient& row : rows) {
    const auto by_time = row.find(static_cast<uint32_t>(unknowns));
    everything.push_back(by_time == row.end() ? Term{} : by_time->second);
  }
  everything.insert(everything.end(), entries.terms.begin(), entries.terms.end());
  values = compile_tape(graph, map.equations, inputs, constants);
  // The derivative of log has no cut, and Moore's test evaluates only the Jacobian on its box.
  Terms guards;
  for (const NodeId id : map.graph.functions_in(map.equations)) {
    if (!is_entire(graph[id].function)) guards.push_back({1, id});
  }
  jacobian = compile_tape(graph, entries.terms, inputs, constants, guards);
  all = compile_tape(graph, everything, inputs, constants);
}

}  // namespace sure
