// Single complex balls of any precision: what passes between the kernels, and what results are made of.
// Every operation contains the exact result for all points of its operands (docs/proofs.md, "Discs").
#pragma once

#include <vector>

#include "number/big_float.hpp"
#include "number/exact.hpp"

namespace sure {

struct BigComplex {
  BigFloat re;
  BigFloat im;
};

struct Disc {
  BigComplex center;
  BigFloat radius;
};

using Polydisc = std::vector<Disc>;

BigFloat modulus_up(const BigComplex& z);
BigFloat modulus_down(const BigComplex& z);
BigFloat distance_up(const BigComplex& a, const BigComplex& b);
BigFloat distance_down(const BigComplex& a, const BigComplex& b);
Exact to_exact(const BigComplex& z);

Disc enclose(const Exact& value, mpfr_prec_t bits);
Polydisc enclose(const ExactPoint& point, mpfr_prec_t bits);
/// exp(2 pi i numerator / denominator).
Disc root_of_unity(unsigned long numerator, unsigned long denominator, mpfr_prec_t bits);

Disc add(const Disc& a, const Disc& b, mpfr_prec_t bits);
Disc subtract(const Disc& a, const Disc& b, mpfr_prec_t bits);
Disc multiply(const Disc& a, const Disc& b, mpfr_prec_t bits);
/// Has an infinite radius when the disc may hold zero.
Disc reciprocal(const Disc& a, mpfr_prec_t bits);
/// a * 2^exponent.
Disc shifted(const Disc& a, long exponent);

// These say true only when it is proved.
bool excludes_zero(const Disc& a);
bool contains(const Disc& outer, const Disc& inner);
bool contains(const Polydisc& outer, const Polydisc& inner);
bool disjoint(const Disc& a, const Disc& b);
bool disjoint(const Polydisc& a, const Polydisc& b);

/// The largest precision among the centres.
mpfr_prec_t precision_of(const Polydisc& polydisc);

}  // namespace sure
