#include "proof/covering.hpp"

#include <algorithm>

namespace sure {
namespace {

constexpr size_t kCellsAtOnce = 512;
/// In all open cells together: 256 MB.
constexpr size_t kMostSides = size_t{1} << 24;
/// Roots like to lie on the axes, and one on the edge of a cell is found twice.
constexpr double kSplitAt = 0.4873;
constexpr size_t kMostRegions = 32;

void append(std::vector<Extent>& cells, std::span<const Extent> more) {
  cells.insert(cells.end(), more.begin(), more.end());
}

bool holds_disc(const PlainDisc& outer, const PlainDisc& inner) {
  return (length_of(outer.center - inner.center) + inner.radius) * kRoundUp + kTinyBound < outer.radius;
}

bool lies_in_one(std::span<const Extent> cell, const std::vector<std::vector<PlainDisc>>& polydiscs) {
  return std::ranges::any_of(polydiscs, [&](const std::vector<PlainDisc>& polydisc) {
    for (size_t j = 0; j < polydisc.size(); ++j) {
      if (!holds_disc(polydisc[j], disc_around(cell[2 * j], cell[2 * j + 1]))) return false;
    }
    return true;
  });
}

}  // namespace

Covering::Covering(const UnitProgram& unit, std::vector<ExactDisc> polydisc, Team& team)
    : unit_(unit), polydisc_(std::move(polydisc)), team_(team), sides_(2 * polydisc_.size()), live_(sides_, {-1, 1}) {}

Covering::Outcome Covering::tested(std::span<const Extent> cells) const {
  using Finding = CellTest::Finding;
  CellTest test(unit_);
  Outcome outcome;
  Cells cell;
  for (; !cells.empty(); cells = cells.subspan(sides_)) {
    cell.assign(cells.begin(), cells.begin() + static_cast<long>(sides_));
    const Finding finding = lies_in_one(cell, inside_neighbourhoods_) ? Finding::no_zero : test.run(cell);
    if (finding == Finding::shrunk) append(outcome.live, cell);
    if (finding == Finding::stuck) append(test.met_singularity() ? outcome.poles : outcome.stuck, cell);
    if (finding == Finding::one_zero) {
      append(outcome.single, cell);
      for (size_t j = 0; j < polydisc_.size(); ++j) outcome.guesses.push_back(test.guess(j));
    }
    if (finding != Finding::needs_split && finding != Finding::singular) continue;
    Extent& side = cell[test.side_to_split()];
    const Extent whole = side;
    const double middle = std::clamp(whole.low + kSplitAt * whole.width(), whole.low, whole.high);
    for (const Extent& half : {Extent{whole.low, middle}, Extent{middle, whole.high}}) {
      side = half;
      append(finding == Finding::singular ? outcome.singular : outcome.live, cell);
    }
  }
  return outcome;
}

bool Covering::can_refine() const {
  return !live_.empty() && live_.size() + stuck_.size() + singular_.size() < kMostSides;
}

void Covering::refine(uint64_t tests) {
  // The cells along a cut only multiply, so they are set aside when there are this many.
  const size_t most_singular = sides_ * (sides_ == 2 ? 2'000 : 200'000);
  for (const uint64_t last = tests_ + tests; can_refine() && tests_ < last;) {
    const size_t count = std::min<uint64_t>(live_.size() / sides_, std::max<uint64_t>(last - tests_, kCellsAtOnce));
    std::vector<Outcome> outcomes((count + kCellsAtOnce - 1) / kCellsAtOnce);
    team_.for_each(outcomes.size(), [&](size_t k) {
      const size_t first = k * kCellsAtOnce;
      outcomes[k] = tested(std::span(live_).subspan(first * sides_, std::min(kCellsAtOnce, count - first) * sides_));
    });
    tests_ += count;
    live_.erase(live_.begin(), live_.begin() + static_cast<long>(count * sides_));
    size_t singular = 0;
    for (const Outcome& outcome : outcomes) singular += outcome.singular.size();
    for (Outcome& outcome : outcomes) {
      append(live_, outcome.live);
      append(singular > most_singular ? singular_ : live_, outcome.singular);
      append(singular_, outcome.poles);
      append(stuck_, outcome.stuck);
      append(single_, outcome.single);
      guesses_.insert(guesses_.end(), outcome.guesses.begin(), outcome.guesses.end());
      outcome = {};
    }
  }
}

Exact Covering::from_unit(size_t j, const std::complex<double>& u) const {
  return polydisc_[j].center +
         Exact(polydisc_[j].radius) * Exact(exact_from_double(u.real()), exact_from_double(u.imag()));
}

PlainDisc Covering::to_unit(size_t j, const ExactDisc& disc, bool is_outer) const {
  const Disc center = enclose((disc.center - polydisc_[j].center) / Exact(polydisc_[j].radius), 53);
  const BigFloat error = add_up(center.radius, BigFloat(kTinyBound));
  const mpq_class radius = disc.radius / polydisc_[j].radius;
  return {{center.center.re.to_double(), center.center.im.to_double()},
          is_outer ? add_up(BigFloat(radius, 53, MPFR_RNDU), error).to_double(MPFR_RNDU)
                   : sub_down(BigFloat(radius, 53, MPFR_RNDD), error).to_double(MPFR_RNDD)};
}

std::vector<ExactPoint> Covering::take_guesses() {
  const size_t n = polydisc_.size();
  std::vector<ExactPoint> points(guesses_.size() / n);
  for (size_t k = 0; k < guesses_.size(); ++k) points[k / n].push_back(from_unit(k % n, guesses_[k]));
  guesses_.clear();
  return points;
}

ExactPoint Covering::sample(Random& random, bool prefers_stuck) const {
  const bool takes_stuck = !stuck_.empty() && (prefers_stuck || live_.size() + singular_.size() == 0);
  const Cells& cells = takes_stuck ? stuck_ : !live_.empty() ? live_ : singular_;
  const auto cell = std::span(cells).subspan(random.below(cells.size() / sides_) * sides_);
  const auto pick = [&](const Extent& side) { return side.low + random.unit() * side.width(); };
  ExactPoint point;
  for (size_t j = 0; j < polydisc_.size(); ++j)
    point.push_back(from_unit(j, {pick(cell[2 * j]), pick(cell[2 * j + 1])}));
  return point;
}

void Covering::take_in(Cluster neighbourhood) {
  std::vector<std::vector<PlainDisc>> inside(1);
  for (const ExactDisc& disc : exactly(neighbourhood.discs()))
    inside[0].push_back(to_unit(inside[0].size(), disc, false));
  for (Cells* cells : {&live_, &stuck_, &singular_}) {
    Cells kept;
    for (size_t first = 0; first < cells->size(); first += sides_) {
      const auto cell = std::span(*cells).subspan(first, sides_);
      if (!lies_in_one(cell, inside)) append(kept, cell);
    }
    *cells = std::move(kept);
  }
  inside_neighbourhoods_.push_back(std::move(inside[0]));
  neighbourhoods_.push_back(std::move(neighbourhood));
}

Covering::Cells Covering::unexplained_singles(const std::vector<const PrintedBox*>& boxes) const {
  // Sorted by a slanted projection of the first unknown, which only finds the boxes to try.
  const auto key_of = [](const PlainDisc& disc) { return 0.8 * disc.center.real() + 0.6 * disc.center.imag(); };
  std::multimap<double, std::vector<PlainDisc>> sorted;
  for (const PrintedBox* box : boxes) {
    std::vector<PlainDisc> discs;
    for (const ExactDisc& disc : exactly(box->discs())) discs.push_back(to_unit(discs.size(), disc, true));
    if (std::isfinite(key_of(discs[0]))) sorted.emplace(key_of(discs[0]), discs);
  }
  Cells cells;
  for (size_t first = 0; first < single_.size(); first += sides_) {
    const auto cell = std::span(single_).subspan(first, sides_);
    const auto is_inside = [&](const auto& entry) {
      for (size_t j = 0; j < polydisc_.size(); ++j) {
        if (!holds_disc(disc_around(cell[2 * j], cell[2 * j + 1]), entry.second[j])) return false;
      }
      return true;
    };
    const PlainDisc disc = disc_around(cell[0], cell[1]);
    if (std::none_of(sorted.lower_bound(key_of(disc) - disc.radius), sorted.upper_bound(key_of(disc) + disc.radius),
                     is_inside))
      append(cells, cell);
  }
  return cells;
}

/// Merges the cells whose centres share a square of a grid, on the finest grid that leaves only a few.
void Covering::add_regions(const Cells& cells, Obstacle obstacle, std::vector<OpenRegion>& regions) const {
  std::map<std::vector<long>, Cells> groups;
  for (int level = 24; groups.empty() && !cells.empty(); --level) {
    std::vector<long> square(sides_);
    for (size_t first = 0; first < cells.size() && groups.size() <= kMostRegions; first += sides_) {
      const auto cell = std::span(cells).subspan(first, sides_);
      for (size_t k = 0; k < sides_; ++k) square[k] = std::lround(std::ldexp(cell[k].low + cell[k].high, level));
      Cells& hull = groups.try_emplace(square, cell.begin(), cell.end()).first->second;
      for (size_t k = 0; k < sides_; ++k)
        hull[k] = {std::min(hull[k].low, cell[k].low), std::max(hull[k].high, cell[k].high)};
    }
    if (groups.size() > kMostRegions) groups.clear();
  }
  for (const auto& [square, hull] : groups) {
    OpenRegion& region = regions.emplace_back(OpenRegion{polydisc_, obstacle});
    for (size_t j = 0; j < polydisc_.size(); ++j) {
      const PlainDisc disc = disc_around(hull[2 * j], hull[2 * j + 1]);
      if (disc.radius < 1)
        region.discs[j] = {from_unit(j, disc.center), polydisc_[j].radius * exact_from_double(disc.radius)};
    }
  }
}

std::vector<OpenRegion> Covering::open_regions(const std::vector<const PrintedBox*>& boxes) const {
  std::vector<OpenRegion> regions;
  add_regions(singular_, Obstacle::singularity, regions);
  add_regions(live_, Obstacle::work_limit, regions);
  Cells unresolved = unexplained_singles(boxes);
  append(unresolved, stuck_);
  add_regions(unresolved, Obstacle::unresolved, regions);
  for (const Cluster& neighbourhood : neighbourhoods_) {
    std::vector<ExactDisc> discs = exactly(neighbourhood.discs());
    if (multiplicity_in(boxes, discs) != neighbourhood.multiplicity())
      regions.push_back({std::move(discs), Obstacle::unresolved});
  }
  return regions;
}

}  // namespace sure
