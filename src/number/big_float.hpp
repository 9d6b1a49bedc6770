// An MPFR number as a value, and directed operations on bounds.
#pragma once

#include <gmpxx.h>
#include <mpfr.h>

#include <array>
#include <bit>
#include <cstring>

namespace sure {

/// Owns its limbs: short numbers need no allocation, and a failed allocation throws where MPFR's would abort.
/// Copies are exact. Comparisons with NaN are false.
class BigFloat {
 public:
  struct Bits {
    mpfr_prec_t count;
  };

  BigFloat() : BigFloat(Bits{53}) {}
  /// Zero, with room for that many bits.
  explicit BigFloat(Bits bits) { allocate(bits.count); }
  explicit BigFloat(double value) : BigFloat() {
    const auto word = std::bit_cast<uint64_t>(value);
    const auto biased = static_cast<mpfr_exp_t>(word >> 52 & 0x7ff);
    if (kHasWordLimbs && biased != 0 && biased != 0x7ff) {
      inline_[0] = static_cast<mp_limb_t>(word << 11 | uint64_t{1} << 63);
      const int kind = value < 0 ? -MPFR_REGULAR_KIND : MPFR_REGULAR_KIND;
      mpfr_custom_init_set(value_, kind, biased - kBias, 53, inline_.data());
    } else {
      mpfr_set_d(value_, value, MPFR_RNDN);
    }
  }
  explicit BigFloat(mpfr_srcptr value) : BigFloat(Bits{mpfr_get_prec(value)}) { mpfr_set(value_, value, MPFR_RNDN); }
  BigFloat(const mpq_class& value, mpfr_prec_t bits, mpfr_rnd_t rounding) : BigFloat(Bits{bits}) {
    mpfr_set_q(value_, value.get_mpq_t(), rounding);
  }
  BigFloat(const BigFloat& other) {
    if (other.is_inline()) {
      copy_fields(other);
    } else {
      allocate(other.precision());
      mpfr_set(value_, other.value_, MPFR_RNDN);
    }
  }
  BigFloat(BigFloat&& other) noexcept { take(other); }
  BigFloat& operator=(const BigFloat& other) {
    if (this == &other) return *this;
    if (is_inline() || precision() != other.precision()) return *this = BigFloat(other);
    mpfr_set(value_, other.value_, MPFR_RNDN);
    return *this;
  }
  BigFloat& operator=(BigFloat&& other) noexcept {
    if (this != &other) {
      release();
      take(other);
    }
    return *this;
  }
  ~BigFloat() { release(); }

  /// Never pass this to a function that changes the precision or swaps.
  mpfr_ptr get() { return value_; }
  [[nodiscard]] mpfr_srcptr get() const { return value_; }
  [[nodiscard]] mpfr_prec_t precision() const { return mpfr_get_prec(value_); }
  [[nodiscard]] bool is_zero() const { return mpfr_zero_p(value_) != 0; }
  [[nodiscard]] bool is_finite() const { return mpfr_number_p(value_) != 0; }
  [[nodiscard]] bool is_negative() const { return mpfr_sgn(value_) < 0; }
  [[nodiscard]] double to_double(mpfr_rnd_t rounding = MPFR_RNDN) const {
    const mpfr_exp_t biased = mpfr_regular_p(value_) != 0 ? mpfr_get_exp(value_) + kBias : 0;
    if (!kHasWordLimbs || precision() > 53 || biased <= 0 || biased >= 0x7ff) return mpfr_get_d(value_, rounding);
    const uint64_t sign = mpfr_signbit(value_) != 0 ? 0x800 : 0;
    return std::bit_cast<double>((sign | static_cast<uint64_t>(biased)) << 52 | uint64_t{inline_[0]} << 1 >> 12);
  }
  /// The exact value of a finite number.
  [[nodiscard]] mpq_class to_rational() const;
  /// An estimate of log2 of the absolute value, for guesses.
  [[nodiscard]] double log2() const;

  friend bool operator<(const BigFloat& a, const BigFloat& b) { return mpfr_less_p(a.value_, b.value_) != 0; }
  friend bool operator<=(const BigFloat& a, const BigFloat& b) { return mpfr_lessequal_p(a.value_, b.value_) != 0; }
  friend bool operator==(const BigFloat& a, const BigFloat& b) { return mpfr_equal_p(a.value_, b.value_) != 0; }

 private:
  // A normal double and a number of at most 53 bits convert exactly by moving bits, far quicker than MPFR does it.
  static constexpr bool kHasWordLimbs = GMP_NUMB_BITS == 64;
  static constexpr mpfr_exp_t kBias = 1022;

  [[nodiscard]] bool is_inline() const { return mpfr_custom_get_significand(value_) == inline_.data(); }

  void allocate(mpfr_prec_t bits) {
    const auto count = static_cast<size_t>((bits + GMP_NUMB_BITS - 1) / GMP_NUMB_BITS);
    mp_limb_t* const limbs = count > inline_.size() ? new mp_limb_t[count] : inline_.data();
    mpfr_custom_init_set(value_, MPFR_ZERO_KIND, 0, bits, limbs);
  }

  void release() noexcept {
    if (!is_inline()) delete[] static_cast<mp_limb_t*>(mpfr_custom_get_significand(value_));
  }

  void copy_fields(const BigFloat& other) noexcept {
    std::memcpy(value_, other.value_, sizeof value_);
    inline_ = other.inline_;
    if (other.is_inline()) mpfr_custom_move(value_, inline_.data());
  }

  void take(BigFloat& other) noexcept {
    copy_fields(other);
    if (!is_inline()) other.allocate(53);
  }

  mpfr_t value_;
  std::array<mp_limb_t, 2> inline_{};
};

/// `operation(a, b)` at the given precision and rounding, for an MPFR function such as mpfr_add.
template <class Operation>
BigFloat computed(Operation operation, const BigFloat& a, const BigFloat& b, mpfr_prec_t bits, mpfr_rnd_t rounding) {
  BigFloat result(BigFloat::Bits{bits});
  operation(result.get(), a.get(), b.get(), rounding);
  return result;
}

// Bounds have 53 bits and are rounded in the direction that the name says.
inline BigFloat add_up(const BigFloat& a, const BigFloat& b) { return computed(mpfr_add, a, b, 53, MPFR_RNDU); }
inline BigFloat mul_up(const BigFloat& a, const BigFloat& b) { return computed(mpfr_mul, a, b, 53, MPFR_RNDU); }
inline BigFloat div_up(const BigFloat& a, const BigFloat& b) { return computed(mpfr_div, a, b, 53, MPFR_RNDU); }
inline BigFloat sub_down(const BigFloat& a, const BigFloat& b) { return computed(mpfr_sub, a, b, 53, MPFR_RNDD); }
/// An upper bound on |a - b|.
BigFloat gap_up(const BigFloat& a, const BigFloat& b);
/// An upper bound on |a - b|.
BigFloat gap_up(const BigFloat& a, const mpq_class& b);

BigFloat absolute(BigFloat value);
BigFloat negated(BigFloat value);
/// value * 2^exponent. Exact unless it leaves MPFR's exponent range.
BigFloat shifted(BigFloat value, long exponent, mpfr_rnd_t rounding = MPFR_RNDN);
/// About 2^exponent, for guesses.
BigFloat approximate_exp2(double exponent);
/// hi + lo, exactly.
BigFloat exact_sum(double hi, double lo);

}  // namespace sure
