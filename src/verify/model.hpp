// The verifier's Taylor models, and the evaluation of equations and their derivatives on them.
#pragma once

#include <map>

#include "circuit/graph.hpp"
#include "verify/interval.hpp"

namespace sure::verify {

/// The functions of s in [-1, 1] that stay within `radius` of a polynomial with coefficients in `c`.
/// The radius is that of a disc, because a rectangle would grow with every complex product.
struct Model {
  std::vector<Rectangle> c;
  Interval radius;

  explicit Model(Rectangle constant = Rectangle(), Interval disc_radius = Interval()) : radius(std::move(disc_radius)) {
    c.push_back(std::move(constant));
  }

  /// Its upper end bounds the modulus of all these functions.
  [[nodiscard]] Interval sup() const;
};

Model operator+(Model a, Model b);
/// Terms above `order` go into the radius.
Model multiply(const Model& a, const Model& b, size_t order);

/// The radius is not bounded if the argument may meet a pole or a cut. This and the products hold for a complex s in
/// the unit disc too.
Model value_of(Function function, const Model& argument, size_t order, Bits bits);

/// A value and its derivatives that are not zero, by unknown.
struct Jet {
  Model value;
  std::map<size_t, Model> derivatives;
};

/// Square equations in a graph whose first inputs are the unknowns.
struct Equations {
  const Graph& graph;
  const Terms& terms;

  /// Differentiates, in forward mode, with respect to the first `active` inputs.
  [[nodiscard]] std::vector<Jet> evaluate(const std::vector<Model>& inputs, size_t active, size_t order,
                                          Bits bits) const;
  /// The same for each node of the graph that the equations use, followed by the equations.
  [[nodiscard]] std::vector<Jet> evaluate_nodes(const std::vector<Model>& inputs, size_t active, size_t order,
                                                Bits bits) const;
};

}  // namespace sure::verify
