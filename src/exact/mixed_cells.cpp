#include "exact/mixed_cells.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>

#include "base/error.hpp"
#include "base/random.hpp"

namespace sure {
namespace {

constexpr int kMostLiftings = 20;
/// The tree of cells is cut into at least this many parts for the threads, whatever their number.
constexpr size_t kParts = 64;

enum class Outcome { done, tie, too_large, out_of_work };

/// Configuration k is a support, followed by two copies of the simplex: plain, and scaled to contain the support.
/// Stage k uses the supports before k, the plain simplices after it, and at k both the support and the scaled simplex.
struct Configurations {
  Configurations(const Supports& supports, int height_bits, Random& random) : n(supports.size()), order(n) {
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(),
                     [&](size_t a, size_t b) { return supports[a].size() < supports[b].size(); });
    // Scaled by a degree below 2^20, a height stays below 2^62.
    const long quarter = 1L << (height_bits - 2);
    for (const size_t equation : order) {
      first.push_back(size());
      uint32_t degree = 1;
      for (const Monomial& monomial : supports[equation]) {
        add(monomial, random.between(0, 4 * quarter));
        degree = std::max(degree, static_cast<uint32_t>(degree_of(monomial, n)));
      }
      // With the origin and vertex k + 1 low, those are the one mixed cell of the simplices.
      std::vector<long> simplex;
      for (size_t j = 0; j <= n; ++j)
        simplex.push_back(random.between(1, quarter - 1) + (j == 0 || j == first.size() ? 0 : 3 * quarter));
      for (const uint32_t scale : {degree, 1U}) {
        for (uint32_t j = 0; j <= n; ++j) add(j == 0 ? Monomial() : Monomial{{j - 1, scale}}, simplex[j] * scale);
      }
      degrees.push_back(degree);
    }
    first.push_back(size());
  }

  void add(const Monomial& monomial, long height) {
    factors.insert(factors.end(), monomial.begin(), monomial.end());
    factor_start.push_back(static_cast<uint32_t>(factors.size()));
    heights.push_back(height);
  }

  [[nodiscard]] uint32_t size() const { return static_cast<uint32_t>(heights.size()); }
  [[nodiscard]] uint32_t vertices() const { return static_cast<uint32_t>(n + 1); }
  [[nodiscard]] uint32_t plain(size_t k) const { return first[k + 1] - vertices(); }
  [[nodiscard]] uint32_t scaled(size_t k) const { return plain(k) - vertices(); }

  size_t n;
  /// The equation of each configuration.
  std::vector<size_t> order;
  std::vector<uint32_t> degrees;
  std::vector<uint32_t> first;
  std::vector<Factor> factors;
  std::vector<uint32_t> factor_start{0};
  std::vector<long> heights;
};

/// Machine integers. They cannot overflow while every entry of a cell is at most `largest_entry`.
struct WordArithmetic {
  using Integer = long;
  __extension__ using Wide = __int128;
  static constexpr double kCost = 1;

  /// Division without remainder, as a shift and a product with the inverse modulo 2^64.
  struct Divisor {
    explicit Divisor(long value) : shift(std::countr_zero(static_cast<uint64_t>(value))) {
      const auto odd = static_cast<uint64_t>(value >> shift);
      inverse = odd;
      for (int bits = 3; bits < 64; bits *= 2) inverse *= 2 - odd * inverse;
    }
    long operator()(long multiple) const {
      return static_cast<long>(static_cast<uint64_t>(multiple >> shift) * inverse);
    }

    int shift;
    uint64_t inverse;
  };

  explicit WordArithmetic(const Configurations& points) {
    const double degree = *std::max_element(points.degrees.begin(), points.degrees.end());
    const auto height = static_cast<double>(*std::max_element(points.heights.begin(), points.heights.end()));
    const double by_pivots = 0x1p62 / (4 * degree);
    const double by_comparisons = 0x1p126 / (12 * static_cast<double>(points.n) * degree * degree * height);
    largest_entry = static_cast<long>(std::sqrt(std::min(by_pivots, by_comparisons)));
  }

