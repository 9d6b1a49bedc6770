// The places in a polydisc where a zero may still be (docs/proofs.md, "Subdivision").
#pragma once

#include "base/random.hpp"
#include "proof/cell_test.hpp"
#include "proof/cluster.hpp"
#include "proof/region.hpp"

namespace sure {

/// Each zero of the system in the closed polydisc is in an open cell, or in a polydisc with a proved number of zeros.
class Covering {
 public:
  Covering(const UnitProgram& unit, std::vector<ExactDisc> polydisc, Team& team);

  /// Tests at most about that many more cells, the largest first.
  void refine(uint64_t tests);
  /// Whether more tests could change anything.
  [[nodiscard]] bool can_refine() const;
  [[nodiscard]] uint64_t tests() const { return tests_; }

  /// A point near each simple zero that was singled out since the last call. A zero may come more than once.
  std::vector<ExactPoint> take_guesses();

  [[nodiscard]] bool has_open_cells() const { return !live_.empty() || !stuck_.empty() || !singular_.empty(); }
  [[nodiscard]] bool has_stuck_cells() const { return !stuck_.empty(); }
  /// A point in an open cell, if possible a stuck one when that is asked for.
  [[nodiscard]] ExactPoint sample(Random& random, bool prefers_stuck) const;

  /// Drops the cells in a cluster of the same system.
  void take_in(Cluster neighbourhood);
  [[nodiscard]] const std::vector<Cluster>& neighbourhoods() const { return neighbourhoods_; }

  /// Given pairwise disjoint boxes of the system: each zero in the polydisc is in one of those, or in one of these.
  [[nodiscard]] std::vector<OpenRegion> open_regions(const std::vector<const PrintedBox*>& boxes) const;

 private:
  /// One after the other, 2 n sides each.
  using Cells = std::vector<Extent>;

  struct Outcome {
    Cells live;
    Cells singular;
    Cells stuck;
    Cells poles;
    Cells single;
    std::vector<std::complex<double>> guesses;
  };

  [[nodiscard]] Outcome tested(std::span<const Extent> cells) const;
  [[nodiscard]] Cells unexplained_singles(const std::vector<const PrintedBox*>& boxes) const;
  void add_regions(const Cells& cells, Obstacle obstacle, std::vector<OpenRegion>& regions) const;
  [[nodiscard]] Exact from_unit(size_t j, const std::complex<double>& u) const;
  /// A disc in the unit coordinates that contains `disc`, or else lies in it.
  [[nodiscard]] PlainDisc to_unit(size_t j, const ExactDisc& disc, bool is_outer) const;

  const UnitProgram& unit_;
  std::vector<ExactDisc> polydisc_;
  Team& team_;
  size_t sides_;
  uint64_t tests_ = 0;
  Cells live_;
  Cells stuck_;
  Cells singular_;
  /// The discs around each hold exactly one zero.
  Cells single_;
  std::vector<std::complex<double>> guesses_;
  std::vector<Cluster> neighbourhoods_;
  std::vector<std::vector<PlainDisc>> inside_neighbourhoods_;
};

}  // namespace sure
