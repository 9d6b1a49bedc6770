// The centres of the roots in the layouts that other programs read (docs/formats.md, "Lists of solutions").
#pragma once

#include "solve/result.hpp"

namespace sure {

enum class SolutionLayout { csv, phcpack, bertini };

std::string write_solutions(const Result& result, SolutionLayout layout);

}  // namespace sure