  [[nodiscard]] bool fits(const std::vector<long>& entries) const {
    return std::all_of(entries.begin(), entries.end(), [&](long entry) { return std::labs(entry) <= largest_entry; });
  }
  static double rounded(Wide value) { return static_cast<double>(value); }

  long largest_entry;
};

struct BigArithmetic {
  using Integer = mpz_class;
  using Wide = mpz_class;
  static constexpr double kCost = 40;

  struct Divisor {
    mpz_class operator()(const mpz_class& multiple) const { return multiple / value; }

    mpz_class value;
  };

  explicit BigArithmetic(const Configurations& /*points*/) {}
  [[nodiscard]] static bool fits(const std::vector<mpz_class>& /*entries*/) { return true; }
  static double rounded(const mpz_class& value) { return value.get_d(); }
};

template <class Arithmetic>
class Traversal {
  using Integer = typename Arithmetic::Integer;
  using Wide = typename Arithmetic::Wide;

 public:
  /// With the edges from the first to the second point of each pair as the rows of E, `entries` has the columns of
  /// D / E, and then D = |det E|.
  struct Cell {
    size_t stage = 0;
    std::vector<std::array<uint32_t, 2>> pairs;
    std::vector<Integer> entries;
  };

  Traversal(const Configurations& points, const SubdivisionOptions& options, std::atomic<double>& work_left)
      : points_(points),
        n_(points.n),
        arithmetic_(points),
        keep_cells_(options.keep_cells),
        work_left_(work_left),
        normal_(n_),
        row_(n_) {}

  [[nodiscard]] Cell first_cell() const {
    Cell cell{0, {}, std::vector<Integer>(n_ * n_ + 1)};
    for (uint32_t k = 0; k < n_; ++k) {
      cell.pairs.push_back({points_.plain(k), points_.plain(k) + k + 1});
      cell.entries[k * n_ + k] = 1;
    }
    cell.entries.back() = 1;
    return cell;
  }

  /// Takes a cell that is about to begin its stage to the cells that end it, which go to `next`.
  Outcome run_stage(Cell start, std::vector<Cell>& next) {
    scale_simplex(start);
    pending_.push_back(std::move(start));
    size_t walls = 0;
    for (; !pending_.empty(); ++walls) {
      Cell& cell = pending_.back();
      if (!arithmetic_.fits(cell.entries)) return Outcome::too_large;
      if (!is_rising(cell, cell.pairs[cell.stage][0]) && !is_rising(cell, cell.pairs[cell.stage][1])) {
        ++cell.stage;
        next.push_back(std::move(cell));
        pending_.pop_back();
      } else if (const Wall wall = first_wall(cell); wall.is_tied) {
        return Outcome::tie;
      } else {
        cross(wall);
      }
    }
    const auto size = static_cast<double>(points_.factors.size() + 2 * n_ * n_ + 50);
    return work_left_.fetch_sub(static_cast<double>(walls) * size * Arithmetic::kCost) < 0 ? Outcome::out_of_work
                                                                                           : Outcome::done;
  }

  /// Takes a cell through all remaining stages.
  Outcome finish(Cell start, MixedSubdivision& found, Team& team) {
    for (std::vector<Cell> cells{std::move(start)}; !cells.empty();) {
      Cell cell = std::move(cells.back());
      cells.pop_back();
      team.poll();
      if (cell.stage == n_) {
        record(cell, found);
      } else if (const Outcome outcome = run_stage(std::move(cell), cells); outcome != Outcome::done) {
        return outcome;
      }
    }
    return Outcome::done;
  }

 private:
  /// The point that first comes down to the level of its configuration's pair, at the time slack / fall.
  struct Wall {
    size_t configuration = 0;
    uint32_t point = 0;
    Wide slack = 0;
    Integer fall = 0;
    bool is_tied = false;
  };

  template <class Value>
  Value dot(uint32_t point, const Value* vector) const {
    Value sum = 0;
    for (uint32_t k = points_.factor_start[point]; k < points_.factor_start[point + 1]; ++k)
      sum += vector[points_.factors[k].node] * static_cast<long>(points_.factors[k].exponent);
    return sum;
  }

  /// For a point of the stage's own configuration.
  [[nodiscard]] bool is_rising(const Cell& cell, uint32_t point) const { return point >= points_.scaled(cell.stage); }

