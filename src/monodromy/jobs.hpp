// The jobs on a family with parameters. Where `starts` is null, a job begins with all the roots that `solve` finds.
#pragma once

#include "monodromy/study.hpp"
#include "solve/settings.hpp"

namespace sure {

using Family = std::shared_ptr<const System>;
using Starts = const std::vector<ExactPoint>*;

/// Proves the continuation of the roots at the first vertex through all the others.
Study track(const Family& family, const std::vector<ExactPoint>& vertices, LegShape shape, Starts starts,
            const Settings& settings);

/// Carries the roots at a base, which is random if none is given, straight to each value.
Study sweep(const Family& family, const std::vector<ExactPoint>& values, const ExactPoint* base, Starts starts,
            const Settings& settings);

/// With one parameter and no base, by loops around all branch points where those can be found; otherwise by random
/// loops.
Study monodromy(const Family& family, const ExactPoint* base, Starts starts, const Settings& settings);

/// Throws unless the system is square with some parameters, and starts come with their base.
void require_family(const System& family, const ExactPoint* base, Starts starts);

}  // namespace sure
