// The jobs that begin at points which the caller gives. Each result says what became of every point.
#pragma once

#include "solve/result.hpp"
#include "solve/settings.hpp"

namespace sure {

/// A homotopy without parameters, with the names of its unknowns.
struct NamedHomotopy {
  NamedHomotopy(TimedMap map, Names names) : homotopy(std::move(map)), variables(std::move(names)) {}

  /// H(., time).
  [[nodiscard]] std::shared_ptr<const System> system_at(const mpq_class& time) const;

  Homotopy homotopy;
  Names variables;
};

/// The first half of `certify`, which says nothing of completeness.
Result simple_roots_near(const std::shared_ptr<const System>& system, const std::vector<ExactPoint>& points,
                         const Settings& settings);

/// The simple roots that Newton's method finds from the points, and the clusters near the other points.
Result certify(const std::shared_ptr<const System>& system, const std::vector<ExactPoint>& points,
               const Settings& settings);

/// Follows, with proof, the paths that begin at the zeros of H(., 1) near the points.
Result carry(const NamedHomotopy& homotopy, const std::vector<ExactPoint>& points, const Settings& settings);

}  // namespace sure
