// LAPACK, for guesses only: its workers ignore the caller's rounding mode.
#pragma once

#include <vector>

namespace sure {

/// Solves the normal equations (gram + a small ridge) x = right, with `gram` symmetric and positive semidefinite.
/// The ridge picks a short solution where many fit equally well. Gives zeros if the solve fails.
std::vector<double> solve_normal_equations(std::vector<double> gram, std::vector<double> right);

}  // namespace sure
