#include "capi/handles.hpp"
#include "monodromy/jobs.hpp"

using namespace sure;
using namespace sure::capi;

namespace {

const Family& family_of(const sure_circuit* family) { return SURE_REQUIRED(family).compiled->system(); }

Starts starts_of(const sure_points* starts) { return starts != nullptr ? &starts->points : nullptr; }

/// Points in the space of the family's parameters.
const std::vector<ExactPoint>& values_of(const sure_points* values, const sure_circuit* family) {
  require_family(*family_of(family), nullptr, nullptr);
  const size_t parameters = family_of(family)->parameters().size();
  if (SURE_REQUIRED(values).dimension != parameters) {
    refuse("the system has " + counted(parameters, "parameter") + ", but each point has " +
           counted(values->dimension, "value"));
  }
  return values->points;
}

const ExactPoint* base_of(const sure_points* base, const sure_circuit* family) {
  if (base == nullptr) return nullptr;
  if (values_of(base, family).size() != 1) refuse("the base must be one point");
  return base->points.data();
}

const Study& monodromy_of(const sure_result* result) {
  const std::optional<Study>& study = SURE_REQUIRED(result).study;
  if (!study || study->job != Job::monodromy) refuse("this is not the result of sure_monodromy");
  return *study;
}

/// A result that is no study has no parts and no lists.
const Study& study_of(const sure_result* result) {
  static const Study kNone;
  const std::optional<Study>& study = SURE_REQUIRED(result).study;
  return study ? *study : kNone;
}

size_t part_count(const Study& study, sure_part kind) {
  if (kind == SURE_PART_FIBRE) return study.job == Job::monodromy ? 1 : study.fibres.size();
  if (kind == SURE_PART_STOP) return study.stops.size();
  if (kind != SURE_PART_BRANCH_POINTS) refuse("there is no kind of part " + std::to_string(kind));
  return study.branch_points ? 1 : 0;
}

size_t list_count(const Study& study, sure_list kind) {
  if (kind == SURE_LIST_ORBIT) return study.orbits.size();
  if (kind == SURE_LIST_BRAID) return study.has_braids() ? study.loops.size() : 0;
  if (kind != SURE_LIST_PERMUTATION) refuse("there is no kind of list " + std::to_string(kind));
  return !study.loops.empty() && study.loops[0].permutation ? study.loops.size() : 0;
}

}  // namespace

sure_status sure_track(const sure_circuit* family, const sure_points* vertices, const sure_points* starts,
                       const sure_options* options, sure_result** result, sure_error** error) {
  return give(result, error, [&] {
    return new sure_result(track(family_of(family), values_of(vertices, family), LegShape::segment, starts_of(starts),
                                 settings_of(options)));
  });
}

sure_status sure_track_circle(const sure_circuit* family, const sure_points* circle, const sure_points* starts,
                              const sure_options* options, sure_result** result, sure_error** error) {
  return give(result, error, [&] {
    const std::vector<ExactPoint>& points = values_of(circle, family);
    if (points.size() != 2) refuse("a circle needs two points: its start and its centre");
    return new sure_result(track(family_of(family), circle_vertices(points[0], points[1]), LegShape::quarter_circle,
                                 starts_of(starts), settings_of(options)));
  });
}

sure_status sure_sweep(const sure_circuit* family, const sure_points* values, const sure_points* base,
                       const sure_points* starts, const sure_options* options, sure_result** result,
                       sure_error** error) {
  return give(result, error, [&] {
    return new sure_result(sweep(family_of(family), values_of(values, family), base_of(base, family), starts_of(starts),
                                 settings_of(options)));
  });
}

sure_status sure_monodromy(const sure_circuit* family, const sure_points* base, const sure_points* starts,
                           const sure_options* options, sure_result** result, sure_error** error) {
  return give(result, error, [&] {
    return new sure_result(
        monodromy(family_of(family), base_of(base, family), starts_of(starts), settings_of(options)));
  });
}

sure_status sure_result_parameters(const sure_result* result, sure_points** parameters, sure_error** error) {
  return give(parameters, error, [&] {
    const ExactPoint& at = SURE_REQUIRED(result).parameters;
    if (at.empty()) refuse("these roots are not those of a family");
    return new sure_points{at.size(), {at}};
  });
}

sure_status sure_result_part_count(const sure_result* result, sure_part kind, uint64_t* count, sure_error** error) {
  return give(count, error, [&] { return part_count(study_of(result), kind); });
}

sure_status sure_result_part(const sure_result* result, sure_part kind, uint64_t index, sure_result** part,
                             sure_error** error) {
  return give(part, error, [&] {
    const Study& study = study_of(result);
    check_index(index, part_count(study, kind), "part");
    if (kind == SURE_PART_BRANCH_POINTS) return new sure_result(study.branch_points.value_or(Result()));
    return new sure_result((kind == SURE_PART_FIBRE ? study.fibres : study.stops)[index]);
  });
}

sure_status sure_result_list_count(const sure_result* result, sure_list kind, uint64_t* count, sure_error** error) {
  return give(count, error, [&] { return list_count(study_of(result), kind); });
}

sure_status sure_result_list(const sure_result* result, sure_list kind, uint64_t index, int64_t* items,
                             uint64_t capacity, uint64_t* length, sure_error** error) {
  return give(length, error, [&] {
    const Study& study = study_of(result);
    check_index(index, list_count(study, kind), "list");
    const auto copy = [&](const auto& list) {
      if (capacity == 0) return list.size();
      if (capacity < list.size()) refuse("the list has " + counted(list.size(), "item") + ", more than the capacity");
      std::copy(list.begin(), list.end(), &SURE_REQUIRED(items));
      return list.size();
    };
    if (kind == SURE_LIST_BRAID) return copy(study.loops[index].braid.value_or(BraidWord()));
    return copy(kind == SURE_LIST_ORBIT ? study.orbits[index] : study.loops[index].permutation.value_or(Permutation()));
  });
}

sure_status sure_result_loop(const sure_result* result, uint64_t index, sure_points** vertices, sure_error** error) {
  return give(vertices, error, [&] {
    const Study& study = study_of(result);
    return new sure_points{study.main.at.size(), study.vertices_of(item(study.loops, index, "loop").legs)};
  });
}

sure_status sure_result_group_order(const sure_result* result, char** order, sure_error** error) {
  return give(order, error, [&] { return new_string(monodromy_of(result).group_order.get_str()); });
}

sure_status sure_result_group_gap(const sure_result* result, char** group, sure_error** error) {
  return give(group, error, [&] { return new_string(gap_group(monodromy_of(result).generators())); });
}
