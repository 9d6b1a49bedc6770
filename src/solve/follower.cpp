#include "solve/follower.hpp"

#include <set>
#include <utility>

namespace sure {
namespace {

/// The steps on doubles that a path may take close to t = 0 or to infinity before the endgame looks at it.
constexpr double kNumericalEndSteps = 12;
constexpr double kProvedEndSteps = 60;
/// The proved paths that the endgame sends on share this work, in the units of step_work. Each has at least these
/// steps.
constexpr double kWorkToResume = 2e10;
constexpr double kLeastStepsToResume = 2000;
constexpr double kCautionOfSecondTry = 100;
/// A path that arrives with y_0 below 2^this has most likely arrived at infinity.
constexpr double kLog2DoubtfulEnd = -16;

Failure failure_of(Fate fate) { return fate == Fate::diverges ? Failure::diverges : Failure::not_proved_isolated; }

bool has_doubtful_end(const Path& path) {
  return path.end == PathEnd::arrived && !(path.log2_nearness > kLog2DoubtfulEnd);
}

PathRecord record_without_end(size_t id) {
  PathRecord record;
  record.id = id;
  return record;
}

PathRecord record_of(const Path& path) {
  if (path.end != PathEnd::arrived || has_doubtful_end(path)) return record_without_end(path.id);
  return {path.id, path.steps, path.control.near_collisions(), path.chart, path.rung, path.highest_rung, path.position};
}

}  // namespace

Follower::Follower(const System& balanced, StartSystem& start, const std::vector<long>& scales,
                   const Settings& settings, Team& team)
    : landings(start.paths()),
      steps(start.paths()),
      balanced_(balanced),
      start_(start),
      settings_(settings),
      team_(team),
      is_real_(balanced.is_real()),
      homotopy_(start.homotopy()),
      target_(timeless(balanced)),
      prover_(target_, scales, settings, team) {
  for (size_t id = 0; id < steps.size(); ++id) steps[id] = start.steps_to(id);
}

void Follower::begin(const std::vector<size_t>& ids, const RecordSink& sink) {
  land_arrivals(leave_start(ids, settings_.prove_paths, sink));
}

void Follower::begin_for_another(const std::vector<size_t>& ids, const RecordSink& sink) {
  leave_start(ids, settings_.prove_paths, sink);
}

void Follower::take(std::vector<PathRecord> records) {
  Round round;
  std::vector<size_t> ids;
  std::erase_if(records, [&](const PathRecord& record) { return record.end.empty() || has_begun(record.id); });
  for (PathRecord& record : records) {
    if (round.contains(record.id)) continue;
    ids.push_back(record.id);
    Path& path = *(add_landing(round, record.id, settings_.prove_paths).path = std::make_unique<Path>());
    path.end = PathEnd::arrived;
    path.steps = record.steps;
    path.chart = record.chart;
    path.rung = record.rung;
    path.highest_rung = record.highest_rung;
    path.position = std::move(record.end);
  }
  land_paths(round, ids);
  for (const PathRecord& record : records) {
    auto entry = round.extract(record.id);
    if (entry.empty() || !entry.mapped().candidate.root) continue;
    summary.near_collisions += record.near_collisions;
    close(record.id, std::move(entry.mapped()));
  }
}

void Follower::finish() {
  close_open_paths(settings_.prove_paths);
  std::vector<uint8_t> tries(landings.size(), 1);
  std::map<size_t, RootProver::Clash> clashes;
  while (true) {
    caution_ = kCautionOfSecondTry;
    std::vector<Candidate*> candidates;
    for (Landing& landing : landings) candidates.push_back(&landing.candidate);
    clashes = prover_.separate(candidates);

    // Of two paths with one end, either may be the one that jumped.
    std::set<size_t> suspects;
    for (const auto& [id, clash] : clashes) suspects.insert({id, clash.kept});
    std::vector<size_t> due;
    for (size_t id = 0; id < landings.size(); ++id) {
      const auto fate = fates_.find(id);
      const bool is_explained = fate != fates_.end() && fate->second != Fate::lost && fate->second != Fate::simple_root;
      // A second try changes nothing for a path that was followed with proof and needed no endgame.
      const bool may_differ = !settings_.prove_paths || fate != fates_.end();
      if (tries[id] == 1 && may_differ && ((landings[id].failure && !is_explained) || suspects.contains(id)))
        due.push_back(id);
    }
    if (due.empty()) break;
    land_arrivals(leave_start(due, true, {}));
    close_open_paths(true);
    for (const size_t id : due) ++tries[id];
  }
  for (const auto& [id, clash] : clashes) landings[id].failure = clash.failure;
}

TrackOptions Follower::options_for(bool with_proof) const {
  TrackOptions options = settings_.track_options();
  if (!with_proof) options.method = Method::numeric;
  options.keep_tubes = options.keep_tubes && settings_.prove_paths;
  options.keep_approach = true;
  return options;
}

Landing& Follower::add_landing(Round& round, size_t id, bool with_proof) const {
  Landing& landing = round[id];
  landing.is_proved = with_proof;
  landing.candidate.real_map = is_real_;
  return landing;
}

Follower::Round Follower::leave_start(const std::vector<size_t>& wanted, bool with_proof, const RecordSink& sink) {
  if (with_proof) start_.prove(wanted, team_);
  Round round;
  std::vector<size_t> ids;
  for (const size_t id : wanted) {
    if (start_.lacks(id, with_proof)) {
      if (!landings[id].is_closed()) landings[id].failure = Failure::no_start;
      if (sink) sink(record_without_end(id));
      continue;
    }
    ids.push_back(id);
    add_landing(round, id, with_proof);
    fates_.erase(id);
  }
  const TrackOptions options = options_for(with_proof);
  const double step = step_work(homotopy_.program(0), options.method, options.ladder, kDoubleRung);
  const auto start = [&](size_t id) {
    PathPointer path = path_from(id, start_.root(id, with_proof), homotopy_, options);
    path->end_work = step * (with_proof ? kProvedEndSteps : kNumericalEndSteps);
    if (!with_proof) path->work /= 10;  // a numerical path that struggles is better tried again with proof
    return path;
  };
  track(round, ids, options, start, sink);
  return round;
}

void Follower::land_arrivals(Round round) {
  std::vector<size_t> plain;
  for (const auto& [id, landing] : round) {
    if (!has_doubtful_end(*landing.path)) plain.push_back(id);
  }
  land_paths(round, plain);
  for (const size_t id : plain) {
    if (round[id].candidate.root) close(id, std::move(round.extract(id).mapped()));
  }
  open_.merge(round);
}

void Follower::close_open_paths(bool with_proof) {
  Round round = std::exchange(open_, {});
  std::vector<size_t> open;
  for (const auto& [id, landing] : round) open.push_back(id);
  const std::map<size_t, Ending> endings = play_endgame(round, open);
  std::erase_if(open, [&](size_t id) {
    const auto fate = fates_.find(id);
    if (fate == fates_.end() || fate->second == Fate::simple_root || fate->second == Fate::lost) return false;
    round[id].failure = failure_of(fate->second);
    return true;
  });
  if (with_proof) resume(round, open, options_for(true));
  land_endings(round, endings);
  for (auto& [id, landing] : round) close(id, std::move(landing));
}

void Follower::close(size_t id, Landing landing) {
  if (!landing.is_closed()) landing.failure = Failure::diverges;
  steps[id] += landing.path->steps;
  summarise_path(*landing.path, settings_.ladder(), summary);
  if (!landing.failure && landing.path->tubes.empty()) landing.path.reset();
  // A failed second try takes nothing away.
  if (!landing.failure || !landings[id].candidate.root) landings[id] = std::move(landing);
}

void Follower::track(Round& round, const std::vector<size_t>& ids, const TrackOptions& options,
                     const std::function<PathPointer(size_t)>& start, const RecordSink& sink) {
  track_paths(
      homotopy_, options, team_, ids.size(), [&](size_t k) { return start(ids[k]); },
      [&](PathPointer path) {
        if (sink) sink(record_of(*path));
        Landing& landing = round.at(path->id);
        landing.path = std::move(path);
      });
}

void Follower::land_paths(Round& round, const std::vector<size_t>& ids) {
  std::vector<Landing*> due;
  due.reserve(ids.size());
  for (const size_t id : ids) due.push_back(&round[id]);
  land(due, homotopy_, prover_, settings_.ladder(), team_);
}

std::map<size_t, Ending> Follower::play_endgame(const Round& round, const std::vector<size_t>& open) {
  std::vector<size_t> ids;
  std::vector<const Waypoint*> starts;
  for (const size_t id : open) {
    const Path& path = *round.at(id).path;
    if (path.approach.position.empty() || path.end == PathEnd::work_limit || path.end == PathEnd::precision_limit)
      continue;
    ids.push_back(id);
    starts.push_back(&path.approach);
  }
  const size_t fresh = ids.size();
  // An earlier round may have seen herds that lacked one of these paths.
  for (const auto& [id, fate] : fates_) {
    if (fate != Fate::singular || fresh == 0 || !landings[id].path) continue;
    ids.push_back(id);
    starts.push_back(&landings[id].path->approach);
  }
  EndgameOutcome outcome = run_endgame(
      homotopy_, balanced_, starts, {settings_.ladder(), settings_.tracking.effort, settings_.digits, caution_}, team_);
  std::map<size_t, Ending> endings;
  for (size_t k = 0; k < ids.size(); ++k) {
    Ending& ending = outcome.endings[k];
    steps[ids[k]] += ending.steps;
    summary.highest_precision = std::max(summary.highest_precision, ending.highest_bits);
    if (k < fresh || ending.fate == Fate::cluster) fates_[ids[k]] = ending.fate;
    if (k < fresh && ending.fate == Fate::simple_root) endings[ids[k]] = std::move(ending);
  }
  for (ClusterGuess& cluster : outcome.clusters) {
    for (HerdGuess& herd : cluster.herds) {
      for (size_t& path : herd.paths) path = ids[path];
    }
    clusters.push_back(std::move(cluster));
  }
  return endings;
}

void Follower::resume(Round& round, const std::vector<size_t>& ids, const TrackOptions& options) {
  std::vector<size_t> stopped;
  std::copy_if(ids.begin(), ids.end(), std::back_inserter(stopped),
               [&](size_t id) { return round[id].path->resumable && round[id].path->end != PathEnd::work_limit; });
  const double step = step_work(homotopy_.program(0), options.method, options.ladder, kDoubleRung);
  const double share = std::max(kWorkToResume / static_cast<double>(stopped.size()), kLeastStepsToResume * step);
  track(round, stopped, options, [&](size_t id) {
    Landing& landing = round.at(id);
    landing.failure.reset();
    // Only a certificate of the paths needs the proof of one whose root is known.
    const bool matters = settings_.prove_paths || fates_.at(id) == Fate::lost;
    landing.path->end_work = options.effort * share / (matters ? 1 : 20);
    return std::move(landing.path);
  });
  std::vector<size_t> due;
  std::copy_if(ids.begin(), ids.end(), std::back_inserter(due), [&](size_t id) { return !round[id].failure; });
  land_paths(round, due);
}

void Follower::land_endings(Round& round, const std::map<size_t, Ending>& endings) {
  std::vector<size_t> due;
  std::vector<Candidate*> candidates;
  for (const auto& [id, ending] : endings) {
    Landing& landing = round[id];
    if (landing.candidate.root) continue;
    landing.is_proved = false;
    landing.candidate = {};
    landing.candidate.start = ending.point;
    landing.candidate.first_rung = settings_.ladder().rung_for(ending.bits);
    landing.candidate.last_hope = landing.candidate.first_rung + 2;
    landing.candidate.real_map = is_real_;
    due.push_back(id);
    candidates.push_back(&landing.candidate);
  }
  prover_.prove(candidates);
  for (const size_t id : due) {
    round[id].failure.reset();
    if (!round[id].candidate.root) round[id].failure = failure_of(fates_[id] = Fate::singular);
  }
}

}  // namespace sure
