#include "solve/exact_search.hpp"

#include "base/limits.hpp"
#include "base/random.hpp"
#include "exact/integer_ball.hpp"
#include "exact/reconstruction.hpp"
#include "proof/overlaps.hpp"
#include "solve/cluster_prover.hpp"
#include "solve/polish.hpp"

namespace sure {
namespace {

constexpr long kFirstExactBits = 128;
constexpr size_t kRandomForms = 48;
/// About what a cluster costs, for each of its roots and each squared limb.
constexpr double kUnitsPerCluster = 2e4;

uint32_t digits_for(double bits) { return static_cast<uint32_t>(std::min<double>(bits * 0.302 + 2, kMaxDigits)); }

/// The roots of one multiplicity are conjugate among themselves, so each such group is recovered on its own, and the
/// costly digits of clusters are not spent on the height of the whole.
class ExactSearcher {
 public:
  ExactSearcher(const System& system, const System& square, const std::vector<const Root*>& roots, double seconds_worth,
                const Settings& settings)
      : system_(system),
        square_(square),
        roots_(roots),
        settings_(settings),
        team_(settings.team()),
        work_(seconds_worth, team_) {
    for (size_t k = 0; k < roots.size(); ++k) {
      const Root& root = *roots[k];
      groups_[root.printed.multiplicity()].members.push_back(k);
      Polydisc& point = points_.emplace_back(!root.cluster()                 ? root.box().inner()
                                             : root.numerical_center.empty() ? root.printed.hull()
                                                                             : root.numerical_center);
      for (Disc& disc : point) {
        if (root.printed.real() == Verdict::yes) disc.center.im = BigFloat();
      }
    }
    if (groups_.contains(1)) program_.emplace(timeless(square));
  }

  ExactSearch run() {
    Exactness& found = search_.exactness;
    const long highest = settings_.max_precision != 0 ? settings_.max_precision : kMaxPrecision;
    found.reason = "no fractions fit the roots at the highest precision allowed";
    try {
      for (long bits = std::min(kFirstExactBits, highest); !found.answer && search_.digits_wanted == 0;
           bits = std::min(2 * bits, highest)) {
        attempt(found.precision = bits);
        if (bits == highest) break;
      }
    } catch (const Error& error) {
      if (error.kind() != ErrorKind::not_proved && error.kind() != ErrorKind::limit) throw;
      found.reason = error.what();
    }
    if (found.answer) found.reason.clear();
    return std::move(search_);
  }

 private:
  struct Group {
    std::vector<size_t> members;
    std::optional<Kronecker> guess;
  };

  void attempt(long bits) {
    if (!refine(bits) || !all_look_like_roots(bits) || (form_.empty() && !choose_form(bits))) return;
    bool has_all = true;
    for (auto& [multiplicity, group] : groups_) {
      if (group.guess) continue;
      std::vector<ExactPoint> points;
      for (const size_t k : group.members) points.push_back(center_of(k));
      group.guess = guess_representation(points, form_, bits, system_.is_real(), work_);
      has_all = has_all && group.guess;
    }
    if (has_all) prove();
  }

  void prove() {
    Kronecker whole{form_, {1}, std::vector<Coefficients>(form_.size())};
    for (auto& [multiplicity, group] : groups_) {
      if (group.guess) whole = united(whole, *group.guess, work_);
      group.guess.reset();
    }
    std::vector<const PrintedBox*> boxes;
    ExactPoint locations;
    for (size_t k = 0; k < roots_.size(); ++k) {
      boxes.push_back(&roots_[k]->printed);
      locations.push_back(to_exact(value_of(form_, k).center));
    }
    try {
      search_.exactness.answer = std::make_shared<const ExactAnswer>(
          ExactAnswer::proved(system_, square_, boxes, std::move(whole), locations, work_));
    } catch (const Mismatch&) {
      ++search_.exactness.wrong_guesses;
    }
  }

  bool refine(long bits) {
    std::vector<size_t> open;
    for (const auto& [multiplicity, group] : groups_) {
      if (!group.guess) open.insert(open.end(), group.members.begin(), group.members.end());
    }
    const BigFloat goal = shifted(BigFloat(1.0), -bits);
    std::atomic<bool> has_all = true;
    team_.for_each(open.size(), [&](size_t index) {
      Polydisc& point = points_[open[index]];
      if (std::ranges::all_of(point, [&](const Disc& disc) { return disc.radius <= goal; })) return;
      if (const Cluster* cluster = roots_[open[index]]->cluster()) {
        if (!shrink_cluster(point, cluster->multiplicity(), bits)) has_all = false;
        return;
      }
      std::vector<BigComplex> center;
      for (const Disc& disc : point) center.push_back(disc.center);
      if (program_) polish(*program_, center, bits, work_);
      for (size_t i = 0; i < point.size(); ++i) point[i] = {std::move(center[i]), goal};
    });
    if (!has_all) want_digits(bits, "a box of several roots could not be shrunk, so they may be distinct");
    return has_all;
  }

