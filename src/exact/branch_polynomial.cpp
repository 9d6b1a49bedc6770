#include "exact/branch_polynomial.hpp"

// FLINT needs GMP's header first; gmpxx.h above has brought it.
#include <flint/flint.h>
#include <flint/fmpz.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_poly.h>
#include <flint/nmod_mat.h>
#include <flint/ulong_extras.h>

#include <algorithm>
#include <array>
#include <utility>

namespace sure {
namespace {

constexpr size_t kLargestMatrix = 60;
constexpr double kLargestDegree = 4000;

/// A prime, and a square root of -1 modulo it.
constexpr uint64_t kPrime = 998'244'353;
constexpr uint64_t kImaginaryUnit = 911'660'635;
static_assert(kImaginaryUnit * kImaginaryUnit % kPrime == kPrime - 1);

/// The polynomials in the kept unknown u, the parameter t, and a symbol for the imaginary unit.
class Ring {
 public:
  enum Symbol : slong { kUnknown, kParameter, kImaginary };
  using Exponents = std::array<ulong, 3>;

  Ring() { fmpz_mpoly_ctx_init(context_, 3, ORD_LEX); }
  ~Ring() {
    fmpz_mpoly_ctx_clear(context_);
    flint_cleanup();  // this thread's caches
  }
  Ring(const Ring&) = delete;
  Ring& operator=(const Ring&) = delete;

  operator const fmpz_mpoly_ctx_struct*() const { return context_; }

 private:
  fmpz_mpoly_ctx_t context_;
};

class Integer {
 public:
  explicit Integer(const mpz_class& value = 0) {
    fmpz_init(value_);
    fmpz_set_mpz(value_, value.get_mpz_t());
  }
  ~Integer() { fmpz_clear(value_); }
  Integer(const Integer&) = delete;
  Integer& operator=(const Integer&) = delete;

  fmpz* get() { return value_; }
  [[nodiscard]] mpz_class value() const {
    mpz_class result;
    fmpz_get_mpz(result.get_mpz_t(), value_);
    return result;
  }

 private:
  fmpz_t value_;
};

class Element {
 public:
  explicit Element(const Ring& ring) : ring_(ring) { fmpz_mpoly_init(value_, ring_); }
  Element(const Element& other) : Element(other.ring_) { fmpz_mpoly_set(value_, other.value_, ring_); }
  Element& operator=(const Element&) = delete;
  ~Element() { fmpz_mpoly_clear(value_, ring_); }

  fmpz_mpoly_struct* get() { return value_; }
  [[nodiscard]] const fmpz_mpoly_struct* get() const { return value_; }
  [[nodiscard]] slong degree(Ring::Symbol symbol) const { return fmpz_mpoly_degree_si(value_, symbol, ring_); }
  [[nodiscard]] bool is_zero() const { return fmpz_mpoly_is_zero(value_, ring_) != 0; }

  void add_term(const mpz_class& coefficient, const Ring::Exponents& exponents) {
    Integer old;
    fmpz_mpoly_get_coeff_fmpz_ui(old.get(), value_, exponents.data(), ring_);
    fmpz_mpoly_set_coeff_fmpz_ui(value_, Integer(old.value() + coefficient).get(), exponents.data(), ring_);
  }

  /// With the symbol's square replaced by -1, and the symbol itself by `sign` times it.
  [[nodiscard]] Element reduced(int sign = 1) const {
    Element result(ring_);
    for (auto [exponents, coefficient] : terms()) {
      const ulong power = exponents[Ring::kImaginary];
      exponents[Ring::kImaginary] = power % 2;
      result.add_term(coefficient * (power % 4 < 2 ? 1 : -1) * (power % 2 == 1 ? sign : 1), exponents);
    }
    return result;
  }

