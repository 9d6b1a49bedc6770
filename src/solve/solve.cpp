#include "solve/solve.hpp"

#include "solve/quotients.hpp"
#include "solve/solver.hpp"

namespace sure {

// NOLINTNEXTLINE(misc-no-recursion): once, for the numerators
Result solve(const std::shared_ptr<const System>& system, const Settings& settings) {
  system->require_square();
  if (!system->is_polynomial()) return solve_by_numerators(system, {}, settings);
  if (std::optional<Result> answer = answer_without_paths(system)) return *std::move(answer);
  return Solver(system, settings).finish({});
}

}  // namespace sure
