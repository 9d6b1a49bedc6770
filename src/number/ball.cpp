#include "number/ball.hpp"

#include <algorithm>
#include <numbers>
#include <utility>

#include "number/disc.hpp"

namespace sure {
namespace {

using Plain = std::complex<double>;

/// The relative error of the centre of exp, sinh or cosh, against e^|x|.
constexpr double kSeriesError = 0x1p-44;

constexpr std::array<double, 20> kInverseFactorials = [] {
  std::array<double, 20> inverses{};
  double factorial = 1;  // exact
  for (size_t k = 0; k < inverses.size(); factorial *= static_cast<double>(++k)) inverses[k] = 1 / factorial;
  return inverses;
}();

double times_two_to(double x, long exponent) {
  return std::ldexp(x, static_cast<int>(std::clamp(exponent, -4000L, 4000L)));
}

/// Takes bounds that were rounded to nearest. Keeps `high` between 2^-100 and 2^100.
Ball finished(const Plain& center, double radius, double low, double high, long exponent) {
  const double size = length_of(center);
  if (!(size + radius + high < 0x1p900) || std::labs(exponent) > (1L << 40)) return {};
  radius = radius * kRoundUp + kTinyBound;
  high = std::min(high, size + radius) * kRoundUp + kTinyBound;
  low = std::max(std::max(low, size * kRoundDown - radius) * kRoundDown - kTinyBound, 0.0);
  const Ball ball =
      radius <= high ? Ball{center, radius, low, high, size, exponent} : Ball{0, high, low, high, 0, exponent};
  return high > 0x1p-100 && high < 0x1p100 ? ball : ball.with_exponent(exponent + std::ilogb(high));
}

Ball ring(double low, double high, long exponent) { return finished(0, high, low, high, exponent); }

/// mantissa * 2^exponent is e^x' within a factor 1 + 2^-47, for some x' within 2^-50 |x| of x.
struct Exponential {
  explicit Exponential(double x) : exponent(std::lrint(x * std::numbers::log2e)) {
    const double rest = x - static_cast<double>(exponent) * std::numbers::ln2;
    for (size_t k = 15; k-- > 0;) mantissa = mantissa * rest + kInverseFactorials[k];
    if (std::labs(exponent) < 64) mantissa = times_two_to(mantissa, std::exchange(exponent, 0));
  }

