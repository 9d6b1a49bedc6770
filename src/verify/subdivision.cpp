#include "verify/subdivision.hpp"

#include <cmath>

#include "verify/exclusion.hpp"

namespace sure::verify {
namespace {

constexpr Bits kCellBits = 64;
constexpr uint64_t kMostCells = 200'000'000;

/// Closed intervals: for each unknown one for the real part, and one for the imaginary part.
using Cell = std::vector<std::array<double, 2>>;

Interval between(double low, double high) {
  Interval interval(kCellBits);
  mpfi_interv_d(interval.get(), low, high);
  return interval;
}

Interval point_at(double x) { return between(x, x); }
double rounded_up(const Interval& x) { return mpfr_get_d(x.high(), MPFR_RNDU); }
double rounded_down(const Interval& x) { return mpfr_get_d(x.low(), MPFR_RNDD); }
double width_of(const std::array<double, 2>& side) { return side[1] - side[0]; }
Rectangle rectangle_of(const Cell& cell, size_t j) {
  return {between(cell[2 * j][0], cell[2 * j][1]), between(cell[2 * j + 1][0], cell[2 * j + 1][1])};
}
Interval bound_of(const Model& disc) { return disc.c[0].modulus() + disc.radius; }

struct KnownBox {
  const Box* box;
  /// Roughly the centre and the radius in the first unknown, to pass over most boxes quickly.
  std::array<double, 3> place;
};

/// The test of one cell, on the discs around it.
class CellCheck {
 public:
  CellCheck(const Equations& equations, const std::vector<KnownBox>& known, Cell& cell)
      : equations_(equations), known_(known), cell_(cell), n_(equations.terms.size()) {
    for (size_t j = 0; j < n_; ++j) {
      const auto middle = [&](size_t side) { return point_at((cell[side][0] + cell[side][1]) / 2); };
      const Rectangle center(middle(2 * j), middle(2 * j + 1));
      centers_.emplace_back(center);
      discs_.emplace_back(center,
                          ((rectangle_of(cell, j) - center).modulus() * point_at(1.02) + point_at(0x1p-190)).upper());
      widest_ = std::max(widest_, rounded_up(discs_[j].radius));
    }
  }

  /// Whether the cell holds no unknown zero. If that is not shown, it may have lost parts that hold no zero at all.
  bool is_settled() {
    for (size_t j = 0; j < n_; ++j) {
      if (below(Interval(64, 1), rectangle_of(cell_, j).modulus())) return true;
    }
    if (some_box([&](const Box& box) { return box.contains(discs_, kCellBits); })) return true;
    if (some_equation_has_no_zero(equations_, equations_.evaluate_nodes(discs_, 0, 0, kCellBits))) return true;
    rows_ = equations_.evaluate(discs_, n_, 0, kCellBits);
    const std::vector<Jet> values = equations_.evaluate(centers_, 0, 0, kCellBits);
    for (size_t i = 0; i < n_; ++i) {
      // An equation that may not be analytic on the discs leaves its row unbounded.
      const Interval doubt = Interval() * bound_of(rows_[i].value);
      rows_[i].value = values[i].value;
      rows_[i].value.radius = rows_[i].value.radius + doubt;
    }
    const std::vector<Jet> combined = combined_rows();
    if (is_injective(combined) && some_box([&](const Box& box) { return discs_contain(box); })) return true;
    for (size_t i = 0; i < n_; ++i) {
      if (!narrow(combined[i], i)) return true;
      for (const auto& [j, slope] : rows_[i].derivatives) {
        if (!narrow(rows_[i], j)) return true;
      }
    }
    return false;
  }

  /// Puts the cell back, whole if it has shrunk well, and else in halves.
  void put_back(std::vector<Cell>& cells) const {
    const std::vector<double> scores = split_scores();
    double kept = 1;
    double best = -1;
    size_t chosen = 0;
    for (size_t j = 0; j < n_; ++j) {
      const double share =
          std::hypot(width_of(cell_[2 * j]), width_of(cell_[2 * j + 1])) / 2 / rounded_up(discs_[j].radius);
      const size_t side = 2 * j + (width_of(cell_[2 * j]) < width_of(cell_[2 * j + 1]) ? 1 : 0);
      const bool is_wide = width_of(cell_[side]) > 0x1p-50 * std::abs(cell_[side][0]) + 0x1p-170;
      if (is_wide) kept *= share * 1.02;
      const double score = scores[j] * share * std::sqrt(rounded_up(discs_[j].radius));
      if (!is_wide || !(score > best)) continue;
      best = score;
      chosen = side;
    }
    require(best >= 0, "complete: the polydisc could not be shown to hold no other root");
    cells.push_back(cell_);
    if (kept < 0.6) return;
    const double middle = cell_[chosen][0] + 0.4873 * width_of(cell_[chosen]);
    cells.back()[chosen][0] = middle;
    cells.emplace_back(cell_)[chosen][1] = middle;
  }

 private:
  template <class Test>
  [[nodiscard]] bool some_box(Test test) const {
    const double x = rounded_up(centers_[0].c[0].re);
    const double y = rounded_up(centers_[0].c[0].im);
    const double radius = rounded_up(discs_[0].radius);
    return std::ranges::any_of(known_, [&](const KnownBox& known) {
      const double reach = radius + known.place[2];
      return std::abs(known.place[0] - x) <= reach && std::abs(known.place[1] - y) <= reach && test(*known.box);
    });
  }

  [[nodiscard]] bool discs_contain(const Box& box) const {
    for (size_t j = 0; j < n_; ++j) {
      const Interval distance = (Rectangle(box.center[j], kCellBits) - centers_[j].c[0]).modulus();
      if (!below(distance + Interval(box.radius[j], 64), discs_[j].radius)) return false;
    }
    return true;
  }

