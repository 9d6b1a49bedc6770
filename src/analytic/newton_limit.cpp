#include "analytic/newton_limit.hpp"

#include "number/big_complex.hpp"
#include "solve/polish.hpp"

namespace sure {
namespace {

/// Roots that agree to this many bits of the radius are taken for one.
constexpr double kResolution = 128;
constexpr int kMostNewtonSteps = 1200;
/// Steps without a gain of one bit.
constexpr int kPatience = 40;

BigComplex inverse_of(const BigComplex& z, mpfr_prec_t bits) { return reciprocal({z, BigFloat()}, bits).center; }

BigComplex difference_of(const BigComplex& a, const BigComplex& b, mpfr_prec_t bits) {
  return {computed(mpfr_sub, a.re, b.re, bits, MPFR_RNDN), computed(mpfr_sub, a.im, b.im, bits, MPFR_RNDN)};
}

/// Maehly's correction: the update for f over the product of the known factors.
BigComplex deflated(const BigComplex& update, const BigComplex& x, const std::vector<Root>& known, mpfr_prec_t bits) {
  if (is_zero(update)) return update;
  BigComplex slope = inverse_of(update, bits);
  ProductAdder adder(bits);
  for (const Root& root : known) {
    const BigComplex multiplicity{BigFloat(static_cast<double>(root.printed.multiplicity())), BigFloat()};
    adder.add(slope, multiplicity, inverse_of(difference_of(x, root.printed.hull()[0].center, bits), 64), true);
  }
  return inverse_of(slope, bits);
}

class NewtonRun {
 public:
  NewtonRun(const Program& program, const std::vector<ExactDisc>& polydisc, const std::vector<Root>& known,
            ExactWork& work)
      : program_(program), known_(known), work_(work) {
    for (const ExactDisc& disc : polydisc) {
      const double radius = Exact(disc.radius).log2_modulus();
      // In a large polydisc the roots may still be close.
      scales_.push_back(std::min(radius, 0.0));
      radii_.push_back(radius);
      spread_ = std::max(spread_, std::max(disc.center.log2_modulus(), radius) - scales_.back());
    }
    for (const ExactDisc& disc : polydisc) centers_.push_back(enclose(disc.center, first_bits()).center);
  }

  std::optional<NewtonLimit> from(const ExactPoint& start) {
    mpfr_prec_t bits = first_bits();
    for (const Exact& coordinate : start) x_.push_back(enclose(coordinate, bits).center);
    double last = HUGE_VAL;
    double mark = HUGE_VAL;
    double rate = -HUGE_VAL;
    int steps = 0;
    for (int idle = 0; steps < kMostNewtonSteps && last > -kResolution; ++steps) {
      // A root of multiplicity m needs m times the bits that it is wanted to.
      if (last < -8)
        bits = std::max(bits, first_bits() + static_cast<mpfr_prec_t>(-last * std::min(order_for(rate), 32.0)));
      const double size = step(bits);
      if (std::isnan(size)) return std::nullopt;
      if (std::isfinite(last)) rate = size - last;
      last = size;
      idle = size < mark - 1 ? 0 : idle + 1;
      if (idle == 0) mark = size;
      if (idle > kPatience) return std::nullopt;
    }
    if (!(last < -24)) return std::nullopt;
    NewtonLimit limit{{}, static_cast<uint64_t>(std::lround(order_for(rate))), steps > 16};
    for (size_t j = 0; j < x_.size(); ++j)
      limit.point.push_back({x_[j], approximate_exp2(scales_[j] + std::max(last, -2 * kResolution) + 8)});
    return limit;
  }

 private:
  [[nodiscard]] mpfr_prec_t first_bits() const { return 192 + static_cast<mpfr_prec_t>(spread_); }

  /// Each step toward a root of multiplicity m is 1 - 1/m of the one before it.
  static double order_for(double log2_rate) { return log2_rate < -0.001 ? 1 / (1 - std::exp2(log2_rate)) : 2; }

  /// log2 of the size of the step, or NaN if it went astray.
  double step(mpfr_prec_t bits) {
    std::vector<BigComplex> update = newton_update(program_, x_, bits, work_);
    if (x_.size() == 1) {
      work_.spend(1500 * static_cast<double>(known_.size()));
      update[0] = deflated(update[0], x_[0], known_, bits);
    }
    double size = -HUGE_VAL;
    for (size_t j = 0; j < x_.size(); ++j) {
      x_[j] = difference_of(x_[j], update[j], bits);
      if (!(distance_up(x_[j], centers_[j]).log2() < radii_[j] + 2)) return NAN;
      size = std::max(size, modulus_up(update[j]).log2() - scales_[j]);
    }
    return size;
  }

  const Program& program_;
  const std::vector<Root>& known_;
  ExactWork& work_;
  std::vector<BigComplex> centers_;
  std::vector<double> radii_;
  std::vector<double> scales_;
  double spread_ = 0;
  std::vector<BigComplex> x_;
};

}  // namespace

std::optional<NewtonLimit> newton_limit(const Program& program, const ExactPoint& start,
                                        const std::vector<ExactDisc>& polydisc, const std::vector<Root>& known,
                                        ExactWork& work) {
  return NewtonRun(program, polydisc, known, work).from(start);
}

}  // namespace sure
