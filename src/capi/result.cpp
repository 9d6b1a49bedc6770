#include "capi/handles.hpp"
#include "format/file.hpp"
#include "format/result_writer.hpp"
#include "format/solutions_writer.hpp"
#include "format/study_writer.hpp"
#include "format/svg.hpp"
#include "solve/exact_solve.hpp"

using namespace sure;
using namespace sure::capi;

namespace {

std::string solutions_of(const sure_result* result, sure_layout layout) {
  constexpr std::array kLayouts{SolutionLayout::csv, SolutionLayout::phcpack, SolutionLayout::bertini};
  if (layout < 0 || static_cast<size_t>(layout) >= kLayouts.size())
    refuse("there is no layout " + std::to_string(layout));
  return write_solutions(SURE_REQUIRED(result).result, kLayouts[static_cast<size_t>(layout)]);
}

}  // namespace

sure_status sure_solve(const sure_circuit* circuit, const sure_options* options, sure_result** result,
                       sure_error** error) {
  return give(result, error, [&] {
    return new sure_result(solve_any_shape(SURE_REQUIRED(circuit).compiled->system(), settings_of(options)));
  });
}

sure_status sure_certify(const sure_circuit* circuit, const sure_points* points, const sure_options* options,
                         sure_result** result, sure_error** error) {
  return give(result, error, [&] {
    return new sure_result(
        certify(SURE_REQUIRED(circuit).compiled->system(), SURE_REQUIRED(points).points, settings_of(options)));
  });
}

void sure_result_free(sure_result* result) { delete result; }

sure_status sure_result_circuit(const sure_result* result, sure_circuit** circuit, sure_error** error) {
  return give(circuit, error, [&] { return new sure_circuit(SURE_REQUIRED(result).circuit); });
}

sure_status sure_result_root_count(const sure_result* result, uint64_t* count, sure_error** error) {
  return give(count, error, [&] { return SURE_REQUIRED(result).result.roots.size(); });
}

sure_status sure_result_root(const sure_result* result, uint64_t index, sure_enclosure** enclosure,
                             sure_error** error) {
  return give(enclosure, error,
              [&] { return new sure_enclosure{item(SURE_REQUIRED(result).result.roots, index, "root").printed}; });
}

sure_status sure_result_root_box(const sure_result* result, uint64_t index, sure_box** box, sure_error** error) {
  return give(box, error, [&] {
    const Root& root = item(SURE_REQUIRED(result).result.roots, index, "root");
    const Result& found = result->result;
    return new sure_box{Zero(
        found.square ? std::make_shared<CompiledSystem>(found.solved().system) : result->circuit.compiled, root.box())};
  });
}

sure_status sure_result_is_complete(const sure_result* result, int32_t* complete, const char** argument,
                                    sure_error** error) {
  if (argument != nullptr) *argument = nullptr;
  return give(complete, error, [&] {
    const Completeness completeness = SURE_REQUIRED(result).result.completeness;
    if (argument != nullptr) *argument = name_of(completeness);
    return completeness != Completeness::not_proved ? 1 : 0;
  });
}

sure_status sure_result_root_bound(const sure_result* result, char** bound, const char** name, sure_error** error) {
  return give(bound, error, [&] {
    SURE_REQUIRED(name) = nullptr;
    const Result& found = SURE_REQUIRED(result).result;
    const std::optional<mpz_class> known = found.bezout_number();
    if (!known) refuse("no degree bounds the roots of these equations");
    const mpz_class& bezout = *known;
    const mpz_class least = std::min(bezout, found.mixed_volume.value_or(bezout));
    *name = name_of(least < bezout ? Completeness::mixed_volume : Completeness::bezout);
    return new_string(least.get_str());
  });
}

