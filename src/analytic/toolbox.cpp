#include "analytic/toolbox.hpp"

#include "circuit/derivative.hpp"
#include "proof/division.hpp"
#include "proof/reduction.hpp"

namespace sure {
namespace {

constexpr double kWorkForExpansion = 20;
constexpr int kMostVanishingOrder = 64;

[[noreturn]] void cannot_expand(const std::string& cause) {
  throw Error(ErrorKind::not_proved, "could not prove the expansion: " + cause);
}

/// A square program whose last equations are these, after zeros.
Program padded(const System& system, const Terms& equations) {
  Terms square(system.variables().size() - equations.size());
  square.insert(square.end(), equations.begin(), equations.end());
  return Program(timeless(System(system.graph(), square, system.variables())));
}

/// True only if the equation's first derivatives by the last variable are all exactly 0 where that has this value.
bool vanishes_to_order(const System& system, size_t equation, const Exact& at, int order) {
  const size_t n = system.variables().size();
  Graph graph = system.graph();
  Terms derivatives{system.equations()[equation]};
  while (derivatives.size() < static_cast<size_t>(order))
    derivatives.push_back(differentiate_forward(graph, {derivatives.back()}, n)[0][static_cast<uint32_t>(n - 1)]);
  Graph restricted;
  Terms inputs = restricted.inputs(0, n);
  inputs.back() = {at, kOne};
  const Terms values = restricted.copy_from(graph, derivatives, inputs);
  return std::ranges::all_of(System(restricted, values, system.variables()).equations(), &Term::is_zero);
}

}  // namespace

Toolbox::Toolbox(const System& system, std::vector<ExactDisc> polydisc, const Settings& settings)
    : system_(system),
      polydisc_(std::move(polydisc)),
      settings_(settings),
      team_(settings.team()),
      meter_(settings.tracking.effort * kWorkForExpansion, HUGE_VAL, team_) {
  if (!system.parameters().empty())
    throw Error(ErrorKind::argument, "the system has parameters; give each a value first");
  if (polydisc_.empty()) throw Error(ErrorKind::argument, "the system has no variable");
}

PolydiscModels Toolbox::with_digits(const std::function<PolydiscModels(double)>& attempt) const {
  const double bits = settings_.digits * std::log2(10.0);
  const double most = std::min<double>(settings_.ladder().max_bits, 8 * (bits + 24));
  for (double accuracy = std::min(bits + 24, most);; accuracy = std::min(2 * accuracy, most)) {
    PolydiscModels models = attempt(accuracy);
    if (models[0].remainder().log2() + bits <= models[0].norm().log2() || accuracy == most) return models;
  }
}

PolydiscModel Toolbox::model_of(size_t equation, double accuracy) {
  if (polydisc_.size() > kMaxModelVariables)
    throw Error(ErrorKind::limit, "an expansion can have at most " + std::to_string(kMaxModelVariables) + " variables");
  PolydiscModels coordinates;
  for (const ExactDisc& disc : polydisc_) coordinates.push_back(coordinate_on(disc, coordinates.size(), accuracy));
  PolydiscModel model =
      values_on_models(padded(system_, {system_.equations()[equation]}), coordinates, accuracy, meter_).back();
  if (!model.remainder().is_finite())
    cannot_expand("the polydisc may meet a pole or a cut, or the values are out of range");
  return model;
}

PolydiscModels Toolbox::divide(const PolydiscModel& dividend, const PolydiscModel& divisor, double accuracy) {
  std::optional<Division> division = divided(dividend, divisor, polydisc_.size() - 1, accuracy, meter_);
  if (!division) cannot_expand("no power of the last variable outweighs the rest of the divisor; change the radii");
  degree_ = division->degree;
  return {std::move(division->quotient), std::move(division->remainder)};
}

Expansion Toolbox::expansion_of(PolydiscModel model, size_t variables) const {
  if (!model.remainder().is_finite()) cannot_expand("the values are out of range");
  std::vector<mpq_class> radii;
  for (size_t j = 0; j < variables; ++j) radii.push_back(polydisc_[j].radius);
  return {std::move(model), std::move(radii)};
}

Expansion Toolbox::taylor(size_t equation) {
  const auto attempt = [&](double accuracy) { return PolydiscModels{model_of(equation, accuracy)}; };
  return expansion_of(with_digits(attempt)[0], polydisc_.size());
}

Expansion Toolbox::implicit(size_t variable) {
  const size_t n = polydisc_.size();
  if (system_.equations().size() >= n) throw Error(ErrorKind::argument, "this needs more variables than equations");
  const size_t free = n - system_.equations().size();
  if (variable < free || variable >= n)
    throw Error(ErrorKind::argument,
                "the equations determine the variables from " + std::to_string(free) + " to " + std::to_string(n - 1));
  if (free > kMaxModelVariables)
    throw Error(ErrorKind::limit, "an expansion can have at most " + std::to_string(kMaxModelVariables) + " variables");
  const Program program = padded(system_, system_.equations());
  // A variable with no radius gives no pivot.
  std::vector<ExactDisc> near_center = polydisc_;
  for (size_t j = 0; j < n; ++j) near_center[j].radius *= j < free ? 0 : power_of_two(-32).re;
  ImplicitFunction function = split_by_pivots(program, near_center, 96, meter_);
  if (function.corank != free) cannot_expand("the derivative by the last variables may be singular at the centre");
  const auto attempt = [&](double accuracy) {
    const bool settles = refine(function, program, polydisc_, accuracy, 2, meter_);
    const std::optional<PolydiscModels> graph =
        settles ? implicit_graph(program, polydisc_, function, meter_) : std::nullopt;
    if (!graph) cannot_expand("Moore's test fails on the polydisc; change the radii");
    return PolydiscModels{(*graph)[variable]};
  };
  return expansion_of(with_digits(attempt)[0], free);
}

std::pair<Expansion, Expansion> Toolbox::division(size_t dividend, size_t divisor) {
  const PolydiscModels parts = with_digits(
      [&](double accuracy) { return divide(model_of(dividend, accuracy), model_of(divisor, accuracy), accuracy); });
  return {expansion_of(parts[0], polydisc_.size()), expansion_of(parts[1], polydisc_.size())};
}

std::pair<Expansion, Expansion> Toolbox::preparation(size_t equation) {
  const size_t last = polydisc_.size() - 1;
  const PolydiscModels parts = with_digits([&](double accuracy) {
    const PolydiscModel f = model_of(equation, accuracy);
    divide(PolydiscModel(), f, accuracy);
    // It is monic in x - centre, and not in the model's variable.
    const Exact scale = power(polydisc_[last].radius, static_cast<uint64_t>(degree_));
    const PolydiscModel top(enclose(scale, bits_for_accuracy(accuracy)), power_of_variable(last, degree_));
    const PolydiscModel rest = divide(top, f, accuracy)[1];
    const PolydiscModel polynomial = ModelSum().add(top).subtract(rest).with_accuracy(accuracy, meter_);
    return PolydiscModels{divide(f, polynomial, accuracy)[0], polynomial};
  });
  return {expansion_of(parts[1], last + 1), expansion_of(parts[0], last + 1)};
}

Expansion Toolbox::quotient(size_t dividend, size_t divisor) {
  Expansion result = division(dividend, divisor).first;
  if (degree_ > kMostVanishingOrder) cannot_expand("the divisor vanishes to too high an order");
  for (const size_t equation : {dividend, divisor}) {
    if (degree_ == 0 || vanishes_to_order(system_, equation, polydisc_.back().center, degree_)) continue;
    cannot_expand("the " + std::string(equation == dividend ? "dividend" : "divisor") +
                  " is not plainly zero to order " + std::to_string(degree_) +
                  " at the centre of the last variable, so the quotient may have a pole");
  }
  return result;
}

Expansion Toolbox::modulo(size_t dividend, size_t divisor) {
  const System modulus(system_.graph(), {system_.equations()[divisor]}, system_.variables());
  if (!modulus.is_polynomial()) throw Error(ErrorKind::argument, "the modulus must be a polynomial");
  const PolydiscModels parts = with_digits([&](double accuracy) {
    return PolydiscModels{divide(model_of(dividend, accuracy), model_of(divisor, accuracy), accuracy)[1]};
  });
  if (static_cast<uint64_t>(degree_) != modulus.degrees()[0])
    cannot_expand("the disc must hold all roots of the modulus");
  return expansion_of(parts[0], 1);
}

System composed_with(const System& system, size_t equation, const System& algebra) {
  if (algebra.input_count() != 1 || algebra.variables().size() != 1 ||
      algebra.equations().size() != system.input_count() + 1) {
    throw Error(ErrorKind::argument, "the algebra needs one variable and " +
                                         counted(system.input_count() + 1, "equation") +
                                         ": the modulus, then a value for each variable");
  }
  Graph graph = algebra.graph();
  const Terms values(algebra.equations().begin() + 1, algebra.equations().end());
  const Term value = graph.copy_from(system.graph(), {system.equations()[equation]}, values)[0];
  return {graph, {value, algebra.equations()[0]}, algebra.variables()};
}

}  // namespace sure