  void scale_simplex(Cell& cell) const {
    for (uint32_t& point : cell.pairs[cell.stage]) point -= points_.vertices();
    const long degree = points_.degrees[cell.stage];
    for (size_t k = 0; k < cell.entries.size(); ++k) {
      if (k / n_ != cell.stage) cell.entries[k] *= degree;
    }
  }

  /// D times the normal at the time 0.
  void find_normal(const Cell& cell) {
    std::fill(normal_.begin(), normal_.end(), 0);
    for (size_t k = 0; k < n_; ++k) {
      const long drop = points_.heights[cell.pairs[k][0]] - points_.heights[cell.pairs[k][1]];
      for (size_t j = 0; j < n_; ++j) normal_[j] += Wide(cell.entries[k * n_ + j]) * drop;
    }
  }

  Wall first_wall(const Cell& cell) {
    find_normal(cell);
    const size_t stage = cell.stage;
    const Integer& determinant = cell.entries.back();
    const long sign = long{is_rising(cell, cell.pairs[stage][0])} - long{is_rising(cell, cell.pairs[stage][1])};
    for (size_t j = 0; j < n_; ++j) row_[j] = cell.entries[stage * n_ + j] * sign;
    const auto level = [&](uint32_t point) -> Wide {
      return Wide(determinant) * points_.heights[point] + dot(point, normal_.data());
    };
    Wall wall;
    for (size_t k = sign == 0 ? stage : 0; k < (sign == 0 ? stage + 1 : n_); ++k) {
      const auto speed = [&](uint32_t point) -> Integer {
        Integer value = dot(point, row_.data());
        if (k == stage && is_rising(cell, point)) value += determinant;
        return value;
      };
      const Wide pair_level = level(cell.pairs[k][0]);
      const Integer pair_speed = speed(cell.pairs[k][0]);
      const uint32_t end = k < stage ? points_.scaled(k) : k == stage ? points_.plain(k) : points_.first[k + 1];
      for (uint32_t point = k <= stage ? points_.first[k] : points_.plain(k); point < end; ++point) {
        const Integer fall = pair_speed - speed(point);
        if (fall <= 0) continue;
        const Wide slack = level(point) - pair_level;
        const Wide lead = wall.fall == 0 ? Wide(1) : Wide(wall.slack * fall - slack * wall.fall);
        if (lead > 0) wall = {k, point, slack, fall, false};
        if (lead == 0) wall.is_tied = true;
      }
    }
    return wall;
  }

  /// Replaces the last pending cell by those that it becomes beyond the wall. Where two cells merge, one of them stops.
  void cross(const Wall& wall) {
    Cell& cell = pending_.back();
    const size_t k = wall.configuration;
    const auto [a, b] = cell.pairs[k];
    const uint32_t c = wall.point;
    // Along the line that the other pairs leave free, a is at 0 and b at D.
    const Integer place = dot(c, &cell.entries[k * n_]) - dot(a, &cell.entries[k * n_]);
    const Integer& determinant = cell.entries.back();
    const bool keeps_a = wall.fall != 0 && place > 0 && (place <= determinant || a < c);
    const bool keeps_b = wall.fall != 0 && place < determinant && (place >= 0 || b < c);
    if (keeps_a && keeps_b) {
      Cell other = cell;
      set_pair(cell, k, c, b);
      set_pair(other, k, a, c);
      pending_.push_back(std::move(other));
    } else if (keeps_a || keeps_b) {
      set_pair(cell, k, keeps_a ? a : c, keeps_a ? c : b);
    } else {
      pending_.pop_back();
    }
  }

  /// The new edge must point the same way along the free line as the old one.
  void set_pair(Cell& cell, size_t k, uint32_t a, uint32_t b) {
    cell.pairs[k] = {a, b};
    Integer* const columns = cell.entries.data();
    for (size_t j = 0; j < n_; ++j) row_[j] = dot(b, columns + j * n_) - dot(a, columns + j * n_);
    const typename Arithmetic::Divisor divide{cell.entries.back()};
    const Integer pivot = row_[k];
    for (size_t j = 0; j < n_; ++j) {
      if (j == k || (row_[j] == 0 && pivot == cell.entries.back())) continue;
      const Integer factor = row_[j];
      for (size_t i = 0; i < n_; ++i)
        columns[j * n_ + i] = divide(pivot * columns[j * n_ + i] - factor * columns[k * n_ + i]);
    }
    cell.entries.back() = pivot;
  }

