// Polynomials in one unknown over the Gaussian rationals, in FLINT, for this folder alone.
#pragma once

#include "exact/exact_work.hpp"
#include "exact/integer_matrix.hpp"
#include "number/exact.hpp"
// After the rest of FLINT.
#include <flint/fmpq.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpz_poly.h>

namespace sure {

class UniPoly {
 public:
  UniPoly();
  /// Lowest degree first.
  explicit UniPoly(const std::vector<Exact>& coefficients);
  UniPoly(const UniPoly& other);
  UniPoly(UniPoly&& other) noexcept : UniPoly() { swap(other); }
  UniPoly& operator=(UniPoly other) noexcept {
    swap(other);
    return *this;
  }
  ~UniPoly();

  static UniPoly constant(const Exact& value) { return UniPoly(std::vector{value}); }
  static UniPoly unknown() { return UniPoly(std::vector<Exact>{0, 1}); }

  /// -1 for zero.
  [[nodiscard]] long degree() const { return std::max(re_->length, im_->length) - 1; }
  [[nodiscard]] bool is_zero() const { return degree() < 0; }
  [[nodiscard]] bool is_real() const { return im_->length == 0; }
  /// The bits of the largest coefficient, over a common denominator and with it.
  [[nodiscard]] double height() const;
  [[nodiscard]] double bits() const { return static_cast<double>(degree() + 1) * (height() + 64); }
  [[nodiscard]] mpz_class denominator() const;
  [[nodiscard]] Exact coefficient(long power) const;
  [[nodiscard]] std::vector<Exact> coefficients() const;

  [[nodiscard]] UniPoly derivative() const;
  [[nodiscard]] UniPoly conjugate() const;
  [[nodiscard]] UniPoly real_part() const;
  /// Divides integer coefficients by 2^count, rounding toward zero.
  void drop_bits(long count);

  UniPoly& operator+=(const UniPoly& other);
  UniPoly& operator-=(const UniPoly& other);

  friend UniPoly multiply(const UniPoly& a, const UniPoly& b, ExactWork& work);
  friend UniPoly quotient(const UniPoly& a, const UniPoly& divisor, ExactWork& work);
  friend bool divides(const UniPoly& divisor, const UniPoly& a, ExactWork& work);
  /// Throws unless `a` is coprime to the modulus.
  friend UniPoly inverse(const UniPoly& a, const UniPoly& modulus, ExactWork& work);
  /// The monic irreducible factors over Q of a real polynomial, by degree. Empty unless it is squarefree.
  friend std::vector<UniPoly> rational_factors(const UniPoly& a, ExactWork& work);

 private:
  void swap(UniPoly& other) noexcept;

  fmpq_poly_t re_;
  fmpq_poly_t im_;
};

inline UniPoly operator+(UniPoly a, const UniPoly& b) { return std::move(a += b); }
inline UniPoly operator-(UniPoly a, const UniPoly& b) { return std::move(a -= b); }
UniPoly multiply(const Exact& factor, const UniPoly& a, ExactWork& work);
UniPoly remainder(UniPoly a, const UniPoly& divisor, ExactWork& work);

/// The monic irreducible factors over Q(i) of a monic polynomial. Empty unless it is shown to be squarefree.
std::vector<UniPoly> gaussian_factors(const UniPoly& a, ExactWork& work);

}  // namespace sure
