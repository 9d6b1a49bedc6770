#include "solve/root_prover.hpp"

#include <set>

#include "proof/overlaps.hpp"

namespace sure {
namespace {
constexpr size_t kChunk = 32;
}

RootProver::RootProver(const Program& program, std::vector<long> exponents, const Settings& settings, Team& team)
    : program_(program),
      exponents_(std::move(exponents)),
      digits_(settings.digits),
      ladder_(settings.ladder()),
      team_(team) {
  for (const long exponent : exponents_) inverse_exponents_.push_back(-exponent);
}

bool RootProver::adopt(Candidate& candidate, const MooreBox& box, Rung rung) const {
  MooreBox reported = box.rescaled(exponents_);
  std::optional<PrintedBox> printed = PrintedBox::of(reported, candidate.real_map);
  if (!printed) return false;
  const bool same_as_before = candidate.root && same_zero(candidate.root->box(), reported) == Verdict::yes;
  candidate.is_linked =
      (candidate.is_linked && same_as_before) || (candidate.is_enclosure && box.holds(candidate.start));
  // Without symmetry a root on the real axis stays undecided at every precision, so the search for one near it is
  // short.
  const bool reality_settled = printed->real() != Verdict::undecided || (!candidate.real_map && rung >= kFirstMpfrRung);
  const bool done = reality_settled && printed->has_digits(digits_);
  candidate.root = Root{std::move(reported), *std::move(printed)};
  candidate.rung = rung;
  return done;
}

void RootProver::prove_chunk(std::span<Candidate* const> chunk, Isolation& isolation) {
  std::vector<IsolationTask> tasks;
  std::vector<size_t> open;
  for (const Candidate* candidate : chunk) {
    open.push_back(tasks.size());
    tasks.push_back(
        {candidate->start, candidate->is_enclosure ? Search::covering : Search::nearby, candidate->fixed_inputs, {}});
  }
  for (Rung rung = kDoubleRung; !open.empty(); ++rung) {
    std::vector<IsolationTask*> due;
    for (const size_t k : open) {
      if (chunk[k]->first_rung <= rung) due.push_back(&tasks[k]);
    }
    isolation.run(due, rung, team_);
    std::erase_if(open, [&](size_t k) {
      IsolationTask& task = tasks[k];
      if (chunk[k]->first_rung > rung) return false;
      if (task.box && adopt(*chunk[k], *task.box, rung)) return true;
      task.search = Search::nearby;
      continue_from_box(task);
      return !task.box && !chunk[k]->root && rung >= chunk[k]->last_hope;
    });
    if (!ladder_.has_rung_above(rung)) break;
  }
}

void RootProver::prove(const std::vector<Candidate*>& candidates) {
  std::atomic<size_t> next = 0;
  team_.run((candidates.size() + kChunk - 1) / kChunk, candidates.size(), [&] {
    Isolation isolation(program_, ladder_);
    for (size_t first = next.fetch_add(kChunk); first < candidates.size(); first = next.fetch_add(kChunk)) {
      const size_t count = std::min(kChunk, candidates.size() - first);
      prove_chunk(std::span(candidates).subspan(first, count), isolation);
      team_.finished(count);
    }
  });
}

void RootProver::sharpen(Candidate& candidate, Isolation& isolation) {
  if (!candidate.root || !ladder_.has_rung_above(candidate.rung)) return;
  const MooreBox old = own_box(*candidate.root);
  IsolationTask task{old.inner(), Search::nearby, candidate.fixed_inputs, {}};
  isolation.run(std::array{&task}, ++candidate.rung, team_);
  if (task.box && same_zero(old, *task.box) == Verdict::yes) adopt(candidate, *task.box, candidate.rung);
}

std::map<size_t, RootProver::Clash> RootProver::separate(const std::vector<Candidate*>& candidates) {
  std::map<size_t, Clash> clashes;
  Isolation isolation(program_, ladder_);
  for (std::set<size_t> blurred;; blurred.clear()) {
    std::vector<size_t> indices;
    std::vector<const Root*> roots;
    std::vector<const Polydisc*> hulls;
    for (size_t k = 0; k < candidates.size(); ++k) {
      const std::optional<Root>& root = candidates[k]->root;
      if (!root || clashes.contains(k)) continue;
      indices.push_back(k);
      roots.push_back(&*root);
      hulls.push_back(&root->printed.hull());
    }
    for_each_overlap(hulls, [&](size_t kept, size_t other) {
      const bool is_duplicate = same_zero(roots[kept]->box(), roots[other]->box()) == Verdict::yes;
      if (!is_duplicate &&
          ladder_.has_rung_above(std::min(candidates[indices[kept]]->rung, candidates[indices[other]]->rung))) {
        blurred.insert({indices[kept], indices[other]});
        return false;
      }
      clashes[indices[other]] = {is_duplicate ? Failure::duplicate : Failure::not_separated, indices[kept]};
      return true;
    });
    if (blurred.empty()) break;
    for (const size_t k : blurred) sharpen(*candidates[k], isolation);
  }
  // The root that stayed in one round may have been given up in a later one.
  for (auto& [index, clash] : clashes) {
    for (auto next = clashes.find(clash.kept); next != clashes.end(); next = clashes.find(clash.kept)) {
      clash = {std::max(clash.failure, next->second.failure), next->second.kept};
    }
  }
  return clashes;
}

std::optional<bool> RootProver::are_same(const Root& a, const Root& b, const ExactPoint& fixed_inputs) {
  const MooreBox other = own_box(b);
  const auto is_decided = [&](const MooreBox& box) { return same_zero(box, other) != Verdict::undecided; };
  const Verdict verdict =
      same_zero(Isolation(program_, ladder_).sharpen(own_box(a), fixed_inputs, team_, is_decided), other);
  return verdict == Verdict::undecided ? std::nullopt : std::optional(verdict == Verdict::yes);
}

bool comes_before(const Root& a, const Root& b) {
  const bool a_is_real = a.printed.real() == Verdict::yes;
  if (a_is_real != (b.printed.real() == Verdict::yes)) return a_is_real;
  // Rounding noise must not decide, so the leading bits of all coordinates come before the rest.
  for (const mpfr_prec_t bits : {mpfr_prec_t{24}, mpfr_prec_t{0}}) {
    const auto key = [&](const BigFloat& part, const BigFloat& radius) {
      if (absolute(part) <= radius) return BigFloat();
      return bits == 0 ? part : computed(mpfr_add, part, BigFloat(), bits, MPFR_RNDN);
    };
    for (size_t i = 0; i < a.printed.hull().size(); ++i) {
      const Disc& x = a.printed.hull()[i];
      const Disc& y = b.printed.hull()[i];
      for (const auto part : {&BigComplex::re, &BigComplex::im}) {
        const double u = (x.center.*part).to_double();
        const double v = (y.center.*part).to_double();
        const double blur = 0x1p-20 * (std::abs(u) + std::abs(v)) + 2 * (x.radius.to_double() + y.radius.to_double());
        if (std::abs(u - v) > blur + 0x1p-1000) return u < v;  // the keys would say the same, slowly
        const BigFloat first = key(x.center.*part, x.radius);
        const BigFloat second = key(y.center.*part, y.radius);
        if (first != second) return first < second;
      }
    }
  }
  return false;
}

}  // namespace sure
