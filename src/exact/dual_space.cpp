#include "exact/dual_space.hpp"

#include "exact/uni_poly.hpp"

namespace sure {
namespace {

/// The total order, then the order in each variable, so that higher derivatives sort last.
using Orders = std::vector<uint32_t>;
/// A Taylor series or a functional, over the number field. Holds no zero.
using Series = std::map<Orders, UniPoly>;
using SparseRow = std::map<size_t, UniPoly>;

constexpr double kUnitsPerEntry = 600;

Orders raised_in(Orders orders, size_t variable) {
  ++orders[0];
  ++orders[variable + 1];
  return orders;
}

template <class Map>
void add_entry(Map& sum, const typename Map::key_type& key, const UniPoly& value) {
  if (value.is_zero()) return;
  const auto entry = sum.try_emplace(key).first;
  if ((entry->second += value).is_zero()) sum.erase(entry);
}

/// Mourrain's integration method. A functional is fixed by its value at 1 and its n shifts, which lie in the space of
/// the order below. So each order is a linear system in n m unknowns, where m is the dimension so far.
class DualSpaceBuilder {
 public:
  DualSpaceBuilder(const System& system, const std::vector<Coefficients>& point, const Coefficients& factor,
                   ExactWork& work)
      : system_(system), n_(point.size()), origin_(n_ + 1), modulus_(factor), work_(work) {
    for (const Coefficients& coordinate : point) point_.emplace_back(coordinate);
    basis_.push_back({{origin_, UniPoly::constant(1)}});
  }

  std::vector<Functional> build(uint64_t enough) {
    for (uint32_t order = 1; basis_.size() < enough; ++order) {
      if (order > expanded_to_) expand_equations(order + order / 2);
      if (!extend()) break;
    }
    std::vector<Functional> functionals;
    for (const Series& series : basis_) {
      Functional& functional = functionals.emplace_back();
      for (const auto& [orders, coefficient] : series)
        functional.push_back({{orders.begin() + 1, orders.end()}, coefficient.coefficients()});
    }
    return functionals;
  }

 private:
  UniPoly times(const UniPoly& a, const UniPoly& b) {
    work_.spend(kUnitsPerEntry);
    return remainder(multiply(a, b, work_), modulus_, work_);
  }

  template <class Map>
  void add_scaled(Map& sum, const UniPoly& factor, const Map& other) {
    for (const auto& [key, value] : other) add_entry(sum, key, times(factor, value));
  }

  template <class Map>
  void normalise(Map& vector, const UniPoly& pivot) {
    const UniPoly scale = inverse(pivot, modulus_, work_);
    for (auto& entry : vector) entry.second = times(scale, entry.second);
  }

  /// Clears the entry of `vector` at `key` with `unit`, whose entry there is 1.
  template <class Map>
  void eliminate(Map& vector, const typename Map::key_type& key, const Map& unit) {
    if (const auto entry = vector.find(key); entry != vector.end()) add_scaled(vector, UniPoly() - entry->second, unit);
  }

  template <class Map>
  void account_for(const Map& vector) {
    for (const auto& entry : vector) stored_bits_ += entry.second.bits() + 2000 + 32 * static_cast<double>(n_);
    work_.make(stored_bits_ / 4, 0);
  }

  Series truncated_product(const Series& a, const Series& b) {
    Series product;
    for (const auto& [first, x] : a) {
      for (const auto& [second, y] : b) {
        if (first[0] + second[0] > expanded_to_) break;
        Orders orders = first;
        for (size_t j = 0; j <= n_; ++j) orders[j] += second[j];
        add_entry(product, orders, times(x, y));
      }
      work_.make(static_cast<double>(product.size() * (n_ + 64) * 32), 0);
    }
    return product;
  }

  /// The Taylor series of the equations at the point, from the circuit.
  void expand_equations(uint32_t order) {
    system_.require_rational_coefficients("exact arithmetic");
    expanded_to_ = order;
    const Graph& graph = system_.graph();
    const std::vector<uint32_t> uses = graph.use_counts(system_.equations());
    std::vector<Series> values(graph.size());
    const double stored_before = stored_bits_;
    for (NodeId id = 0; id < graph.size(); ++id) {
      if (uses[id] == 0) continue;
      const Node& node = graph[id];
      Series& value = values[id];
      if (node.kind == NodeKind::input) {
        add_entry(value, origin_, point_[node.input]);
        add_entry(value, raised_in(origin_, node.input), UniPoly::constant(1));
      } else if (node.kind != NodeKind::sum) {
        value = basis_[0];
      }
      for (const Term& term : node.terms) add_scaled(value, UniPoly::constant(term.coefficient), values[term.node]);
      for (const Factor& factor : node.factors) {
        Series square = values[factor.node];
        for (uint32_t exponent = factor.exponent; exponent != 0; exponent >>= 1) {
          if ((exponent & 1) != 0) value = truncated_product(value, square);
          if (exponent > 1) square = truncated_product(square, square);
        }
      }
      account_for(value);
    }
    stored_bits_ = stored_before;
    taylor_.clear();
    for (const Term& equation : system_.equations()) {
      if (!equation.is_zero()) taylor_.push_back(values[equation.node]);
    }
  }

