// Carries roots along legs in the space of parameters, with one compiled homotopy for all legs.
#pragma once

#include "base/random.hpp"
#include "monodromy/study.hpp"
#include "solve/landing.hpp"

namespace sure {

struct Trip {
  const Fibre* from;
  ExactPoint to;
};

/// What became of the paths of one trip, in the order of their starts.
struct Arrival {
  Leg leg;
  std::shared_ptr<const System> system;
  /// That of the family.
  std::optional<mpz_class> mixed_volume;
  /// The roots of those without a failure are pairwise disjoint.
  std::vector<Landing> landings;

  [[nodiscard]] bool is_whole() const;
  /// Moves the roots out.
  Fibre take_fibre();
};

class Carrier {
 public:
  Carrier(std::shared_ptr<const System> family, LegShape shape, Settings settings);

  Team& team() { return team_; }
  [[nodiscard]] PathSummary summary() const;
  /// That of the family, if a fibre with this many roots needs it and it is within reach.
  const std::optional<mpz_class>& mixed_volume(size_t roots);

  /// Follows all paths of all trips together, so that the lanes stay full. `keep_tubes` is for this call only.
  std::vector<Arrival> carry(const std::vector<Trip>& trips, bool keep_tubes,
                             const std::optional<BigFloat>& radius_limit = {});

  /// For each path of a whole arrival, the index of its end among the roots of a fibre at the same parameters,
  /// or the number of those roots if it is none of them. Throws if that cannot be decided.
  Permutation match(const Arrival& arrival, const Fibre& fibre);

  /// Gives each leg the tubes, traces and braid of its whole arrival. A braid may need the paths to be followed again
  /// in thinner tubes; if even that fails, it has none.
  void prove_legs(std::vector<Arrival>& arrivals, std::span<ProvedLeg> legs, const Study& study);

  /// The last proved point of a path that stopped, which began at `start`.
  Fibre stop_of(const Arrival& arrival, size_t path, const Fibre& start);

 private:
  /// Returns the radius that was too wide, if that is what stood in the way of a braid.
  std::optional<mpq_class> finish_leg(Arrival& arrival, ProvedLeg& leg, const Study& study);

  std::shared_ptr<const System> family_;
  LegShape shape_;
  Settings settings_;
  Team team_;
  Homotopy homotopy_;
  Program target_;
  RootProver prover_;
  std::optional<mpz_class> mixed_volume_;
  size_t most_roots_ = 0;
  PathSummary summary_;
  std::vector<uint64_t> steps_;
};

/// Gives `end` a reason if it is not complete although every root of `start` arrived.
void explain_shortfall(const Result& start, Result& end);

/// The roots at `at`: those near the given points, or else all that `solve` finds.
Fibre first_fibre(const System& family, const ExactPoint& at, const std::vector<ExactPoint>* starts,
                  const Settings& settings);

/// The variable whose braid the settings ask for.
std::optional<size_t> braid_variable_of(const System& family, const Settings& settings);

/// Puts the roots in the order of their positions in a braid.
void sort_by_position(Fibre& fibre, size_t variable);

/// Near `center`, with few digits, and off the real axis.
ExactPoint random_point_near(const ExactPoint& center, Random& random);

}  // namespace sure
