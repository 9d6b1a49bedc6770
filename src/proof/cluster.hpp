// A polydisc with a proved number of zeros (docs/proofs.md, "Clusters").
#pragma once

#include <memory>

#include "linalg/eliminants.hpp"
#include "linalg/implicit_function.hpp"
#include "proof/printed_box.hpp"

namespace sure {

/// The guesses from which the proof can be repeated.
struct ClusterWitness {
  ImplicitFunction implicit;
  Multipliers multipliers;
};

/// These very decimals hold exactly `multiplicity` zeros, counted with multiplicity, and that is at least 2.
/// They may be one multiple zero or several that are close.
class Cluster {
 public:
  /// The only way to make one.
  static std::optional<Cluster> proved(const Program& program, std::vector<PrintedDisc> discs, ClusterWitness witness,
                                       WorkMeter& meter);

  [[nodiscard]] const std::vector<PrintedDisc>& discs() const { return discs_; }
  [[nodiscard]] uint64_t multiplicity() const { return multiplicity_; }
  [[nodiscard]] const ClusterWitness& witness() const { return *witness_; }

  [[nodiscard]] bool contains(const std::vector<ExactDisc>& polydisc) const;

 private:
  Cluster() = default;

  std::vector<PrintedDisc> discs_;
  uint64_t multiplicity_ = 0;
  std::shared_ptr<const ClusterWitness> witness_;
};

std::vector<ExactDisc> exactly(const std::vector<PrintedDisc>& discs);

}  // namespace sure