  void record(const Cell& cell, MixedSubdivision& found) {
    found.volume += cell.entries.back();
    if (!keep_cells_) return;
    MixedCell& kept = found.cells.emplace_back();
    kept.volume = static_cast<uint64_t>(std::min(Arithmetic::rounded(cell.entries.back()), 0x1p53));
    kept.pairs.resize(n_);
    find_normal(cell);
    for (size_t k = 0; k < n_; ++k) {
      kept.pairs[points_.order[k]] = {cell.pairs[k][0] - points_.first[k], cell.pairs[k][1] - points_.first[k]};
      kept.normal.push_back(Arithmetic::rounded(normal_[k]) / Arithmetic::rounded(cell.entries.back()));
    }
  }

  const Configurations& points_;
  size_t n_;
  Arithmetic arithmetic_;
  bool keep_cells_;
  std::atomic<double>& work_left_;
  std::vector<Cell> pending_;
  std::vector<Wide> normal_;
  std::vector<Integer> row_;
};

template <class Arithmetic>
Outcome traverse(const Configurations& points, const SubdivisionOptions& options, Team& team, MixedSubdivision& whole) {
  using Cell = typename Traversal<Arithmetic>::Cell;
  std::atomic<double> work_left = options.work;
  Traversal<Arithmetic> trunk(points, options, work_left);
  std::vector<Cell> branches{trunk.first_cell()};
  while (!branches.empty() && branches.size() < kParts && branches[0].stage < points.n) {
    std::vector<Cell> next;
    for (Cell& cell : branches) {
      team.poll();
      if (const Outcome outcome = trunk.run_stage(std::move(cell), next); outcome != Outcome::done) return outcome;
    }
    branches = std::move(next);
  }

  std::vector<MixedSubdivision> parts(branches.size());
  std::atomic<Outcome> outcome = Outcome::done;
  team.for_each(branches.size(), [&](size_t k) {
    if (outcome != Outcome::done) return;
    const Outcome own =
        Traversal<Arithmetic>(points, options, work_left).finish(std::move(branches[k]), parts[k], team);
    if (own != Outcome::done) outcome = own;
  });
  if (outcome != Outcome::done) return outcome;
  if (work_left < 0) return Outcome::out_of_work;
  for (MixedSubdivision& part : parts) {
    whole.volume += part.volume;
    std::move(part.cells.begin(), part.cells.end(), std::back_inserter(whole.cells));
  }
  return Outcome::done;
}

}  // namespace

std::optional<MixedSubdivision> mixed_subdivision(const Supports& supports, const SubdivisionOptions& options,
                                                  Team& team) {
  Random random(options.seed);
  for (int attempt = 0; attempt < kMostLiftings; ++attempt) {
    const Configurations points(supports, options.height_bits, random);
    MixedSubdivision subdivision;
    Outcome outcome = traverse<WordArithmetic>(points, options, team, subdivision);
    if (outcome == Outcome::too_large) outcome = traverse<BigArithmetic>(points, options, team, subdivision);
    if (outcome == Outcome::out_of_work) break;
    if (outcome == Outcome::tie) continue;
    subdivision.lifting.resize(points.n);
    for (size_t k = 0; k < points.n; ++k) {
      subdivision.lifting[points.order[k]].assign(points.heights.begin() + points.first[k],
                                                  points.heights.begin() + points.scaled(k));
    }
    return subdivision;
  }
  return std::nullopt;
}

mpz_class mixed_volume_of(const System& system, Team& team) {
  const Supports supports = supports_of(system);
  if (attains_bezout_number(supports)) return system.bezout_number();
  const std::optional<MixedSubdivision> subdivision = mixed_subdivision(supports, {}, team);
  if (!subdivision) throw Error(ErrorKind::not_proved, "could not find a generic lifting for the mixed volume");
  return subdivision->volume;
}

}  // namespace sure
