#include "exact/kronecker.hpp"

#include <cmath>
#include <utility>

#include "exact/uni_poly.hpp"

namespace sure {
namespace {

/// Evaluates the homogenised circuit at (Q', numerators), up to multiples of Q.
class Substitution {
 public:
  Substitution(const Kronecker& points, ExactWork& work) : work_(work), minimal_(points.minimal) {
    if (points.form.size() == 1 && !points.form[0].is_zero()) {
      denominator_ = UniPoly::constant(points.form[0]);
      inputs_.push_back(UniPoly::unknown());
      return;
    }
    denominator_ = minimal_.derivative();
    mpz_class common = denominator_.denominator();
    for (const Coefficients& numerator : points.numerators)
      common = lcm(common, inputs_.emplace_back(numerator).denominator());
    // Integers spare the greatest common divisors.
    const Exact scale{mpq_class(common)};
    denominator_ = multiply(scale, denominator_, work_);
    for (UniPoly& input : inputs_) input = multiply(scale, input, work_);
  }

  /// Each value is that of the equation times a unit modulo Q.
  std::vector<UniPoly> evaluate(const System& system) {
    system.require_rational_coefficients("exact arithmetic");
    const Graph& graph = system.graph();
    uses_ = graph.use_counts(system.equations());
    values_.assign(graph.size(), {});
    for (NodeId id = 0; id < graph.size(); ++id) {
      if (uses_[id] == 0) continue;
      const Node& node = graph[id];
      UniPoly value = node.kind == NodeKind::input ? inputs_[node.input]
                      : node.kind == NodeKind::sum ? sum(graph, node)
                                                   : UniPoly::constant(1);
      for (const Factor& factor : node.factors) {
        value = product(value, raised(values_[factor.node], factor.exponent));
        release(factor.node);
      }
      live_bits_ += value.bits();
      work_.make(live_bits_ / 4, 0);
      values_[id] = std::move(value);
    }
    std::vector<UniPoly> outputs;
    for (const Term& equation : system.equations())
      outputs.push_back(equation.is_zero() ? UniPoly() : values_[equation.node]);
    return outputs;
  }

 private:
  void release(NodeId id) {
    if (--uses_[id] == 0) live_bits_ -= std::exchange(values_[id], {}).bits();
  }

  /// A remainder is deg Q times higher than what it came from, so it pays only for a longer product than that.
  UniPoly product(const UniPoly& a, const UniPoly& b) {
    UniPoly whole = multiply(a, b, work_);
    if (whole.degree() <= minimal_.degree() * minimal_.degree()) return whole;
    return remainder(std::move(whole), minimal_, work_);
  }

  UniPoly raised(UniPoly base, uint64_t exponent) {
    UniPoly result = UniPoly::constant(1);
    for (; exponent != 0; exponent >>= 1) {
      if ((exponent & 1) != 0) result = product(result, base);
      if (exponent > 1) base = product(base, base);
    }
    return result;
  }

  /// By Horner's rule in the denominator.
  UniPoly sum(const Graph& graph, const Node& node) {
    std::multimap<uint64_t, const Term*> by_degree;
    for (const Term& term : node.terms) by_degree.emplace(graph[term.node].degree, &term);
    UniPoly total;
    uint64_t reached = by_degree.begin()->first;
    for (const auto& [degree, term] : by_degree) {
      if (degree > reached) total = product(total, raised(denominator_, degree - reached));
      reached = degree;
      total += multiply(term->coefficient, values_[term->node], work_);
      work_.make(total.bits(), 0.1);
      release(term->node);
    }
    return total;
  }

