// Expanded polynomials, for the circuits that are cheap to expand.
#pragma once

#include <map>
#include <optional>

#include "circuit/graph.hpp"

namespace sure {

/// A sorted list of powers, in which `node` is the index of an input.
using Monomial = Factors;
/// Holds no zero coefficient.
using Polynomial = std::map<Monomial, Exact>;

/// The degree in the first `variables` inputs; 0 for the zero polynomial.
uint64_t degree_of(const Monomial& monomial, size_t variables);
uint64_t degree_of(const Polynomial& polynomial, size_t variables);

/// sum += factor * other.
void add_multiple(Polynomial& sum, const Exact& factor, const Polynomial& other);

/// Expands each output whose expansion is cheap. The work is at most a constant plus a multiple of the graph's size.
std::vector<std::optional<Polynomial>> expand(const Graph& graph, const Terms& outputs);

/// The polynomial as a sum of products of the graph's inputs.
Term build(Graph& graph, const Polynomial& polynomial);

}  // namespace sure
