#include "track/relay.hpp"

#include <utility>

#include "track/isolation.hpp"

namespace sure {
namespace {

/// A scout and its boxes cost about as much as this many steps, so a path first takes them alone.
constexpr uint64_t kStepsAlone = 32;
constexpr uint64_t kMostStepsOfScout = 4096;
constexpr size_t kShortestStretch = 6;

/// Follows the paths where they are.
void track_each(const Homotopy& homotopy, const TrackOptions& options, Team& team,
                const std::vector<PathPointer*>& paths) {
  std::map<const Path*, PathPointer*> homes;
  for (PathPointer* path : paths) homes[path->get()] = path;
  track_paths(
      homotopy, options, team, paths.size(), [&](size_t k) { return std::move(*paths[k]); },
      [&](PathPointer path) {
        PathPointer& home = *homes.at(path.get());
        home = std::move(path);
      });
}

std::vector<PathPointer*> unfinished(std::vector<PathPointer>& paths) {
  std::vector<PathPointer*> running;
  for (PathPointer& path : paths) {
    if (path->end == PathEnd::running) running.push_back(&path);
  }
  return running;
}

/// A path with the goal and the work of `model`, at the given point.
PathPointer branch_off(const Path& model, Waypoint from) {
  auto path = std::make_unique<Path>();
  path->id = model.id;
  path->parameters = model.parameters;
  path->last_time = model.last_time;
  path->work = model.work;
  path->end_work = model.end_work;
  path->time = std::move(from.time);
  path->chart = from.chart;
  path->position = std::move(from.position);
  return path;
}

/// Gives each path that is on doubles a trail of evenly spread points, so that all stretches together fill the lanes.
void scout(const Homotopy& homotopy, TrackOptions options, Team& team, const std::vector<PathPointer*>& paths) {
  const size_t lanes = lane_count(options.ladder) / std::max<size_t>(paths.size(), 1);
  options.method = Method::numeric;
  options.ladder.max_bits = 53;
  options.keep_tubes = false;
  options.keep_trail = true;
  options.pause_after = kMostStepsOfScout;
  std::vector<Path*> followed;
  std::vector<PathPointer> scouts;
  for (const PathPointer* pointer : paths) {
    Path& path = **pointer;
    if (path.rung != kDoubleRung) continue;
    followed.push_back(&path);
    scouts.push_back(branch_off(path, {path.time, path.chart, path.position}));
    scouts.back()->control = path.control;
  }
  track_each(homotopy, options, team, unfinished(scouts));
  for (size_t k = 0; k < scouts.size(); ++k) {
    std::vector<TrailPoint>& trail = scouts[k]->trail;
    const size_t stretches = std::min(lanes, trail.size() / kShortestStretch);
    for (size_t j = 1; j < stretches; ++j)
      followed[k]->trail.push_back(std::move(trail[j * trail.size() / stretches - 1]));
  }
}

/// A later part of a path. It starts at the zero of `box`, which may yet turn out to be on another path.
struct Stretch {
  TrailPoint from;
  std::optional<MooreBox> box;
  /// Around the end of the part before.
  std::optional<MooreBox> handover;
  PathPointer path;
};

/// Looks for Moore boxes on doubles, side by side.
class BoxSearch {
 public:
  BoxSearch(const Homotopy& homotopy, const Ladder& ladder) : homotopy_(homotopy), ladder_(ladder) {}

  void add(const Path& path, const Waypoint& point, Search search, std::optional<MooreBox>& box) {
    ExactPoint inputs = chart_parameters(path.parameters, homotopy_.unknowns(), point.chart);
    inputs.insert(inputs.begin(), Exact(point.time.to_rational()));
    requests_[point.chart != 0 ? 1 : 0].push_back({{point.position, search, std::move(inputs), {}}, &box});
  }

  void run(Team& team) {
    for (Chart chart = 0; chart < requests_.size(); ++chart) {
      std::vector<Request> requests = std::exchange(requests_[chart], {});
      if (requests.empty()) continue;
      std::vector<IsolationTask*> tasks;
      tasks.reserve(requests.size());
      for (Request& request : requests) tasks.push_back(&request.task);
      isolations_.try_emplace(chart, homotopy_.program(chart), ladder_).first->second.run(tasks, kDoubleRung, team);
      for (Request& request : requests) *request.box = std::move(request.task.box);
    }
  }

 private:
  struct Request {
    IsolationTask task;
    std::optional<MooreBox>* box;
  };

