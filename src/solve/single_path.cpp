#include "solve/single_path.hpp"

#include <utility>

#include "base/error.hpp"
#include "track/isolation.hpp"

namespace sure {
namespace {

TrackOptions keeping_tubes(const Settings& settings) {
  TrackOptions options = settings.track_options();
  options.keep_tubes = true;
  return options;
}

}  // namespace

SinglePath::SinglePath(std::shared_ptr<const NamedHomotopy> homotopy, const ExactPoint& start, Settings settings)
    : homotopy_(std::move(homotopy)),
      settings_(std::move(settings)),
      start_(Zero::near(std::make_shared<CompiledSystem>(homotopy_->system_at(1)), start, settings_)),
      tracker_(homotopy_->homotopy, keeping_tubes(settings_)) {
  PathPointer path = path_from(0, start_.box().inner(), homotopy_->homotopy, settings_.track_options());
  path_ = path.get();
  tracker_.add(std::move(path));
}

void SinglePath::advance(Team& team) {
  for (const size_t tubes = path().tubes.size(); !ended_ && path_->tubes.size() == tubes;) {
    team.poll();
    Path* const running = std::exchange(path_, nullptr);  // a step that throws may destroy it
    for (PathPointer& path : tracker_.step()) ended_ = std::move(path);
    path_ = running;
    tracker_.announce_steps();
  }
}

const Path& SinglePath::path() const {
  if (path_ == nullptr) throw Error(ErrorKind::argument, "the tracker was lost in an earlier failure");
  return *path_;
}

void SinglePath::advance() {
  Team team = settings_.team();
  advance(team);
}

void SinglePath::finish() {
  Team team = settings_.team();
  while (!ended_) advance(team);
}

Zero SinglePath::zero_at(const mpq_class& time) const {
  if (time == 1) return start_;
  const std::vector<ChartTube>& tubes = path().tubes;
  const auto step = std::partition_point(tubes.begin(), tubes.end(), [&](const ChartTube& earlier) {
    return mpfr_cmp_q(earlier.tube.to().get(), time.get_mpq_t()) > 0;
  });
  if (step == tubes.end() || !step->tube.covers(time)) {
    throw Error(ErrorKind::argument, "the time must lie between the tracker's current time and 1");
  }
  Team team = settings_.team();
  const Ladder ladder = settings_.ladder();
  const Homotopy& homotopy = homotopy_->homotopy;
  ExactPoint inputs = chart_parameters({}, homotopy.unknowns(), step->chart);
  inputs.insert(inputs.begin(), Exact(time));

  // A small box inside the tube holds the path's point; a box of the system at that time must then contain it.
  const auto map = std::make_shared<CompiledSystem>(homotopy_->system_at(time));
  Isolation affine(map->program(), ladder);
  std::optional<MooreBox> found;
  Isolation(homotopy.program(step->chart), ladder)
      .climb({step->tube.enclosure_at(time), Search::nearby, inputs, {}}, kDoubleRung, team, [&](const MooreBox& box) {
        if (!step->tube.holds(time, box.inner())) return false;
        const Polydisc point = change_chart(box.inner(), step->chart, 0);
        IsolationTask task{point, Search::covering, {}, {}};
        affine.run(std::array{&task}, ladder.rung_for(static_cast<double>(precision_of(box.inner()))), team);
        if (task.box && task.box->holds(point)) found = std::move(task.box);
        return found.has_value();
      });
  if (!found) throw Error(ErrorKind::not_proved, "could not prove a finite point of the path at that time");
  return {map, *std::move(found)};
}

}  // namespace sure
