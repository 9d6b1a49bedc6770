// A finished circuit: named inputs, equations, and what is known about them exactly.
#pragma once

#include <optional>
#include <string>

#include "circuit/polynomial.hpp"

namespace sure {

using Names = std::vector<std::string>;

/// Immutable. The graph's inputs are the variables, then the parameters.
class System {
 public:
  /// Takes the equations from `source`. Its input k becomes input `order[k]`, or k when `order` is empty.
  /// An equation whose leading terms cancel is replaced by its expansion, so that its degree as written is the true
  /// one.
  System(const Graph& source, const Terms& equations, Names variables, Names parameters = {},
         const std::vector<size_t>& order = {});

  [[nodiscard]] const Graph& graph() const { return graph_; }
  [[nodiscard]] const Terms& equations() const { return equations_; }
  [[nodiscard]] const Names& variables() const { return variables_; }
  [[nodiscard]] const Names& parameters() const { return parameters_; }
  [[nodiscard]] size_t input_count() const { return variables_.size() + parameters_.size(); }
  /// Whether the equations are polynomials in the variables. Their coefficients may hold functions, as in sqrt(2) x.
  [[nodiscard]] bool is_polynomial() const { return is_polynomial_; }
  /// Whether a quotient, pi or an elementary function occurs anywhere.
  [[nodiscard]] bool has_functions() const { return has_functions_; }
  /// Upper bounds on the degrees in the variables; exact for the equations that have an expansion.
  /// Like the Bezout number, this throws unless the system is polynomial.
  [[nodiscard]] const std::vector<uint64_t>& degrees() const;
  [[nodiscard]] const std::vector<std::optional<Polynomial>>& expansions() const { return expansions_; }
  [[nodiscard]] bool is_expanded() const;
  /// True only if the conjugate of each root is a root, because each equation is a multiple of a real polynomial,
  /// or has real constants only.
  [[nodiscard]] bool is_real() const;
  [[nodiscard]] mpz_class bezout_number() const;
  /// Whether some equation is a constant other than zero.
  [[nodiscard]] bool has_constant_equation() const;

  /// The system with these values in place of its parameters.
  [[nodiscard]] System at(const ExactPoint& parameter_values) const;

  /// Throws unless there are as many equations as variables, and as many parameters as `parameters` says.
  void require_square(std::optional<size_t> parameters = 0) const;
  /// Throws if the system has functions. `job` says what needs that.
  void require_rational_coefficients(const std::string& job) const;

 private:
  Graph graph_;
  Terms equations_;
  Names variables_;
  Names parameters_;
  bool is_polynomial_;
  bool has_functions_;
  std::vector<uint64_t> degrees_;
  std::vector<std::optional<Polynomial>> expansions_;
};

/// A system without parameters in the coordinates (x - centre) / radius.
System on_unit_polydisc(const System& system, const std::vector<ExactDisc>& polydisc);

/// True only if they are the same functions, in the same order.
bool have_same_equations(const System& a, const System& b);

/// The length of the name (x, _y2, z[3], or with letters outside ASCII) that starts `text`, or 0.
size_t name_length(std::string_view text);

/// Throws unless the input syntax can spell this name as a variable or parameter.
void check_name(const std::string& name);

Terms constant_terms(const ExactPoint& point);

/// The exact values of the equations at a point that gives every input. The system must have no functions.
ExactPoint evaluate_exactly(const System& system, const ExactPoint& point);

}  // namespace sure
