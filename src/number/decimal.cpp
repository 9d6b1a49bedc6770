#include "number/decimal.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <optional>

namespace sure {
namespace {

constexpr double kDigitsPerBit = 0.30102999566398120;

/// The number 0.digits * 10^exponent, with a point near the digits and in scientific form otherwise.
std::string laid_out(bool negative, std::string_view digits, long exponent) {
  digits = digits.substr(0, digits.find_last_not_of('0') + 1);
  const auto count = static_cast<long>(digits.size());
  std::string text = negative ? "-" : "";
  if (exponent < -4 || exponent > std::max(count, 16L)) {
    text.append(digits.substr(0, 1)).append(count > 1 ? "." : "").append(digits.substr(1));
    text.append("e").append(std::to_string(exponent - 1));
    return text;
  }
  const auto places = static_cast<size_t>(std::labs(exponent));
  if (exponent <= 0) {
    text.append("0.").append(places, '0').append(digits);
  } else if (exponent < count) {
    text.append(digits.substr(0, places)).append(".").append(digits.substr(places));
  } else {
    text.append(digits).append(places - digits.size(), '0');
  }
  return text;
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

/// The absolute value is about 0.text * 10^exponent.
struct Digits {
  std::string text;
  long exponent;
};

constexpr size_t kMostQuickDigits = 24;

/// Correctly rounded, as MPFR's are, and ten times quicker.
Digits nearest_digits(double size, size_t count) {
  std::array<char, kMostQuickDigits + 16> text{};
  char* const end =
      std::to_chars(text.begin(), text.end(), size, std::chars_format::scientific, static_cast<int>(count) - 1).ptr;
  text[1] = text[0];  // over the point
  const char* const sign = &text[count + 2];
  long exponent = 0;
  std::from_chars(sign + 1, end, exponent);
  return {{&text[1], count}, (*sign == '-' ? -exponent : exponent) + 1};
}

std::optional<Digits> digits_of_double(const BigFloat& value, size_t count, mpfr_rnd_t rounding) {
  const bool is_double = value.precision() <= 53 && value.is_finite() && std::labs(mpfr_get_exp(value.get())) < 1000;
  if (!is_double || count < 2 || count + 2 > kMostQuickDigits) return std::nullopt;
  if (rounding == MPFR_RNDN) return nearest_digits(std::abs(value.to_double()), count);
  // Two more digits that are not both 0 put the value strictly between the leading ones and their successor.
  Digits digits = nearest_digits(std::abs(value.to_double()), count + 2);
  if (value.is_negative() || digits.text.ends_with("00") || digits.text[count - 1] == '9') return std::nullopt;
  digits.text.resize(count);
  ++digits.text.back();
  return digits;
}

Digits digits_of(const BigFloat& value, size_t count, mpfr_rnd_t rounding) {
  if (std::optional<Digits> digits = digits_of_double(value, count, rounding)) return *std::move(digits);
  std::string text(std::max<size_t>(count + 2, 7), '\0');
  mpfr_exp_t exponent = 0;
  mpfr_get_str(text.data(), &exponent, 10, count, value.get(), rounding);
  return {text.substr(value.is_negative() ? 1 : 0, count), exponent};
}

/// Rounds to nearest, with an error of half a unit in the last digit, or upward, with one unit.
Decimal with_digits(const BigFloat& value, size_t count, mpfr_rnd_t rounding) {
  if (value.is_zero()) return {"0", BigFloat()};
  const Digits digits = digits_of(value, count, rounding);
  const BigFloat unit = power_of_ten_up(digits.exponent - static_cast<long>(count));
  return {laid_out(value.is_negative(), digits.text, digits.exponent),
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