  const Homotopy& homotopy_;
  Ladder ladder_;
  /// In affine space, and in the other charts.
  std::array<std::vector<Request>, 2> requests_;
  std::map<Chart, Isolation> isolations_;
};

/// One path and the stretches that are meant to continue it.
class Relay {
 public:
  explicit Relay(PathPointer& path) : path_(path), last_time_(path->last_time) {
    for (TrailPoint& point : std::exchange(path->trail, {})) stretches_.push_back({std::move(point), {}, {}, {}});
  }

  void ask_for_starts(BoxSearch& search) {
    for (Stretch& stretch : stretches_) search.add(*path_, stretch.from.point, Search::nearby, stretch.box);
  }

  void line_up(std::vector<PathPointer*>& runners) {
    std::erase_if(stretches_, [](const Stretch& stretch) { return !stretch.box; });
    runners.push_back(&path_);
    for (Stretch& stretch : stretches_) {
      Path& before = **runners.back();
      const Waypoint& from = stretch.from.point;
      stretch.path = branch_off(before, {from.time, from.chart, stretch.box->inner()});
      stretch.path->control = StepControl(stretch.from.log2_step);
      before.last_time = from.time;
      runners.push_back(&stretch.path);
    }
  }

  void ask_for_handovers(BoxSearch& search) {
    const Path* before = path_.get();
    for (Stretch& stretch : stretches_) {
      if (before->end != PathEnd::arrived) return;
      const Waypoint& from = stretch.from.point;
      search.add(*before, {from.time, from.chart, change_chart(before->position, before->chart, from.chart)},
                 Search::covering, stretch.handover);
      before = stretch.path.get();
    }
  }

  /// Takes over the stretches for as long as they are proved to continue the path. After that it has to go on alone.
  void join() {
    bool is_unbroken = true;
    for (Stretch& stretch : stretches_) {
      is_unbroken = is_unbroken && path_->end == PathEnd::arrived && continues(stretch);
      if (is_unbroken) {
        take_over(std::move(stretch.path));
      } else {
        path_->steps += stretch.path->steps;
      }
    }
    if (path_->end == PathEnd::arrived && !is_unbroken) path_->end = PathEnd::running;
    path_->last_time = last_time_;
  }

 private:
  [[nodiscard]] bool continues(const Stretch& stretch) const {
    return stretch.box && stretch.handover &&
           is_same_zero(change_chart(path_->position, path_->chart, stretch.from.point.chart), *stretch.handover,
                        *stretch.box);
  }

  void take_over(PathPointer later) {
    std::ranges::move(later->tubes, std::back_inserter(path_->tubes));
    later->tubes = std::move(path_->tubes);
    later->steps += path_->steps;
    later->highest_rung = std::max(later->highest_rung, path_->highest_rung);
    later->control.add_near_collisions(path_->control.near_collisions());
    path_ = std::move(later);
  }

  PathPointer& path_;
  BigFloat last_time_;
  std::vector<Stretch> stretches_;
};

}  // namespace

void follow_trails(const Homotopy& homotopy, const TrackOptions& options, Team& team, std::vector<PathPointer>& paths) {
  std::vector<Relay> relays;
  for (PathPointer* path : unfinished(paths)) relays.emplace_back(*path);
  BoxSearch search(homotopy, options.ladder);
  for (Relay& relay : relays) relay.ask_for_starts(search);
  search.run(team);
  std::vector<PathPointer*> runners;
  for (Relay& relay : relays) relay.line_up(runners);
  track_each(homotopy, options, team, runners);
  for (Relay& relay : relays) relay.ask_for_handovers(search);
  search.run(team);
  for (Relay& relay : relays) relay.join();
  track_each(homotopy, options, team, unfinished(paths));
}

void track_in_relays(const Homotopy& homotopy, const TrackOptions& options, Team& team, size_t count,
                     const std::function<PathPointer(size_t)>& start, const std::function<void(PathPointer)>& finish) {
  // A listener hears of steps in order, and only of those that are the path's.
  if (2 * count > lane_count(options.ladder) || options.method != Method::tube || options.on_proved_step)
    return track_paths(homotopy, options, team, count, start, finish);
  std::vector<PathPointer> paths;
  while (paths.size() < count) paths.push_back(start(paths.size()));
  TrackOptions alone = options;
  alone.pause_after = kStepsAlone;
  track_each(homotopy, alone, team, unfinished(paths));
  scout(homotopy, options, team, unfinished(paths));
  follow_trails(homotopy, options, team, paths);
  for (PathPointer& path : paths) finish(std::move(path));
}

}  // namespace sure
