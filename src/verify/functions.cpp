#include "verify/functions.hpp"

namespace sure::verify {
namespace {

Interval unbounded() { return Interval(64, 1) / Interval(); }

Interval monotone(int (*function)(mpfi_ptr, mpfi_srcptr), const Interval& x) {
  return Interval::of([function](mpfi_ptr result, mpfi_srcptr a, mpfi_srcptr) { function(result, a); }, x, x);
}

Interval number(size_t k) { return Interval(64, static_cast<long>(k)); }

/// The value and the derivative.
std::vector<Rectangle> of_entire(Function function, const Rectangle& z, Bits bits) {
  const bool is_circular = function == Function::sin || function == Function::cos;
  const Interval& angle = is_circular ? z.re : z.im;
  const Interval& growth = is_circular ? z.im : z.re;
  const Interval sin = at_upper_end(mpfr_sin, angle, bits);
  const Interval cos = at_upper_end(mpfr_cos, angle, bits);
  if (function == Function::exp) return {2, at_upper_end(mpfr_exp, growth, bits) * Rectangle(cos, sin)};
  const Interval sinh = at_upper_end(mpfr_sinh, growth, bits);
  const Interval cosh = at_upper_end(mpfr_cosh, growth, bits);
  const Rectangle odd = is_circular ? Rectangle(sin * cosh, cos * sinh) : Rectangle(sinh * cos, cosh * sin);
  const Rectangle even(cos * cosh, is_circular ? Interval() - sin * sinh : sin * sinh);
  if (function == Function::sin || function == Function::sinh) return {odd, even};
  return {even, is_circular ? Rectangle() - odd : odd};
}

/// The value off the cut. With w = sqrt z, the argument of z is 2 atan(Im w / Re w).
Rectangle of_cut(Function function, const Rectangle& z) {
  const Interval modulus = monotone(mpfi_sqrt, z.re * z.re + z.im * z.im);
  const Interval two(64, 2);
  const bool is_left = below(z.re, Interval());
  const Interval larger = monotone(mpfi_sqrt, (modulus + monotone(mpfi_abs, z.re)) / two);
  const Interval smaller = z.im / (two * larger);
  Rectangle root = !is_left                  ? Rectangle(larger, smaller)
                   : below(Interval(), z.im) ? Rectangle(smaller, larger)
                                             : Rectangle() - Rectangle(smaller, larger);
  if (function == Function::sqrt) return root;
  return {monotone(mpfi_log, modulus), two * monotone(mpfi_atan, root.im / root.re)};
}

Interval power_of(const Interval& base, size_t exponent) {
  Interval power(64, 1);
  for (size_t k = 0; k < exponent; ++k) power = power * base;
  return power;
}

}  // namespace

Interval at_upper_end(int (*function)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t), const Interval& x, Bits bits) {
  if (!x.is_bounded() || (mpfr_zero_p(x.high()) == 0 && mpfr_get_exp(x.high()) > 8192)) return unbounded();
  Interval value(bits);
  mpfr_ptr low = &value.get()->left;
  mpfr_ptr high = &value.get()->right;
  const bool is_exact = function(low, x.high(), MPFR_RNDD) == 0;
  mpfr_set(high, low, MPFR_RNDU);
  if (!is_exact) mpfr_nextabove(high);
  mpfi_interv_fr(value.get(), low, high);
  return value;
}

Taylor taylor_series(Function function, const Rectangle& center, const Interval& reach, size_t order, Bits bits) {
  if (function == Function::pi) {
    Rectangle pi(bits);
    mpfi_const_pi(pi.re.get());
    return {{pi}, Interval()};
  }
  const Rectangle z = center + Rectangle(bits);
  Taylor series;
  std::vector<Rectangle>& c = series.c;
  // One more term than was asked for makes the rest tight. `after` bounds the terms beyond that one.
  const size_t last = order + 1;
  Interval after;
  if (is_entire(function)) {
    c = of_entire(function, z, bits);
    const Interval sign(64, function == Function::sin || function == Function::cos ? -1 : 1);
    for (size_t k = 2; k <= last; ++k) c.push_back((Interval(bits, 1) / (sign * number(k * (k - 1)))) * c[k - 2]);
    after = (c[0].modulus() + c[1].modulus()) * at_upper_end(mpfr_exp, reach, 64);
    for (size_t k = 1; k <= last + 1; ++k) after = after * reach / number(k);
  } else {
    const bool is_left = has_cut(function) && below(z.re, Interval());
    if (!below(reach, is_left ? monotone(mpfi_abs, z.im) : z.modulus())) return {{Rectangle()}, unbounded()};
    const Rectangle inverse = reciprocal(z);
    c = {has_cut(function) ? of_cut(function, z) : inverse};
    if (function == Function::log) c.push_back(inverse);
    const mpq_class exponent = function == Function::sqrt ? mpq_class(1, 2) : function == Function::log ? 0 : -1;
    for (auto k = static_cast<long>(c.size()); c.size() <= last; ++k)
      c.push_back(Interval((exponent + 1 - k) / k, bits) * (c.back() * inverse));
    const Interval room = z.modulus() - reach;
    after = below(Interval(), room) ? c[last].modulus() * power_of(reach, last + 1) / room : unbounded();
  }
  series.rest = c[last].modulus() * power_of(reach, last) + after;
  c.pop_back();
  return series;
}

}  // namespace sure::verify
