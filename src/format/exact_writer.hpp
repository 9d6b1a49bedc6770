// The exact parts of results and certificates (docs/exact.md).
#pragma once

#include "format/json_writer.hpp"
#include "solve/result.hpp"

namespace sure {

/// Each in a string, in the input syntax.
std::string json_coefficients(const std::vector<Exact>& coefficients);

/// Adds the fields "kronecker", "exact", "signs" and "infinity", as far as the result has them.
void add_exact_fields(JsonObject& object, const Result& result, bool is_certificate);

enum class AlgebraSystem { singular, gp, sage };

/// Assignments that the algebra system reads. The result must be exact.
std::string write_algebra(const Result& result, AlgebraSystem target);

}  // namespace sure
