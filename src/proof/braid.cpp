#include "proof/braid.hpp"

#include <algorithm>
#include <numeric>
#include <stdexcept>

namespace sure {
namespace {

/// What is proved about a pair (a, b) over a stretch of time: a is on this side of b.
enum Side { kLeft, kRight, kBelow, kAbove };
constexpr std::array kSides{kLeft, kRight, kBelow, kAbove};

/// The same, seen from the other one of the pair.
Side opposite(Side side) { return static_cast<Side>(side ^ 1); }

/// Index 0 is the real part and 1 the imaginary part.
struct Bounds {
  std::array<mpq_class, 2> low;
  std::array<mpq_class, 2> high;

  [[nodiscard]] bool is_on(Side side, const Bounds& other) const {
    const size_t part = side / 2;
    return side % 2 == 0 ? high[part] < other.low[part] : other.high[part] < low[part];
  }
};

Bounds bounds_of(const ExactDisc& disc) {
  return {{disc.center.re - disc.radius, disc.center.im - disc.radius},
          {disc.center.re + disc.radius, disc.center.im + disc.radius}};
}

Bounds bounds_of(const std::array<Exact, 4>& c, const mpq_class& radius) {
  const mpq_class across = abs(c[1].re) + abs(c[2].re) + abs(c[3].re) + radius;
  const mpq_class up = abs(c[1].im) + abs(c[2].im) + abs(c[3].im) + radius;
  return {{c[0].re - across, c[0].im - up}, {c[0].re + across, c[0].im + up}};
}

/// The same curve, with s from -1 to 1 over the times from `from` down to `to` only.
std::array<Exact, 4> curve_between(const StrandPiece& piece, const mpq_class& from, const mpq_class& to) {
  const mpq_class length = piece.to - piece.from;
  const Exact middle((from + to - piece.from - piece.to) / length);
  const Exact reach((to - from) / length);
  std::array<Exact, 4> c = piece.curve;
  for (size_t pass = 0; pass < 3; ++pass) {
    for (size_t k = 3; k-- > pass;) c[k] += middle * c[k + 1];
  }
  for (size_t pass = 1; pass < 4; ++pass) {
    for (size_t k = pass; k < 4; ++k) c[k] = reach * c[k];
  }
  return c;
}

/// Holds a - b over these times. A motion that the two share cancels in it.
StrandPiece difference_of(const StrandPiece& a, const StrandPiece& b, const mpq_class& from, const mpq_class& to) {
  StrandPiece difference{from, to, curve_between(a, from, to), a.radius + b.radius};
  const std::array<Exact, 4> other = curve_between(b, from, to);
  for (size_t k = 0; k < 4; ++k) difference.curve[k] = difference.curve[k] - other[k];
  return difference;
}

std::optional<Side> proved_side(const Bounds& a, const Bounds& b, Side preferred) {
  if (a.is_on(preferred, b)) return preferred;
  for (const Side side : kSides) {
    if (a.is_on(side, b)) return side;
  }
  return std::nullopt;
}

/// For each disc, the number of its column: a run of discs whose real parts overlap.
std::vector<size_t> columns_of(const std::vector<Bounds>& bounds) {
  std::vector<size_t> order(bounds.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](size_t a, size_t b) { return bounds[a].low[0] < bounds[b].low[0]; });
  std::vector<size_t> columns(bounds.size());
  size_t column = 0;
  const mpq_class* edge = nullptr;
  for (const size_t k : order) {
    if (edge != nullptr && *edge < bounds[k].low[0]) ++column;
    if (edge == nullptr || *edge < bounds[k].high[0]) edge = bounds[k].high.data();
    columns[k] = column;
  }
  return columns;
}

/// The discs at one end of the strands.
struct Row {
  explicit Row(const std::vector<ExactDisc>& discs) : order(discs.size()) {
    for (const ExactDisc& disc : discs) bounds.push_back(bounds_of(disc));
    columns = columns_of(bounds);
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&](size_t a, size_t b) {
      return columns[a] != columns[b] ? columns[a] < columns[b] : discs[a].center.im < discs[b].center.im;
    });
  }

  /// The side that goes with `order`, if it is proved.
  [[nodiscard]] std::optional<Side> side(size_t a, size_t b) const {
    if (columns[a] != columns[b]) return columns[a] < columns[b] ? kLeft : kRight;
    if (bounds[a].is_on(kBelow, bounds[b])) return kBelow;
    return bounds[a].is_on(kAbove, bounds[b]) ? std::optional(kAbove) : std::nullopt;
  }

  std::vector<Bounds> bounds;
  std::vector<size_t> columns;
  std::vector<size_t> order;
};

