#include "proof/lassos.hpp"

#include <algorithm>
#include <numeric>

namespace sure {

std::optional<std::vector<size_t>> order_seen_from(const Exact& base, const std::vector<ExactDisc>& discs) {
  // The least and greatest slope of a ray to the square around each disc are those to a corner.
  std::vector<std::pair<mpq_class, mpq_class>> slopes;
  for (const ExactDisc& disc : discs) {
    const Exact offset = disc.center - base;
    if (sgn(disc.radius) < 0 || offset.re <= disc.radius) return std::nullopt;
    std::vector<mpq_class> corners;
    for (const int across : {-1, 1}) {
      for (const int up : {-1, 1})
        corners.emplace_back((offset.im + up * disc.radius) / (offset.re + across * disc.radius));
    }
    slopes.emplace_back(*std::min_element(corners.begin(), corners.end()),
                        *std::max_element(corners.begin(), corners.end()));
  }
  std::vector<size_t> order(discs.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(), [&](size_t a, size_t b) { return slopes[a] < slopes[b]; });
  for (size_t k = 1; k < order.size(); ++k) {
    if (slopes[order[k - 1]].second >= slopes[order[k]].first) return std::nullopt;
  }
  return order;
}

bool lassos_generate(const Exact& base, const std::vector<ExactDisc>& discs, const std::vector<Lasso>& lassos) {
  if (lassos.size() != discs.size() || !order_seen_from(base, discs)) return false;
  for (size_t k = 0; k < discs.size(); ++k) {
    const Lasso& lasso = lassos[k];
    if (!(lasso.center == discs[k].center)) return false;
    const Exact share = lasso.arm / (base - lasso.center);
    const mpq_class reach = abs(lasso.arm.re) + abs(lasso.arm.im);
    const bool is_on_ray = share.is_real() && sgn(share.re) > 0 && share.re < 1;
    if (!is_on_ray || squared_modulus(lasso.arm) <= 2 * discs[k].radius * discs[k].radius) return false;
    for (size_t other = 0; other < discs.size(); ++other) {
      const mpq_class needed = reach + discs[other].radius;
      const Exact& far = discs[other].center;
      if (other != k && abs(far.re - lasso.center.re) <= needed && abs(far.im - lasso.center.im) <= needed)
        return false;
    }
  }
  return true;
}

}  // namespace sure
