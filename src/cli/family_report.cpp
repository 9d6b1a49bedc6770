#include "cli/family_report.hpp"

#include <cstdio>

#include "cli/report.hpp"

namespace cli {
namespace {

uint64_t count_of(const sure_result* result, sure_part kind) {
  return get<uint64_t>(sure_result_part_count, result, kind);
}

Owned<sure_result> part_of(const sure_result* result, sure_part kind, uint64_t index) {
  return make<sure_result>(sure_result_part, result, kind, index);
}

uint64_t root_count(const sure_result* result) { return get<uint64_t>(sure_result_root_count, result); }

std::vector<std::vector<int64_t>> lists_of(const sure_result* result, sure_list kind) {
  std::vector<std::vector<int64_t>> lists(get<uint64_t>(sure_result_list_count, result, kind));
  for (uint64_t k = 0; k < lists.size(); ++k) {
    lists[k].resize(get<uint64_t>(sure_result_list, result, kind, k, nullptr, uint64_t{0}));
    get<uint64_t>(sure_result_list, result, kind, k, lists[k].data(), lists[k].size());
  }
  return lists;
}

/// Tables number the roots from 1, so `shift` is 1 for indices.
std::string bracketed(const std::vector<int64_t>& list, int64_t shift) {
  std::string text;
  for (const int64_t item : list) text += (text.empty() ? "" : ", ") + std::to_string(item + shift);
  return "[" + text + "]";
}

/// Exact values near a singularity can have thousands of digits; the JSON has them.
std::string place_of(const sure_result* fibre, const std::vector<std::string>& parameters) {
  const Owned<sure_points> point = make<sure_points>(sure_result_parameters, fibre);
  std::string text;
  for (uint64_t k = 0; k < parameters.size(); ++k) {
    std::string value = make<char>(sure_points_coordinate, point.get(), uint64_t{0}, k).get();
    if (value.size() > 60) {
      std::vector<double> parts(2 * parameters.size());
      call(sure_points_approximate, point.get(), uint64_t{0}, parts.data(), parameters.size());
      value.assign(80, '\0');
      value.resize(static_cast<size_t>(
          std::snprintf(value.data(), value.size(), "about %.15g %+.15g*I", parts[2 * k], parts[2 * k + 1])));
    }
    text += (k == 0 ? "" : ", ") + parameters[k] + " = " + value;
  }
  return text;
}

std::string table_at(const std::string& title, const sure_result* fibre, const std::vector<std::string>& parameters) {
  return title + place_of(fibre, parameters) + ":\n" + (root_count(fibre) == 0 ? "no root\n\n" : table_of_roots(fibre));
}

}  // namespace

std::string report_on_track(const sure_result* result, const std::vector<std::string>& parameters, bool brief) {
  std::string text;
  const uint64_t fibres = count_of(result, SURE_PART_FIBRE);
  for (uint64_t k = 0; k < fibres && !brief; ++k)
    text += table_at("At ", part_of(result, SURE_PART_FIBRE, k).get(), parameters);
  for (uint64_t k = 0; k < count_of(result, SURE_PART_STOP) && !brief; ++k) {
    text += table_at("A path stopped, and is proved as far as ", part_of(result, SURE_PART_STOP, k).get(), parameters);
  }
  text += "Proved: " + counted(root_count(result), "path") + " over " + counted(fibres - 1, "leg") +
          "; root k is on path k at every vertex.\n";
  for (const auto& permutation : lists_of(result, SURE_LIST_PERMUTATION))
    text += "Proved: the paths end at the starts " + bracketed(permutation, 1) + ".\n";
  for (const auto& braid : lists_of(result, SURE_LIST_BRAID))
    text += "Proved: the braid is " + bracketed(braid, 0) + ".\n";
  text += is_complete(result) ? "Proved: there is no other root at either end.\n"
                              : "Not proved: that this is the whole answer.\n";
  return text + unproved_groups(result) + paths_followed(result);
}

std::string report_on_sweep(const sure_result* result, const std::vector<std::string>& parameters, bool brief) {
  std::string text;
  const uint64_t values = count_of(result, SURE_PART_FIBRE) - 1;
  uint64_t complete = 0;
  for (uint64_t k = 1; k <= values; ++k) {
    const Owned<sure_result> fibre = part_of(result, SURE_PART_FIBRE, k);
    complete += is_complete(fibre.get()) ? 1 : 0;
    if (!brief)
      text += table_at(is_complete(fibre.get()) ? "All roots at " : "Some roots at ", fibre.get(), parameters);
  }
  text += "Carried " + counted(root_count(result), "root") + " to " + counted(values, "value") +
          ". Proved: each box, and at " + std::to_string(complete) + " of the values that there is no other root.\n";
  return text + unproved_groups(result) + paths_followed(result);
}

std::string report_on_monodromy(const sure_result* result, const std::vector<std::string>& parameters, bool brief) {
  if (root_count(result) == 0) {
    return "No root was found at the base " + place_of(result, parameters) + ", so there is nothing to permute.\n" +
           unproved_groups(result);
  }
  std::string text;
  const auto generators = lists_of(result, SURE_LIST_PERMUTATION);
  const bool has_branch_points = count_of(result, SURE_PART_BRANCH_POINTS) > 0;
  if (!brief) {
    text += table_at("At the base ", result, parameters);
    if (has_branch_points && !generators.empty()) {
      text += "Loop k goes around point k of these, which include all branch points and poles:\n" +
              table_of_roots(part_of(result, SURE_PART_BRANCH_POINTS, 0).get());
    }
    uint64_t number = 0;
    for (const auto& braid : lists_of(result, SURE_LIST_BRAID))
      text += "The braid of loop " + std::to_string(++number) + " is " + bracketed(braid, 0) + ".\n";
    text += std::string("G := ") + make<char>(sure_result_group_gap, result).get() + ";\n\n";
  }
  text += "Proved: " + counted(generators.size(), "loop") + " on " + counted(root_count(result), "root") +
          (generators.size() == 1 ? " generates" : " generate") + " a group of order " +
          make<char>(sure_result_group_order, result).get() + ", with the orbits";
  for (const auto& orbit : lists_of(result, SURE_LIST_ORBIT)) text += " " + bracketed(orbit, 1);
  if (!is_complete(result)) {
    text +=
        ".\nNot proved: that this is the monodromy group. It is a subgroup if these roots are all of a general "
        "fibre.\n";
  } else {
    text += std::string(".\nProved: it is the whole monodromy group, since ") +
            (has_branch_points ? "the loops go around every branch point.\n"
                               : "it is the symmetric group of all the roots.\n");
  }
  return text + unproved_groups(result) + paths_followed(result);
}

}  // namespace cli
