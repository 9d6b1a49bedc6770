#include "proof/disc_count.hpp"

#include <limits>

namespace sure {
namespace {

constexpr double kFirstDiscAccuracy = 24;
/// Twice the index of an arc must fit the argument of root_of_unity.
constexpr int kMaxArcDepth = std::numeric_limits<unsigned long>::digits - 4;

/// A number q such that all values are in the open half-plane around the direction i^q.
std::optional<int> half_plane_of(const PolydiscModel& model) {
  if (model.entries().empty() || model.entries()[0].powers != Powers{}) return std::nullopt;
  const BigComplex& center = model.entries()[0].coefficient;
  const BigFloat radius = add_up(model.tail(1), model.remainder());
  if (radius < absolute(center.re)) return center.re.is_negative() ? 2 : 0;
  if (radius < absolute(center.im)) return center.im.is_negative() ? 3 : 1;
  return std::nullopt;
}

}  // namespace

PolydiscModel DiscCounter::expansion(const ModelFunction& f, double bits) const {
  for (double accuracy = std::min(bits + kFirstDiscAccuracy, max_accuracy_);;) {
    PolydiscModel model = f(coordinate_on(disc_, 0, accuracy), accuracy);
    if (model.remainder().log2() + bits <= model.norm().log2() || accuracy == max_accuracy_ ||
        !model.remainder().is_finite())
      return model;
    accuracy = std::min(2 * accuracy, max_accuracy_);
  }
}

std::optional<uint64_t> DiscCounter::by_rouche(const ModelFunction& f) const {
  const PolydiscModel model = expansion(f, 32);
  if (model.entries().empty()) return std::nullopt;
  const PolydiscModel::Entry& largest = model.entries()[0];
  if (!(add_up(model.tail(1), model.remainder()) < modulus_down(largest.coefficient))) return std::nullopt;
  return largest.powers[0];
}

PolydiscModel DiscCounter::arc(uint64_t index, int depth, double accuracy) const {
  const mpfr_prec_t bits = bits_for_accuracy(accuracy);
  const Disc direction = root_of_unity(2 * index + 1, 2UL << depth, bits);
  const Disc middle =
      add(enclose(disc_.center, bits), multiply(enclose(Exact(disc_.radius), bits), direction, bits), bits);
  // Half the length of the arc, with a number above pi.
  const BigFloat reach = shifted(mul_up(BigFloat(disc_.radius, 53, MPFR_RNDU), BigFloat(3.15)), -depth, MPFR_RNDU);
  return PolydiscModel({{Powers{}, middle.center}, {power_of_variable(0, 1), {reach, BigFloat()}}}, middle.radius);
}

std::optional<uint64_t> DiscCounter::by_winding(const ModelFunction& f, const ArcShortcut& shortcut) const {
  double accuracy = std::min(kFirstDiscAccuracy, max_accuracy_);
  std::vector<int> half_planes;
  // The arcs that are left, the next one last.
  std::vector<std::pair<uint64_t, int>> arcs{{3, 2}, {2, 2}, {1, 2}, {0, 2}};
  while (!arcs.empty()) {
    const auto [index, depth] = arcs.back();
    ArcVerdict verdict = shortcut ? shortcut(index, depth) : ArcVerdict{};
    if (!verdict.half_plane && !verdict.wants_halves) {
      meter_.spend(40, accuracy);
      const PolydiscModel image = f(arc(index, depth, accuracy), accuracy);
      verdict = {half_plane_of(image), !image.remainder().is_finite() || shifted(image.remainder(), 3) <= image.norm()};
    }
    if (const std::optional<int> half_plane = verdict.half_plane) {
      if (half_planes.empty() || half_planes.back() != *half_plane) half_planes.push_back(*half_plane);
      arcs.pop_back();
    } else if (!verdict.wants_halves && accuracy < max_accuracy_) {
      accuracy = std::min(2 * accuracy, max_accuracy_);
    } else if (depth < kMaxArcDepth) {
      arcs.back() = {2 * index + 1, depth + 1};
      arcs.emplace_back(2 * index, depth + 1);
    } else {
      return std::nullopt;
    }
  }
  // Neighbours share a point, so their half-planes are never opposite, and each change is a quarter turn.
  long quarters = 0;
  for (size_t k = 0; k < half_planes.size(); ++k) {
    quarters += (half_planes[(k + 1) % half_planes.size()] - half_planes[k] + 5) % 4 - 1;
  }
  return quarters / 4;
}

std::optional<uint64_t> DiscCounter::by_either(const ModelFunction& f) const {
  const std::optional<uint64_t> count = by_rouche(f);
  return count ? count : by_winding(f);
}

bool DiscCounter::holds_all_roots(const Polydisc& coefficients) const {
  const auto horner = [&](const PolydiscModel& u, double accuracy) {
    PolydiscModel value = PolydiscModel::one();
    for (size_t k = coefficients.size(); k-- > 0;) {
      value = ModelSum().add(value, u).add(PolydiscModel(coefficients[k])).with_accuracy(accuracy, meter_);
    }
    return value;
  };
  // Arithmetic that is more accurate than the coefficients cannot help.
  const double accuracy = std::min(max_accuracy_, static_cast<double>(precision_of(coefficients)) + 32);
  return DiscCounter({Exact(), disc_.radius}, accuracy, meter_).by_either(horner) == coefficients.size();
}

}  // namespace sure
