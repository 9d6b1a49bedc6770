// Decimal numbers, as results and certificates print them.
#pragma once

#include <string>

#include "number/big_float.hpp"

namespace sure {

/// A decimal text and an upper bound on its distance from the number that it was made from.
struct Decimal {
  std::string text;
  BigFloat error;
};

/// Rounds to the last place whose unit is about `tolerance` or less. A value within `zero_within` of 0 becomes "0".
Decimal to_decimal(const BigFloat& value, const BigFloat& tolerance, const BigFloat& zero_within);

/// Two significant digits, rounded up. Here `error` bounds the excess.
Decimal to_decimal_up(const BigFloat& value);

/// Every binary fraction is a finite decimal.
std::string to_exact_decimal(const BigFloat& value);

}  // namespace sure
