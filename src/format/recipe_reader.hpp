// The `homotopy` of a certificate or a checkpoint (docs/formats.md).
#pragma once

#include "format/json_reader.hpp"
#include "homotopy/total_degree.hpp"

namespace sure {

Scaling read_scaling(const JsonValue& json, size_t n);
TotalDegreeRecipe read_recipe(const JsonValue& json, const Scaling& scaling);

}  // namespace sure
