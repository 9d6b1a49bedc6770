// Complex balls in fixed point. They are plain integers, so the solver and the verifier may share them
// (docs/proofs.md, "Exact roots").
#pragma once

#include "circuit/system.hpp"
#include "exact/exact_work.hpp"

namespace sure {

/// In units of 2^-bits.
struct IntegerBall {
  mpz_class re;
  mpz_class im;
  mpz_class radius;

  /// Bounds on the modulus. The lower one may be negative.
  [[nodiscard]] mpz_class upper() const { return abs(re) + abs(im) + radius; }
  [[nodiscard]] mpz_class lower() const {
    return (mpz_cmpabs(re.get_mpz_t(), im.get_mpz_t()) > 0 ? abs(re) : abs(im)) - radius;
  }
  [[nodiscard]] bool excludes_zero() const { return sgn(lower()) > 0; }
};

using IntegerBalls = std::vector<IntegerBall>;

/// Every result contains the exact one for all points of the operands.
class BallArithmetic {
 public:
  BallArithmetic(long bits, ExactWork& work) : bits_(bits), work_(work) {}

  [[nodiscard]] IntegerBall enclose(const ExactDisc& disc) const;
  [[nodiscard]] ExactDisc disc(const IntegerBall& ball) const;
  /// True only if the ball lies in the disc.
  [[nodiscard]] bool is_inside(const IntegerBall& ball, const ExactDisc& disc) const;
  /// True only if they do not meet.
  [[nodiscard]] bool is_outside(const IntegerBall& ball, const ExactDisc& disc) const;

  [[nodiscard]] IntegerBall multiply(const IntegerBall& a, const IntegerBall& b) const;
  /// The divisor must exclude zero.
  [[nodiscard]] IntegerBall divide(const IntegerBall& a, const IntegerBall& divisor) const;
  /// The powers 0 to `highest`.
  [[nodiscard]] IntegerBalls powers(const IntegerBall& base, size_t highest) const;
  /// The value of a polynomial whose coefficients are Gaussian integers.
  [[nodiscard]] IntegerBall combine(const std::vector<Exact>& integers, const IntegerBalls& powers) const;
  [[nodiscard]] IntegerBalls evaluate(const System& system, const IntegerBalls& inputs) const;

 private:
  long bits_;
  ExactWork& work_;
};

/// True only if some equation has no zero in the polydisc.
bool has_no_root_in(const System& system, const std::vector<ExactDisc>& polydisc, ExactWork& work);

}  // namespace sure