  ExactWork& work_;
  UniPoly minimal_;
  UniPoly denominator_;
  std::vector<UniPoly> inputs_;
  std::vector<UniPoly> values_;
  std::vector<uint32_t> uses_;
  double live_bits_ = 0;
};

Vanishing vanishing_of(const UniPoly& value, const UniPoly& factor, ExactWork& work) {
  if (divides(factor, value, work)) return Vanishing::everywhere;
  const bool may_split = factor.is_real() && factor.degree() % 2 == 0 && !value.is_real();
  return may_split && divides(factor, multiply(value, value.conjugate(), work), work) ? Vanishing::half
                                                                                      : Vanishing::nowhere;
}

void insist(bool holds, const std::string& otherwise) {
  if (!holds) throw Mismatch(otherwise);
}

}  // namespace

bool Kronecker::is_rational() const {
  const auto is_real = [](const Coefficients& list) { return std::ranges::all_of(list, &Exact::is_real); };
  return is_real(form) && is_real(minimal) && std::ranges::all_of(numerators, is_real);
}

bool is_gaussian(const Kronecker& points, const System& system) { return !system.is_real() || !points.is_rational(); }

std::vector<Coefficients> check_representation(const Kronecker& points, const System& system, ExactWork& work) {
  const size_t n = system.input_count();
  insist(points.form.size() == n && points.numerators.size() == n,
         "it needs a weight and a numerator for each variable");
  insist(!points.minimal.empty() && points.minimal.back().is_one(), "the minimal polynomial is not monic");
  for (const Coefficients& numerator : points.numerators)
    insist(numerator.size() <= points.degree(), "a numerator's degree is not below that of the minimal polynomial");
  if (points.degree() == 0) return {};

  const FlintScope scope;
  const UniPoly minimal(points.minimal);
  UniPoly defect = multiply(UniPoly::unknown(), minimal.derivative(), work);
  for (size_t i = 0; i < n; ++i) defect -= multiply(points.form[i], UniPoly(points.numerators[i]), work);
  insist(divides(minimal, defect, work), "the linear form does not give back u");
  const std::vector<UniPoly> values = Substitution(points, work).evaluate(system);
  for (size_t i = 0; i < values.size(); ++i)
    insist(divides(minimal, values[i], work), "its points miss equation " + std::to_string(i + 1));

  std::vector<Coefficients> factors;
  UniPoly whole = UniPoly::constant(1);
  for (const UniPoly& factor :
       is_gaussian(points, system) ? gaussian_factors(minimal, work) : rational_factors(minimal, work)) {
    whole = multiply(whole, factor, work);
    factors.push_back(factor.coefficients());
  }
  insist((whole - minimal).is_zero(), "the minimal polynomial is not squarefree");
  return factors;
}

std::vector<std::vector<Vanishing>> vanishing(const Kronecker& points, const std::vector<Coefficients>& factors,
                                              const System& polynomials, ExactWork& work) {
  std::vector<std::vector<Vanishing>> table(polynomials.equations().size());
  if (factors.empty()) return table;
  const FlintScope scope;
  const std::vector<UniPoly> values = Substitution(points, work).evaluate(polynomials);
  for (const Coefficients& coefficients : factors) {
    const UniPoly factor(coefficients);
    for (size_t i = 0; i < values.size(); ++i) table[i].push_back(vanishing_of(values[i], factor, work));
  }
  return table;
}

bool is_self_conjugate(const Kronecker& points, const Coefficients& factor, ExactWork& work) {
  if (points.is_rational() || !std::ranges::all_of(factor, &Exact::is_real))
    return std::ranges::all_of(factor, &Exact::is_real);
  const FlintScope scope;
  const UniPoly modulus(factor);
  const UniPoly mirrored = UniPoly(points.minimal).derivative().conjugate();
  return std::ranges::all_of(points.numerators, [&](const Coefficients& numerator) {
    const UniPoly top = multiply(UniPoly(numerator), mirrored, work);
    return divides(modulus, top - top.conjugate(), work);
  });
}

std::vector<Coefficients> coordinates_modulo(const Kronecker& points, const Coefficients& modulus, ExactWork& work) {
  if (modulus.size() == 1) return std::vector<Coefficients>(points.numerators.size());
  const FlintScope scope;
  const UniPoly divisor(modulus);
  const UniPoly scale = inverse(remainder(UniPoly(points.minimal).derivative(), divisor, work), divisor, work);
  std::vector<Coefficients> coordinates;
  double bits = 0;
  for (const Coefficients& numerator : points.numerators) {
    const UniPoly top = remainder(UniPoly(numerator), divisor, work);
    const UniPoly coordinate = remainder(multiply(top, scale, work), divisor, work);
    work.make(bits += coordinate.bits(), 0);
    work.make(coordinate.bits(), std::sqrt(coordinate.height()) / 4);
    coordinates.push_back(coordinate.coefficients());
  }
  return coordinates;
}

Kronecker united(const Kronecker& a, const Kronecker& b, ExactWork& work) {
  if (a.degree() == 0) return b;
  const FlintScope scope;
  const UniPoly first(a.minimal);
  const UniPoly second(b.minimal);
  Kronecker both{a.form, multiply(first, second, work).coefficients(), {}};
  for (size_t i = 0; i < a.numerators.size(); ++i) {
    const UniPoly top =
        multiply(UniPoly(a.numerators[i]), second, work) + multiply(UniPoly(b.numerators[i]), first, work);
    both.numerators.emplace_back(top.coefficients()).resize(both.degree());
  }
  return both;
}

}  // namespace sure
