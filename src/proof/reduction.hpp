// Eliminates the regular directions by a proved implicit function (docs/proofs.md, "Clusters").
#pragma once

#include "linalg/implicit_function.hpp"

namespace sure {

/// For each value of the free unknowns, the later equations of the guess have exactly one zero in the box, and these
/// models of all unknowns enclose it. Empty if the guess is not good enough.
std::optional<PolydiscModels> implicit_graph(const Program& program, const std::vector<ExactDisc>& box,
                                             const ImplicitFunction& guess, WorkMeter& meter);

/// Models of `corank` analytic functions on the closed unit polydisc whose zeros are, with their multiplicities,
/// those of the program in the box. Empty if the guess is not good enough.
std::optional<PolydiscModels> reduced_system(const Program& program, const std::vector<ExactDisc>& box,
                                             const ImplicitFunction& guess, WorkMeter& meter);

}  // namespace sure
