#include "monodromy/study.hpp"

#include <utility>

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

void Study::drop_unused() {
  std::vector<Fibre> all_fibres = std::exchange(fibres, {});
  std::vector<ProvedLeg> all_legs = std::exchange(legs, {});
  std::map<size_t, size_t> fibre_places;
  std::map<size_t, size_t> leg_places;
  const auto keep_fibre = [&](size_t old) {
    const auto [place, is_new] = fibre_places.try_emplace(old, fibres.size());
    if (is_new) fibres.push_back(std::move(all_fibres[old]));
    return place->second;
  };
  const auto keep_leg = [&](size_t old) {
    const auto [place, is_new] = leg_places.try_emplace(old, legs.size());
    if (is_new) {
      ProvedLeg& leg = legs.emplace_back(std::move(all_legs[old]));
      leg.from = keep_fibre(leg.from);
      leg.to = keep_fibre(leg.to);
    }
    return static_cast<int64_t>(place->second);
  };
  keep_fibre(0);
  for (Loop& loop : loops) {
    for (int64_t& leg : loop.legs) leg = leg >= 0 ? keep_leg(leg) : ~keep_leg(~leg);
  }
}

}  // namespace sure
