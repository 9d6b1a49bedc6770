#pragma once

#include <numeric>

#include "proof/overlaps.hpp"

namespace sure {

/// The indices of the polydiscs, in groups that hang together by overlaps. The groups are ordered by their first index.
inline std::vector<std::vector<size_t>> components_of(const std::vector<Polydisc>& polydiscs) {
  std::vector<size_t> leader(polydiscs.size());
  std::iota(leader.begin(), leader.end(), 0);
  const auto find = [&](size_t k) {
    while (leader[k] != k) k = leader[k] = leader[leader[k]];
    return k;
  };
  std::vector<const Polydisc*> pointers;
  pointers.reserve(polydiscs.size());
  for (const Polydisc& polydisc : polydiscs) pointers.push_back(&polydisc);
  for_each_overlap(pointers, [&](size_t a, size_t b) {
    const auto [low, high] = std::minmax({find(a), find(b)});
    leader[high] = low;
    return false;
  });
  std::vector<std::vector<size_t>> components(polydiscs.size());
  for (size_t k = 0; k < polydiscs.size(); ++k) components[find(k)].push_back(k);
  std::erase_if(components, [](const std::vector<size_t>& component) { return component.empty(); });
  return components;
}

}  // namespace sure
