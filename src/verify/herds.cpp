#include "verify/herds.hpp"

#include "base/limits.hpp"

namespace sure::verify {
namespace {

/// Lowest degree first.
Point times_linear(const Point& polynomial, const Rectangle& node) {
  Point product(polynomial.size() + 1);
  for (size_t k = 0; k < polynomial.size(); ++k) {
    product[k] = product[k] - node * polynomial[k];
    product[k + 1] = polynomial[k];
  }
  return product;
}

/// Lagrange's formula. Nodes that may be equal make every coefficient unbounded.
Point lagrange_polynomial(const Point& nodes, size_t one, Bits bits) {
  Point polynomial{Rectangle(bits, 1)};
  for (size_t k = 0; k < nodes.size(); ++k) {
    if (k == one) continue;
    const Rectangle factor = reciprocal(nodes[one] - nodes[k]);
    polynomial = times_linear(polynomial, nodes[k]);
    for (Rectangle& coefficient : polynomial) coefficient = coefficient * factor;
  }
  return polynomial;
}

bool lies_in(const std::vector<Model>& herd, size_t coordinate, const Box& box, const mpq_class& reach, Bits bits) {
  const size_t m = box.multiplicity;
  const Interval rho(reach, 64);
  for (size_t i = 0; i < box.center.size(); ++i) {
    Interval sum;
    Interval power(64, 1);
    for (size_t k = 0; k < m; ++k, power = power * rho) {
      const Model& disc = herd[i * m + k];
      const Rectangle offset(k == 0 && i != coordinate ? box.center[i] : Exact(), bits);
      sum = sum + ((disc.c[0] - offset).modulus() + disc.radius) * power;
    }
    if (!below(sum, i == coordinate ? power : Interval(box.radius[i], 64))) return false;
  }
  return true;
}

}  // namespace

Enclose herd_through(std::vector<Enclose> zeros, size_t coordinate, const Box& box) {
  return [zeros = std::move(zeros), coordinate, center = box.center](Bits bits) -> std::vector<Model> {
    const size_t m = zeros.size();
    std::vector<std::vector<Model>> points;
    Point nodes;
    Point monic{Rectangle(bits, 1)};
    for (const Enclose& zero : zeros) {
      if (points.emplace_back(zero(bits)).empty()) return {};
      nodes.push_back(around(points.back()[coordinate]) - Rectangle(center[coordinate], bits));
      monic = times_linear(monic, nodes.back());
    }
    std::vector<Model> herd(center.size() * m);
    for (size_t path = 0; path < m; ++path) {
      const Point lagrange = lagrange_polynomial(nodes, path, bits);
      if (!lagrange.back().re.is_bounded() || !lagrange.back().im.is_bounded()) return {};
      for (size_t k = 0; k < herd.size(); ++k) {
        Rectangle& coefficient = herd[k].c[0];
        coefficient = k / m == coordinate ? monic[k % m] : coefficient + around(points[path][k / m]) * lagrange[k % m];
      }
    }
    return herd;
  };
}

void check_herd_end(const Enclose& end, size_t coordinate, const Box& box, const std::string& name, Team& team) {
  const auto ends_in_box = [&](Bits bits) {
    const std::vector<Model> herd = end(bits);
    mpq_class reach = box.radius[coordinate];
    for (int halvings = 0; halvings <= 64 && !herd.empty(); ++halvings, reach /= 2) {
      if (lies_in(herd, coordinate, box, reach, bits)) return true;
    }
    return false;
  };
  // An m-th root of the coefficients' errors must fit in the box.
  const auto first =
      static_cast<Bits>(std::min<uint64_t>(box.multiplicity * static_cast<uint64_t>(box.bits()), kMaxPrecision));
  require(at_some_precision(first, team, ends_in_box), name + ": it could not be shown to end in the box of its root");
}

}  // namespace sure::verify
