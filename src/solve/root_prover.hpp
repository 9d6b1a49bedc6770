// From approximate roots to printed boxes that are pairwise disjoint.
#pragma once

#include "solve/result.hpp"
#include "solve/settings.hpp"
#include "track/isolation.hpp"

namespace sure {

/// A point near a root, in the prover's unknowns, and what came of it.
struct Candidate {
  Polydisc start;
  /// Whether `start` is known to hold a root. `is_linked` then tells if the root found is proved to be that one.
  bool is_enclosure = false;
  Rung first_rung = kDoubleRung;
  /// The search stops here if it has found no box at all.
  Rung last_hope = std::numeric_limits<Rung>::max();
  /// The time, then the parameters.
  ExactPoint fixed_inputs;
  /// Whether the conjugate of each root is a root.
  bool real_map = false;

  std::optional<Root> root;
  bool is_linked = false;
  Rung rung = kDoubleRung;
};

class RootProver {
 public:
  /// Roots are reported as x_j = 2^exponents[j] y_j, where y is a zero of the program.
  RootProver(const Program& program, std::vector<long> exponents, const Settings& settings, Team& team);

  /// Raises the precision of each root until it has its digits, and is known to be real or not.
  void prove(const std::vector<Candidate*>& candidates);

  /// Sharpens the roots of one map until their printed boxes are disjoint. A root that is given up,
  /// as a duplicate or as inseparable, gets the failure and the index of the root that stays.
  struct Clash {
    Failure failure;
    size_t kept;
  };
  std::map<size_t, Clash> separate(const std::vector<Candidate*>& candidates);

  /// Whether two roots of one map are the same. Empty if the highest precision cannot tell.
  std::optional<bool> are_same(const Root& a, const Root& b, const ExactPoint& fixed_inputs);

  /// A root's box in the prover's unknowns.
  [[nodiscard]] MooreBox own_box(const Root& root) const { return root.box().rescaled(inverse_exponents_); }

 private:
  void prove_chunk(std::span<Candidate* const> chunk, Isolation& isolation);
  /// Takes in a new box, and says whether the candidate is done.
  bool adopt(Candidate& candidate, const MooreBox& box, Rung rung) const;
  void sharpen(Candidate& candidate, Isolation& isolation);

  const Program& program_;
  std::vector<long> exponents_;
  std::vector<long> inverse_exponents_;
  uint32_t digits_;
  Ladder ladder_;
  Team& team_;
};

template <class T>
std::vector<T*> pointers_to(std::vector<T>& items) {
  std::vector<T*> pointers;
  pointers.reserve(items.size());
  for (T& item : items) pointers.push_back(&item);
  return pointers;
}

/// The order of the output: real roots first, then by the coordinates.
bool comes_before(const Root& a, const Root& b);

}  // namespace sure