  [[nodiscard]] std::vector<Jet> combined_rows() const {
    const std::vector<Point> inverse = guess_inverse(rows_, kCellBits);
    std::vector<Jet> combined(n_);
    for (size_t i = 0; i < n_; ++i) {
      for (size_t k = 0; k < n_; ++k) {
        const Model factor(inverse[i][k]);
        combined[i].value = std::move(combined[i].value) + multiply(factor, rows_[k].value, 0);
        for (const auto& [j, slope] : rows_[k].derivatives) {
          Model& entry = combined[i].derivatives[j];
          entry = std::move(entry) + multiply(factor, slope, 0);
        }
      }
    }
    return combined;
  }

  /// Then the discs hold at most one zero.
  [[nodiscard]] bool is_injective(const std::vector<Jet>& combined) const {
    for (size_t i = 0; i < n_; ++i) {
      if (!combined[i].derivatives.contains(i) || !combined[i].value.radius.is_bounded()) return false;
      Interval image;
      for (const auto& [j, slope] : combined[i].derivatives)
        image = image + bound_of(slope + Model(Rectangle(64, i == j ? -1 : 0))) * discs_[j].radius;
      if (!below(image, discs_[i].radius)) return false;
    }
    return true;
  }

  /// Solves the row's mean value form for unknown j. False if that leaves nothing of the cell.
  bool narrow(const Jet& row, size_t j) {
    const auto pivot = row.derivatives.find(j);
    if (pivot == row.derivatives.end()) return true;
    Interval rest = row.value.radius;
    for (const auto& [k, slope] : row.derivatives)
      rest = rest + (k == j ? slope.radius : bound_of(slope)) * discs_[k].radius;
    const Interval reach = rest / pivot->second.c[0].modulus();
    if (!reach.is_bounded()) return true;
    const Rectangle target = centers_[j].c[0] - row.value.c[0] * reciprocal(pivot->second.c[0]);
    const Rectangle offset = rectangle_of(cell_, j) - target;
    if (below(reach, offset.modulus())) return false;
    // The discs must stay wide enough to contain the box of the root.
    const Interval room = reach + point_at(widest_ * 0x1p-12) + point_at(0x1p-44) * target.modulus();
    for (size_t part = 0; part < 2; ++part) {
      const Interval gap = Rectangle(part == 0 ? offset.im : offset.re, Interval()).modulus();
      Interval chord = (room * room - gap * gap).upper();
      if (!below(Interval(), chord)) continue;
      mpfi_sqrt(chord.get(), chord.get());
      const Interval& middle = part == 0 ? target.re : target.im;
      auto& [low, high] = cell_[2 * j + part];
      low = std::clamp(rounded_down(middle - chord), low, high);
      high = std::clamp(rounded_up(middle + chord), low, high);
    }
    return true;
  }

  /// A guess: each unknown's shares in the variation of the equations, as far as those are not linear.
  [[nodiscard]] std::vector<double> split_scores() const {
    std::vector<double> scores(n_);
    for (size_t j = 0; j < n_; ++j) scores[j] = 0x1p-10 * rounded_up(discs_[j].radius) / widest_;
    for (const Jet& row : rows_) {
      std::map<size_t, Interval> weights;
      Interval total;
      Interval bend;
      for (const auto& [j, slope] : row.derivatives) {
        const Interval size =
            row.value.radius.is_bounded() ? point_at(0.25) * slope.c[0].modulus() + slope.radius : point_at(1);
        total = total + (weights[j] = size * discs_[j].radius);
        bend = bend + (row.value.radius.is_bounded() ? slope.radius : size) * discs_[j].radius;
      }
      const double nearness = rounded_up(row.value.c[0].modulus() / total);
      const double promise = row.value.radius.is_bounded() && nearness < 1 ? 0.125 + nearness : 1;
      for (const auto& [j, weight] : weights) {
        const Interval share = weight / total * (bend / total);
        scores[j] += promise * rounded_up(share.is_bounded() ? share : discs_[j].radius);
      }
    }
    return scores;
  }

  const Equations& equations_;
  const std::vector<KnownBox>& known_;
  Cell& cell_;
  size_t n_;
  std::vector<Model> centers_;
  std::vector<Model> discs_;
  double widest_ = 0;
  /// The values at the centres, and the derivatives on the discs.
  std::vector<Jet> rows_;
};

}  // namespace

void check_no_other_root(const System& system, const std::vector<Box>& boxes, Team& team) {
  const Equations equations{system.graph(), system.equations()};
  std::vector<KnownBox> known;
  for (const Box& box : boxes) {
    const Rectangle center(box.center[0], 64);
    known.push_back({&box, {rounded_up(center.re), rounded_up(center.im), rounded_up(Interval(box.radius[0], 64))}});
  }
  std::atomic<uint64_t> tests = 0;
  const auto test = [&](Cell cell, std::vector<Cell>& rest) {
    team.poll();
    require(++tests < kMostCells, "complete: the subdivision takes too long");
    CellCheck check(equations, known, cell);
    if (!check.is_settled()) check.put_back(rest);
  };
  std::vector<Cell> cells{Cell(2 * system.variables().size(), {-1, 1})};
  while (!cells.empty() && cells.size() < 256) {
    for (Cell& cell : std::exchange(cells, {})) test(std::move(cell), cells);
  }
  team.for_each(cells.size(), [&](size_t k) {
    for (std::vector<Cell> rest{cells[k]}; !rest.empty();) {
      Cell cell = std::move(rest.back());
      rest.pop_back();
      test(std::move(cell), rest);
    }
  });
}

}  // namespace sure::verify
