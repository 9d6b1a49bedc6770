// Expansions of a system's equations on a polydisc, and of functions that they define.
#pragma once

#include "analytic/expansion.hpp"
#include "circuit/system.hpp"
#include "solve/settings.hpp"

namespace sure {

/// Divisions are with respect to the last variable. Each job throws ErrorKind::not_proved if it fails.
/// The arguments must outlive the toolbox, and the indices be those of equations.
class Toolbox {
 public:
  Toolbox(const System& system, std::vector<ExactDisc> polydisc, const Settings& settings);

  Expansion taylor(size_t equation);
  /// The k equations determine the last k variables. This is one of those, as a function of the others.
  Expansion implicit(size_t variable);
  /// The quotient and the remainder.
  std::pair<Expansion, Expansion> division(size_t dividend, size_t divisor);
  /// The monic polynomial and the unit whose product is the equation.
  std::pair<Expansion, Expansion> preparation(size_t equation);
  /// Both equations must vanish exactly where the last variable is at its centre.
  Expansion quotient(size_t dividend, size_t divisor);
  /// The remainder, if the divisor is a polynomial in one variable with all its roots in the disc.
  Expansion modulo(size_t dividend, size_t divisor);

 private:
  /// Raises the accuracy until the first model has its digits, or a few times.
  PolydiscModels with_digits(const std::function<PolydiscModels(double accuracy)>& attempt) const;
  PolydiscModel model_of(size_t equation, double accuracy);
  /// The quotient and the remainder. Sets `degree_`.
  PolydiscModels divide(const PolydiscModel& dividend, const PolydiscModel& divisor, double accuracy);
  [[nodiscard]] Expansion expansion_of(PolydiscModel model, size_t variables) const;

  const System& system_;
  std::vector<ExactDisc> polydisc_;
  const Settings& settings_;
  Team team_;
  WorkMeter meter_;
  /// Of the last divisor.
  int degree_ = 0;
};

/// Two equations in the algebra's one variable: the system's equation at the values that the algebra's later equations
/// give to the variables, and the algebra's first equation.
System composed_with(const System& system, size_t equation, const System& algebra);

}  // namespace sure