/// At this time both the pair's old side and its new one hold.
struct Change {
  mpq_class time;
  size_t a;
  size_t b;
  Side side;
};

/// Finds a proved side for each pair at every time.
class Separator {
 public:
  Separator(const std::vector<Strand>& strands, Team& team) : strands_(strands), team_(team) {
    for (const Strand& strand : strands) {
      std::vector<Bounds>& pieces = piece_bounds_.emplace_back();
      Bounds& whole = strand_bounds_.emplace_back(bounds_of(strand.start));
      for (const StrandPiece& piece : strand.pieces) {
        const Bounds& bounds = pieces.emplace_back(bounds_of(piece.curve, piece.radius));
        for (size_t part = 0; part < 2; ++part) {
          if (bounds.low[part] < whole.low[part]) whole.low[part] = bounds.low[part];
          if (bounds.high[part] > whole.high[part]) whole.high[part] = bounds.high[part];
        }
      }
    }
  }

  bool separate(size_t a, size_t b, Side at_start) {
    team_.poll();
    pair_ = {1, a, b, at_start};
    if (take(strand_bounds_[a], strand_bounds_[b], 1)) return true;
    const std::vector<StrandPiece>& first = strands_[a].pieces;
    const std::vector<StrandPiece>& second = strands_[b].pieces;
    for (size_t i = 0, j = 0; i < first.size() && j < second.size();) {
      const mpq_class& from = std::min(first[i].from, second[j].from);
      const int later = cmp(first[i].to, second[j].to);
      const mpq_class& to = later > 0 ? first[i].to : second[j].to;
      if (!take(piece_bounds_[a][i], piece_bounds_[b][j], from) && !bisect(first[i], second[j], from, to)) return false;
      if (later >= 0) ++i;
      if (later <= 0) ++j;
    }
    return true;
  }

  std::vector<Change> changes;
  mpq_class too_wide;

 private:
  bool take(const Bounds& a, const Bounds& b, const mpq_class& time) {
    const std::optional<Side> side = proved_side(a, b, pair_.side);
    if (side && *side != pair_.side) {
      pair_.side = *side;
      changes.push_back({time, pair_.a, pair_.b, *side});
    }
    return side.has_value();
  }

  bool bisect(const StrandPiece& a, const StrandPiece& b, mpq_class from, const mpq_class& to) {
    const StrandPiece difference = difference_of(a, b, from, to);
    const Bounds zero{};
    for (std::vector<mpq_class> ends{to}; !ends.empty();) {
      team_.poll();
      const Bounds bounds = bounds_of(curve_between(difference, from, ends.back()), difference.radius);
      if (take(bounds, zero, from)) {
        from = std::move(ends.back());
        ends.pop_back();
        continue;
      }
      // Once the difference hardly moves, only thinner tubes can help.
      if (bounds.high[0] - bounds.low[0] + bounds.high[1] - bounds.low[1] <= 5 * difference.radius) {
        too_wide = std::max(a.radius, b.radius);
        return false;
      }
      mpq_class middle = (from + ends.back()) / 2;
      ends.push_back(std::move(middle));
    }
    return true;
  }

