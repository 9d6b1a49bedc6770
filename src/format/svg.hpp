// Pictures. They show centres in doubles, and prove nothing.
#pragma once

#include "monodromy/study.hpp"

namespace sure {

/// The roots in the complex plane, with one panel for each of the first variables.
std::string draw(const Result& result);

/// A track's route, paths and braid; a sweep's values and roots; the branch points, loops and first braids of a
/// monodromy.
std::string draw(const Study& study);

}  // namespace sure
