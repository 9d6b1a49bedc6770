// A square system on models over a polydisc. The circuit is evaluated as it is, and never expanded.
#pragma once

#include "circuit/program.hpp"
#include "number/polydisc_model.hpp"

namespace sure {

using ModelMatrix = std::vector<PolydiscModels>;

/// Both take a model for each unknown of a program that has no other input. Each operation keeps `accuracy` bits.
PolydiscModels values_on_models(const Program& program, const PolydiscModels& unknowns, double accuracy,
                                WorkMeter& meter);
ModelMatrix jacobian_on_models(const Program& program, const PolydiscModels& unknowns, double accuracy,
                               WorkMeter& meter);

/// Contains the disc.
PolydiscModel ball_around(const ExactDisc& disc, double accuracy);
PolydiscModels balls_around(const std::vector<ExactDisc>& discs, double accuracy);
/// centre + radius * z_variable.
PolydiscModel coordinate_on(const ExactDisc& disc, size_t variable, double accuracy);

}  // namespace sure
