#include "proof/herd_junctions.hpp"

namespace sure {
namespace {

BigFloat largest_modulus(const Disc& disc) { return add_up(modulus_up(disc.center), disc.radius); }

/// The polynomial times (u - node), plus a constant.
Polydisc times_linear(const Polydisc& polynomial, const Disc& node, const Disc& constant, mpfr_prec_t bits) {
  Polydisc product{constant};
  product.insert(product.end(), polynomial.begin(), polynomial.end());
  for (size_t k = 0; k < polynomial.size(); ++k)
    product[k] = subtract(product[k], multiply(node, polynomial[k], bits), bits);
  return product;
}

/// By divided differences.
Polydisc interpolant(const Polydisc& nodes, Polydisc values, mpfr_prec_t bits) {
  for (size_t order = 1; order < nodes.size(); ++order) {
    for (size_t k = nodes.size() - 1; k >= order; --k) {
      values[k] = multiply(subtract(values[k], values[k - 1], bits),
                           reciprocal(subtract(nodes[k], nodes[k - order], bits), bits), bits);
    }
  }
  Polydisc polynomial;
  for (size_t k = nodes.size(); k-- > 0;) polynomial = times_linear(polynomial, nodes[k], values[k], bits);
  return polynomial;
}

}  // namespace

Polydisc herd_through(const std::vector<Polydisc>& zeros, size_t coordinate, const Exact& shift, mpfr_prec_t bits) {
  Polydisc nodes;
  Polydisc monic{enclose(Exact(1), bits)};
  for (const Polydisc& zero : zeros) {
    nodes.push_back(subtract(zero[coordinate], enclose(shift, bits), bits));
    for (size_t k = 0; k + 1 < nodes.size(); ++k) {
      if (!disjoint(nodes[k], nodes.back())) mpfr_set_inf(monic[0].radius.get(), 1);
    }
    monic = times_linear(monic, nodes.back(), Disc(), bits);
  }
  monic.pop_back();
  Polydisc herd;
  for (size_t i = 0; i < zeros[0].size(); ++i) {
    Polydisc values;
    for (const Polydisc& zero : zeros) values.push_back(zero[i]);
    for (Disc& coefficient : i == coordinate ? monic : interpolant(nodes, std::move(values), bits))
      herd.push_back(std::move(coefficient));
  }
  return herd;
}

bool herd_lies_in(const Polydisc& herd, size_t coordinate, const std::vector<ExactDisc>& box) {
  const size_t m = herd.size() / box.size();
  const mpfr_prec_t bits = precision_of(herd) + 11;
  // Where |u| >= reach, A(u) / u^m is nearer to 1 than to 0.
  const auto holds_all_roots = [&](const BigFloat& reach) {
    BigFloat sum;
    for (size_t k = 0; k < m; ++k) sum = div_up(add_up(sum, largest_modulus(herd[coordinate * m + k])), reach);
    return sum < BigFloat(1.0);
  };
  BigFloat reach(box[coordinate].radius, 53, MPFR_RNDD);
  if (!(BigFloat() < reach) || !holds_all_roots(reach)) return false;
  for (int halvings = 0; halvings < 64 && holds_all_roots(shifted(reach, -1)); ++halvings) reach = shifted(reach, -1);
  for (size_t i = 0; i < box.size(); ++i) {
    if (i == coordinate) continue;
    BigFloat distance;
    for (size_t k = m - 1; k > 0; --k) distance = mul_up(add_up(distance, largest_modulus(herd[i * m + k])), reach);
    distance = add_up(distance, largest_modulus(subtract(herd[i * m], enclose(box[i].center, bits), bits)));
    if (!(distance < BigFloat(box[i].radius, 53, MPFR_RNDD))) return false;
  }
  return true;
}

}  // namespace sure
