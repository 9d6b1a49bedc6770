#include "number/exact.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "number/constant_budget.hpp"

namespace sure {
namespace {

[[noreturn]] void refuse_size() {
  throw Error(ErrorKind::limit, "a constant needs more than " + std::to_string(kMaxConstantBits) + " bits");
}

bool is_plainly_small(const Exact& value) {
  const auto limbs = [](const mpq_class& q) { return mpz_size(q.get_num_mpz_t()) + mpz_size(q.get_den_mpz_t()); };
  return (limbs(value.re) + limbs(value.im)) * GMP_NUMB_BITS <= ConstantBudget::kFreeBits;
}

/// Spares integers the greatest common divisors of mpq_mul.
void set_product(mpq_class& product, const mpq_class& a, const mpq_class& b) {
  if (a.get_den() == 1 && b.get_den() == 1) {
    product.get_num() = a.get_num() * b.get_num();
  } else {
    product = a * b;
  }
}

/// A large quotient counts many times, for the greatest common divisor that it took.
const Exact& spent_on(const Exact& value) {
  if (is_plainly_small(value)) return value;
  const size_t bits = value.bits();
  if (bits <= ConstantBudget::kFreeBits) return value;
  size_t common = 0;
  for (const mpq_class* part : {&value.re, &value.im})
    common += std::min(mpz_sizeinbase(part->get_num_mpz_t(), 2), mpz_sizeinbase(part->get_den_mpz_t(), 2));
  ConstantBudget::spend(bits + 8 * common);
  return value;
}

void check_size(const Exact& value) {
  if (is_plainly_small(value)) return;
  if (value.bits() > kMaxConstantBits) refuse_size();
  spent_on(value);
}

size_t bits_of(const mpq_class& q) {
  return std::max(mpz_sizeinbase(q.get_num_mpz_t(), 2), mpz_sizeinbase(q.get_den_mpz_t(), 2));
}

double log2_of(const mpq_class& q) {
  if (sgn(q) == 0) return -std::numeric_limits<double>::infinity();
  long top_exponent = 0;
  long bottom_exponent = 0;
  const double top = mpz_get_d_2exp(&top_exponent, q.get_num_mpz_t());
  const double bottom = mpz_get_d_2exp(&bottom_exponent, q.get_den_mpz_t());
  return std::log2(std::abs(top) / bottom) + static_cast<double>(top_exponent - bottom_exponent);
}

size_t digits_at(std::string_view text, size_t at) {
  size_t end = at;
  while (end < text.size() && text[end] >= '0' && text[end] <= '9') ++end;
  return end - at;
}

mpq_class parse_decimal(std::string_view text) {
  const std::string_view whole = text;
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  if (text.empty() || decimal_length(text) != text.size()) {
    throw Error(ErrorKind::syntax, "'" + std::string(whole.substr(0, 40)) + "' is not a number");
  }
  const size_t mark = std::min(text.find_first_of("eEdD"), text.size());
  std::string digits(text.substr(0, mark));
  long exponent = 0;
  if (mark < text.size()) {
    const std::string written(text.substr(mark + 1));
    exponent = std::clamp(std::strtol(written.c_str(), nullptr, 10), -(1L << 40), 1L << 40);
  }
  if (const size_t point = digits.find('.'); point != std::string::npos) {
    exponent -= static_cast<long>(digits.size() - point - 1);
    digits.erase(point, 1);
  }
  constexpr size_t kMaxDecimalDigits = kMaxConstantBits * 3 / 10;
  if (digits.size() + static_cast<size_t>(std::labs(exponent)) > kMaxDecimalDigits) refuse_size();
  ConstantBudget::spend((digits.size() + static_cast<size_t>(std::labs(exponent))) * 10 / 3);
  mpz_class scale;
  mpz_ui_pow_ui(scale.get_mpz_t(), 10, static_cast<unsigned long>(std::labs(exponent)));
  mpq_class value(mpz_class(digits, 10));
  if (exponent >= 0) {
    value *= scale;
  } else {
    value /= scale;
  }
  return negative ? mpq_class(-value) : value;
}

}  // namespace

size_t Exact::bits() const { return std::max(bits_of(re), bits_of(im)); }

size_t Exact::hash() const {
  size_t hash = 0;
  for (const mpz_srcptr part : {re.get_num_mpz_t(), re.get_den_mpz_t(), im.get_num_mpz_t(), im.get_den_mpz_t()}) {
    hash = hash * 1000003 + mpz_fdiv_ui(part, 4294967291UL);
  }
  return hash;
}

double Exact::log2_modulus() const {
  if (is_real()) return log2_of(re);
  const double a = log2_of(re);
  const double b = log2_of(im);
  return std::max(a, b) + 0.5 * std::log2(1 + std::exp2(-2 * std::abs(a - b)));
}

Exact& Exact::operator+=(const Exact& other) {
  if (re.get_den() == 1 && other.re.get_den() == 1) {
    re.get_num() += other.re.get_num();
  } else {
    re += other.re;
  }
  if (!other.is_real()) im += other.im;
  check_size(*this);
  return *this;
}

Exact operator+(Exact a, const Exact& b) { return a += b; }
Exact operator-(const Exact& a) { return {-a.re, -a.im}; }
Exact operator-(const Exact& a, const Exact& b) { return -b + a; }

Exact operator*(const Exact& a, const Exact& b) {
  Exact product;
  if (a.is_one() || b.is_one()) {
    product = spent_on(a.is_one() ? b : a);
    return product;
  }
  set_product(product.re, a.re, b.re);
  if (!a.is_real() && !b.is_real()) {
    product.re -= a.im * b.im;
    product.im = a.re * b.im + a.im * b.re;
  } else if (!a.is_real() || !b.is_real()) {
    set_product(product.im, a.is_real() ? a.re : a.im, a.is_real() ? b.im : b.re);
  }
  check_size(product);
  return product;
}

Exact operator/(const Exact& a, const Exact& b) {
  if (b.is_zero()) throw Error(ErrorKind::argument, "division by zero");
  if (b.is_real()) return a * Exact(1 / b.re);
  if (b.bits() > ConstantBudget::kFreeBits) ConstantBudget::spend(32 * b.bits());
  const mpq_class norm = squared_modulus(b);
  return a * Exact(b.re / norm, -b.im / norm);
}

Exact power(const Exact& base, uint64_t exponent) {
  Exact result = 1;
  for (Exact square = base; exponent != 0; exponent >>= 1) {
    if ((exponent & 1) != 0) result = result * square;
    if (exponent > 1) square = square * square;
  }
  return result;
}

Exact power_of_two(long exponent) {
  const auto size = static_cast<mp_bitcnt_t>(exponent < 0 ? -(exponent + 1) + 1UL : exponent);
  if (size > kMaxConstantBits) refuse_size();
  const mpq_class one = 1;
  return exponent < 0 ? Exact(one >> size) : Exact(one << size);
}

mpq_class squared_modulus(const Exact& z) { return z.re * z.re + z.im * z.im; }

mpq_class exact_from_double(double value) {
  if (!std::isfinite(value)) throw Error(ErrorKind::argument, "a number is NaN or infinite");
  return {value};
}

size_t decimal_length(std::string_view text) {
  size_t end = digits_at(text, 0);
  if (end < text.size() && text[end] == '.') {
    const size_t fraction = digits_at(text, end + 1);
    if (end + fraction == 0) return 0;
    end += 1 + fraction;
  }
  if (end == 0 || end == text.size() || std::string_view("eEdD").find(text[end]) == std::string_view::npos) return end;
  const size_t sign = end + 1 < text.size() && (text[end + 1] == '+' || text[end + 1] == '-') ? 1 : 0;
  const size_t exponent = digits_at(text, end + 1 + sign);
  return exponent == 0 ? end : end + 1 + sign + exponent;
}

mpq_class parse_rational(std::string_view text) {
  const size_t slash = text.find('/');
  if (slash == std::string_view::npos) return parse_decimal(text);
  return (Exact(parse_decimal(text.substr(0, slash))) / Exact(parse_decimal(text.substr(slash + 1)))).re;
}

std::string to_text(const Exact& value) {
  if (value.is_real()) return value.re.get_str();
  const mpq_class size = abs(value.im);
  const std::string imaginary = size == 1 ? "I" : size.get_str() + "*I";
  if (sgn(value.re) == 0) return (sgn(value.im) < 0 ? "-" : "") + imaginary;
  return value.re.get_str() + (sgn(value.im) < 0 ? " - " : " + ") + imaginary;
}

}  // namespace sure
