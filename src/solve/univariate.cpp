#include "solve/univariate.hpp"

#include "homotopy/herd.hpp"
#include "number/big_complex.hpp"
#include "proof/argument_principle.hpp"
#include "track/isolation.hpp"

namespace sure {
namespace {

constexpr double kWorkForDisc = 20;
/// The circuit of a factor's Jacobian grows with the cube of its degree.
constexpr uint64_t kMaxFactorDegree = 32;
constexpr size_t kMaxQuadratureNodes = 1 << 14;

/// Guesses the monic factor of p whose m roots are in the unit disc. The trapezoidal rule for z^k p'/p gives their
/// power sums, and Newton's identities give the coefficients.
Polydisc guess_factor(const PolydiscModel& p, size_t m, size_t nodes, mpfr_prec_t bits, WorkMeter& meter) {
  meter.spend(static_cast<double>(nodes * (2 * p.entries().size() + m + 40)), static_cast<double>(bits));
  std::vector<BigComplex> roots_of_one;
  for (size_t node = 0; node < nodes; ++node) roots_of_one.push_back(root_of_unity(node, nodes, bits).center);
  const PolydiscModel derivative = p.derivative_of_polynomial(0);
  ProductAdder adder(bits);
  std::vector<BigComplex> sums(m + 1, complex_zero(bits));
  for (size_t node = 0; node < nodes; ++node) {
    const auto value = [&](const PolydiscModel& polynomial) {
      BigComplex sum = complex_zero(bits);
      for (const auto& entry : polynomial.entries()) {
        adder.add(sum, entry.coefficient, roots_of_one[node * entry.powers[0] % nodes]);
      }
      return sum;
    };
    const BigComplex ratio = rounded_product(value(derivative), reciprocal({value(p), BigFloat()}, bits).center, bits);
    for (size_t k = 1; k <= m; ++k) adder.add(sums[k], ratio, roots_of_one[node * (k + 1) % nodes]);
  }
  Polydisc coefficients(m + 1);
  coefficients[m].center.re = BigFloat(1.0);
  for (size_t k = 1; k <= m; ++k) {
    BigComplex sum = complex_zero(bits);
    for (size_t i = 1; i <= k; ++i) adder.add(sum, sums[i], coefficients[m - k + i].center, true);
    coefficients[m - k].center = rounded_quotient(sum, BigFloat(static_cast<double>(k * nodes)), bits);
  }
  coefficients.pop_back();
  return coefficients;
}

[[noreturn]] void cannot_count(const std::string& obstacle) {
  throw Error(ErrorKind::not_proved, "could not count the roots: " + obstacle);
}

class DiscJob {
 public:
  DiscJob(const CompiledSystem& system, const ExactDisc& disc, const Settings& settings)
      : system_(*system.system()),
        program_(system.program()),
        disc_(disc),
        settings_(settings),
        team_(settings.team()),
        meter_(settings.tracking.effort * kWorkForDisc, HUGE_VAL, team_),
        counter_(disc, settings.ladder().max_bits, meter_),
        function_([this](const PolydiscModel& x, double accuracy) {
          return values_on_models(program_, {x}, accuracy, meter_)[0];
        }) {
    if (program_.unknowns != 1) throw Error(ErrorKind::argument, "this needs one equation in one variable");
    if (sgn(disc.radius) <= 0) throw Error(ErrorKind::argument, "a radius must be above zero");
  }

  [[nodiscard]] std::optional<uint64_t> by_rouche() const { return counter_.by_rouche(function_); }

  uint64_t by_winding() {
    const UnitProgram unit(system_, {disc_});
    if (!is_analytic_on_disc(unit, meter_)) cannot_count("the disc may meet a pole or a cut");
    const std::optional<uint64_t> roots = counter_.by_winding(function_, arcs_in_doubles(unit, meter_));
    if (!roots) cannot_count("one may be on the circle, or very near it");
    return *roots;
  }

  PrintedBox factor(uint64_t m) {
    if (m == 0) throw Error(ErrorKind::argument, "the disc holds no root, so the factor is 1");
    if (m > kMaxFactorDegree) {
      throw Error(ErrorKind::limit, "the disc holds " + counted(m, "root") + ", and a local factor can have at most " +
                                        std::to_string(kMaxFactorDegree));
    }
    // The unknowns are the coefficients in powers of u = (x - centre) / 2^scale, which are of moderate size.
    const long scale = std::lround(Exact(disc_.radius).log2_modulus());
    TimedMap scaled;
    const Term x = scaled.graph.sum({disc_.center, kOne}, power_of_two(scale) * scaled.graph.input(0));
    scaled.equations = scaled.graph.copy_from(system_.graph(), system_.equations(), {x});
    const Program program(herd_map(scaled, m, 0, Exact()));
    std::vector<long> exponents;
    for (size_t k = 0; k < m; ++k) exponents.push_back(scale * static_cast<long>(m - k));

    Isolation isolation(program, settings_.ladder());
    std::optional<PrintedBox> printed;
    const auto suffices = [&](const MooreBox& own) {
      const MooreBox box = own.rescaled(exponents);
      printed = PrintedBox::of(box, system_.is_real() && disc_.center.is_real());
      if (printed && !(printed->has_digits(settings_.digits) && counter_.holds_all_roots(box.inner()))) printed.reset();
      return printed.has_value();
    };
    const PolydiscModel expansion = counter_.expansion(function_, 96);
    for (size_t nodes = 256; nodes <= kMaxQuadratureNodes; nodes *= 8) {
      Polydisc start = guess_factor(expansion, m, nodes, 128, meter_);
      const Exact ratio = Exact(disc_.radius) / power_of_two(scale);
      for (size_t k = 0; k < m; ++k) start[k] = multiply(start[k], enclose(power(ratio, m - k), 128), 128);
      isolation.climb({start, Search::nearby, {}, {}}, kDoubleRung, team_, suffices);
      if (printed) return *std::move(printed);
    }
    throw Error(ErrorKind::not_proved,
                "could not prove the factor with that many digits; a root may be near the circle");
  }

 private:
  const System& system_;
  const Program& program_;
  const ExactDisc& disc_;
  const Settings& settings_;
  Team team_;
  WorkMeter meter_;
  DiscCounter counter_;
  ModelFunction function_;
};

}  // namespace

uint64_t count_by_rouche(const CompiledSystem& system, const ExactDisc& disc, const Settings& settings) {
  const std::optional<uint64_t> roots = DiscJob(system, disc, settings).by_rouche();
  if (!roots) cannot_count("no term of the expansion outweighs the others");
  return *roots;
}

uint64_t count_by_winding(const CompiledSystem& system, const ExactDisc& disc, const Settings& settings) {
  return DiscJob(system, disc, settings).by_winding();
}

PrintedBox local_factor(const CompiledSystem& system, const ExactDisc& disc, const Settings& settings) {
  DiscJob job(system, disc, settings);
  if (!system.system()->is_polynomial())
    throw Error(ErrorKind::argument, "this needs a polynomial; for other equations see sure_expand_preparation");
  const std::optional<uint64_t> roots = job.by_rouche();
  return job.factor(roots ? *roots : job.by_winding());
}

}  // namespace sure
