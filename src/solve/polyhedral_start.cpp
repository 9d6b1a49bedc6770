#include "solve/polyhedral_start.hpp"

#include <numeric>
#include <set>

#include "proof/overlaps.hpp"
#include "track/isolation.hpp"
#include "track/toric.hpp"

namespace sure {
namespace {

/// Paths that fail or end together are followed again with each of these, and then other coefficients are drawn.
constexpr std::array kCautions{1.0, 10.0, 300.0};
constexpr uint64_t kMostDraws = 3;

Polydisc polydisc_of(const DoublePoint& point, double relative_radius) {
  Polydisc polydisc;
  polydisc.reserve(point.size());
  for (const std::complex<double>& x : point)
    polydisc.push_back({{BigFloat(x.real()), BigFloat(x.imag())}, BigFloat(std::abs(x) * relative_radius)});
  return polydisc;
}

/// The roots of one system with random coefficients. One that was not found is empty.
struct Draw {
  ToricSystem system;
  std::vector<DoublePoint> roots;
  std::vector<uint64_t> steps;
  size_t missing = 0;
};

/// Of the roots that coincide one stays, and the paths of all are returned with those of the missing ones.
std::vector<size_t> find_suspects(Draw& draw) {
  std::set<size_t> suspects;
  std::vector<size_t> paths;
  std::vector<Polydisc> polydiscs;
  for (size_t path = 0; path < draw.roots.size(); ++path) {
    if (draw.roots[path].empty()) {
      suspects.insert(path);
    } else {
      paths.push_back(path);
      polydiscs.push_back(polydisc_of(draw.roots[path], 1e-5 / static_cast<double>(draw.system.degree)));
    }
  }
  draw.missing = suspects.size();
  std::vector<const Polydisc*> pointers;
  pointers.reserve(polydiscs.size());
  for (const Polydisc& polydisc : polydiscs) pointers.push_back(&polydisc);
  for_each_overlap(pointers, [&](size_t kept, size_t other) {
    suspects.insert({paths[kept], paths[other]});
    draw.roots[paths[other]].clear();
    ++draw.missing;
    return true;
  });
  return {suspects.begin(), suspects.end()};
}

class PolyhedralStart final : public StartSystem {
 public:
  PolyhedralStart(const System& balanced, Scaling scaling, std::vector<mpz_class> sample, Draw draw,
                  const Ladder& ladder)
      : balanced_(balanced),
        recipe_{std::move(scaling), std::make_shared<const System>(draw.system.as_system(balanced.variables()))},
        sample_(std::move(sample)),
        draw_(std::move(draw)),
        ladder_(ladder) {}

  [[nodiscard]] const char* name() const override { return "polyhedral"; }
  [[nodiscard]] Recipe recipe() const override { return recipe_; }
  [[nodiscard]] TimedMap homotopy() const override { return linear_homotopy(*recipe_.start, balanced_, 1); }
  [[nodiscard]] size_t paths() const override { return draw_.roots.size(); }
  [[nodiscard]] mpz_class number_of(size_t path) const override {
    return sample_.empty() ? mpz_class(static_cast<unsigned long>(path)) : sample_[path];
  }
  [[nodiscard]] uint64_t steps_to(size_t path) const override { return draw_.steps[path]; }

  void prove(const std::vector<size_t>& wanted, Team& team) override {
    constexpr size_t kChunk = 64;
    const Program program(timeless(*recipe_.start));
    enclosures_.resize(paths());
    team.for_each((wanted.size() + kChunk - 1) / kChunk, [&](size_t chunk) {
      Isolation isolation(program, ladder_);
      std::map<size_t, IsolationTask> tasks;
      std::vector<IsolationTask*> due;
      for (size_t k = chunk * kChunk; k < std::min((chunk + 1) * kChunk, wanted.size()); ++k) {
        if (draw_.roots[wanted[k]].empty()) continue;
        due.push_back(&(tasks[wanted[k]] = {root(wanted[k], false), Search::nearby, {}, {}}));
      }
      isolation.run(due, kDoubleRung, team);
      for (auto& [path, task] : tasks) {
        if (!task.box) task.box = isolation.climb(task, kDoubleRung, team, [](const MooreBox&) { return true; });
        if (task.box) enclosures_[path] = task.box->inner();
      }
    });
  }

  [[nodiscard]] bool lacks(size_t path, bool proved) const override {
    return proved ? enclosures_.at(path).empty() : draw_.roots[path].empty();
  }

  [[nodiscard]] Polydisc root(size_t path, bool proved) const override {
    return proved ? enclosures_.at(path) : polydisc_of(draw_.roots[path], 0);
  }

 private:
  const System& balanced_;
  PolyhedralRecipe recipe_;
  std::vector<mpz_class> sample_;
  Draw draw_;
  Ladder ladder_;
  std::vector<Polydisc> enclosures_;
};

}  // namespace

std::unique_ptr<StartSystem> polyhedral_start(const System& balanced, Scaling scaling, const Supports& supports,
                                              const MixedSubdivision& subdivision, const std::vector<mpz_class>& sample,
                                              const Settings& settings, Team& team) {
  const size_t count = sample.empty() ? subdivision.volume.get_ui() : sample.size();
  const auto follow = [&](Draw& draw, const std::vector<size_t>& due, double caution) {
    std::atomic<size_t> next = 0;
    team.run(due.size() / kMaxLanes, due.size(), [&] {
      BinomialRoots binomials(supports, subdivision, draw.system);
      const auto start = [&]() -> std::optional<ToricPath> {
        team.poll();
        const size_t k = next++;
        if (k >= due.size()) return std::nullopt;
        ToricPath path = binomials.path(sample.empty() ? due[k] : sample[due[k]].get_ui());
        path.id = due[k];
        return path;
      };
      const auto finish = [&](ToricPath path) {
        draw.roots[path.id] = path.arrived ? std::move(path.x) : DoublePoint();
        draw.steps[path.id] += path.steps;
        team.finished(1);
      };
      follow_toric_paths({draw.system, caution, start, finish}, settings.ladder().simd);
    });
  };
  const auto draw_with = [&](uint64_t seed) {
    Draw draw{ToricSystem(supports, seed), std::vector<DoublePoint>(count), std::vector<uint64_t>(count)};
    std::vector<size_t> due(count);
    std::iota(due.begin(), due.end(), 0);
    for (size_t k = 0; k < kCautions.size() && !due.empty(); ++k) {
      follow(draw, due, kCautions[k]);
      due = find_suspects(draw);
    }
    return draw;
  };
  Draw best = draw_with(settings.seed);
  for (uint64_t attempt = 1; attempt < kMostDraws && best.missing > 0; ++attempt) {
    Draw other = draw_with(settings.seed + (attempt << 32));
    if (other.missing < best.missing) best = std::move(other);
  }
  return std::make_unique<PolyhedralStart>(balanced, std::move(scaling), sample, std::move(best), settings.ladder());
}

}  // namespace sure