  [[nodiscard]] std::vector<std::pair<Ring::Exponents, mpz_class>> terms() const {
    std::vector<std::pair<Ring::Exponents, mpz_class>> all(static_cast<size_t>(fmpz_mpoly_length(value_, ring_)));
    for (size_t k = 0; k < all.size(); ++k) {
      Integer coefficient;
      fmpz_mpoly_get_term_coeff_fmpz(coefficient.get(), value_, static_cast<slong>(k), ring_);
      fmpz_mpoly_get_term_exp_ui(all[k].first.data(), value_, static_cast<slong>(k), ring_);
      all[k].second = coefficient.value();
    }
    return all;
  }

  /// The value modulo kPrime, given those of the symbols.
  [[nodiscard]] uint64_t residue(const std::array<uint64_t, 3>& at) const {
    uint64_t sum = 0;
    for (const auto& [exponents, coefficient] : terms()) {
      uint64_t term = mpz_fdiv_ui(coefficient.get_mpz_t(), kPrime);
      for (size_t k = 0; k < 3; ++k) term = term * n_powmod(at[k], static_cast<slong>(exponents[k]), kPrime) % kPrime;
      sum = (sum + term) % kPrime;
    }
    return sum;
  }

 private:
  const Ring& ring_;
  fmpz_mpoly_t value_;
};

using Powers = std::vector<uint32_t>;
using Rows = std::vector<std::vector<Element>>;

/// An equation with integer coefficients: for each power of the unknowns, a polynomial in t.
std::map<Powers, Element> cleared(const Polynomial& equation, size_t n, const Ring& ring) {
  mpz_class scale = 1;
  for (const auto& [monomial, coefficient] : equation)
    scale = lcm(lcm(scale, coefficient.re.get_den()), coefficient.im.get_den());
  std::map<Powers, Element> result;
  for (const auto& [monomial, coefficient] : equation) {
    Powers powers(n + 1);
    for (const Factor& factor : monomial) powers[factor.node] = factor.exponent;
    const ulong of_parameter = powers.back();
    powers.pop_back();
    Element& entry = result.try_emplace(powers, ring).first->second;
    entry.add_term(mpq_class(coefficient.re * scale).get_num(), {0, of_parameter, 0});
    entry.add_term(mpq_class(coefficient.im * scale).get_num(), {0, of_parameter, 1});
  }
  return result;
}

/// Numbers the monomials in n unknowns up to a degree. Empty if they are too many.
std::map<Powers, size_t> monomials_up_to(size_t n, uint64_t degree) {
  std::map<Powers, size_t> columns;
  Powers powers(n);
  for (uint64_t total = 0; columns.size() <= kLargestMatrix;) {
    columns.emplace(powers, columns.size());
    size_t i = 0;
    for (; i < n && total == degree; ++i) total -= std::exchange(powers[i], 0);
    if (i == n) return columns;
    ++powers[i];
    ++total;
  }
  return {};
}

uint64_t determinant_residue(const Rows& rows, const std::array<uint64_t, 3>& at) {
  std::vector<uint64_t> residues;
  for (const std::vector<Element>& row : rows) {
    for (const Element& entry : row) residues.push_back(entry.residue(at));
  }
  const auto size = static_cast<slong>(rows.size());
  nmod_mat_t matrix;
  nmod_mat_init(matrix, size, size, kPrime);
  for (slong k = 0; k < size * size; ++k) nmod_mat_entry(matrix, k / size, k % size) = residues[k];
  const uint64_t value = nmod_mat_det(matrix);
  nmod_mat_clear(matrix);
  return value;
}

/// True only if the determinant's degree in t is above `degree`, and then nearly always. A sum of the rows' degrees
/// would miss cancellation, and refuse families that are cheap.
bool exceeds_degree(const Rows& rows, size_t degree, Team& team) {
  constexpr uint64_t kAnyUnknown = 314'159'265;
  constexpr uint64_t kAnyParameter = 271'828'182;
  std::vector<uint64_t> differences;
  while (differences.size() < degree + 2) {
    team.poll();
    differences.push_back(determinant_residue(rows, {kAnyUnknown, kAnyParameter + differences.size(), kImaginaryUnit}));
    for (size_t k = differences.size() - 1; k-- > 0;)
      differences[k] = (differences[k + 1] + kPrime - differences[k]) % kPrime;
  }
  return differences[0] != 0;
}

/// Bareiss's elimination, up to sign.
Element determinant(Rows rows, const Ring& ring, Team& team) {
  Element divisor(ring);
  fmpz_mpoly_one(divisor.get(), ring);
  Element first(ring);
  Element second(ring);
  for (size_t k = 0; k < rows.size(); ++k) {
    const auto pivot = std::find_if(rows.begin() + static_cast<long>(k), rows.end(),
                                    [&](const auto& row) { return !row[k].is_zero(); });
    if (pivot == rows.end()) return Element(ring);
    pivot->swap(rows[k]);
    for (size_t i = k + 1; i < rows.size(); ++i) {
      for (size_t j = k + 1; j < rows.size(); ++j) {
        team.poll();
        fmpz_mpoly_mul(first.get(), rows[k][k].get(), rows[i][j].get(), ring);
        fmpz_mpoly_mul(second.get(), rows[i][k].get(), rows[k][j].get(), ring);
        fmpz_mpoly_sub(first.get(), first.get(), second.get(), ring);
        if (fmpz_mpoly_divides(rows[i][j].get(), first.get(), divisor.get(), ring) == 0) return Element(ring);
      }
    }
    fmpz_mpoly_set(divisor.get(), rows[k][k].get(), ring);
  }
  return divisor;
}

/// The determinant of Macaulay's matrix of the equations and u - z_0: their resultant times a factor without u.
/// Zero if the matrix is too large, or is seen to give a degree in t above `largest_degree`.
Element eliminant(const System& family, size_t largest_degree, const Ring& ring, Team& team) {
  const size_t n = family.variables().size();
  std::vector<std::map<Powers, Element>> equations;
  uint64_t degree = 1;
  for (size_t i = 0; i < n; ++i) {
    equations.push_back(cleared(family.expansions()[i].value_or(Polynomial{}), n, ring));
    degree += family.degrees()[i] - 1;
  }
  if (n == 1) {
    Element curve(ring);
    for (const auto& [powers, entry] : equations[0]) {
      for (const auto& [exponents, coefficient] : entry.terms())
        curve.add_term(coefficient, {powers[0], exponents[1], exponents[2]});
    }
    return curve;
  }
  const std::map<Powers, size_t> columns = monomials_up_to(n, degree);
  if (columns.empty()) return Element(ring);
  Rows rows;
  Rows rows_with_unknown;
  for (const auto& [monomial, column] : columns) {
    std::vector<Element> row(columns.size(), Element(ring));
    Powers shift = monomial;
    size_t i = 0;
    while (i < n && monomial[i] < family.degrees()[i]) ++i;
    if (i == n) {
      ++shift[0];
      row[column].add_term(1, {1, 0, 0});
      row[columns.at(shift)].add_term(-1, {0, 0, 0});
      rows_with_unknown.push_back(std::move(row));
      continue;
    }
    shift[i] -= static_cast<uint32_t>(family.degrees()[i]);
    for (const auto& [powers, entry] : equations[i]) {
      Powers product = powers;
      for (size_t j = 0; j < n; ++j) product[j] += shift[j];
      fmpz_mpoly_set(row[columns.at(product)].get(), entry.get(), ring);
    }
    rows.push_back(std::move(row));
  }
  // Last, so that most of the elimination is without u.
  for (std::vector<Element>& row : rows_with_unknown) rows.push_back(std::move(row));
  if (exceeds_degree(rows, largest_degree, team)) return Element(ring);
  return determinant(std::move(rows), ring, team).reduced();
}

System changed(const System& family, const CoordinateChange& change) {
  const size_t n = family.variables().size();
  Graph graph;
  Terms inputs = graph.inputs(0, n + 1);
  for (size_t i = 0; i < n; ++i) {
    Terms form;
    for (size_t j = 0; j < n; ++j) form.push_back(Exact(change.at(i).at(j)) * graph.input(j));
    inputs[i] = graph.sum(std::move(form));
  }
  const Terms equations = graph.copy_from(family.graph(), family.equations(), inputs);
  return {graph, equations, family.variables(), family.parameters()};
}

bool is_invertible(const CoordinateChange& change, const Ring& ring, Team& team) {
  Rows rows;
  for (const std::vector<long>& row : change) {
    rows.emplace_back();
    for (const long entry : row) rows.back().emplace_back(ring).add_term(entry, {0, 0, 0});
  }
  return !determinant(std::move(rows), ring, team).is_zero();
}

System squarefree_system(const Element& polynomial, const std::string& name) {
  fmpz_poly_t whole;
  fmpz_poly_t repeated;
  fmpz_poly_init(whole);
  fmpz_poly_init(repeated);
  for (const auto& [exponents, coefficient] : polynomial.terms()) {
    fmpz_poly_set_coeff_fmpz(whole, static_cast<slong>(exponents[Ring::kParameter]), Integer(coefficient).get());
  }
  fmpz_poly_derivative(repeated, whole);
  fmpz_poly_gcd(repeated, whole, repeated);
  fmpz_poly_div(whole, whole, repeated);
  std::vector<mpz_class> coefficients(static_cast<size_t>(fmpz_poly_length(whole)));
  for (size_t k = 0; k < coefficients.size(); ++k) fmpz_get_mpz(coefficients[k].get_mpz_t(), whole->coeffs + k);
  fmpz_poly_clear(repeated);
  fmpz_poly_clear(whole);

  Graph graph;
  Terms terms;
  for (size_t k = 0; k < coefficients.size(); ++k)
    terms.push_back(Exact(mpq_class(coefficients[k])) * graph.power(graph.input(0), k));
  const Term sum = graph.sum(std::move(terms));
  return {graph, {sum}, {name}};
}

}  // namespace

std::optional<System> branch_polynomial(const System& family, const CoordinateChange& change, Team& team) {
  family.require_square(1);
  const mpz_class roots = family.bezout_number();
  if (roots == 0 || roots > kLargestDegree || !family.is_expanded()) return std::nullopt;
  const Ring ring;
  if (!is_invertible(change, ring, team)) return std::nullopt;
  const System source = changed(family, change);
  if (!source.is_expanded() || source.degrees() != family.degrees()) return std::nullopt;

  const auto largest_degree = static_cast<slong>(kLargestDegree / (2 * roots.get_d()));
  const Element kept = eliminant(source, largest_degree, ring, team);
  if (kept.degree(Ring::kUnknown) != roots || kept.degree(Ring::kParameter) > largest_degree) return std::nullopt;
  team.poll();
  // The resultant with the derivative is the discriminant times the leading coefficient, so it has the poles too.
  Element derivative(ring);
  Element resultant(ring);
  fmpz_mpoly_derivative(derivative.get(), kept.get(), Ring::kUnknown, ring);
  if (roots == 1) {
    fmpz_mpoly_set(resultant.get(), derivative.get(), ring);
  } else if (fmpz_mpoly_resultant(resultant.get(), kept.get(), derivative.get(), Ring::kUnknown, ring) == 0) {
    return std::nullopt;
  }
  team.poll();
  Element norm = resultant.reduced();
  if (norm.is_zero()) return std::nullopt;
  if (norm.degree(Ring::kImaginary) > 0) fmpz_mpoly_mul(norm.get(), norm.get(), resultant.reduced(-1).get(), ring);
  return squarefree_system(norm.reduced(), family.parameters()[0]);
}

}  // namespace sure
