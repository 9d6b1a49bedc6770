// What the system looks like on one polydisc: the guesses that a proof of a cluster needs, and a better centre.
#pragma once

#include "proof/cluster.hpp"

namespace sure {

/// The size of the least-squares problem. What served on one polydisc is tried first on the next.
struct EliminantPlan {
  size_t corank = 0;
  int order = 0;
  /// The multipliers may be as large as this power of 1 / radius.
  int pole = 0;
};

class ClusterView {
 public:
  enum class Finding { no_multiple_zero, unclear, cluster };

  /// The radii are about 2^-zoom times the scales.
  ClusterView(const Program& program, const std::vector<BigComplex>& center, const std::vector<BigFloat>& scales,
              double zoom, WorkMeter& meter);

  /// A view serves one of these two. The first is cheap, and says `cluster` whenever there may be one.
  Finding glance(int max_order);
  /// Releases the reserve of work once the zeros look isolated.
  Finding examine(int max_order, EliminantPlan& plan);

  // These need the finding `cluster`.
  [[nodiscard]] std::vector<BigComplex> better_center() const;
  /// By about how many bits the error of that centre is below the radii.
  [[nodiscard]] double gain() const { return eliminants_.gain; }
  /// By how many bits the distance between the two centres is.
  [[nodiscard]] double centring() const;
  [[nodiscard]] Polydisc hull() const { return hull_of(discs_); }
  [[nodiscard]] std::optional<Cluster> prove() const;

 private:
  [[nodiscard]] bool excludes_zeros() const;
  /// Makes the reduced system good to `depth` bits. Says `cluster` if the search can go on.
  Finding reduce(double depth, int max_order);
  void widen_determined_discs();
  Finding try_plan(const EliminantPlan& plan, int max_order);

  const Program& program_;
  double zoom_;
  WorkMeter& meter_;
  std::vector<PrintedDisc> discs_;
  std::vector<ExactDisc> box_;
  ImplicitFunction implicit_;
  PolydiscModels reduced_;
  Eliminants eliminants_;
};

}  // namespace sure
