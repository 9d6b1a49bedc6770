#include "verify/exclusion.hpp"

#include "verify/functions.hpp"

namespace sure::verify {
namespace {

/// The modulus is at least the lower end of `low`, and at most the upper end of `high` if that is bounded.
struct Ring {
  Interval low;
  Interval high;

  void tighten(Ring other) {
    if (below(low, other.low)) low = std::move(other.low);
    if (below(other.high, high) || !high.is_bounded()) high = std::move(other.high);
  }
};

Interval size_of(const Exact& constant) { return Rectangle(constant, 64).modulus(); }

Interval lower_end(const Interval& x) { return Interval() - (Interval() - x).upper(); }

Ring ring_of_sum(const Terms& terms, const std::vector<Ring>& rings) {
  Ring sum;
  Interval best;  // the largest of low + high
  for (const Term& term : terms) {
    const Interval size = size_of(term.coefficient);
    const Interval high = (size * rings[term.node].high).upper();
    Interval both = size * rings[term.node].low + high;
    if (below(best, both)) best = std::move(both);
    sum.high = sum.high + high;
  }
  sum.low = best - sum.high;
  return sum;
}

Ring ring_of_product(const Factors& factors, const std::vector<Ring>& rings) {
  Ring product{Interval(64, 1), Interval(64, 1)};
  for (const Factor& factor : factors) {
    Ring square = rings[factor.node];
    for (uint32_t rest = factor.exponent; rest != 0; rest /= 2) {
      if (rest % 2 != 0) product = {product.low * square.low, product.high * square.high};
      if (rest > 1) square = {square.low * square.low, square.high * square.high};
    }
  }
  return product;
}

/// |exp z| is exp(Re z), and |sinh z| and |cosh z| are between sinh |Re z| and cosh |Re z|.
Ring ring_of_entire(Function function, const Model& z) {
  const bool is_circular = function == Function::sin || function == Function::cos;
  Interval x = is_circular ? z.c[0].im : z.c[0].re;
  if (function != Function::exp && x.is_bounded()) mpfi_abs(x.get(), x.get());
  return {at_upper_end(function == Function::exp ? mpfr_exp : mpfr_sinh, lower_end(x - z.radius), 64),
          at_upper_end(function == Function::exp ? mpfr_exp : mpfr_cosh, x + z.radius, 64)};
}

}  // namespace

bool some_equation_has_no_zero(const Equations& equations, const std::vector<Jet>& nodes) {
  const std::vector<uint32_t> uses = equations.graph.use_counts(equations.terms);
  std::vector<Ring> rings(uses.size());
  for (NodeId id = 0; id < uses.size(); ++id) {
    if (uses[id] == 0) continue;
    const Node& node = equations.graph[id];
    const Model& disc = nodes[id].value;
    const Interval size = disc.c[0].modulus();
    Ring& ring = rings[id];
    ring.high = size + disc.radius;
    ring.tighten({size - disc.radius, ring.high});
    if (node.kind == NodeKind::sum) ring.tighten(ring_of_sum(node.terms, rings));
    if (node.kind == NodeKind::product) ring.tighten(ring_of_product(node.factors, rings));
    if (node.kind != NodeKind::function || !is_entire(node.function) || node.function == Function::pi) continue;
    const Term& argument = node.terms[0];
    ring.tighten(ring_of_entire(node.function,
                                multiply(Model(Rectangle(argument.coefficient, 64)), nodes[argument.node].value, 0)));
  }
  return std::ranges::any_of(equations.terms, [&](const Term& equation) {
    return !equation.is_zero() && below(Interval(), rings[equation.node].low);
  });
}

}  // namespace sure::verify
