// cmocka from C++, and seeded numbers that are hard on rounding.
#pragma once

#include <complex>
#include <csetjmp>
#include <cstdarg>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "base/random.hpp"
#include "number/disc.hpp"

extern "C" {
#include <cmocka.h>
}
#undef fail
#undef skip

namespace sure::test {

using Tests = std::vector<CMUnitTest>;

inline int run(const char* name, const Tests& tests) {
  return _cmocka_run_group_tests(name, tests.data(), tests.size(), nullptr, nullptr);
}

/// Has `bits` random bits, and an exponent near `exponent`.
inline BigFloat random_float(Random& random, long exponent, mpfr_prec_t bits = 300) {
  mpz_class mantissa = 1;
  for (mpfr_prec_t k = 0; k < bits; k += 30) mantissa = (mantissa << 30) + random.between(0, (1 << 30) - 1);
  BigFloat value(mpq_class(random.below(2) == 0 ? mantissa : mpz_class(-mantissa)), bits, MPFR_RNDN);
  mpfr_set_exp(value.get(), exponent + random.between(-2, 2));
  return value;
}

inline BigComplex random_complex(Random& random, long exponent, mpfr_prec_t bits = 300) {
  return {random_float(random, exponent, bits), random_float(random, exponent, bits)};
}

/// z * 2^exponent.
inline Exact exact_of(const std::complex<double>& z, long exponent = 0) {
  return to_exact({shifted(BigFloat(z.real()), exponent), shifted(BigFloat(z.imag()), exponent)});
}

/// An exact point of the unit circle.
inline Exact random_direction(Random& random) {
  const Exact z(random.between(-20, 20), random.between(1, 20));
  return z / Exact(z.re, -z.im);
}

/// Whether |z| <= bound, exactly. A bound that is not finite claims nothing.
inline bool is_within(const Exact& z, const BigFloat& bound) {
  if (!bound.is_finite()) return true;
  const mpq_class limit = bound.to_rational();
  return squared_modulus(z) <= limit * limit;
}

inline bool holds(const Disc& disc, const Exact& z) { return is_within(to_exact(disc.center) - z, disc.radius); }

template <class Exception, class Action>
bool throws(Action action) {
  try {
    action();
  } catch (const Exception&) {
    return true;
  }
  return false;
}

Tests algebraic_tests();
Tests ball_tests();
Tests cell_tests();
Tests region_tests();
Tests large_lu_tests();
Tests count_tests();
Tests junction_tests();
Tests relay_tests();
Tests verifier_tests();
Tests disc_tests();
Tests function_tests();
Tests circuit_tests();
Tests box_tests();
Tests group_tests();
Tests cluster_tests();
Tests mixed_volume_tests();

}  // namespace sure::test
