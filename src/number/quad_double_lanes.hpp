// Four doubles in each SIMD lane, for guesses only: its roundoff is an estimate, and no bound is derived for it.
#pragma once

#include "number/complex.hpp"
#include "number/double_double_lanes.hpp"

SURE_KERNEL_BEGIN

struct QuadDoubleLanes {
  using Bound = DoubleLanes;
  using Mask = LaneMask;
  using Stored = std::array<double, 4>;
  static constexpr size_t kLanes = kLaneCount;

  /// Each is about 2^-53 of the one before.
  std::array<DoubleLanes, 4> limbs;

  static constexpr mpfr_prec_t bits() { return 208; }
  static SURE_INLINE Bound roundoff() { return Bound::of(0x1p-206); }
  static SURE_INLINE QuadDoubleLanes of(double value) { return broadcast({value, 0, 0, 0}); }
  static SURE_INLINE QuadDoubleLanes broadcast(const Stored& value) {
    return {{Bound::of(value[0]), Bound::of(value[1]), Bound::of(value[2]), Bound::of(value[3])}};
  }
  static Stored store(BigFloat value) {
    Stored stored{};
    for (double& limb : stored) {
      limb = value.to_double();
      mpfr_sub_d(value.get(), value.get(), limb, MPFR_RNDN);
    }
    return stored;
  }
  static BigFloat stored_value(const Stored& value) {
    BigFloat sum(BigFloat::Bits{bits() + 16});
    for (const double limb : value) mpfr_add_d(sum.get(), sum.get(), limb, MPFR_RNDN);
    return sum;
  }

  /// Leaves limbs that may overlap, until `renormalised`.
  SURE_INLINE void accumulate(const QuadDoubleLanes& a, const QuadDoubleLanes& b) {
    SURE_UNROLL
    for (size_t i = 0; i < 4; ++i) {
      SURE_UNROLL
      for (size_t j = 0; j < 3 - i; ++j) {
        const DoubleLanes product = a.limbs[i] * b.limbs[j];
        insert(product, i + j);
        insert(fused(a.limbs[i], b.limbs[j], -product), i + j + 1);
      }
      limbs[3].add_product(a.limbs[i], b.limbs[3 - i]);
    }
  }
  [[nodiscard]] SURE_INLINE QuadDoubleLanes renormalised() {
    carry_up_to(0);  // twice, since the top limbs may cancel
    SURE_UNROLL
    for (size_t top = 0; top < 3; ++top) carry_up_to(top);
    return *this;
  }

  HWY_NOINLINE void add_product(const QuadDoubleLanes& a, const QuadDoubleLanes& b) {
    QuadDoubleLanes sum = *this;
    sum.accumulate(a, b);
    *this = sum.renormalised();
  }
  SURE_INLINE void sub_product(const QuadDoubleLanes& a, const QuadDoubleLanes& b) { add_product(a.negated(), b); }
  [[nodiscard]] SURE_INLINE QuadDoubleLanes negated() const { return {{-limbs[0], -limbs[1], -limbs[2], -limbs[3]}}; }
  [[nodiscard]] SURE_INLINE DoubleLanes rounded() const { return limbs[0] + (limbs[1] + (limbs[2] + limbs[3])); }
  [[nodiscard]] SURE_INLINE Bound magnitude() const { return rounded().magnitude(); }

  [[nodiscard]] BigFloat get(size_t lane) const {
    return stored_value(
        {limbs[0].to_double(lane), limbs[1].to_double(lane), limbs[2].to_double(lane), limbs[3].to_double(lane)});
  }
  void set(size_t lane, const Stored& value) {
    for (size_t k = 0; k < 4; ++k) limbs[k].set(lane, value[k]);
  }

 private:
  SURE_INLINE void insert(DoubleLanes value, size_t level) {
    SURE_UNROLL
    for (size_t k = 0; k < 3; ++k) {
      if (k < level) continue;
      const DoubleDoubleLanes sum = DoubleDoubleLanes::two_sum(limbs[k], value);
      limbs[k] = sum.hi;
      value = sum.lo;
    }
    limbs[3] = limbs[3] + value;
  }

  SURE_INLINE void carry_up_to(size_t top) {
    SURE_UNROLL
    for (size_t k = 3; k > top; --k) {
      const DoubleDoubleLanes sum = DoubleDoubleLanes::two_sum(limbs[k - 1], limbs[k]);
      limbs[k - 1] = sum.hi;
      limbs[k] = sum.lo;
    }
  }
};

SURE_INLINE QuadDoubleLanes operator-(const QuadDoubleLanes& a) { return a.negated(); }

SURE_INLINE QuadDoubleLanes operator+(QuadDoubleLanes a, const QuadDoubleLanes& b) {
  a.add_product(b, QuadDoubleLanes::of(1));
  return a;
}

SURE_INLINE QuadDoubleLanes operator-(const QuadDoubleLanes& a, const QuadDoubleLanes& b) { return a + -b; }

SURE_INLINE QuadDoubleLanes operator*(const QuadDoubleLanes& a, const QuadDoubleLanes& b) {
  QuadDoubleLanes product = QuadDoubleLanes::of(0);
  product.add_product(a, b);
  return product;
}

inline QuadDoubleLanes operator/(QuadDoubleLanes rest, const QuadDoubleLanes& b) {
  QuadDoubleLanes quotient = QuadDoubleLanes::of(0);
  QuadDoubleLanes digit = quotient;
  for (size_t k = 0; k < 4; ++k) {
    digit.limbs[0] = rest.rounded() / b.rounded();
    rest.sub_product(digit, b);
    quotient = quotient + digit;
  }
  return quotient;
}

SURE_INLINE QuadDoubleLanes select(const LaneMask& mask, const QuadDoubleLanes& yes, QuadDoubleLanes no) {
  SURE_UNROLL
  for (size_t k = 0; k < 4; ++k) no.limbs[k] = select(mask, yes.limbs[k], no.limbs[k]);
  return no;
}

/// The inner loop of an inversion. It renormalises half as often as the general one, and its two chains overlap.
template <>
HWY_NOINLINE inline void Complex<QuadDoubleLanes>::sub_product(const Complex& a, const Complex& b) {
  QuadDoubleLanes real = re;
  QuadDoubleLanes imaginary = im;
  real.accumulate(a.re.negated(), b.re);
  imaginary.accumulate(a.re.negated(), b.im);
  real.accumulate(a.im, b.im);
  imaginary.accumulate(a.im.negated(), b.re);
  re = real.renormalised();
  im = imaginary.renormalised();
}

SURE_KERNEL_END
