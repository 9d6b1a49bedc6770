#include "number/decimal.hpp"

#include <algorithm>
#include <cmath>

namespace sure {
namespace {

constexpr double kDigitsPerBit = 0.30102999566398120;

/// The number 0.digits * 10^exponent, with a point near the digits and in scientific form otherwise.
std::string laid_out(bool negative, std::string digits, long exponent) {
  digits.erase(digits.find_last_not_of('0') + 1);
  const auto count = static_cast<long>(digits.size());
  if (exponent < -4 || exponent > std::max(count, 16L)) {
    if (count > 1) digits.insert(1, ".");
    digits += "e" + std::to_string(exponent - 1);
  } else if (exponent <= 0) {
    digits.insert(0, "0." + std::string(static_cast<size_t>(-exponent), '0'));
  } else if (exponent < count) {
    digits.insert(static_cast<size_t>(exponent), ".");
  } else {
    digits.append(static_cast<size_t>(exponent - count), '0');
  }
  return negative ? "-" + digits : digits;
}

/// At least 10^exponent. mpfr_pow_si would be correct to the last bit, and slower than making the digits.
BigFloat compute_power_of_ten_up(long exponent) {
  BigFloat power(1.0);
  BigFloat square = exponent < 0 ? div_up(BigFloat(1.0), BigFloat(10.0)) : BigFloat(10.0);
  for (long rest = std::labs(exponent); rest != 0; rest /= 2) {
    if (rest % 2 != 0) power = mul_up(power, square);
    if (rest > 1) square = mul_up(square, square);
  }
  return power;
}

/// The usual ones come from a table.
BigFloat power_of_ten_up(long exponent) {
  static const auto table = [] {
    std::array<BigFloat, 64> powers;
    for (size_t k = 0; k < powers.size(); ++k) powers[k] = compute_power_of_ten_up(-static_cast<long>(k));
    return powers;
  }();
  const auto index = static_cast<size_t>(-exponent);
  return index < table.size() ? table[index] : compute_power_of_ten_up(exponent);
}

/// The error is one unit in the last digit, or half of it when rounding to nearest.
Decimal with_digits(const BigFloat& value, size_t count, mpfr_rnd_t rounding) {
  if (value.is_zero()) return {"0", BigFloat()};
  std::string digits(std::max<size_t>(count + 2, 7), '\0');
  mpfr_exp_t exponent = 0;
  mpfr_get_str(digits.data(), &exponent, 10, count, value.get(), rounding);
  const bool negative = digits[0] == '-';
  const BigFloat unit = power_of_ten_up(exponent - static_cast<long>(count));
  return {laid_out(negative, digits.substr(negative ? 1 : 0, count), exponent),
          rounding == MPFR_RNDN ? shifted(unit, -1, MPFR_RNDU) : unit};
}

}  // namespace

Decimal to_decimal(const BigFloat& value, const BigFloat& tolerance, const BigFloat& zero_within) {
  BigFloat size = absolute(value);
  if (size <= zero_within) return {"0", std::move(size)};
  const double digits = std::floor(size.log2() * kDigitsPerBit) + 1 - std::floor(tolerance.log2() * kDigitsPerBit);
  return with_digits(value, static_cast<size_t>(std::clamp(digits, 2.0, 1e7)), MPFR_RNDN);
}

Decimal to_decimal_up(const BigFloat& value) { return with_digits(value, 2, MPFR_RNDU); }

std::string to_exact_decimal(const BigFloat& value) {
  if (value.is_zero()) return "0";
  // m * 2^-k has at most k places after the point, and no more digits before it than bits.
  const long exponent = mpfr_get_exp(value.get());
  const long places = std::max(mpfr_min_prec(value.get()) - exponent, 0L);
  return with_digits(value, static_cast<size_t>(places + std::max(exponent, 0L) + 2), MPFR_RNDN).text;
}

}  // namespace sure