  /// Column b n + j stands for basis element b in the shift by variable j. It gives the terms whose last variable is j.
  void integrate_new_elements() {
    while (integrals_.size() < basis_.size() * n_) {
      const size_t j = integrals_.size() % n_;
      const Series& element = basis_[integrals_.size() / n_];
      Series& integral = integrals_.emplace_back();
      for (const auto& [orders, value] : element) {
        if (std::all_of(orders.begin() + static_cast<long>(j) + 2, orders.end(), [](uint32_t k) { return k == 0; }))
          integral.emplace(raised_in(orders, j), value);
      }
      account_for(integral);
    }
  }

  void impose(SparseRow row) {
    work_.spend(kUnitsPerEntry + 20 * static_cast<double>(echelon_.size()));
    for (const auto& [column, unit] : echelon_) eliminate(row, column, unit);
    if (row.empty()) return;
    const size_t column = row.begin()->first;
    normalise(row, row.begin()->second);
    for (auto& other : echelon_) eliminate(other.second, column, row);
    echelon_.emplace(column, std::move(row));
  }

  /// The new functional must give 0 for this series.
  void impose_vanishing(const Series& series) {
    SparseRow row;
    for (size_t column = 0; column < integrals_.size(); ++column) {
      const bool is_shorter = series.size() < integrals_[column].size();
      const Series& longer = is_shorter ? integrals_[column] : series;
      for (const auto& [orders, value] : is_shorter ? series : integrals_[column]) {
        work_.spend(100);
        if (const auto entry = longer.find(orders); entry != longer.end())
          add_entry(row, column, times(value, entry->second));
      }
    }
    impose(std::move(row));
  }

  /// Shifting by j and then by k must equal the reverse. Both lie in the space so far, where the pivots tell them
  /// apart.
  void impose_commutation(const Orders& pivot) {
    std::vector<SparseRow> shifts(n_);
    work_.spend(100 * static_cast<double>(n_ * basis_.size()));
    for (size_t j = 0; j < n_; ++j) {
      const Orders above = raised_in(pivot, j);
      for (size_t b = 0; b < basis_.size(); ++b) {
        if (const auto entry = basis_[b].find(above); entry != basis_[b].end()) shifts[j].emplace(b, entry->second);
      }
    }
    for (size_t j = 0; j < n_; ++j) {
      for (size_t k = 0; k < j; ++k) {
        SparseRow row;
        for (const auto& [b, value] : shifts[k]) row.emplace(b * n_ + j, value);
        for (const auto& [b, value] : shifts[j]) row.emplace(b * n_ + k, UniPoly() - value);
        if (!row.empty()) impose(std::move(row));
      }
    }
  }

  /// Adds the functionals of the next order, if there are any. Each basis element is 1 at its last term, its pivot, and
  /// 0 at those of the others.
  bool extend() {
    integrate_new_elements();
    echelon_.clear();
    for (const Series& element : basis_) impose_vanishing({*element.rbegin()});
    for (const Series& equation : taylor_) impose_vanishing(equation);
    for (const Series& element : basis_) impose_commutation(element.rbegin()->first);

    const size_t known = basis_.size();
    for (size_t free = 0; free < integrals_.size(); ++free) {
      if (echelon_.contains(free)) continue;
      Series element = integrals_[free];
      for (const auto& [column, row] : echelon_) {
        if (const auto entry = row.find(free); entry != row.end())
          add_scaled(element, UniPoly() - entry->second, integrals_[column]);
      }
      for (size_t b = known; b < basis_.size(); ++b) eliminate(element, basis_[b].rbegin()->first, basis_[b]);
      if (element.empty()) throw std::logic_error("the functionals of a dual space are dependent");
      normalise(element, element.rbegin()->second);
      for (size_t b = known; b < basis_.size(); ++b) eliminate(basis_[b], element.rbegin()->first, element);
      account_for(element);
      basis_.push_back(std::move(element));
    }
    return basis_.size() > known;
  }

  const System& system_;
  size_t n_;
  Orders origin_;
  UniPoly modulus_;
  ExactWork& work_;
  std::vector<UniPoly> point_;
  uint32_t expanded_to_ = 0;
  std::vector<Series> taylor_;
  std::vector<Series> basis_;
  std::vector<Series> integrals_;
  /// The conditions on the next order, in reduced row echelon form, by pivot.
  std::map<size_t, SparseRow> echelon_;
  double stored_bits_ = 0;
};

}  // namespace

std::vector<Functional> dual_space(const System& system, const Kronecker& points, const Coefficients& factor,
                                   uint64_t enough, ExactWork& work) {
  if (enough <= 1) return {{{std::vector<uint32_t>(points.form.size()), {1}}}};
  const std::vector<Coefficients> point = coordinates_modulo(points, factor, work);
  const FlintScope scope;
  return DualSpaceBuilder(system, point, factor, work).build(enough);
}

}  // namespace sure
