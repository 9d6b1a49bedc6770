#include "exact/inconsistency.hpp"

#include "exact/integer_matrix.hpp"
// After the rest of FLINT.
#include <flint/nmod_mat.h>

namespace sure {
namespace {

constexpr size_t kMostEntries = 1'000'000;

using Expansions = std::vector<const Polynomial*>;

/// Drops each equation that has a monomial which no other has, since it takes no part in such a combination.
/// Returns the number of each monomial but 1 that is left.
std::map<Monomial, size_t> drop_independent(Expansions& rows) {
  for (std::map<Monomial, size_t> uses;; uses.clear()) {
    for (const Polynomial* row : rows) {
      for (const auto& term : *row) ++uses[term.first];
    }
    uses.erase(Monomial());
    const auto is_own = [&](const auto& term) { return !term.first.empty() && uses.at(term.first) == 1; };
    if (std::erase_if(rows, [&](const Polynomial* row) { return std::any_of(row->begin(), row->end(), is_own); }) > 0)
      continue;
    size_t next = 0;
    for (auto& entry : uses) entry.second = next++;
    return uses;
  }
}

/// Each complex entry becomes a real block of two by two. Constant terms go to column `constants`, if there is one.
void fill(IntegerMatrix& matrix, const Expansions& rows, const std::map<Monomial, size_t>& columns,
          std::optional<size_t> constants) {
  for (size_t i = 0; i < rows.size(); ++i) {
    mpz_class scale = 1;
    for (const auto& [monomial, c] : *rows[i]) scale = lcm(scale, lcm(c.re.get_den(), c.im.get_den()));
    for (const auto& [monomial, c] : *rows[i]) {
      const std::optional<size_t> j = monomial.empty() ? constants : columns.at(monomial);
      if (!j) continue;
      fmpz_set_mpz(matrix(2 * i, 2 * *j), mpq_class(c.re * scale).get_num_mpz_t());
      fmpz_set_mpz(matrix(2 * i, 2 * *j + 1), mpq_class(c.im * scale).get_num_mpz_t());
      fmpz_neg(matrix(2 * i + 1, 2 * *j), matrix(2 * i, 2 * *j + 1));
      fmpz_set(matrix(2 * i + 1, 2 * *j + 1), matrix(2 * i, 2 * *j));
    }
  }
}

bool has_independent_rows_modulo_a_prime(IntegerMatrix& matrix) {
  nmod_mat_t residues;
  nmod_mat_init(residues, matrix.get()->r, matrix.get()->c, 1'000'000'007);
  fmpz_mat_get_nmod_mat(residues, matrix.get());
  const bool independent = nmod_mat_rank(residues) == matrix.get()->r;
  nmod_mat_clear(residues);
  return independent;
}

}  // namespace

bool is_inconsistent(const System& system) {
  Expansions rows;
  size_t terms = 0;
  for (const std::optional<Polynomial>& expansion : system.expansions()) {
    if (!expansion) continue;
    rows.push_back(&*expansion);
    terms += expansion->size();
  }
  if (rows.size() * terms > kMostEntries)
    std::erase_if(rows, [&](const Polynomial* row) { return degree_of(*row, system.input_count()) > 1; });
  const std::map<Monomial, size_t> columns = drop_independent(rows);
  if (rows.empty()) return false;
  const FlintScope scope;
  IntegerMatrix without_constants(2 * rows.size(), 2 * columns.size() + 2);
  fill(without_constants, rows, columns, std::nullopt);
  if (has_independent_rows_modulo_a_prime(without_constants)) return false;
  IntegerMatrix whole(2 * rows.size(), 2 * columns.size() + 2);
  fill(whole, rows, columns, columns.size());
  return fmpz_mat_rank(whole.get()) > fmpz_mat_rank(without_constants.get());
}

}  // namespace sure
