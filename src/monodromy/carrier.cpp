#include "monodromy/carrier.hpp"

#include "base/error.hpp"
#include "proof/braid.hpp"
#include "proof/overlaps.hpp"
#include "solve/from_points.hpp"
#include "solve/solve.hpp"
#include "solve/start_system.hpp"
#include "track/relay.hpp"

namespace sure {
namespace {

/// How many times a leg is followed again, each time in tubes 2^kLog2Thinning as wide.
constexpr int kThinnings = 5;
constexpr long kLog2Thinning = -4;

ExactPoint at_time_zero(ExactPoint parameters) {
  parameters.insert(parameters.begin(), 0);
  return parameters;
}

ExactDisc disc_of(const Root& root, size_t variable) { return root.printed.discs()[variable].exactly(); }

std::vector<StrandPiece> pieces_of(const std::vector<ChartTube>& tubes, size_t variable) {
  std::vector<StrandPiece> pieces(tubes.size());
  for (size_t k = 0; k < tubes.size(); ++k) {
    const Tube::Coordinate& coordinate = tubes[k].tube.coordinates()[variable];
    pieces[k].from = tubes[k].tube.from().to_rational();
    pieces[k].to = tubes[k].tube.to().to_rational();
    for (size_t d = 0; d < 4; ++d) pieces[k].curve[d] = to_exact(coordinate.curve[d]);
    pieces[k].radius = coordinate.radius.to_rational();
  }
  return pieces;
}

std::vector<std::complex<double>> trace_of(const std::vector<ChartTube>& tubes, size_t variable) {
  std::vector<std::complex<double>> trace;
  for (const ChartTube& step : tubes) {
    for (int sample = trace.empty() ? -3 : -2; sample <= 3; ++sample) {
      std::complex<double> value;
      for (size_t d = 4; d-- > 0;) {
        const BigComplex& c = step.tube.coordinates()[variable].curve[d];
        value = value * (sample / 3.0) + std::complex(c.re.to_double(), c.im.to_double());
      }
      trace.push_back(value);
    }
  }
  return trace;
}

}  // namespace

bool Arrival::is_whole() const {
  return std::none_of(landings.begin(), landings.end(),
                      [](const Landing& landing) { return landing.failure.has_value(); });
}

Fibre Arrival::take_fibre() {
  Fibre fibre{leg.to, {}};
  Result& result = fibre.result;
  result.system = system;
  for (Landing& landing : landings) {
    if (landing.failure) {
      ++result.unproved[*landing.failure];
    } else if (landing.candidate.root) {
      result.roots.push_back(*std::move(landing.candidate.root));
    }
  }
  result.completeness = completeness_of(*system, result.roots.size(), mixed_volume);
  return fibre;
}

Carrier::Carrier(std::shared_ptr<const System> family, LegShape shape, Settings settings)
    : family_(std::move(family)),
      shape_(shape),
      settings_(std::move(settings)),
      team_(settings_.team()),
      homotopy_(leg_homotopy(*family_, shape)),
      target_(timeless(*family_)),
      prover_(target_, {}, settings_, team_) {}

const std::optional<mpz_class>& Carrier::mixed_volume(size_t roots) {
  if (!mixed_volume_ && roots > most_roots_) {
    most_roots_ = roots;
    mixed_volume_ = mixed_volume_for(*family_, roots, settings_, team_);
  }
  return mixed_volume_;
}

PathSummary Carrier::summary() const {
  PathSummary summary = summary_;
  summary.proved = summary.total - summary.failed;
  summary.count_steps(steps_);
  return summary;
}

std::vector<Arrival> Carrier::carry(const std::vector<Trip>& trips, bool keep_tubes,
                                    const std::optional<BigFloat>& radius_limit) {
  TrackOptions options = settings_.track_options();
  options.projective = false;  // a pole is a singularity here, and a braid needs finite strands
  options.keep_tubes = keep_tubes;
  options.radius_limit = radius_limit;
  std::vector<Arrival> arrivals(trips.size());
  std::vector<Landing*> landings;
  std::vector<std::pair<size_t, const Root*>> starts;
  for (size_t k = 0; k < trips.size(); ++k) {
    arrivals[k].mixed_volume = mixed_volume(trips[k].from->result.roots.size());
    arrivals[k].leg = {trips[k].from->at, trips[k].to, shape_};
    arrivals[k].landings.resize(trips[k].from->result.roots.size());
    for (const Root& root : trips[k].from->result.roots) starts.emplace_back(k, &root);
    for (Landing& landing : arrivals[k].landings) landings.push_back(&landing);
  }
  team_.for_each(trips.size(), [&](size_t k) {
    arrivals[k].system = std::make_shared<const System>(family_->at(trips[k].to));
    const bool is_real = arrivals[k].system->is_real();
    for (Landing& landing : arrivals[k].landings) {
      landing.is_proved = true;
      landing.candidate.fixed_inputs = at_time_zero(trips[k].to);
      landing.candidate.real_map = is_real;
    }
  });

  // Among many trips, a few that end on a singularity must not take all the time.
  const double share = 1 / std::sqrt(static_cast<double>(std::max<size_t>(trips.size(), 1)));
  const auto start = [&](size_t id) {
    PathPointer path = path_from(id, starts[id].second->box().inner(), homotopy_, options);
    path->parameters = arrivals[starts[id].first].leg.homotopy_parameters();
    path->end_work *= share / 4;
    return path;
  };
  track_in_relays(homotopy_, options, team_, starts.size(), start, [&](PathPointer path) {
    Landing& landing = *landings[path->id];
    landing.path = std::move(path);
  });
  land(landings, homotopy_, prover_, options.ladder, team_);

  for (Arrival& arrival : arrivals) {
    std::vector<Candidate*> candidates;
    for (Landing& landing : arrival.landings) candidates.push_back(&landing.candidate);
    for (const auto& [index, clash] : prover_.separate(candidates)) arrival.landings[index].failure = clash.failure;
    for (const Landing& landing : arrival.landings) {
      ++summary_.total;
      if (landing.failure) ++summary_.failed;
      steps_.push_back(landing.path->steps);
      summarise_path(*landing.path, options.ladder, summary_);
    }
  }
  return arrivals;
}

Permutation Carrier::match(const Arrival& arrival, const Fibre& fibre) {
  const size_t known = fibre.result.roots.size();
  std::vector<const Root*> roots;
  for (const Root& root : fibre.result.roots) roots.push_back(&root);
  for (const Landing& landing : arrival.landings) {
    if (landing.candidate.root) roots.push_back(&*landing.candidate.root);
  }
  std::vector<const Polydisc*> hulls;
  hulls.reserve(roots.size());
  for (const Root* root : roots) hulls.push_back(&root->printed.hull());
  Permutation ends(roots.size() - known, known);
  for_each_overlap(hulls, [&](size_t a, size_t b) {
    const auto [old, arrived] = std::minmax(a, b);
    const std::optional<bool> same = prover_.are_same(*roots[arrived], *roots[old], at_time_zero(fibre.at));
    if (!same) throw Error(ErrorKind::not_proved, "could not tell where a loop ends, at the highest precision allowed");
    if (*same) ends[arrived - known] = old;
    return false;
  });
  return ends;
}

std::optional<mpq_class> Carrier::finish_leg(Arrival& arrival, ProvedLeg& leg, const Study& study) {
  BraidOutcome braid;
  if (const std::optional<size_t> variable = study.braid_variable) {
    std::vector<Strand> strands;
    for (size_t k = 0; k < leg.ends.size(); ++k) {
      strands.push_back({disc_of(study.fibres[leg.from].result.roots[k], *variable),
                         pieces_of(arrival.landings[k].path->tubes, *variable),
                         disc_of(study.fibres[leg.to].result.roots[leg.ends[k]], *variable)});
    }
    braid = braid_of(strands, team_);
  }
  leg.braid = std::move(braid.word);
  leg.tubes.clear();
  leg.traces.clear();
  for (Landing& landing : arrival.landings) {
    std::vector<ChartTube> tubes = std::move(landing.path->tubes);
    if (study.job == Job::track) leg.traces.push_back(trace_of(tubes, study.braid_variable.value_or(0)));
    if (settings_.tracking.keep_tubes) leg.tubes.push_back(std::move(tubes));
  }
  return sgn(braid.too_wide) > 0 ? std::optional(braid.too_wide) : std::nullopt;
}

void Carrier::prove_legs(std::vector<Arrival>& arrivals, std::span<ProvedLeg> legs, const Study& study) {
  std::vector<std::optional<mpq_class>> too_wide(legs.size());
  team_.for_each(legs.size(), [&](size_t k) { too_wide[k] = finish_leg(arrivals[k], legs[k], study); });
  for (size_t k = 0; k < legs.size(); ++k) {
    std::optional<mpq_class> radius = too_wide[k];
    for (int round = 1; radius && round <= kThinnings; ++round) {
      const BigFloat limit = shifted(BigFloat(*radius, 53, MPFR_RNDN), kLog2Thinning * round);
      std::vector<Arrival> again = carry({{&study.fibres[legs[k].from], study.fibres[legs[k].to].at}}, true, limit);
      if (!again[0].is_whole()) break;
      radius = finish_leg(again[0], legs[k], study);
    }
  }
}

Fibre Carrier::stop_of(const Arrival& arrival, size_t path, const Fibre& start) {
  const Landing& landing = arrival.landings[path];
  Fibre stop{start.at, {}};
  stop.result.system = start.result.system;
  stop.result.unproved[landing.failure.value_or(Failure::not_isolated)] = 1;
  stop.result.roots = {start.result.roots[path]};
  if (landing.path->end == PathEnd::arrived) return stop;

  const ExactPoint at = arrival.leg.at(landing.path->time.to_rational());
  auto system = std::make_shared<const System>(family_->at(at));
  Candidate last;
  last.start = landing.path->position;
  last.is_enclosure = true;
  last.first_rung = landing.path->rung;
  last.fixed_inputs = at_time_zero(at);
  last.real_map = system->is_real();
  // The path stopped for lack of precision, so its last point is proved with more.
  Settings finer = settings_;
  finer.max_precision = 2 * std::max(settings_.ladder().max_bits, 128U);
  RootProver(target_, {}, finer, team_).prove({&last});
  if (last.root && last.is_linked) {
    stop.at = at;
    stop.result.system = std::move(system);
    stop.result.roots = {*std::move(last.root)};
  }
  return stop;
}

void explain_shortfall(const Result& start, Result& end) {
  const bool is_unexplained = end.completeness == Completeness::not_proved && end.unproved.empty();
  if (is_unexplained && start.completeness != Completeness::not_proved) end.unproved[Failure::special_start] = 0;
}

Fibre first_fibre(const System& family, const ExactPoint& at, const std::vector<ExactPoint>* starts,
                  const Settings& settings) {
  const auto system = std::make_shared<const System>(family.at(at));
  Settings plain = settings;
  plain.prove_paths = false;
  plain.wants_clusters = false;
  plain.sample = 0;
  plain.tracking.on_proved_step = nullptr;
  return {at, starts != nullptr ? certify(system, *starts, plain) : solve(system, plain)};
}

std::optional<size_t> braid_variable_of(const System& family, const Settings& settings) {
  const size_t n = family.variables().size();
  if (!settings.wants_braid || (!settings.braid_variable && n != 1)) return std::nullopt;
  const size_t variable = settings.braid_variable.value_or(0);
  if (variable >= n)
    throw Error(ErrorKind::argument, "the braid's variable is out of range for " + counted(n, "variable"));
  return variable;
}

void sort_by_position(Fibre& fibre, size_t variable) {
  std::vector<Root>& roots = fibre.result.roots;
  std::vector<ExactDisc> discs;
  discs.reserve(roots.size());
  for (const Root& root : roots) discs.push_back(disc_of(root, variable));
  const Permutation order = position_order(discs);
  std::vector<Root> sorted;
  for (const size_t k : order) sorted.push_back(std::move(roots[k]));
  roots = std::move(sorted);
  if (!fibre.result.points) return;
  const Permutation position = inverse(order);
  for (PointOutcome& point : *fibre.result.points) {
    if (point.root) point.root = position[*point.root];
  }
}

ExactPoint random_point_near(const ExactPoint& center, Random& random) {
  ExactPoint point;
  for (const Exact& coordinate : center) {
    const Exact step(random.between(-2048, 2048), random.between(128, 2048) * (random.between(0, 1) * 2 - 1));
    point.push_back(coordinate + step * power_of_two(std::lround(std::max(coordinate.log2_modulus(), 0.0)) - 10));
  }
  return point;
}

}  // namespace sure
