#include "proof/cell_test.hpp"

#include <algorithm>

namespace sure {
namespace {

double above(double bound) { return bound * kRoundUp + kTinyBound; }

/// At most the distance from x to the interval, but for one rounding.
double gap_to(const Extent& side, double x) { return std::max({side.low - x, x - side.high, 0.0}); }

bool misses_unit_disc(const Extent& re, const Extent& im) {
  return length_of({gap_to(re, 0), gap_to(im, 0)}) > kRoundUp;
}

/// Keeps the part of `side` that a disc around x can reach, if its centre is `gap` from the other side.
void clip(Extent& side, double x, double reach, double gap) {
  const double chord = above(std::sqrt(reach * reach * kRoundUp - gap * gap * kRoundDown)) + 0x1p-51 * std::abs(x);
  if (x - chord > side.low) side.low = std::min(x - chord, side.high);
  if (x + chord < side.high) side.high = std::max(x + chord, side.low);
}

bool can_split(const Extent& side) {
  return side.width() > 0x1p-47 * std::max(std::abs(side.low), std::abs(side.high)) + 0x1p-160;
}

}  // namespace

PlainDisc disc_around(const Extent& re, const Extent& im) {
  const std::complex<double> center((re.low + re.high) / 2, (im.low + im.high) / 2);
  const double x = std::max(re.high - center.real(), center.real() - re.low);
  const double y = std::max(im.high - center.imag(), center.imag() - im.low);
  return {center, length_of({x, y}) * 1.015625 + 0x1p-180};
}

CellTest::CellTest(const UnitProgram& unit)
    : program_(unit.program),
      n_(program_.unknowns),
      on_cell_(unit, program_.values),
      slopes_(unit, program_.all),
      at_center_(unit, program_.values),
      discs_(n_),
      balls_(n_),
      centers_(n_),
      rows_(n_, {false, {}, std::vector<PlainDisc>(n_), std::vector<double>(n_)}),
      combined_(rows_),
      inverse_(2 * n_ * n_),
      exponents_(n_),
      scores_(n_) {}

CellTest::Finding CellTest::run(std::span<Extent> cell) {
  double widest = 0;
  for (size_t j = 0; j < n_; ++j) {
    if (misses_unit_disc(cell[2 * j], cell[2 * j + 1])) return Finding::no_zero;
    discs_[j] = disc_around(cell[2 * j], cell[2 * j + 1]);
    balls_[j] = Ball::around(discs_[j].center, discs_[j].radius);
    centers_[j] = Ball::around(discs_[j].center);
    widest = std::max(widest, discs_[j].radius);
  }
  on_cell_.run(balls_);
  for (size_t i = 0; i < n_; ++i) {
    if (on_cell_.output(i).excludes_zero()) return Finding::no_zero;
  }
  take_rows();
  // An unknown that is found early must leave room for the box of the root.
  least_reach_ = widest * 0x1p-12;
  if (invert()) {
    combine_rows();
    if (passes_moore_test()) return Finding::one_zero;
    for (size_t j = 0; j < n_; ++j) {
      if (!narrow(combined_[j], j, cell)) return Finding::no_zero;
    }
  }
  for (size_t i = 0; i < n_; ++i) {
    for (size_t j = 0; j < n_ && rows_[i].is_valid; ++j) {
      if (!narrow(rows_[i], j, cell)) return Finding::no_zero;
    }
  }
  return choose_side(cell);
}

void CellTest::take_rows() {
  slopes_.run(balls_);
  at_center_.run(centers_);
  for (size_t i = 0; i < n_; ++i) {
    // The mean value theorem needs the equation itself to be analytic on the discs.
    rows_[i].is_valid = on_cell_.output(i).is_defined() && at_center_.output(i).is_defined();
    exponents_[i] = at_center_.output(i).exponent;
    std::ranges::fill(rows_[i].slopes, PlainDisc{});
    std::ranges::fill(rows_[i].sizes, 0);
  }
  for (size_t e = 0; e < program_.entry_row.size(); ++e) {
    const Ball& slope = slopes_.output(2 * n_ + e);
    const uint32_t i = program_.entry_row[e];
    rows_[i].is_valid = rows_[i].is_valid && slope.is_defined();
    exponents_[i] = std::max(exponents_[i], slope.exponent);
  }
  for (size_t j = 0; j < n_; ++j) {
    for (size_t e = program_.column_start[j]; e < program_.column_start[j + 1]; ++e) {
      const uint32_t i = program_.entry_row[e];
      const Ball slope = slopes_.output(2 * n_ + e).with_exponent(exponents_[i]);
      rows_[i].slopes[j] = {slope.center, slope.radius + kTinyBound};
      rows_[i].sizes[j] = slope.size;
    }
    const Ball value = at_center_.output(j).with_exponent(exponents_[j]);
    rows_[j].value = {value.center, value.radius + kTinyBound};
  }
}

bool CellTest::invert() {
  if (!std::ranges::all_of(rows_, &Row::is_valid)) return false;
  const auto row = [&](size_t i) { return std::span(inverse_).subspan(2 * n_ * i, 2 * n_); };
  for (size_t i = 0; i < n_; ++i) {
    const double scale = 1 / *std::ranges::max_element(rows_[i].sizes);
    for (size_t j = 0; j < n_; ++j) {
      row(i)[j] = rows_[i].slopes[j].center * scale;
      row(i)[n_ + j] = i == j ? scale : 0;
    }
  }
  for (size_t k = 0; k < n_; ++k) {
    for (size_t i = k + 1; i < n_; ++i) {
      if (length_of(row(i)[k]) > length_of(row(k)[k])) std::ranges::swap_ranges(row(i), row(k));
    }
    const double size = length_of(row(k)[k]);
    const std::complex<double> scale = std::conj(row(k)[k]) / (size * size);
    for (std::complex<double>& entry : row(k)) entry = plain_product(entry, scale);
    for (size_t i = 0; i < n_; ++i) {
      const std::complex<double> factor = row(i)[k];
      for (size_t j = k; i != k && j < 2 * n_; ++j) row(i)[j] -= plain_product(factor, row(k)[j]);
    }
  }
  return std::ranges::all_of(inverse_, [](const std::complex<double>& entry) { return length_of(entry) < 0x1p300; });
}

void CellTest::combine_rows() {
  const double rounding = 0x1p-52 * static_cast<double>(n_ + 4);
  for (size_t i = 0; i < n_; ++i) {
    Row& sum = combined_[i];
    sum.value = {};
    std::ranges::fill(sum.slopes, PlainDisc{});
    for (size_t k = 0; k < n_; ++k) {
      const std::complex<double> factor = inverse_[2 * n_ * i + n_ + k];
      const double size = length_of(factor) + kTinyBound;
      const auto add = [&](PlainDisc& to, const PlainDisc& term, double term_size) {
        to.center += plain_product(factor, term.center);
        to.radius += size * (term.radius + rounding * term_size);
      };
      add(sum.value, rows_[k].value, length_of(rows_[k].value.center));
      for (size_t j = 0; j < n_; ++j) add(sum.slopes[j], rows_[k].slopes[j], rows_[k].sizes[j]);
    }
    sum.value.radius = above(sum.value.radius);
    for (size_t j = 0; j < n_; ++j) {
      sum.slopes[j].radius = above(sum.slopes[j].radius);
      sum.sizes[j] = length_of(sum.slopes[j].center);
    }
  }
}

bool CellTest::passes_moore_test() const {
  for (size_t i = 0; i < n_; ++i) {
    const Row& row = combined_[i];
    double image = length_of(row.value.center) + row.value.radius;
    for (size_t j = 0; j < n_; ++j)
      image +=
          ((i == j ? length_of(row.slopes[j].center - 1.0) : row.sizes[j]) + row.slopes[j].radius) * discs_[j].radius;
    if (!(above(image) < discs_[i].radius)) return false;
  }
  return true;
}

bool CellTest::narrow(const Row& row, size_t j, std::span<Extent> cell) const {
  const double size = row.sizes[j];
  if (!(size > 0x1p-200 && size < 0x1p450)) return true;
  double rest = row.value.radius;
  for (size_t k = 0; k < n_; ++k) rest += (row.slopes[k].radius + (k == j ? 0 : row.sizes[k])) * discs_[k].radius;
  const std::complex<double> step = plain_product(row.value.center, std::conj(row.slopes[j].center) / (size * size));
  const std::complex<double> target = discs_[j].center - step;
  const double noise = 0x1p-49 * length_of(step) + 0x1p-52 * length_of(target);
  double reach = above(above(rest) / size + noise);
  if (!(reach < 0x1p400)) return true;
  Extent& re = cell[2 * j];
  Extent& im = cell[2 * j + 1];
  const double re_gap = gap_to(re, target.real());
  const double im_gap = gap_to(im, target.imag());
  if (length_of({re_gap, im_gap}) * kRoundDown > reach) return false;
  reach = std::max({reach, least_reach_, 256 * (noise + row.value.radius / size)});
  clip(re, target.real(), reach, im_gap);
  clip(im, target.imag(), reach, re_gap);
  return true;
}

CellTest::Finding CellTest::choose_side(std::span<const Extent> cell) {
  // An unknown scores by its share in the variation of each equation. An equation that is nearly linear counts for
  // little, since narrowing serves it, and so does one that is far from excluding the cell.
  const double widest = std::ranges::max(discs_, {}, &PlainDisc::radius).radius;
  for (size_t j = 0; j < n_; ++j) scores_[j] = 0x1p-10 * discs_[j].radius / widest;
  bool is_noise = true;
  for (const Row& row : rows_) {
    const auto weight = [&](size_t j) {
      if (!row.is_valid) return row.slopes[j].radius == 0 ? 0 : discs_[j].radius;
      return (row.sizes[j] * 0.25 + row.slopes[j].radius) * discs_[j].radius;
    };
    double total = 0x1p-1000;
    double bend = 0;
    for (size_t j = 0; j < n_; ++j) {
      total += weight(j);
      bend += row.is_valid ? row.slopes[j].radius * discs_[j].radius : weight(j);
    }
    const double promise = row.is_valid ? 0.125 + std::min(length_of(row.value.center) / total, 1.0) : 1;
    for (size_t j = 0; j < n_; ++j) scores_[j] += weight(j) / total * (bend / total) * promise;
    is_noise = is_noise && row.is_valid && total < row.value.radius;
  }
  double best = -1;
  double kept = 1;
  for (size_t j = 0; j < n_; ++j) {
    const size_t side = cell[2 * j].width() < cell[2 * j + 1].width() ? 2 * j + 1 : 2 * j;
    const double share = disc_around(cell[2 * j], cell[2 * j + 1]).radius / discs_[j].radius;
    kept *= share;
    // No score may starve the wide sides.
    const double score = scores_[j] * share * std::sqrt(discs_[j].radius);
    if (!can_split(cell[side]) || !(score > best)) continue;
    best = score;
    side_to_split_ = side;
  }
  if (kept < 0.6) return Finding::shrunk;
  if (best < 0 || is_noise) return Finding::stuck;
  return on_cell_.met_singularity() ? Finding::singular : Finding::needs_split;
}

}  // namespace sure