  const std::vector<Strand>& strands_;
  Team& team_;
  std::vector<std::vector<Bounds>> piece_bounds_;
  std::vector<Bounds> strand_bounds_;
  Change pair_{};
};

/// An order of the strands that agrees with every proved "left of", and the word of its swaps so far.
class Weaver {
 public:
  explicit Weaver(std::vector<size_t> order) : order_(std::move(order)), sides_(order_.size() * order_.size()) {}

  void set(size_t a, size_t b, Side side) {
    sides_[a * order_.size() + b] = side;
    sides_[b * order_.size() + a] = opposite(side);
  }

  /// The old side of the pair must still hold.
  void change(size_t a, size_t b, Side side) {
    if (side == kRight) return change_to_left(b, a);
    if (side == kLeft) return change_to_left(a, b);
    set(a, b, side);
  }

  /// To another order that agrees with the same sides.
  void reorder(const std::vector<size_t>& order) {
    for (size_t position = 0; position < order.size(); ++position) move_left(position_of(order[position]), position);
  }

  BraidWord word;

 private:
  [[nodiscard]] Side side(size_t a, size_t b) const { return sides_[a * order_.size() + b]; }
  [[nodiscard]] size_t position_of(size_t strand) const {
    return static_cast<size_t>(std::find(order_.begin(), order_.end(), strand) - order_.begin());
  }

  void move_left(size_t from, size_t to) {
    for (; from > to; --from) {
      const Side passed = side(order_[from - 1], order_[from]);
      if (passed != kBelow && passed != kAbove)
        throw std::logic_error("the enclosures of a braid contradict each other");
      append(word, {static_cast<int64_t>(from) * (passed == kBelow ? 1 : -1)});
      std::swap(order_[from - 1], order_[from]);
    }
  }

  /// Brings `a` before `b`, along with the strands between them that must stay before `a`.
  void change_to_left(size_t a, size_t b) {
    size_t target = position_of(b);
    std::vector<size_t> moving{a};
    for (size_t position = position_of(a); position-- > target + 1;) {
      const size_t strand = order_[position];
      if (std::any_of(moving.begin(), moving.end(), [&](size_t other) { return side(strand, other) == kLeft; }))
        moving.push_back(strand);
    }
    for (auto strand = moving.rbegin(); strand != moving.rend(); ++strand) move_left(position_of(*strand), target++);
    set(a, b, kLeft);
  }

  std::vector<size_t> order_;
  std::vector<Side> sides_;
};

}  // namespace

std::vector<size_t> position_order(const std::vector<ExactDisc>& discs) { return Row(discs).order; }

BraidOutcome braid_of(const std::vector<Strand>& strands, Team& team) {
  const auto row = [&](ExactDisc Strand::*end) {
    std::vector<ExactDisc> discs;
    discs.reserve(strands.size());
    for (const Strand& strand : strands) discs.push_back(strand.*end);
    return Row(discs);
  };
  const Row start = row(&Strand::start);
  const Row end = row(&Strand::end);
  Weaver weaver(start.order);
  Separator separator(strands, team);
  for (size_t b = 0; b < strands.size(); ++b) {
    for (size_t a = 0; a < b; ++a) {
      const std::optional<Side> first = start.side(a, b);
      const std::optional<Side> last = end.side(a, b);
      if (!first || !last || !separator.separate(a, b, *first)) return {std::nullopt, separator.too_wide};
      weaver.set(a, b, *first);
      separator.changes.push_back({0, a, b, *last});
    }
  }
  std::vector<const Change*> in_time;
  for (const Change& change : separator.changes) in_time.push_back(&change);
  std::stable_sort(in_time.begin(), in_time.end(), [](const Change* a, const Change* b) { return a->time > b->time; });
  for (const Change* change : in_time) weaver.change(change->a, change->b, change->side);
  weaver.reorder(end.order);
  return {std::move(weaver.word), 0};
}

}  // namespace sure
