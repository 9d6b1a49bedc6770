#include "exact/uni_poly.hpp"

#include <flint/fmpz_poly_factor.h>
#include <flint/fmpz_vec.h>

#include <cmath>

namespace sure {
namespace {

void set_part(fmpq_poly_t part, const std::vector<Exact>& coefficients, mpq_class Exact::*which) {
  mpz_class common = 1;
  for (const Exact& c : coefficients) {
    if (mpz_divisible_p(common.get_mpz_t(), (c.*which).get_den_mpz_t()) != 0) continue;
    common = lcm(common, (c.*which).get_den());
    if (static_cast<double>(mpz_sizeinbase(common.get_mpz_t(), 2) * coefficients.size()) > ExactWork::kMostBits)
      throw Error(ErrorKind::not_proved, "its numbers would take too much memory");
  }
  const auto length = static_cast<slong>(coefficients.size());
  fmpq_poly_fit_length(part, length);
  for (slong k = 0; k < length; ++k) {
    const mpq_class& c = coefficients[k].*which;
    fmpz_set_mpz(part->coeffs + k, mpz_class(common / c.get_den() * c.get_num()).get_mpz_t());
  }
  fmpz_set_mpz(part->den, common.get_mpz_t());
  _fmpq_poly_set_length(part, length);
  _fmpq_poly_normalise(part);
}

mpz_class integer_of(const fmpz* value) {
  mpz_class result;
  fmpz_get_mpz(result.get_mpz_t(), value);
  return result;
}

mpq_class coefficient_of(const fmpq_poly_t part, long power) {
  if (power >= part->length) return 0;
  mpq_class value(integer_of(part->coeffs + power), integer_of(part->den));
  value.canonicalize();
  return value;
}

/// By Gauss's lemma, in integers. A quotient that exists is small, where a remainder would be huge.
bool divides_part(const fmpq_poly_t divisor, const fmpq_poly_t a) {
  fmpz_poly_t top;
  fmpz_poly_t bottom;
  fmpz_poly_t whole;
  for (fmpz_poly_struct* each : {top, bottom, whole}) fmpz_poly_init(each);
  fmpq_poly_get_numerator(top, a);
  fmpq_poly_get_numerator(bottom, divisor);
  fmpz_poly_primitive_part(bottom, bottom);
  const bool is_exact = fmpz_poly_divides(whole, top, bottom) != 0;
  for (fmpz_poly_struct* each : {top, bottom, whole}) fmpz_poly_clear(each);
  return is_exact;
}

/// Euclid's algorithm: the monic greatest common divisor g, and s with s a = g modulo b.
std::pair<UniPoly, UniPoly> euclid(UniPoly a, UniPoly b, bool wants_cofactor, ExactWork& work) {
  UniPoly of_a = wants_cofactor ? UniPoly::constant(1) : UniPoly();
  UniPoly of_b;
  while (!a.is_zero()) {
    const Exact scale = Exact(1) / a.coefficient(a.degree());
    a = multiply(scale, a, work);
    of_a = multiply(scale, of_a, work);
    const UniPoly times = quotient(b, a, work);
    b -= multiply(times, a, work);
    of_b -= multiply(times, of_a, work);
    std::swap(a, b);
    std::swap(of_a, of_b);
  }
  return {std::move(b), std::move(of_b)};
}

/// a(u + shift).
UniPoly translated(const UniPoly& a, const Exact& shift, ExactWork& work) {
  if (shift.is_zero()) return a;
  const UniPoly linear(std::vector<Exact>{shift, 1});
  UniPoly sum;
  for (long k = a.degree(); k >= 0; --k) sum = multiply(sum, linear, work) + UniPoly::constant(a.coefficient(k));
  return sum;
}

}  // namespace

UniPoly::UniPoly() {
  fmpq_poly_init(re_);
  fmpq_poly_init(im_);
}

UniPoly::UniPoly(const std::vector<Exact>& coefficients) : UniPoly() {
  set_part(re_, coefficients, &Exact::re);
  set_part(im_, coefficients, &Exact::im);
}

UniPoly::UniPoly(const UniPoly& other) : UniPoly() {
  fmpq_poly_set(re_, other.re_);
  fmpq_poly_set(im_, other.im_);
}

UniPoly::~UniPoly() {
  fmpq_poly_clear(re_);
  fmpq_poly_clear(im_);
}

void UniPoly::swap(UniPoly& other) noexcept {
  fmpq_poly_swap(re_, other.re_);
  fmpq_poly_swap(im_, other.im_);
}

double UniPoly::height() const {
  const auto of = [](const fmpq_poly_struct* part) {
    return std::labs(_fmpz_vec_max_bits(part->coeffs, part->length)) + static_cast<long>(fmpz_bits(part->den));
  };
  return static_cast<double>(std::max(of(re_), of(im_)));
}

mpz_class UniPoly::denominator() const { return lcm(integer_of(re_->den), integer_of(im_->den)); }

Exact UniPoly::coefficient(long power) const { return {coefficient_of(re_, power), coefficient_of(im_, power)}; }

std::vector<Exact> UniPoly::coefficients() const {
  std::vector<Exact> all;
  for (long k = 0; k <= degree(); ++k) all.push_back(coefficient(k));
  return all;
}

UniPoly UniPoly::derivative() const {
  UniPoly result;
  fmpq_poly_derivative(result.re_, re_);
  fmpq_poly_derivative(result.im_, im_);
  return result;
}

UniPoly UniPoly::conjugate() const {
  UniPoly result = *this;
  fmpq_poly_neg(result.im_, result.im_);
  return result;
}

UniPoly UniPoly::real_part() const {
  UniPoly result;
  fmpq_poly_set(result.re_, re_);
  return result;
}

void UniPoly::drop_bits(long count) {
  for (fmpq_poly_struct* part : {re_, im_}) {
    _fmpz_vec_scalar_tdiv_q_2exp(part->coeffs, part->coeffs, part->length, static_cast<ulong>(count));
    _fmpq_poly_normalise(part);
  }
}

UniPoly& UniPoly::operator+=(const UniPoly& other) {
  fmpq_poly_add(re_, re_, other.re_);
  if (!other.is_real()) fmpq_poly_add(im_, im_, other.im_);
  return *this;
}

UniPoly& UniPoly::operator-=(const UniPoly& other) {
  fmpq_poly_sub(re_, re_, other.re_);
  if (!other.is_real()) fmpq_poly_sub(im_, im_, other.im_);
  return *this;
}

UniPoly multiply(const UniPoly& a, const UniPoly& b, ExactWork& work) {
  UniPoly product;
  if (a.is_zero() || b.is_zero()) return product;
  const double height = a.height() + b.height() + 64;
  const double shorter = static_cast<double>(std::min(a.degree(), b.degree()) + 1);
  const double per_bit = std::min(4.0, shorter * std::sqrt(height) / 100);
  work.make(static_cast<double>(a.degree() + b.degree() + 1) * height,
            per_bit * (a.is_real() ? 1 : 2) * (b.is_real() ? 1 : 2));
  fmpq_poly_mul(product.re_, a.re_, b.re_);
  if (a.is_real() && b.is_real()) return product;
  UniPoly rest;
  fmpq_poly_mul(product.im_, a.re_, b.im_);
  fmpq_poly_mul(rest.re_, a.im_, b.im_);
  fmpq_poly_neg(rest.re_, rest.re_);
  fmpq_poly_mul(rest.im_, a.im_, b.re_);
  return std::move(product += rest);
}

UniPoly multiply(const Exact& factor, const UniPoly& a, ExactWork& work) {
  return factor.is_one() ? a : multiply(UniPoly::constant(factor), a, work);
}

UniPoly quotient(const UniPoly& a, const UniPoly& divisor, ExactWork& work) {
  UniPoly result;
  if (a.degree() < divisor.degree()) return result;
  const bool is_real = divisor.is_real();
  const UniPoly top = is_real ? a : multiply(a, divisor.conjugate(), work);
  const UniPoly bottom = is_real ? divisor : multiply(divisor, divisor.conjugate(), work);
  const auto length = static_cast<double>(a.degree() - divisor.degree() + 1);
  work.make(length * (top.height() + length * bottom.height()), 8);
  fmpq_poly_div(result.re_, top.re_, bottom.re_);
  fmpq_poly_div(result.im_, top.im_, bottom.re_);
  return result;
}

UniPoly remainder(UniPoly a, const UniPoly& divisor, ExactWork& work) {
  if (a.degree() >= divisor.degree()) a -= multiply(quotient(a, divisor, work), divisor, work);
  return a;
}

bool divides(const UniPoly& divisor, const UniPoly& a, ExactWork& work) {
  const bool is_real = divisor.is_real();
  const UniPoly top = is_real ? a : multiply(a, divisor.conjugate(), work);
  const UniPoly bottom = is_real ? divisor : multiply(divisor, divisor.conjugate(), work);
  // The quotient's coefficients may grow at each step by the size of the divisor's largest root.
  double growth = 0;
  const auto bits_at = [&](long k) { return static_cast<double>(fmpz_bits(bottom.re_->coeffs + k)); };
  for (long k = 0, d = bottom.degree(); k < d; ++k)
    growth = std::max(growth, (bits_at(k) - bits_at(d)) / static_cast<double>(d - k));
  const auto length = static_cast<double>(std::max(top.degree() - bottom.degree(), 0L));
  work.make(top.bits() + length * length * growth / 2, 10);
  return divides_part(bottom.re_, top.re_) && divides_part(bottom.re_, top.im_);
}

UniPoly inverse(const UniPoly& a, const UniPoly& modulus, ExactWork& work) {
  UniPoly common;
  UniPoly result;
  if (a.degree() > 0 && a.is_real() && modulus.is_real()) {
    const auto degree = static_cast<double>(modulus.degree());
    work.make(degree * degree * (a.height() + modulus.height()), 20 + degree / 4);
    UniPoly other;
    fmpq_poly_xgcd(common.re_, other.re_, result.re_, modulus.re_, a.re_);
  } else {
    std::tie(common, result) = euclid(a, modulus, true, work);
  }
  if (common.degree() != 0) throw Error(ErrorKind::not_proved, "a number to divide by is zero at some of the roots");
  return result;
}

std::vector<UniPoly> rational_factors(const UniPoly& a, ExactWork& work) {
  work.make(a.bits(), 200 + static_cast<double>(a.degree()));
  fmpz_poly_t whole;
  fmpz_poly_factor_t found;
  std::vector<UniPoly> factors(static_cast<size_t>(a.degree()));
  fmpz_poly_init(whole);
  fmpz_poly_factor_init(found);
  fmpq_poly_get_numerator(whole, a.re_);
  if (fmpz_poly_is_squarefree(whole) != 0) fmpz_poly_factor(found, whole);
  factors.resize(static_cast<size_t>(found->num));
  for (size_t k = 0; k < factors.size(); ++k) {
    fmpq_poly_set_fmpz_poly(factors[k].re_, found->p + k);
    fmpq_poly_make_monic(factors[k].re_, factors[k].re_);
  }
  fmpz_poly_factor_clear(found);
  fmpz_poly_clear(whole);
  std::sort(factors.begin(), factors.end(), [](const UniPoly& x, const UniPoly& y) { return x.degree() < y.degree(); });
  return factors;
}

// Trager's method: once the norm is squarefree, each of its factors over Q holds one factor over Q(i).
std::vector<UniPoly> gaussian_factors(const UniPoly& a, ExactWork& work) {
  for (const long shift : {0, 1, -2, 5, -13, 47, -211, 1009, -100'003}) {
    UniPoly rest = translated(a, Exact(0, shift), work);
    std::vector<UniPoly> factors = rational_factors(multiply(rest, rest.conjugate(), work), work);
    for (UniPoly& factor : factors) {
      const UniPoly part = &factor == &factors.back() ? rest : euclid(rest, factor, false, work).first;
      rest = quotient(rest, part, work);
      factor = translated(part, Exact(0, -shift), work);
    }
    if (!factors.empty()) return factors;
  }
  return {};
}

}  // namespace sure
