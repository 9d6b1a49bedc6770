#include "exact/integer_ball.hpp"

#include <cmath>

namespace sure {
namespace {

double limbs_of(const mpz_class& a, const mpz_class& b) {
  return static_cast<double>(mpz_size(a.get_mpz_t()) + mpz_size(b.get_mpz_t()));
}

/// The work of multiplying numbers with that many limbs.
double product_units(double a, double b) {
  return 100 + std::max(a, b) * std::min(std::min(a, b), 6 * std::sqrt(std::min(a, b)));
}

void add_product(mpz_class& sum, const mpz_class& a, const mpz_class& b) {
  mpz_addmul(sum.get_mpz_t(), a.get_mpz_t(), b.get_mpz_t());
}

}  // namespace

// Each rounding moves a part by less than 1, and so a centre by less than 2.
IntegerBall BallArithmetic::enclose(const ExactDisc& disc) const {
  const auto scaled = [&](const mpq_class& q) { return mpz_class((q.get_num() << bits_) / q.get_den()); };
  return {scaled(disc.center.re), scaled(disc.center.im), scaled(disc.radius) + 3};
}

ExactDisc BallArithmetic::disc(const IntegerBall& ball) const {
  return {{mpq_class(ball.re) >> bits_, mpq_class(ball.im) >> bits_}, mpq_class(ball.radius) >> bits_};
}

bool BallArithmetic::is_inside(const IntegerBall& ball, const ExactDisc& disc) const {
  const IntegerBall around = enclose(disc);
  // Takes back the 3 that was added, and 2 more for the centre.
  const mpz_class room = around.radius - 5 - ball.radius;
  const mpz_class x = ball.re - around.re;
  const mpz_class y = ball.im - around.im;
  return sgn(room) >= 0 && x * x + y * y <= room * room;
}

bool BallArithmetic::is_outside(const IntegerBall& ball, const ExactDisc& disc) const {
  const IntegerBall around = enclose(disc);
  const mpz_class reach = around.radius + ball.radius;
  const mpz_class x = ball.re - around.re;
  const mpz_class y = ball.im - around.im;
  return x * x + y * y > reach * reach;
}

IntegerBall BallArithmetic::multiply(const IntegerBall& a, const IntegerBall& b) const {
  const double first = limbs_of(a.re, a.im) + static_cast<double>(mpz_size(a.radius.get_mpz_t()));
  const double second = limbs_of(b.re, b.im) + static_cast<double>(mpz_size(b.radius.get_mpz_t()));
  work_.make((first + second) * 64 * 64, 0);
  work_.spend(400 + product_units(first, second));
  return {(a.re * b.re - a.im * b.im) >> bits_, (a.re * b.im + a.im * b.re) >> bits_,
          (((abs(a.re) + abs(a.im)) * b.radius + a.radius * b.upper()) >> bits_) + 3};
}

// |a/d - q| = |a - q d| / |d| for any guess q.
IntegerBall BallArithmetic::divide(const IntegerBall& a, const IntegerBall& divisor) const {
  work_.spend(4 * product_units(limbs_of(a.re, a.im), limbs_of(divisor.re, divisor.im)));
  const mpz_class norm = divisor.re * divisor.re + divisor.im * divisor.im;
  IntegerBall guess{((a.re * divisor.re + a.im * divisor.im) << bits_) / norm,
                    ((a.im * divisor.re - a.re * divisor.im) << bits_) / norm, 0};
  const IntegerBall back = multiply(guess, divisor);
  const IntegerBall defect{a.re - back.re, a.im - back.im, a.radius + back.radius};
  guess.radius = (defect.upper() << bits_) / divisor.lower() + 1;
  return guess;
}

IntegerBalls BallArithmetic::powers(const IntegerBall& base, size_t highest) const {
  const auto count = static_cast<double>(highest);
  const auto size = static_cast<double>(mpz_sizeinbase(base.upper().get_mpz_t(), 2)) - static_cast<double>(bits_);
  work_.make(count * (static_cast<double>(bits_) + count * std::max(size, 0.0) / 2), 0);
  IntegerBalls all{{mpz_class(1) << bits_, 0, 0}, base};
  for (size_t k = 2; k <= highest; ++k) all.push_back(multiply(all[k / 2], all[k - k / 2]));
  return all;
}

IntegerBall BallArithmetic::combine(const std::vector<Exact>& integers, const IntegerBalls& powers) const {
  IntegerBall sum;
  mpz_class size;
  double units = 0;
  for (size_t k = 0; k < integers.size(); ++k)
    units += product_units(limbs_of(integers[k].re.get_num(), integers[k].im.get_num()),
                           limbs_of(powers[k].re, powers[k].im));
  work_.spend(units);
  for (size_t k = 0; k < integers.size(); ++k) {
    const mpz_class& re = integers[k].re.get_num();
    const mpz_class& im = integers[k].im.get_num();
    add_product(sum.re, re, powers[k].re);
    add_product(sum.im, re, powers[k].im);
    mpz_submul(sum.re.get_mpz_t(), im.get_mpz_t(), powers[k].im.get_mpz_t());
    add_product(sum.im, im, powers[k].re);
    size = abs(re);
    if (sgn(im) != 0) size += abs(im);
    add_product(sum.radius, size, powers[k].radius);
  }
  return sum;
}

IntegerBalls BallArithmetic::evaluate(const System& system, const IntegerBalls& inputs) const {
  system.require_rational_coefficients("exact arithmetic");
  const Graph& graph = system.graph();
  const std::vector<uint32_t> uses = graph.use_counts(system.equations());
  IntegerBalls values(graph.size());
  const auto value_of = [&](const Term& term) { return multiply(enclose({term.coefficient, 0}), values[term.node]); };
  double limbs = 0;
  for (NodeId id = 0; id < graph.size(); ++id) {
    if (uses[id] == 0) continue;
    const Node& node = graph[id];
    IntegerBall& value = values[id];
    if (node.kind != NodeKind::sum)
      value = node.kind == NodeKind::input ? inputs[node.input] : IntegerBall{mpz_class(1) << bits_, 0, 0};
    for (const Term& term : node.terms) {
      const IntegerBall summand = value_of(term);
      value = {value.re + summand.re, value.im + summand.im, value.radius + summand.radius};
    }
    for (const Factor& factor : node.factors) {
      IntegerBall square = values[factor.node];
      for (uint32_t exponent = factor.exponent; exponent != 0; exponent >>= 1) {
        if ((exponent & 1) != 0) value = multiply(value, square);
        if (exponent > 1) square = multiply(square, square);
      }
    }
    limbs += limbs_of(value.re, value.im) + limbs_of(value.radius, 0);
    work_.make(64 * limbs, 0);
  }
  IntegerBalls outputs;
  for (const Term& equation : system.equations()) outputs.push_back(value_of(equation));
  return outputs;
}

bool has_no_root_in(const System& system, const std::vector<ExactDisc>& polydisc, ExactWork& work) {
  double finest = 0;
  for (const ExactDisc& disc : polydisc) {
    if (sgn(disc.radius) > 0) finest = std::max(finest, -Exact(disc.radius).log2_modulus());
  }
  // Small values need more bits after the point than the polydisc does.
  for (const long factor : {1, 8}) {
    const BallArithmetic arithmetic(factor * (64 + static_cast<long>(finest)), work);
    IntegerBalls inputs;
    for (const ExactDisc& disc : polydisc) inputs.push_back(arithmetic.enclose(disc));
    if (std::ranges::any_of(arithmetic.evaluate(system, inputs), &IntegerBall::excludes_zero)) return true;
  }
  return false;
}

}  // namespace sure
