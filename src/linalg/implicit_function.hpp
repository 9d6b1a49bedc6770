// A guess at the regular directions of a system on a polydisc, and at the function that eliminates them.
#pragma once

#include "circuit/model_evaluation.hpp"

namespace sure {

/// The first `corank` unknowns u are free: u_j = centre + radius * z_j. The equations after the first `corank`
/// determine the other unknowns w, as about centre + offset(z).
struct ImplicitFunction {
  size_t corank = 0;
  /// Two permutations.
  std::vector<size_t> unknowns;
  std::vector<size_t> equations;
  /// Constants: about the inverse of the derivative of those equations by w.
  ModelMatrix inverse;
  PolydiscModels offsets;
  /// Of the models on which the system is evaluated, in bits.
  double accuracy = 0;

  /// (u, centre + offset), in the order of the system's unknowns.
  [[nodiscard]] PolydiscModels graph(const std::vector<ExactDisc>& box, WorkMeter& meter) const;
  /// Newton's correction to each offset, from the values of all equations.
  [[nodiscard]] PolydiscModels corrections(const PolydiscModels& values, WorkMeter& meter) const;
};

/// Eliminates with complete pivoting for as long as a pivot stands out from the variation of its row over the box.
/// That is what Moore's test will ask, and no scaling of the equations changes it. The offsets are zero.
ImplicitFunction split_by_pivots(const Program& program, const std::vector<ExactDisc>& box, double accuracy,
                                 WorkMeter& meter);

/// Improves the offsets to this accuracy, expecting about `pace` bits from each step.
/// False if the equations have no solution near the centre.
bool refine(ImplicitFunction& function, const Program& program, const std::vector<ExactDisc>& box, double accuracy,
            double pace, WorkMeter& meter);

}  // namespace sure
