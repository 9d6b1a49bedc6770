#include "solve/landing.hpp"

namespace sure {
namespace {

/// y_0 must have this many correct bits before the other coordinates are divided by it.
constexpr long kBitsToLeaveChart = 24;

ExactPoint inputs_at_end(const Path& path, const Homotopy& homotopy) {
  ExactPoint inputs = chart_parameters(path.parameters, homotopy.unknowns(), path.chart);
  inputs.insert(inputs.begin(), 0);
  return inputs;
}

bool is_clear_of_infinity(const Disc& y0, const BigFloat& uncertainty) {
  return shifted(uncertainty, kBitsToLeaveChart) < modulus_down(y0.center);
}

/// Sharpens an end that is too near infinity to tell. Sets the failure if it stays so.
void resolve_far_end(Landing& landing, const Homotopy& homotopy, const Ladder& ladder, Team& team) {
  Path& path = *landing.path;
  Isolation isolation(homotopy.program(path.chart), ladder);
  const ExactPoint inputs = inputs_at_end(path, homotopy);
  const auto is_clear = [](const MooreBox& box) { return is_clear_of_infinity(box.inner()[0], box.inner()[0].radius); };
  std::optional<MooreBox> box;
  if (landing.is_proved) {
    box = isolation.of_enclosed_zero(path.position, inputs, path.rung, team, is_clear);
  } else {
    IsolationTask task{path.position, Search::nearby, inputs, {}};
    isolation.run(std::array{&task}, path.rung, team);
    if (!task.box && ladder.has_rung_above(path.rung)) isolation.run(std::array{&task}, path.rung + 1, team);
    if (task.box) box = isolation.sharpen(*std::move(task.box), inputs, team, is_clear);
  }
  if (box && is_clear(*box)) {
    path.position = box->inner();
  } else {
    landing.failure = Failure::diverges;
  }
}

/// The path's own enclosure was too wide to show that it holds the root, so it is sharpened.
void link_end(Landing& landing, const Root& root, const Homotopy& homotopy, const RootProver& prover,
              const Ladder& ladder, Team& team) {
  const Path& path = *landing.path;
  const MooreBox root_box = prover.own_box(root);
  const auto is_inside = [&](const MooreBox& box) { return root_box.holds(change_chart(box.inner(), path.chart, 0)); };
  const std::optional<MooreBox> end =
      Isolation(homotopy.program(path.chart), ladder)
          .of_enclosed_zero(path.position, inputs_at_end(path, homotopy), path.rung, team, is_inside);
  landing.candidate.is_linked = end && is_inside(*end);
}

}  // namespace

void land(const std::vector<Landing*>& landings, const Homotopy& homotopy, RootProver& prover, const Ladder& ladder,
          Team& team) {
  std::vector<Landing*> far;
  for (Landing* landing : landings) {
    const Path& path = *landing->path;
    if (path.end != PathEnd::arrived) {
      landing->failure = failure_of(path.end);
    } else if (path.chart != 0) {
      const BigFloat uncertainty = landing->is_proved ? path.position[0].radius : BigFloat(0x1p-44);
      if (!is_clear_of_infinity(path.position[0], uncertainty)) far.push_back(landing);
    }
  }
  team.for_each(far.size(), [&](size_t k) { resolve_far_end(*far[k], homotopy, ladder, team); });

  std::vector<Candidate*> candidates;
  for (Landing* landing : landings) {
    if (landing->failure) continue;
    const Path& path = *landing->path;
    Candidate& candidate = landing->candidate;
    candidate.start = change_chart(path.position, path.chart, 0);
    candidate.is_enclosure = landing->is_proved;
    candidate.first_rung = path.rung;
    // A numerical path can land on a singular point, where no precision would help.
    if (!landing->is_proved) candidate.last_hope = path.highest_rung + 1;
    candidates.push_back(&candidate);
  }
  prover.prove(candidates);

  std::vector<Landing*> unlinked;
  for (Landing* landing : landings) {
    if (landing->is_proved && !landing->failure && !landing->candidate.is_linked) unlinked.push_back(landing);
  }
  team.for_each(unlinked.size(), [&](size_t k) {
    if (const std::optional<Root>& root = unlinked[k]->candidate.root)
      link_end(*unlinked[k], *root, homotopy, prover, ladder, team);
  });
  for (Landing* landing : landings) {
    Candidate& candidate = landing->candidate;
    if (landing->is_proved && !candidate.is_linked) candidate.root.reset();
    if (!landing->failure && !candidate.root) landing->failure = Failure::not_isolated;
    // From here on only a chain of boxes with the same zero keeps the link.
    candidate.is_enclosure = false;
    Polydisc().swap(candidate.start);
    if (!candidate.root) continue;
    Polydisc().swap(landing->path->position);
    landing->path->approach = {};
  }
}

void summarise_path(const Path& path, const Ladder& ladder, PathSummary& summary) {
  summary.near_collisions += path.control.near_collisions();
  summary.highest_precision = std::max(summary.highest_precision, ladder.bits(path.highest_rung));
}

}  // namespace sure
