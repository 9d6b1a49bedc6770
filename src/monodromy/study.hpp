// What the jobs on a family with parameters find.
#pragma once

#include <complex>

#include "exact/braid_word.hpp"
#include "exact/branch_polynomial.hpp"
#include "exact/permutation_group.hpp"
#include "homotopy/legs.hpp"
#include "proof/lassos.hpp"
#include "solve/result.hpp"

namespace sure {

/// Roots at one value of the parameters.
struct Fibre {
  ExactPoint at;
  Result result;
};

/// Proved paths over one leg, between two of a study's fibres.
struct ProvedLeg {
  size_t from = 0;
  size_t to = 0;
  LegShape shape = LegShape::segment;
  /// Path k begins at root k of the one fibre, and ends at root `ends[k]` of the other.
  Permutation ends;
  /// Kept only for a certificate.
  std::vector<std::vector<ChartTube>> tubes;
  std::optional<BraidWord> braid;
  /// One variable along each path, for pictures.
  std::vector<std::vector<std::complex<double>>> traces;
};

/// Legs in a row, by index. `~k`, which is -k - 1, is leg k backwards.
using Route = std::vector<int64_t>;

/// A route that ends where it begins, or for `track` the one route, closed or not.
struct Loop {
  Route legs;
  std::optional<Permutation> permutation;
  std::optional<BraidWord> braid;
};

enum class Job { track, sweep, monodromy };

struct Study {
  Job job = Job::track;
  std::shared_ptr<const System> family;
  /// The roots at the end of a track, or at the base. Its completeness is that of the whole answer.
  Fibre main;
  /// The first is the start or the base. A track has one for each vertex, all with the roots in the order of their
  /// paths; a sweep has one for each value after it.
  std::vector<Fibre> fibres;
  std::vector<ProvedLeg> legs;
  std::vector<Loop> loops;
  std::optional<size_t> braid_variable;
  /// The last proved point of each path of a track that stopped, with its reason.
  std::vector<Fibre> stops;

  mpz_class group_order = 1;
  std::vector<std::vector<size_t>> orbits;
  /// When loop k is lasso k around root k of the branch polynomial.
  std::optional<Result> branch_points;
  CoordinateChange coordinate_change;
  std::vector<Lasso> lassos;

  [[nodiscard]] std::vector<Permutation> generators() const;
  /// Whether braids were wanted, and every loop has one.
  [[nodiscard]] bool has_braids() const;
  [[nodiscard]] std::vector<ExactPoint> vertices_of(const Route& route) const;
  /// The loop with what follows from its legs. An open route gets no permutation.
  [[nodiscard]] Loop loop_of(Route route) const;
  /// Keeps the first fibre, and the legs and fibres that a loop passes.
  void drop_unused();
};

}  // namespace sure
