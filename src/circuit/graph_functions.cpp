// The nodes of a graph that are not polynomial, and the values of functions that are known exactly.
#include <algorithm>
#include <optional>

#include "base/error.hpp"
#include "circuit/graph.hpp"

namespace sure {
namespace {

std::optional<Exact> exact_value(Function function, const Exact& z) {
  if (function == Function::log) {
    if (z.is_zero()) throw Error(ErrorKind::argument, "log(0) has no value");
    return z.is_one() ? std::optional<Exact>(0) : std::nullopt;
  }
  if (function == Function::sqrt) {
    if (!z.is_real() || sgn(z.re) < 0) return std::nullopt;
    const mpq_class root(sqrt(z.re.get_num()), sqrt(z.re.get_den()));
    return root * root == z.re ? std::optional<Exact>(root) : std::nullopt;
  }
  if (!z.is_zero()) return std::nullopt;
  return function == Function::sin || function == Function::sinh ? 0 : 1;
}

/// At a multiple of pi / 2.
std::optional<Exact> exact_sine(Function function, const Exact& multiple) {
  const mpq_class quarters = 2 * multiple.re + (function == Function::cos ? 1 : 0);
  if ((function != Function::sin && function != Function::cos) || !multiple.is_real() || quarters.get_den() != 1)
    return std::nullopt;
  return std::array<long, 4>{0, 1, 0, -1}[mpz_fdiv_ui(quarters.get_num_mpz_t(), 4)];
}

}  // namespace

Term Graph::function_node(Function function, const Term& argument) {
  return {1, intern({NodeKind::function, 0, {argument}, {}, 0, function})};
}

Term Graph::apply(Function function, Term argument) {
  if (function == Function::pi) return pi();
  if (function == Function::reciprocal) return quotient({1, kOne}, argument);
  // A ball on a cut proves nothing, so a negative constant is moved off it.
  const bool is_negative = has_cut(function) && argument.is_constant() && argument.coefficient.is_real() &&
                           sgn(argument.coefficient.value().re) < 0;
  if (is_negative) argument = Exact(-1) * argument;
  const std::optional<Exact> known = argument.is_constant() ? exact_value(function, argument.coefficient)
                                     : nodes_[argument.node].function == Function::pi
                                         ? exact_sine(function, argument.coefficient)
                                         : std::nullopt;
  Term value = known ? Term{*known, kOne} : function_node(function, argument);
  if (!is_negative) return value;
  return function == Function::sqrt ? Exact(0, 1) * value : sum(value, Exact(0, 1) * pi());
}

Term Graph::quotient(const Term& a, const Term& divisor) {
  Term result = (Exact(1) / divisor.coefficient) * a;
  if (divisor.is_constant()) return result;
  // Factor by factor, a ball may come nearer to the pole.
  for (const Factor& factor : factors_of(divisor.node))
    result = product(result, power(function_node(Function::reciprocal, {1, factor.node}), factor.exponent));
  return result;
}

std::vector<bool> Graph::depends_on(size_t count, size_t first) const {
  std::vector<bool> depends(size());
  for (size_t id = 0; id < size(); ++id) {
    const Node& node = nodes_[id];
    bool any = node.kind == NodeKind::input && node.input >= first && node.input < first + count;
    for (const Term& term : node.terms) any = any || depends[term.node];
    for (const Factor& factor : node.factors) any = any || depends[factor.node];
    depends[id] = any;
  }
  return depends;
}

std::vector<NodeId> Graph::functions_in(const Terms& outputs) const {
  std::vector<NodeId> functions;
  if (!has_functions_) return functions;
  const std::vector<uint32_t> uses = use_counts(outputs);
  for (NodeId id = 0; id < size(); ++id) {
    if (uses[id] != 0 && nodes_[id].kind == NodeKind::function) functions.push_back(id);
  }
  return functions;
}

bool Graph::is_polynomial(const Terms& outputs, size_t count, size_t first) const {
  if (!has_functions_) return true;
  const std::vector<bool> depends = depends_on(count, first);
  return std::ranges::none_of(functions_in(outputs), [&](NodeId id) { return depends[id]; });
}

}  // namespace sure