  bool shrink_cluster(Polydisc& point, uint64_t multiplicity, long bits) {
    double largest = 0;
    for (const Disc& disc : point) largest = std::max(largest, modulus_up(disc.center).log2());
    work_.spend(kUnitsPerCluster * static_cast<double>(multiplicity) * std::pow(static_cast<double>(bits) / 64, 2));
    Settings finer = settings_;
    finer.digits = digits_for(static_cast<double>(bits) + largest);
    const std::optional<Root> root = prove_cluster(square_, point, multiplicity, finer, team_);
    if (!root || root->printed.multiplicity() != multiplicity || !root->printed.has_digits(finer.digits)) return false;
    point = root->printed.hull();
    return true;
  }

  /// A root of the square system alone may have been too near a true one for its box to be refuted.
  bool all_look_like_roots(long bits) {
    for (size_t k = 0; &system_ != &square_ && k < points_.size(); ++k) {
      std::vector<ExactDisc> discs;
      for (const Disc& disc : points_[k])
        discs.push_back({to_exact(disc.center), shifted(disc.radius, 16).to_rational()});
      if (!has_no_root_in(system_, discs, work_)) continue;
      want_digits(bits, "a root of the square system could not be told from a root of all the equations");
      return false;
    }
    return true;
  }

  void want_digits(long bits, const char* reason) {
    search_.digits_wanted = digits_for(static_cast<double>(bits));
    search_.exactness.reason = reason;
  }

  /// Small weights keep the representation small, so the variables come first.
  bool choose_form(long bits) {
    const size_t n = system_.variables().size();
    Random random(settings_.seed);
    for (size_t tries = 0; tries < (n == 1 ? 1 : n + kRandomForms); ++tries) {
      Coefficients form(n);
      if (tries < n) form[tries] = 1;
      for (size_t i = 0; tries >= n && i < n; ++i) {
        const long reach = 2L << ((tries - n) / 3);
        form[i] = random.between(i == 0 ? 1 : -reach, reach);
      }
      ++search_.exactness.forms_tried;
      if (!separates(form, bits)) continue;
      form_ = std::move(form);
      search_.exactness.separating_bits = bits;
      return true;
    }
    return false;
  }

  bool separates(const Coefficients& form, long bits) {
    std::vector<Polydisc> values;
    for (size_t k = 0; k < points_.size(); ++k)
      values.push_back({{value_of(form, k).center, shifted(BigFloat(1.0), -bits / 2)}});
    std::vector<const Polydisc*> discs;
    discs.reserve(values.size());
    for (const Polydisc& value : values) discs.push_back(&value);
    work_.spend(1e3 * static_cast<double>(points_.size() * form.size()));
    bool are_apart = true;
    for_each_overlap(discs, [&](size_t, size_t) {
      are_apart = false;
      return true;
    });
    return are_apart;
  }

  [[nodiscard]] Disc value_of(const Coefficients& form, size_t root) const {
    const mpfr_prec_t bits = precision_of(points_[root]) + search_.exactness.precision + 64;
    Disc sum;
    for (size_t i = 0; i < form.size(); ++i)
      sum = add(sum, multiply(enclose(form[i], 64), points_[root][i], bits), bits);
    return sum;
  }

  [[nodiscard]] ExactPoint center_of(size_t root) const {
    ExactPoint center;
    for (const Disc& disc : points_[root]) center.push_back(to_exact(disc.center));
    return center;
  }

  const System& system_;
  const System& square_;
  const std::vector<const Root*>& roots_;
  const Settings& settings_;
  Team team_;
  ExactWork work_;
  std::optional<Program> program_;
  /// Guesses, whose radii estimate their errors.
  std::vector<Polydisc> points_;
  std::map<uint64_t, Group> groups_;
  Coefficients form_;
  ExactSearch search_;
};

}  // namespace

ExactSearch search_exact(const System& system, const System& square, const std::vector<const Root*>& roots,
                         double seconds_worth, const Settings& settings) {
  return ExactSearcher(system, square, roots, seconds_worth, settings).run();
}

}  // namespace sure
