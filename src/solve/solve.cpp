#include "solve/solve.hpp"

#include "solve/solver.hpp"

namespace sure {

Result solve(const std::shared_ptr<const System>& system, const Settings& settings) {
  if (std::optional<Result> answer = answer_without_paths(system)) return *std::move(answer);
  return Solver(system, settings).finish({});
}

}  // namespace sure
