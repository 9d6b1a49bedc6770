#include "exact/permutation_group.hpp"

#include <algorithm>
#include <numeric>

namespace sure {

Permutation identity(size_t degree) {
  Permutation permutation(degree);
  std::iota(permutation.begin(), permutation.end(), 0);
  return permutation;
}

Permutation compose(const Permutation& a, const Permutation& b) {
  Permutation product(a.size());
  for (size_t k = 0; k < a.size(); ++k) product[k] = b[a[k]];
  return product;
}

Permutation inverse(const Permutation& permutation) {
  Permutation result(permutation.size());
  for (size_t k = 0; k < permutation.size(); ++k) result[permutation[k]] = k;
  return result;
}

std::vector<std::vector<size_t>> orbits_of(const std::vector<Permutation>& generators, size_t degree) {
  std::vector<std::vector<size_t>> orbits;
  std::vector<bool> seen(degree);
  for (size_t first = 0; first < degree; ++first) {
    if (seen[first]) continue;
    seen[first] = true;
    std::vector<size_t>& orbit = orbits.emplace_back(1, first);
    for (size_t k = 0; k < orbit.size(); ++k) {
      for (const Permutation& generator : generators) {
        const size_t image = generator[orbit[k]];
        if (!seen[image]) orbit.push_back(image);
        seen[image] = true;
      }
    }
    std::sort(orbit.begin(), orbit.end());
  }
  return orbits;
}

std::string gap_group(const std::vector<Permutation>& generators) {
  std::string text;
  for (const Permutation& generator : generators) {
    std::string cycles;
    std::vector<bool> seen(generator.size());
    for (size_t first = 0; first < generator.size(); ++first) {
      if (seen[first] || generator[first] == first) continue;
      for (size_t point = first; !seen[point]; point = generator[point]) {
        cycles += (point == first ? "(" : ",") + std::to_string(point + 1);
        seen[point] = true;
      }
      cycles += ")";
    }
    text += (text.empty() ? "" : ", ") + (cycles.empty() ? "()" : cycles);
  }
  return "Group(" + (text.empty() ? "()" : text) + ")";
}

PermutationGroup::PermutationGroup(size_t degree) : levels_(degree) {
  for (size_t k = 0; k < degree; ++k) {
    levels_[k].back.resize(degree);
    levels_[k].back[k] = identity(degree);
  }
}

bool PermutationGroup::contains(Permutation element, size_t level) const {
  for (; level < levels_.size(); ++level) {
    if (element[level] == level) continue;
    const Permutation& back = levels_[level].back[element[level]];
    if (back.empty()) return false;
    for (size_t& image : element) image = back[image];
  }
  return true;
}

// Each product of a coset representative and a generator is looked at once. It gives a new point of the orbit,
// or by Schreier's lemma a generator of the next level.
bool PermutationGroup::add(const Permutation& generator, Team& team) {
  if (contains(generator, 0)) return false;
  struct Product {
    size_t level;
    size_t point;
    size_t generator;
  };
  std::vector<Product> pending;
  const auto extend = [&](size_t level, Permutation element) {
    Level& here = levels_[level];
    here.generators.push_back(std::move(element));
    for (size_t point = level; point < levels_.size(); ++point) {
      if (!here.back[point].empty()) pending.push_back({level, point, here.generators.size() - 1});
    }
  };
  extend(0, generator);
  while (!pending.empty()) {
    team.poll();
    const Product next = pending.back();
    pending.pop_back();
    Level& here = levels_[next.level];
    const Permutation element = compose(inverse(here.back[next.point]), here.generators[next.generator]);
    const size_t point = element[next.level];
    if (here.back[point].empty()) {
      here.back[point] = inverse(element);
      for (size_t k = 0; k < here.generators.size(); ++k) pending.push_back({next.level, point, k});
    } else if (Permutation fixing = compose(element, here.back[point]); !contains(fixing, next.level + 1)) {
      extend(next.level + 1, std::move(fixing));
    }
  }
  return true;
}

mpz_class PermutationGroup::order() const {
  mpz_class order = 1;
  for (const Level& level : levels_) {
    order *= static_cast<long>(
        std::count_if(level.back.begin(), level.back.end(), [](const Permutation& back) { return !back.empty(); }));
  }
  return order;
}

bool PermutationGroup::is_symmetric() const {
  return order() == mpz_class::factorial(static_cast<unsigned long>(levels_.size()));
}

}  // namespace sure
