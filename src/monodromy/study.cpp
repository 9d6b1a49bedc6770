#include "monodromy/study.hpp"

namespace sure {

std::vector<Permutation> Study::generators() const {
  std::vector<Permutation> all;
  for (const Loop& loop : loops) {
    if (loop.permutation) all.push_back(*loop.permutation);
  }
  return all;
}

bool Study::has_braids() const {
  return braid_variable &&
         std::all_of(loops.begin(), loops.end(), [](const Loop& loop) { return loop.braid.has_value(); });
}

std::vector<ExactPoint> Study::vertices_of(const Route& route) const {
  std::vector<ExactPoint> vertices{fibres[0].at};
  for (const int64_t leg : route) vertices.push_back(fibres[leg >= 0 ? legs[leg].to : legs[~leg].from].at);
  return vertices;
}

Loop Study::loop_of(Route route) const {
  Permutation permutation = identity(fibres[0].result.roots.size());
  std::optional<BraidWord> braid;
  if (braid_variable) braid.emplace();
  size_t fibre = 0;
  for (const int64_t index : route) {
    const bool forward = index >= 0;
    const ProvedLeg& leg = legs[forward ? index : ~index];
    permutation = compose(permutation, forward ? leg.ends : inverse(leg.ends));
    if (!leg.braid) braid.reset();
    if (braid && leg.braid) append(*braid, forward ? *leg.braid : inverse(*leg.braid));
    fibre = forward ? leg.to : leg.from;
  }
  return {std::move(route), fibre == 0 ? std::optional(permutation) : std::nullopt, std::move(braid)};
}

}  // namespace sure
