// What a job found.
#pragma once

#include <memory>
#include <variant>

#include "homotopy/polyhedral.hpp"
#include "homotopy/total_degree.hpp"
#include "proof/cluster.hpp"
#include "proof/completeness.hpp"
#include "proof/printed_box.hpp"
#include "proof/region.hpp"
#include "track/path.hpp"

namespace sure {

/// Numerical, like all of the endgame.
struct HerdShape {
  size_t size;
  /// In coordinate j the paths leave the root like t^(leading_terms[j] / size). 0 means that this was not seen.
  std::vector<uint32_t> leading_terms;
};

struct Root {
  std::variant<MooreBox, Cluster> proof;
  PrintedBox printed;
  /// Of a multiple root that `solve` found. The radii of the centre estimate its error.
  std::vector<HerdShape> herds = {};
  Polydisc numerical_center = {};

  /// Throws unless the root is simple.
  [[nodiscard]] const MooreBox& box() const;
  /// Null if the root is simple.
  [[nodiscard]] const Cluster* cluster() const { return std::get_if<Cluster>(&proof); }
};

/// Why a path or a point gave no root of its own.
enum class Failure {
  diverges,
  singular_end,
  precision_limit,
  work_limit,
  not_isolated,
  duplicate,
  not_separated,
  zero_equation,
  strands_meet,
  no_start,
  not_proved_isolated,
  zero_mixed_volume,
  special_start,
  needs_exact,
  not_decided,
  near_pole,
};

/// The name in the JSON output, and a sentence for people.
const char* name_of(Failure failure);
const char* explanation_of(Failure failure);
Failure failure_of(PathEnd end);

struct PathSummary {
  uint64_t total = 0;
  uint64_t failed = 0;
  /// Paths on which every step is proved.
  uint64_t proved = 0;
  uint64_t steps_median = 0;
  uint64_t steps_max = 0;
  uint64_t steps_total = 0;
  uint64_t near_collisions = 0;
  /// The most that one herd took.
  uint64_t herd_iterations = 0;
  uint32_t highest_precision = 53;

  /// Sets the three figures about steps.
  void count_steps(std::vector<uint64_t> steps);
};

/// What became of one of the points that a job was given.
struct PointOutcome {
  std::optional<size_t> root;
  std::optional<Failure> failure;  ///< `duplicate` goes with a root

  [[nodiscard]] const char* name() const { return failure ? name_of(*failure) : "root"; }
};

using Recipe = std::variant<TotalDegreeRecipe, PolyhedralRecipe>;

struct ProvedPath {
  mpz_class start;  ///< for the total degree, as in StartRoots
  size_t root;
  std::vector<ChartTube> tubes;
};

/// Paths that go on from `time` as one path of `herd_map`, whose shift is the centre of the root.
struct ProvedHerd {
  size_t root;
  size_t coordinate;
  BigFloat time;
  std::vector<ProvedPath> paths;
  std::vector<ChartTube> tubes;
};

/// What a job on a polydisc adds to its result.
struct Region {
  std::vector<ExactDisc> polydisc;
  /// Each root in the polydisc is listed, or in one of these.
  std::vector<OpenRegion> open;
  /// These two are about the numerators, and let the verifier repeat a subdivision.
  std::vector<Root> outside;
  std::vector<Cluster> neighbourhoods;
  uint64_t cells = 0;
};

struct Exactness;
struct SquaredUp;
class InfinityCount;

struct Result {
  /// The roots are those of this system.
  std::shared_ptr<const System> system;
  /// Their printed boxes are pairwise disjoint.
  std::vector<Root> roots;
  Completeness completeness = Completeness::not_proved;
  /// With the origin added. Present if the job needed it.
  std::optional<mpz_class> mixed_volume;
  /// The name of the start system of `solve`.
  const char* start = nullptr;
  std::map<Failure, uint64_t> unproved;
  PathSummary paths;
  std::optional<std::vector<PointOutcome>> points;
  /// Present when tubes were kept.
  std::optional<Recipe> recipe;
  std::vector<ProvedPath> proved_paths;
  std::vector<ProvedHerd> proved_herds;
  /// See solve/exact_result.hpp. Each is null unless the job came to it.
  std::shared_ptr<const Exactness> exact;
  std::shared_ptr<const SquaredUp> square;
  std::shared_ptr<const InfinityCount> infinity;
  /// If present, `roots` and `completeness` speak of this polydisc only.
  std::optional<Region> region;
  /// All roots of the numerators, if the answer is complete by those.
  std::shared_ptr<const Result> cleared;

  /// The result whose paths were followed: that of the square system, or else this one.
  [[nodiscard]] const Result& solved() const;

  /// Of the system that was solved, or of its numerators, if they are polynomials.
  [[nodiscard]] std::optional<mpz_class> bezout_number() const;

  /// How many roots are proved to have a property, such as PrintedBox::real.
  [[nodiscard]] uint64_t count(Verdict (PrintedBox::*property)() const) const;
  [[nodiscard]] uint64_t total_multiplicity() const;
};

}  // namespace sure