sure_status sure_result_statistic(const sure_result* result, sure_statistic statistic, uint64_t* value,
                                  sure_error** error) {
  return give(value, error, [&]() -> uint64_t {
    const Result& found = SURE_REQUIRED(result).result;
    switch (statistic) {
      case SURE_STATISTIC_PATHS:
        return found.paths.total;
      case SURE_STATISTIC_FAILED_PATHS:
        return found.paths.failed;
      case SURE_STATISTIC_PROVED_PATHS:
        return found.paths.proved;
      case SURE_STATISTIC_MEDIAN_STEPS:
        return found.paths.steps_median;
      case SURE_STATISTIC_MAX_STEPS:
        return found.paths.steps_max;
      case SURE_STATISTIC_TOTAL_STEPS:
        return found.paths.steps_total;
      case SURE_STATISTIC_NEAR_COLLISIONS:
        return found.paths.near_collisions;
      case SURE_STATISTIC_HIGHEST_PRECISION:
        return found.paths.highest_precision;
      case SURE_STATISTIC_REAL_ROOTS:
        return found.count(&PrintedBox::real);
      case SURE_STATISTIC_POSITIVE_ROOTS:
        return found.count(&PrintedBox::positive);
      case SURE_STATISTIC_HERD_ITERATIONS:
        return found.paths.herd_iterations;
      case SURE_STATISTIC_CELLS:
        return found.region ? found.region->cells : 0;
      case SURE_STATISTIC_POINTS:
        return found.points ? found.points->size() : 0;
      default:
        refuse("there is no statistic " + std::to_string(statistic));
    }
  });
}

sure_status sure_result_unproved_count(const sure_result* result, uint64_t* groups, sure_error** error) {
  return give(groups, error, [&] { return SURE_REQUIRED(result).result.unproved.size(); });
}

sure_status sure_result_unproved(const sure_result* result, uint64_t group, uint64_t* paths, const char** reason,
                                 const char** explanation, sure_error** error) {
  return give(paths, error, [&] {
    SURE_REQUIRED(reason) = SURE_REQUIRED(explanation) = nullptr;
    const std::map<Failure, uint64_t>& unproved = SURE_REQUIRED(result).result.unproved;
    check_index(group, unproved.size(), "group");
    const auto& [failure, count] = *std::next(unproved.begin(), static_cast<long>(group));
    *reason = name_of(failure);
    *explanation = explanation_of(failure);
    return count;
  });
}

sure_status sure_result_point(const sure_result* result, uint64_t index, uint64_t* root, const char** outcome,
                              sure_error** error) {
  return give(root, error, [&] {
    SURE_REQUIRED(outcome) = nullptr;
    const auto& points = SURE_REQUIRED(result).result.points;
    if (!points) refuse("this job was given no points");
    const PointOutcome& point = item(*points, index, "point");
    *outcome = point.name();
    return point.root.value_or(SURE_NO_ROOT);
  });
}

sure_status sure_result_to_json(const sure_result* result, char** json, sure_error** error) {
  return give(json, error,
              [&] { return new_string(written(result, [](const auto& found) { return write_result(found); })); });
}

sure_status sure_result_to_solutions(const sure_result* result, sure_layout layout, char** text, sure_error** error) {
  return give(text, error, [&] { return new_string(solutions_of(result, layout)); });
}

sure_status sure_result_write_solutions(const sure_result* result, sure_layout layout, const char* path,
                                        sure_error** error) {
  return guarded(error,
                 [&] { write_file_atomically(std::string(text_of(path, "path")), solutions_of(result, layout)); });
}

sure_status sure_result_to_svg(const sure_result* result, char** svg, sure_error** error) {
  return give(svg, error, [&] { return new_string(written(result, [](const auto& found) { return draw(found); })); });
}

sure_status sure_result_write_svg(const sure_result* result, const char* path, sure_error** error) {
  return guarded(error, [&] {
    write_file_atomically(std::string(text_of(path, "path")),
                          written(result, [](const auto& found) { return draw(found); }));
  });
}