  long exponent;
  double mantissa = 0;
};

/// Each part of e^(i y') within 2^-47, for some y' within 2^-50 |y| of y.
Plain direction_of(double y) {
  const long quarters = std::lrint(y * (2 / std::numbers::pi));
  const double rest = y - static_cast<double>(quarters) * (std::numbers::pi / 2);
  const double square = -rest * rest;
  double cos = 0;
  double sin = 0;
  for (size_t k = 10; k-- > 0;) {
    cos = cos * square + kInverseFactorials[2 * k];
    sin = sin * square + kInverseFactorials[2 * k + 1];
  }
  const Plain unit = (quarters & 1) != 0 ? Plain(-sin * rest, cos) : Plain(cos, sin * rest);
  return (quarters & 2) != 0 ? -unit : unit;
}

/// On a wide disc only the modulus is worth knowing.
Ball wide_exponential(Function function, double x, double r) {
  if (function != Function::exp) x = std::abs(x);
  const Exponential top(x + r);
  const Exponential bottom(x - r);
  const double gap = std::max(x - r, 0.0) * (1 - 0x1p-40);  // sinh s >= e^s s / (1 + 2 s)
  const double share = function == Function::exp ? 1 : gap / (1 + 2 * gap);
  return ring(times_two_to(bottom.mantissa * share, bottom.exponent - top.exponent), top.mantissa, top.exponent);
}

/// exp, sinh or cosh.
Ball exponential(Function function, const Ball& z) {
  const Ball plain = z.exponent == 0 ? z : z.with_exponent(0);
  const double x = plain.center.real();
  const double extent = std::abs(x) + std::abs(plain.center.imag()) + plain.radius;
  if (!(extent < 0x1p36)) return {};
  const double r = plain.radius + 0x1p-48 * extent;
  if (r > 1) return wide_exponential(function, x, r);
  // At least sinh r and cosh r - 1.
  const double odd = r + 0.176 * r * r * r;
  const double even = r * r * (0.5 + 0.044 * r * r);
  const double growth = 1 + odd + even;
  const Plain unit = direction_of(plain.center.imag());
  const Exponential big(function == Function::exp ? x : std::abs(x));
  const double p = big.mantissa;
  if (function == Function::exp)
    return finished(p * unit, p * (odd + even + kSeriesError), p / growth, p * growth, big.exponent);

  const double q = big.exponent == 0 ? 1 / p : times_two_to(1 / p, -2 * big.exponent);
  const double cosh = (p + q) / 2;
  const double sinh = x < 0 ? (q - p) / 2 : (p - q) / 2;
  Plain value(sinh * unit.real(), cosh * unit.imag());
  Plain slope(cosh * unit.real(), sinh * unit.imag());
  if (function == Function::cosh) std::swap(value, slope);
  const double radius = length_of(slope) * odd + length_of(value) * even + p * kSeriesError * growth;
  return finished(value, radius, (p * kRoundDown / growth - q * kRoundUp * growth) / 2, cosh * growth, big.exponent);
}

/// Times i or -i.
Ball turned(Ball z, double sign) {
  z.center = {-sign * z.center.imag(), sign * z.center.real()};
  return z;
}

Ball inverse_of(const Ball& z) {
  if (!z.excludes_zero()) return {};
  if (z.size < 0x1p-150) return ring(1 / z.high, 1 / z.low, -z.exponent);
  const double square = z.center.real() * z.center.real() + z.center.imag() * z.center.imag();
  return finished(std::conj(z.center) / square, (z.radius / z.low + 0x1p-50) / z.size, 1 / z.high, 1 / z.low,
                  -z.exponent);
}

/// The C library only guesses, and the exponential measures its error.
Ball logarithm(const Ball& z) {
  const double clearance = z.size * kRoundDown - z.radius;
  if (!(clearance > 0x1p-200) || (z.center.real() < 0 && !(z.radius < std::abs(z.center.imag())))) return {};
  const Plain guess(std::log(z.size), std::arg(z.center));
  const Ball defect = Ball::around(z.center) * exponential(Function::exp, Ball::around(-guess)) + Ball::around(-1);
  const double error = 2 * defect.with_exponent(0).high;
  if (!(error < 0.5) || !((std::abs(guess.imag()) + error) * (1 + 0x1p-50) < std::numbers::pi)) return {};
  const double shift = static_cast<double>(z.exponent) * std::numbers::ln2;
  return Ball::around(guess + shift,
                      error + z.radius / clearance + 0x1p-50 * (std::abs(shift) + std::abs(guess.real())));
}

}  // namespace

Ball Ball::around(const Plain& center, double radius) { return finished(center, radius, 0, 0x1p899, 0); }

Ball Ball::of(const Exact& value) {
  const double log2 = value.log2_modulus();
  const long exponent = value.is_zero() || std::abs(log2) < 64 ? 0 : std::lround(log2);
  const Disc disc = shifted(enclose(value, 53), -exponent);
  return finished({disc.center.re.to_double(), disc.center.im.to_double()}, disc.radius.to_double(MPFR_RNDU), 0,
                  0x1p899, exponent);
}

Ball Ball::with_exponent(long other) const {
  if (other == exponent) return *this;
  const auto moved = [shift = exponent - other](double x) { return times_two_to(x, shift); };
  const Plain point(moved(center.real()), moved(center.imag()));
  // What underflows errs by 2^-1075, and only beside a bound that is too small to absorb the addition.
  const auto above = [&](double bound) { return moved(bound) * (1 + 0x1p-50) + 0x1p-1000; };
  return {point, above(radius), moved(low) < 0x1p-1000 ? 0 : moved(low), above(high), length_of(point), other};
}

Ball operator+(const Ball& a, const Ball& b) {
  const auto sum = [](const Ball& x, const Ball& y) {
    return finished(x.center + y.center, x.radius + y.radius + 0x1p-52 * (x.size + y.size),
                    std::max(x.low - y.high, y.low - x.high), x.high + y.high, x.exponent);
  };
  if (a.exponent == b.exponent) return sum(a, b);
  return a.exponent > b.exponent ? sum(a, b.with_exponent(a.exponent)) : sum(a.with_exponent(b.exponent), b);
}

Ball operator*(const Ball& a, const Ball& b) {
  return finished(plain_product(a.center, b.center), a.size * (b.radius + 0x1p-51 * b.size) + a.radius * b.high,
                  a.low * b.low, a.high * b.high, a.exponent + b.exponent);
}

Ball value_of(Function function, const Ball& z) {
  if (!z.is_defined()) return {};
  switch (function) {
    case Function::reciprocal:
      return inverse_of(z);
    case Function::log:
      return logarithm(z);
    case Function::sqrt:
      return exponential(Function::exp, logarithm(z) * Ball::around(0.5));
    case Function::sin:
      return turned(exponential(Function::sinh, turned(z, 1)), -1);
    case Function::cos:
      return exponential(Function::cosh, turned(z, 1));
    case Function::pi:
      return Ball::around(std::numbers::pi, 0x1p-51);
    default:
      return exponential(function, z);
  }
}

}  // namespace sure
