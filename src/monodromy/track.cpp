#include "base/error.hpp"
#include "monodromy/carrier.hpp"
#include "monodromy/jobs.hpp"

namespace sure {
namespace {

/// Takes the paths that did not arrive out of all fibres and legs so far, so that the rest keep one order.
void drop_stopped(Study& study, Arrival& arrival) {
  const auto drop = [&](auto& items) {
    size_t kept = 0;
    for (size_t k = 0; k < items.size(); ++k) {
      if (arrival.landings[k].failure) continue;
      if (kept != k) items[kept] = std::move(items[k]);
      ++kept;
    }
    items.erase(items.begin() + static_cast<long>(kept), items.end());
  };
  for (Fibre& fibre : study.fibres) {
    drop(fibre.result.roots);
    fibre.result.completeness = Completeness::not_proved;
    fibre.result.points.reset();
  }
  for (ProvedLeg& leg : study.legs) {
    drop(leg.tubes);
    drop(leg.traces);
    leg.ends = identity(study.fibres[0].result.roots.size());
    leg.braid.reset();
  }
  study.braid_variable.reset();
  std::erase_if(arrival.landings, [](const Landing& landing) { return landing.failure.has_value(); });
}

}  // namespace

void require_family(const System& family, const ExactPoint* base, Starts starts) {
  family.require_square(std::nullopt);
  if (family.parameters().empty())
    throw Error(ErrorKind::argument, "the system has no parameter; declare one with a line such as 'parameters t'");
  if (starts != nullptr && base == nullptr)
    throw Error(ErrorKind::argument, "start points need the values of the parameters that they belong to");
}

Study track(const Family& family, const std::vector<ExactPoint>& vertices, LegShape shape, Starts starts,
            const Settings& settings) {
  if (vertices.size() < 2) throw Error(ErrorKind::argument, "a route needs at least two vertices");
  require_family(*family, vertices.data(), starts);
  Study study;
  study.family = family;
  study.braid_variable = braid_variable_of(*family, settings);
  study.fibres.push_back(first_fibre(*family, vertices[0], starts, settings));
  if (study.braid_variable || family->variables().size() == 1)
    sort_by_position(study.fibres[0], study.braid_variable.value_or(0));
  std::map<Failure, uint64_t> unproved = study.fibres[0].result.unproved;

  Carrier carrier(family, shape, settings);
  Route route;
  for (size_t k = 1; k < vertices.size(); ++k) {
    std::vector<Arrival> arrivals = carrier.carry({{&study.fibres.back(), vertices[k]}}, true);
    Arrival& arrival = arrivals[0];
    for (size_t path = 0; path < arrival.landings.size(); ++path) {
      const std::optional<Failure> failure = arrival.landings[path].failure;
      if (!failure) continue;
      ++unproved[*failure];
      study.stops.push_back(carrier.stop_of(arrival, path, study.fibres.back()));
    }
    if (!arrival.is_whole()) drop_stopped(study, arrival);

    ProvedLeg leg{k - 1, k, shape, identity(arrival.landings.size()), {}, {}, {}};
    if (k + 1 == vertices.size() && vertices[k] == vertices[0]) {
      // Paths from a part of the fibre may end outside it, and then the loop is only a route.
      Permutation ends = carrier.match(arrival, study.fibres[0]);
      if (std::find(ends.begin(), ends.end(), ends.size()) == ends.end())
        leg = {k - 1, 0, shape, std::move(ends), {}, {}, {}};
    }
    study.fibres.push_back(arrival.take_fibre());
    for (size_t path = 0; path < leg.ends.size() && leg.to == 0; ++path) {
      study.fibres.back().result.roots[path] = study.fibres[0].result.roots[leg.ends[path]];  // one root, one box
    }
    carrier.prove_legs(arrivals, std::span(&leg, 1), study);
    route.push_back(static_cast<int64_t>(study.legs.size()));
    study.legs.push_back(std::move(leg));
  }

  study.loops.push_back(study.loop_of(std::move(route)));
  if (study.braid_variable && !study.loops[0].braid) unproved[Failure::strands_meet] = 0;
  study.main = study.fibres.back();
  Result& result = study.main.result;
  const bool all_proved = study.fibres[0].result.completeness != Completeness::not_proved &&
                          !study.fibres[0].result.roots.empty() && unproved.empty();
  if (!all_proved) result.completeness = Completeness::not_proved;
  result.unproved = std::move(unproved);
  explain_shortfall(study.fibres[0].result, result);
  result.points = study.fibres[0].result.points;
  result.paths = carrier.summary();
  return study;
}

Study sweep(const Family& family, const std::vector<ExactPoint>& values, const ExactPoint* base, Starts starts,
            const Settings& settings) {
  require_family(*family, base, starts);
  if (values.empty()) throw Error(ErrorKind::argument, "a sweep needs at least one value");
  // From a base off the real axis, a straight leg to a real value misses the real branch points.
  Random random(settings.seed);
  Study study;
  study.job = Job::sweep;
  study.family = family;
  study.main = first_fibre(*family, base != nullptr ? *base : random_point_near(values[values.size() / 2], random),
                           starts, settings);
  study.fibres.push_back(study.main);

  Carrier carrier(family, LegShape::segment, settings);
  Result& result = study.main.result;
  const size_t trips_at_once = 1 + 8192 / (1 + result.roots.size());
  for (size_t first = 0; first < values.size(); first += trips_at_once) {
    std::vector<Trip> trips;
    for (size_t k = first; k < std::min(first + trips_at_once, values.size()); ++k)
      trips.push_back({&study.main, values[k]});
    for (Arrival& arrival : carrier.carry(trips, false)) {
      Result& found = study.fibres.emplace_back(arrival.take_fibre()).result;
      explain_shortfall(study.fibres[0].result, found);
      if (found.completeness == Completeness::not_proved) result.completeness = Completeness::not_proved;
      for (const auto& [failure, count] : found.unproved) result.unproved[failure] += count;
    }
  }
  result.paths = carrier.summary();
  return study;
}

}  // namespace sure
