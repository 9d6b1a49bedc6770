#include "track/isolation.hpp"

namespace sure {

void Isolation::run(std::span<IsolationTask* const> tasks, Rung rung, Team& team) {
  if (tasks.empty()) return;
  std::unique_ptr<Isolator>& isolator = isolators_[rung];
  if (!isolator) isolator = make_isolator(program_, ladder_, rung);
  for (size_t first = 0; first < tasks.size(); first += isolator->lanes()) {
    team.poll();
    isolator->isolate(tasks.subspan(first, std::min(isolator->lanes(), tasks.size() - first)));
  }
}

void continue_from_box(IsolationTask& task) {
  // Without a box, Newton's method may have been led astray by rounding, so the start is the safer guess.
  if (task.search != Search::nearby || !task.box) return;
  for (size_t i = 0; i < task.start.size(); ++i) task.start[i].center = task.box->inner()[i].center;
}

std::optional<MooreBox> Isolation::climb(IsolationTask task, Rung first, Team& team,
                                         const std::function<bool(const MooreBox&)>& suffices) {
  std::optional<MooreBox> best;
  for (Rung rung = first;; ++rung) {
    run(std::array{&task}, rung, team);
    if (task.box) best = task.box;
    if ((task.box && suffices(*task.box)) || !ladder_.has_rung_above(rung)) return best;
    continue_from_box(task);
  }
}

std::optional<MooreBox> Isolation::of_enclosed_zero(const Polydisc& enclosure, const ExactPoint& fixed_inputs,
                                                    Rung first, Team& team,
                                                    const std::function<bool(const MooreBox&)>& suffices) {
  const auto holds = [&](const MooreBox& box) { return box.holds(enclosure); };
  std::optional<MooreBox> box = climb({enclosure, Search::covering, fixed_inputs, {}}, first, team, holds);
  if (!box || !holds(*box)) return std::nullopt;
  return sharpen(*std::move(box), fixed_inputs, team, suffices);
}

MooreBox Isolation::sharpen(MooreBox box, const ExactPoint& fixed_inputs, Team& team,
                            const std::function<bool(const MooreBox&)>& suffices) {
  if (suffices(box)) return box;
  // The first candidate may be on the box's own rung, which helps a box that was given and never refined.
  const Rung first = ladder_.rung_for(static_cast<double>(precision_of(box.inner())) / 2);
  climb({box.inner(), Search::nearby, fixed_inputs, {}}, first, team, [&](const MooreBox& candidate) {
    if (same_zero(box, candidate) != Verdict::yes) return false;
    if (!contains(candidate.inner(), box.inner())) box = candidate;
    return suffices(box);
  });
  return box;
}

}  // namespace sure
