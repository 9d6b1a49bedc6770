// A guess at the combinations of k functions on the unit polydisc that depend on one variable each.
#pragma once

#include "circuit/model_evaluation.hpp"

namespace sure {

/// Polynomials Q such that the sum over i of Q[j][i] h_i is about z_j^exponents[j].
struct Multipliers {
  std::vector<int> exponents;
  ModelMatrix matrix;
};

struct Eliminants {
  /// Good only if the zeros are much nearer to the origin than to the boundary.
  Multipliers multipliers;
  /// For each variable, the mean of the roots of its eliminant.
  std::vector<BigComplex> center;
  /// About how many bits of `center` are right. Near 0 if the order is too low, or the zeros are not isolated.
  double gain = HUGE_VAL;
  /// Whether some combination is about 1.
  bool excludes_zeros = false;
};

/// The degree of the largest term.
int leading_degree(const PolydiscModel& model);

/// Least squares on Macaulay's matrix up to degree `order`. Each column is penalised by what it pushes past that
/// degree, by its remainder, and by 2^-depth, so no rank has to be decided.
Eliminants guess_eliminants(const PolydiscModels& functions, int order, double depth, WorkMeter& meter);

}  // namespace sure
