// Symbolic differentiation inside a graph.
#pragma once

#include <map>

#include "circuit/graph.hpp"

namespace sure {

/// The derivatives that are not zero as written, by input.
using Gradient = std::map<uint32_t, Term>;

// Both give the gradient of each output with respect to the first `inputs` inputs. Which yields the smaller
// circuit depends on the system.
std::vector<Gradient> differentiate_forward(Graph& graph, const Terms& outputs, size_t inputs);
std::vector<Gradient> differentiate_reverse(Graph& graph, const Terms& outputs, size_t inputs);

}  // namespace sure
