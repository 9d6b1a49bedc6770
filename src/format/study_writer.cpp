#include "format/study_writer.hpp"

#include <span>

#include "base/error.hpp"
#include "format/result_writer.hpp"

namespace sure {
namespace {

const char* name_of(Job job) { return job == Job::track ? "track" : job == Job::sweep ? "sweep" : "monodromy"; }

std::string json_fibre(const Fibre& fibre) {
  const Result& result = fibre.result;
  JsonObject object;
  object.add("at", json_point(fibre.at))
      .add_flag("complete", result.completeness != Completeness::not_proved)
      .add("roots", json_roots(result.roots));
  if (!result.unproved.empty()) object.add("unproved", json_unproved(result));
  return object.finish();
}

/// What a result and a certificate both say.
void add_findings(JsonObject& object, const Study& study) {
  object.add_string("job", name_of(study.job)).add("parameters", json_list(study.family->parameters(), json_string));
  const bool has_braids = study.has_braids();
  const auto braid = [](const Loop& loop) { return json_integers(loop.braid.value_or(BraidWord())); };
  if (has_braids) object.add_count("braid_variable", study.braid_variable.value_or(0));
  if (study.job == Job::track) {
    object.add("start", json_roots(study.fibres[0].result.roots));
    if (const std::optional<Permutation>& permutation = study.loops[0].permutation)
      object.add("permutation", json_integers(*permutation));
    if (has_braids) object.add("braid", braid(study.loops[0]));
    return;
  }
  object.add("base", json_point(study.main.at));
  if (study.job == Job::sweep) return;
  object.add("generators", json_list(study.generators(), json_integers<Permutation>, true))
      .add("orbits", json_list(study.orbits, json_integers<Permutation>))
      .add_string("group_order", study.group_order.get_str());
  if (has_braids) object.add("braids", json_list(study.loops, braid, true));
  if (study.branch_points) object.add("branch_points", json_roots(study.branch_points->roots));
}

std::string json_leg(const ProvedLeg& leg) {
  return JsonObject()
      .add_count("from", leg.from)
      .add_count("to", leg.to)
      .add_string("shape", leg.shape == LegShape::segment ? "segment" : "quarter circle")
      .add("ends", json_integers(leg.ends))
      .add("paths", json_list(leg.tubes, json_tubes))
      .finish();
}

}  // namespace

std::string write_result(const Study& study) {
  JsonObject object = start_result(study.main.result);
  add_findings(object, study);
  if (study.job == Job::monodromy) {
    const auto polygon = [&](const Loop& loop) { return json_list(study.vertices_of(loop.legs), json_point); };
    object.add("loops", json_list(study.loops, polygon, true)).add_string("gap", gap_group(study.generators()));
  } else {
    object.add("fibres", json_list(std::span(study.fibres).subspan(1), json_fibre, true));
  }
  if (study.job == Job::track) object.add("stops", json_list(study.stops, json_fibre, true));
  return object.finish() + "\n";
}

std::string write_certificate(const Study& study) {
  for (const ProvedLeg& leg : study.legs) {
    if (leg.tubes.size() != leg.ends.size())
      throw Error(ErrorKind::argument, "a certificate of this job needs the option to keep tubes");
  }
  JsonObject object = start_certificate(*study.family, study.main.result);
  add_findings(object, study);
  if (study.branch_points)
    object.add("coordinate_change", json_list(study.coordinate_change, json_integers<std::vector<long>>));
  object.add("fibres", json_list(study.fibres, json_fibre, true))
      .add("legs", json_list(study.legs, json_leg, true))
      .add("routes", json_list(study.loops, [](const Loop& loop) { return json_integers(loop.legs); }));
  return object.finish() + "\n";
}

}  // namespace sure
