#include "cli/report.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "cli/exact_report.hpp"

namespace cli {
namespace {

using Row = std::array<std::string, 6>;

size_t width_of(const std::string& text) {
  return static_cast<size_t>(std::count_if(text.begin(), text.end(), [](char c) { return (c & 0xC0) != 0x80; }));
}

uint64_t statistic(const sure_result* result, sure_statistic which) {
  return get<uint64_t>(sure_result_statistic, result, which);
}

std::string reality_of(const sure_enclosure* root) {
  if (get<sure_verdict>(sure_enclosure_is_positive, root) == SURE_YES) return "positive";
  const auto real = get<sure_verdict>(sure_enclosure_is_real, root);
  if (real == SURE_UNDECIDED) return "undecided";
  return real == SURE_YES ? "real" : "non-real";
}

std::string kind_of(const sure_enclosure* root) {
  const auto multiplicity = get<uint64_t>(sure_enclosure_multiplicity, root);
  return (multiplicity > 1 ? std::to_string(multiplicity) + "-fold, " : "") + reality_of(root);
}

void align_points(std::vector<Row>& rows, size_t column) {
  const auto point_at = [&](const Row& row) { return std::min(row[column].find_first_of(".e"), row[column].size()); };
  size_t furthest = 0;
  for (const Row& row : rows) furthest = std::max(furthest, point_at(row));
  for (Row& row : rows) row[column].insert(0, furthest - point_at(row), ' ');
}

std::string laid_out(const std::vector<Row>& rows) {
  std::array<size_t, std::tuple_size_v<Row>> widths{};
  for (const Row& row : rows) {
    for (size_t k = 0; k < row.size(); ++k) widths[k] = std::max(widths[k], width_of(row[k]));
  }
  std::string text;
  for (const Row& row : rows) {
    text.append(widths[0] - row[0].size(), ' ').append(row[0]).append("  ");
    for (size_t k = 1; k + 1 < row.size(); ++k) text.append(row[k]).append(widths[k] + 2 - width_of(row[k]), ' ');
    text.append(row.back()).append("\n");
  }
  return text;
}

std::string simple_roots(std::map<std::string, uint64_t> kinds, uint64_t roots) {
  return "Proved: " + counted(roots, "simple root") +
         (roots == 1 ? ", alone in its box: " : ", each alone in its box: ") +
         std::to_string(kinds["real"] + kinds["positive"]) + " real (" + std::to_string(kinds["positive"]) +
         " positive), " + std::to_string(kinds["non-real"]) + " non-real" +
         (kinds["undecided"] > 0 ? ", " + std::to_string(kinds["undecided"]) + " undecided.\n" : ".\n");
}

std::string clusters(const std::map<uint64_t, uint64_t>& boxes_by_multiplicity, bool are_points) {
  std::string text;
  for (const auto& [multiplicity, boxes] : boxes_by_multiplicity) {
    if (are_points) {
      text += "Proved: " + counted(boxes, "root") + " of multiplicity " + std::to_string(multiplicity) + ".\n";
      continue;
    }
    text += "Proved: " + (boxes == 1 ? "1 box that holds" : std::to_string(boxes) + " boxes that each hold") +
            " exactly " + std::to_string(multiplicity) + " roots, counted with multiplicity.\n";
  }
  return are_points ? text : text + "Not proved: that the roots in one box coincide.\n";
}

std::string herd_of(const sure_result* result, uint64_t root, uint64_t index, size_t dimension) {
  std::vector<uint64_t> terms(dimension);
  const auto size = get<uint64_t>(sure_result_herd, result, root, index, terms.data(), terms.size());
  std::string exponents;
  for (const uint64_t term : terms)
    exponents +=
        (exponents.empty() ? "" : ", ") + (term == 0 ? "?" : std::to_string(term) + "/" + std::to_string(size));
  return counted(size, "path") + " with the Puiseux " + (dimension == 1 ? "exponent " : "exponents ") + exponents;
}

std::string proved_roots(const sure_result* result, uint64_t roots) {
  if (roots == 0) return "No root was found.\n";
  uint64_t simple = 0;
  std::map<std::string, uint64_t> kinds;
  std::map<uint64_t, uint64_t> multiple;
  for (uint64_t k = 0; k < roots; ++k) {
    const Owned<sure_enclosure> root = make<sure_enclosure>(sure_result_root, result, k);
    const auto multiplicity = get<uint64_t>(sure_enclosure_multiplicity, root.get());
    ++(multiplicity > 1 ? multiple[multiplicity] : kinds[reality_of(root.get())]);
    if (multiplicity == 1) ++simple;
  }
  return (simple > 0 ? simple_roots(kinds, simple) : "") +
         (multiple.empty() ? "" : clusters(multiple, is_exact(result)));
}

}  // namespace

std::string unproved_groups(const sure_result* result) {
  const std::string noun = statistic(result, SURE_STATISTIC_PATHS) > 0 ? "path" : "point";
  std::string text;
  for (uint64_t group = 0; group < get<uint64_t>(sure_result_unproved_count, result); ++group) {
    uint64_t paths = 0;
    const char* reason = nullptr;
    const char* explanation = nullptr;
    call(sure_result_unproved, result, group, &paths, &reason, &explanation);
    text += "  " + (paths > 0 ? counted(paths, noun) + " " : "") + explanation + " (" + reason + ").\n";
  }
  return text;
}

std::string paths_followed(const sure_result* result) {
  const uint64_t paths = statistic(result, SURE_STATISTIC_PATHS);
  if (paths == 0) return "";
  const uint64_t proved = statistic(result, SURE_STATISTIC_PROVED_PATHS);
  const std::string how = proved == paths ? "every step proved"
                          : proved == 0   ? "steps not proved"
                                          : std::to_string(proved) + " of them with every step proved";
  return "Followed " + counted(paths, "path") + ", " + how + ": " +
         counted(statistic(result, SURE_STATISTIC_MEDIAN_STEPS), "step") + " in the median, at most " +
         std::to_string(statistic(result, SURE_STATISTIC_MAX_STEPS)) + ", at up to " +
         std::to_string(statistic(result, SURE_STATISTIC_HIGHEST_PRECISION)) + " bits.\n";
}

std::string counted(uint64_t count, const std::string& noun) {
  return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

std::string table_of_roots(const sure_result* result) {
  const std::vector<std::string> names =
      input_names(make<sure_circuit>(sure_result_circuit, result).get(), SURE_VARIABLES);
  std::vector<Row> rows;
  for (uint64_t k = 0; k < get<uint64_t>(sure_result_root_count, result); ++k) {
    const Owned<sure_enclosure> root = make<sure_enclosure>(sure_result_root, result, k);
    for (size_t i = 0; i < names.size(); ++i) {
      const char* re = nullptr;
      const char* im = nullptr;
      const char* radius = nullptr;
      call(sure_enclosure_strings, root.get(), i, &re, &im, &radius);
      rows.push_back(
          {i == 0 ? std::to_string(k + 1) : "", i == 0 ? kind_of(root.get()) : "", names[i], re, im, radius});
    }
  }
  if (rows.empty()) return "";
  align_points(rows, 3);
  align_points(rows, 4);
  rows.insert(rows.begin(), {"root", "kind", "", "real part", "imaginary part", "radius"});
  return laid_out(rows) + "\n";
}

std::string report_on_herds(const sure_result* result) {
  const size_t dimension = input_names(make<sure_circuit>(sure_result_circuit, result).get(), SURE_VARIABLES).size();
  std::string text;
  for (uint64_t root = 0; root < get<uint64_t>(sure_result_root_count, result); ++root) {
    std::map<std::string, uint64_t> herds;
    for (uint64_t k = 0; k < get<uint64_t>(sure_result_herd_count, result, root); ++k)
      ++herds[herd_of(result, root, k, dimension)];
    for (const auto& [shape, count] : herds)
      text += "  root " + std::to_string(root + 1) + ": " + counted(count, "herd") + " of " + shape + "\n";
  }
  return text.empty() ? "" : "Numerical, and not proved:\n" + text + "\n";
}

std::string summary_of(const sure_result* result) {
  const auto roots = get<uint64_t>(sure_result_root_count, result);
  int32_t complete = 0;
  const char* argument = nullptr;
  call(sure_result_is_complete, result, &complete, &argument);
  if (std::string(argument) == "constant equation")
    return "Proved: there is no solution, since an equation is a constant other than zero.\n";
  if (std::string(argument) == "inconsistent")
    return "Proved: there is no solution, since a linear combination of the equations is 1.\n";
  const Owned<sure_circuit> circuit = make<sure_circuit>(sure_result_circuit, result);
  const bool is_overdetermined =
      get<uint64_t>(sure_circuit_equation_count, circuit.get()) > input_names(circuit.get(), SURE_VARIABLES).size();
  char* number = nullptr;
  const char* name = nullptr;
  if (sure_result_root_bound(result, &number, &name, nullptr) == SURE_ERROR_ARGUMENT) {
    return proved_roots(result, roots) + "Not proved: that there is no other solution.\n" + unproved_groups(result) +
           paths_followed(result);
  }
  if (number == nullptr) throw Failure(kCouldNotFinish, "out of memory");
  const std::string count = Owned<char>(number).get();
  const std::string bound = (std::string(name) == "bezout" ? "Bezout number is " : "mixed volume is ") + count + ".";
  std::string text = proved_roots(result, roots);
  if (is_overdetermined) {
    text += complete != 0
                ? "Proved: there is no other solution, since the other roots of a square system miss an equation.\n"
                : "Not proved: that there is no other solution.\n";
  } else if (std::string(argument) == "cleared system") {
    text += "Proved: there is no other solution, since a denominator is zero at each other root of the numerators.\n";
  } else if (std::string(argument) == "roots at infinity") {
    text +=
        "Proved: there is no other solution, since isolated roots at infinity take the rest of the Bezout number.\n";
  } else if (complete != 0) {
    text += "Proved: there is no other solution, since the " + bound + "\n";
  } else {
    text += "Not proved: that there is no other solution." + (count != "0" ? " The " + bound : "") + "\n";
  }
  return text + unproved_groups(result) + paths_followed(result);
}

std::string summary_in_polydisc(const sure_result* result, bool is_brief) {
  int32_t complete = 0;
  const char* argument = nullptr;
  call(sure_result_is_complete, result, &complete, &argument);
  std::string text = proved_roots(result, get<uint64_t>(sure_result_root_count, result));
  if (complete != 0) {
    const std::string name = argument;
    return text + "Proved: the polydisc holds no other solution, " +
           (name == "argument principle" ? "by the argument principle"
            : name == "subdivision"
                ? "by exclusion tests on " + counted(statistic(result, SURE_STATISTIC_CELLS), "cell")
                : "since all roots of the numerators are known") +
           ".\n";
  }
  const auto regions = get<uint64_t>(sure_result_open_count, result);
  text += "Not proved: that the polydisc holds no other solution. Any other is in " + counted(regions, "open region") +
          (is_brief ? ".\n" : ":\n");
  const std::vector<std::string> names =
      input_names(make<sure_circuit>(sure_result_circuit, result).get(), SURE_VARIABLES);
  std::vector<Row> rows{{"region", "reason", "", "real part", "imaginary part", "radius"}};
  for (uint64_t k = 0; k < regions; ++k) {
    const std::string reason = get<const char*>(sure_result_open_reason, result, k);
    for (size_t i = 0; i < names.size(); ++i) {
      std::array<const char*, 3> disc{};
      call(sure_result_open_strings, result, k, i, disc.data(), &disc[1], &disc[2]);
      rows.push_back({i == 0 ? std::to_string(k + 1) : "", i == 0 ? reason : "", names[i], disc[0], disc[1], disc[2]});
    }
  }
  return is_brief ? text : text + laid_out(rows);
}

std::string report_on_points(const sure_result* result) {
  std::string text;
  const uint64_t points = statistic(result, SURE_STATISTIC_POINTS);
  for (uint64_t k = 0; k < points; ++k) {
    uint64_t root = 0;
    const char* outcome = nullptr;
    call(sure_result_point, result, k, &root, &outcome);
    if (std::string(outcome) == "root") continue;
    text += "Point " + std::to_string(k + 1) +
            (root == SURE_NO_ROOT ? " could not be proved (" + std::string(outcome) + ").\n"
                                  : " is a duplicate of root " + std::to_string(root + 1) + ".\n");
  }
  return text + "Read " + counted(points, "point") + ".\n";
}

}  // namespace cli
