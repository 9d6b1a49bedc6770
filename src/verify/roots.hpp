// The claims of a certificate about its roots.
#pragma once

#include <functional>

#include "base/team.hpp"
#include "circuit/system.hpp"
#include "format/json_reader.hpp"
#include "verify/moore.hpp"

namespace sure::verify {

/// A claim that does not hold, or that could not be confirmed.
struct Refusal : std::runtime_error {
  using std::runtime_error::runtime_error;
};

inline void require(bool holds, const std::string& otherwise) {
  if (!holds) throw Refusal(otherwise);
}

/// A field that holds a system in the plain syntax.
System read_stated_system(const JsonValue& field);

/// For the constants of a system that is made from this one by a certificate's scales or values, which multiply into
/// each term.
double bits_for_derived(const System& system);

/// A polydisc with exact centre and radii.
struct Box {
  ExactPoint center;
  std::vector<mpq_class> radius;
  uint64_t multiplicity = 1;

  static Box read(const JsonValue& root, size_t size);
  /// Enough to tell the centre from the edge.
  [[nodiscard]] Bits bits() const;
  /// Whether the discs around these rectangles are inside.
  [[nodiscard]] bool contains(const std::vector<Model>& discs, Bits bits) const;
};

bool meet(const Box& a, const Box& b);

/// Tries `check` at this precision and at a few doublings of it.
bool at_some_precision(Bits first, Team& team, const std::function<bool(Bits)>& check);

/// What a root claims. One above 1 needs a witness.
uint64_t read_multiplicity(const JsonValue& root, const std::string& list, size_t index, bool allows_clusters);

/// Checks that each box holds exactly as many roots as it says, that no two meet, and what is said of each root.
/// Unless `allows_clusters`, each must hold one simple root. With `is_exact`, the caller checks reality and positivity.
std::vector<Box> check_roots(const System& system, const std::vector<JsonValue>& roots, const std::string& list,
                             Team& team, bool allows_clusters = false, bool is_exact = false);

}  // namespace sure::verify
