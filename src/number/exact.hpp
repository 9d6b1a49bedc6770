// Gaussian rationals: the exact constants of circuits.
#pragma once

#include <gmpxx.h>

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace sure {

/// Arithmetic throws past kMaxConstantBits, because GMP would abort when memory runs out.
struct Exact {
  mpq_class re;
  mpq_class im;

  Exact() = default;
  Exact(long value) : re(value) {}
  Exact(mpq_class real, mpq_class imaginary = 0) : re(std::move(real)), im(std::move(imaginary)) {}

  [[nodiscard]] bool is_zero() const { return sgn(re) == 0 && sgn(im) == 0; }
  [[nodiscard]] bool is_one() const { return re == 1 && sgn(im) == 0; }
  [[nodiscard]] bool is_real() const { return sgn(im) == 0; }
  [[nodiscard]] size_t bits() const;
  [[nodiscard]] size_t hash() const;
  /// An estimate of log2 of the modulus, for guesses; minus infinity for zero.
  [[nodiscard]] double log2_modulus() const;

  Exact& operator+=(const Exact& other);
  friend bool operator==(const Exact& a, const Exact& b) { return a.re == b.re && a.im == b.im; }
};

using ExactPoint = std::vector<Exact>;

struct ExactDisc {
  Exact center;
  mpq_class radius;
};

Exact operator+(Exact a, const Exact& b);
Exact operator-(const Exact& a);
Exact operator-(const Exact& a, const Exact& b);
Exact operator*(const Exact& a, const Exact& b);
Exact operator/(const Exact& a, const Exact& b);
Exact power(const Exact& base, uint64_t exponent);
Exact power_of_two(long exponent);
mpq_class squared_modulus(const Exact& z);

/// The value of a finite double; anything else is an error.
mpq_class exact_from_double(double value);

/// The length of the unsigned decimal literal (12, 1.5, .5e-3, 1.5D3) that starts `text`, or 0.
size_t decimal_length(std::string_view text);

/// Reads a signed decimal literal or a quotient of two, exactly.
mpq_class parse_rational(std::string_view text);

/// In the input syntax: 3/4, -2*I, 1/2 + 3*I.
std::string to_text(const Exact& value);

}  // namespace sure
