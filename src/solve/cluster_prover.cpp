#include "solve/cluster_prover.hpp"

#include "base/limits.hpp"
#include "solve/cluster_view.hpp"

namespace sure {
namespace {

/// The first radii are 2^-this of the scales, if the guess is that good.
constexpr double kFirstZoom = 32;
constexpr double kLeastZoom = 6;
/// Seconds' worth of work once the zeros look isolated.
constexpr double kWorkToFinish = 30;

/// Seconds' worth of work until then. It is all that a point on a curve costs.
double work_to_detect(uint64_t expected) {
  return expected == 0 ? 1 : std::clamp(static_cast<double>(expected) / 8, 0.25, 8.0);
}

/// In a local algebra of dimension m all monomials of degree m vanish, so no higher order is needed.
int highest_order(const System& system, uint64_t expected) {
  const mpz_class hinted = expected == 0 ? 1000 : std::clamp<unsigned long>(2 * expected, 6, 4000);
  return static_cast<int>((system.is_polynomial() ? std::min(hinted, system.bezout_number()) : hinted).get_si()) + 2;
}

class ClusterSearch {
  using Finding = ClusterView::Finding;

 public:
  ClusterSearch(const System& system, const Polydisc& guess, uint64_t expected, const Settings& settings, Team& team)
      : program_(timeless(system)),
        expected_(expected),
        max_order_(highest_order(system, expected)),
        settings_(settings),
        meter_(settings.tracking.effort * work_to_detect(expected),
               settings.max_precision != 0 ? settings.max_precision : kMaxPrecision, team) {
    meter_.reserve(settings.tracking.effort * kWorkToFinish);
    const Scaling scaling = choose_scaling(system);
    accuracy_ = static_cast<double>(precision_of(guess));
    for (size_t j = 0; j < guess.size(); ++j) {
      guess_.push_back(guess[j].center);
      scales_.push_back(std::max(shifted(BigFloat(1.0), scaling.unknowns[j]), modulus_up(guess[j].center)));
      accuracy_ = std::min(accuracy_, scales_[j].log2() - guess[j].radius.log2());
    }
  }

  std::optional<Cluster> run() {
    try {
      search();
    } catch (const Error& error) {
      if (error.kind() != ErrorKind::not_proved && error.kind() != ErrorKind::limit) throw;
    }
    return std::move(best_);
  }

 private:
  void search() {
    const double first = std::clamp(accuracy_ - 8, kLeastZoom, kFirstZoom);
    // The guess may be worse than it says. A box that only just holds the zeros would be slow, so it gets two more
    // bits.
    const auto may_hold = [&](double zoom) {
      return ClusterView(program_, guess_, scales_, zoom, meter_).glance(max_order_) != Finding::no_multiple_zero;
    };
    Finding finding = may_hold(first + 2) ? descend_from(first) : Finding::no_multiple_zero;
    if (finding == Finding::no_multiple_zero) {
      int tries = 0;
      for (int zoom = static_cast<int>(first); !best_ && tries < 2 && zoom >= kLeastZoom + 2; zoom -= 2) {
        if (!may_hold(zoom)) continue;
        descend_from(zoom -= 2);
        ++tries;
      }
      return;
    }
    // Other zeros may be so near that they were counted too, or that they hid the cluster.
    for (double zoom = first; finding != Finding::no_multiple_zero && !is_satisfied() && zoom + 16 < accuracy_;) {
      zoom = std::min(2 * zoom, accuracy_ - 6);
      finding = descend_from(zoom);
    }
  }

  [[nodiscard]] bool is_satisfied() const { return best_ && (expected_ == 0 || best_->multiplicity() <= expected_); }

  /// Moves the centre and shrinks the radii in turn, about doubling the digits each time, and proves the last box.
  /// Says what the first box showed.
  Finding descend_from(double zoom) {
    std::vector<BigComplex> center = guess_;
    std::vector<BigComplex> fallback;
    double last_zoom = zoom;
    double safe_zoom = zoom;
    bool trusts_guess = true;
    EliminantPlan plan;
    for (int setbacks = 0, repeats = 0; setbacks < 4 && repeats < 4;) {
      ClusterView view(program_, center, scales_, zoom, meter_);
      if (const Finding finding = view.examine(max_order_, plan); finding != Finding::cluster) {
        if (fallback.empty()) return finding;
        zoom = trusts_guess ? std::min(zoom, safe_zoom) : (last_zoom + zoom) / 2;
        center = fallback;
        trusts_guess = false;
        ++setbacks;
        continue;
      }
      const double missing = missing_bits(view.hull(), settings_.digits);
      if (missing <= 0 && (view.centring() > zoom / 2 || ++repeats > 2)) {
        if (std::optional<Cluster> cluster = view.prove()) {
          best_ = std::move(cluster);
          break;
        }
        ++setbacks;
        plan = {plan.corank, plan.order + 1, plan.pole + 1};
      }
      fallback = view.better_center();
      last_zoom = zoom;
      safe_zoom = zoom + std::min(view.gain() + std::min(view.gain(), view.centring()) / 2 - 3, 2 * zoom);
      trusts_guess = trusts_guess && accuracy_ - 8 > safe_zoom && view.centring() > std::min(view.gain() - 3, zoom / 2);
      if (!trusts_guess) center = fallback;
      if (missing > 0) zoom = std::min(zoom + missing + 1, trusts_guess ? accuracy_ - 8 : safe_zoom);
    }
    return Finding::cluster;
  }

  Program program_;
  uint64_t expected_;
  int max_order_;
  const Settings& settings_;
  WorkMeter meter_;
  std::vector<BigComplex> guess_;
  std::vector<BigFloat> scales_;
  /// The bits of the guess that are said to be right.
  double accuracy_;
  std::optional<Cluster> best_;
};

}  // namespace

std::optional<Root> prove_cluster(const System& system, const Polydisc& guess, uint64_t expected_multiplicity,
                                  const Settings& settings, Team& team) {
  system.require_square();
  const auto is_finite = [](const Disc& disc) { return modulus_up(disc.center).is_finite(); };
  if (guess.size() != system.variables().size() || !std::ranges::all_of(guess, is_finite)) return std::nullopt;
  std::optional<Cluster> cluster = ClusterSearch(system, guess, expected_multiplicity, settings, team).run();
  if (!cluster) return std::nullopt;
  PrintedBox printed = PrintedBox::of(*cluster);
  return Root{*std::move(cluster), std::move(printed)};
}

}  // namespace sure
