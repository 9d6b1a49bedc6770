#include "cli/jobs.hpp"

#include <algorithm>

#include "cli/exact_report.hpp"
#include "cli/stages.hpp"
#include "cli/terminal.hpp"

namespace cli {
namespace {

/// Runs `action`, and names the flag or file that a failure is about.
template <class Action>
auto about(const std::string& subject, Action action) {
  try {
    return action();
  } catch (const Failure& failure) {
    throw Failure(failure.exit_status, (subject == "-" ? "<stdin>" : subject) + ": " + failure.what());
  }
}

std::vector<std::string> split(const std::string& text, char separator) {
  std::vector<std::string> pieces(1);
  for (const char c : text) {
    if (c == separator) {
      pieces.emplace_back();
    } else {
      pieces.back() += c;
    }
  }
  return pieces;
}

/// Values of the parameters: commas within a point and semicolons between points. With one parameter, commas do both.
/// Null if the flag was not given.
Owned<sure_points> parameter_points(const std::string& flag, std::string text, const sure_circuit* circuit) {
  if (text.empty()) return nullptr;
  return about(flag, [&] {
    const size_t parameters = input_names(circuit, SURE_PARAMETERS).size();
    if (parameters == 0)
      throw Failure(kBadInput, "the system has no parameter; declare one with a line such as 'parameters t'");
    if (parameters == 1) std::replace(text.begin(), text.end(), ',', ';');
    Owned<sure_points> points = make<sure_points>(sure_points_new, parameters);
    for (const std::string& point : split(text, ';')) {
      const std::vector<std::string> values = split(point, ',');
      if (values.size() != parameters) {
        throw Failure(kBadInput, "'" + point + "' must have " + std::to_string(parameters) +
                                     " values, with ',' between them and ';' between points");
      }
      std::vector<const char*> texts;
      texts.reserve(values.size());
      for (const std::string& value : values) texts.push_back(value.c_str());
      about("'" + point + "'", [&] { call(sure_points_append_strings, points.get(), texts.data(), texts.size()); });
    }
    return points;
  });
}

/// One number for all variables, or one for each.
Owned<sure_points> point_for_variables(const std::string& flag, const std::string& text, const sure_circuit* circuit) {
  return about(flag, [&] {
    const size_t variables = input_names(circuit, SURE_VARIABLES).size();
    if (variables == 0) throw Failure(kBadInput, "the system has no variable");
    const std::vector<std::string> values = split(text, ',');
    if (values.size() != 1 && values.size() != variables)
      throw Failure(kBadInput, "expected one number, or one for each variable");
    std::vector<const char*> texts(variables);
    for (size_t j = 0; j < variables; ++j) texts[j] = values[j % values.size()].c_str();
    Owned<sure_points> point = make<sure_points>(sure_points_new, variables);
    call(sure_points_append_strings, point.get(), texts.data(), texts.size());
    return point;
  });
}

Owned<sure_points> points_in(const std::string& path, const sure_circuit* circuit, sure_role role) {
  return path.empty() ? nullptr : make<sure_points>(sure_points_read, circuit, role, path.c_str());
}

void choose_braid(const std::string& name, const sure_circuit* circuit, sure_options* options) {
  const std::vector<std::string> names = input_names(circuit, SURE_VARIABLES);
  const auto found = std::find(names.begin(), names.end(), name);
  if (found == names.end()) throw Failure(kBadInput, "--braid: '" + name + "' is not a variable");
  call(sure_options_set_braid, options, static_cast<sure_braid>(found - names.begin()));
}

/// Read before the job, so that a slip costs no time. Null if there are none.
Owned<sure_circuit> sign_questions(const std::vector<std::string>& polynomials, const sure_circuit* circuit) {
  if (polynomials.empty()) return nullptr;
  const auto parse = [](const std::string& text) {
    return make<sure_circuit>(sure_circuit_parse_bytes, text.data(), text.size(), SURE_FORMAT_PLAIN);
  };
  const std::vector<std::string> variables = input_names(circuit, SURE_VARIABLES);
  std::string all;
  for (const std::string& polynomial : polynomials) {
    about("--sign '" + polynomial + "'", [&] {
      const Owned<sure_circuit> one = parse(polynomial);
      if (get<uint64_t>(sure_circuit_equation_count, one.get()) != 1 || polynomial.find('\n') != std::string::npos)
        throw Failure(kBadInput, "expected one polynomial on one line");
      for (const std::string& name : input_names(one.get(), SURE_VARIABLES)) {
        if (std::find(variables.begin(), variables.end(), name) == variables.end())
          throw Failure(kBadInput, "'" + name + "' is not a variable of the system");
      }
    });
    all += polynomial + "\n";
  }
  return parse(all);
}

Owned<sure_result> solve_exactly(const sure_circuit* system, const sure_circuit* questions, bool univariate,
                                 const sure_options* options) {
  Owned<sure_result> result = make<sure_result>(sure_solve_exactly, system, options);
  if (!is_exact(result.get())) return result;
  if (univariate) result = make<sure_result>(sure_result_with_univariate, result.get(), options);
  if (questions != nullptr) result = make<sure_result>(sure_result_with_signs, result.get(), questions, options);
  return result;
}

/// Null if the circuit has no parameter.
Owned<sure_circuit> with_values(const sure_circuit* circuit, const sure_points* at) {
  if (at != nullptr) return make<sure_circuit>(sure_circuit_substitute, circuit, at, uint64_t{0});
  if (input_names(circuit, SURE_PARAMETERS).empty()) return nullptr;
  throw Failure(kBadInput, "the system has parameters; give their values with --at");
}

}  // namespace

Owned<sure_job> job_of(const Arguments& arguments, const sure_circuit* circuit, const sure_options* options) {
  const Owned<sure_points> at = parameter_points("--at", arguments.at, circuit);
  return about(arguments.file, [&] {
    const Owned<sure_circuit> fixed = with_values(circuit, at.get());
    return make<sure_job>(sure_job_new, at ? fixed.get() : circuit, arguments.shard, arguments.shards, options);
  });
}

Owned<sure_options> options_of(const Arguments& arguments) {
  Owned<sure_options> owned = make<sure_options>(sure_options_new);
  sure_options* const options = owned.get();
  call(sure_options_set_seed, options, arguments.seed);
  call(sure_options_set_threads, options, arguments.threads);
  if (arguments.digits) call(sure_options_set_digits, options, *arguments.digits);
  call(sure_options_set_max_precision, options, arguments.max_precision);
  call(sure_options_set_effort, options, arguments.effort);
  call(sure_options_set_prove_paths, options, arguments.prove_paths ? 1 : 0);
  call(sure_options_set_keep_tubes, options, arguments.certificate.empty() ? 0 : 1);
  call(sure_options_set_sample, options, arguments.sample);
  call(sure_options_set_start, options, arguments.start);
  call(sure_options_set_method, options, arguments.method);
  call(sure_options_set_simd, options, arguments.simd);
  call(sure_options_set_idle_loops, options, arguments.idle_loops);
  if (arguments.no_braid) call(sure_options_set_braid, options, SURE_BRAID_NONE);
  return owned;
}

Owned<sure_result> run_job(const Arguments& arguments, const sure_circuit* circuit, sure_options* options) {
  const std::string& command = arguments.command;
  if (!arguments.braid.empty()) choose_braid(arguments.braid, circuit, options);
  const Owned<sure_points> at = parameter_points("--at", arguments.at, circuit);
  const Owned<sure_points> along = parameter_points("--along", arguments.along, circuit);
  const Owned<sure_points> circle = parameter_points("--circle", arguments.circle, circuit);
  const Owned<sure_points> points = points_in(arguments.points, circuit, SURE_VARIABLES);
  const Owned<sure_points> values = points_in(arguments.values, circuit, SURE_PARAMETERS);
  const Owned<sure_circuit> questions = sign_questions(arguments.signs, circuit);
  const bool has_disk = !arguments.disk.empty();
  const Owned<sure_points> radii = has_disk ? point_for_variables("--disk", arguments.disk, circuit) : nullptr;
  const Owned<sure_points> center = has_disk ? point_for_variables("--center", arguments.center, circuit) : nullptr;
  if (at && get<uint64_t>(sure_points_count, at.get()) != 1)
    throw Failure(kBadInput, "--at: expected one value for each parameter");

  if (arguments.is_staged()) {
    const ProgressBar bar(options, !arguments.quiet && !arguments.stream);
    return solve_in_stages(arguments, job_of(arguments, circuit, options).get());
  }
  return about(arguments.file, [&] {
    const ProgressBar bar(options, !arguments.quiet);
    if (circle) return make<sure_result>(sure_track_circle, circuit, circle.get(), points.get(), options);
    if (command == "track") return make<sure_result>(sure_track, circuit, along.get(), points.get(), options);
    if (command == "sweep")
      return make<sure_result>(sure_sweep, circuit, values.get(), at.get(), points.get(), options);
    if (command == "monodromy") return make<sure_result>(sure_monodromy, circuit, at.get(), points.get(), options);

    const Owned<sure_circuit> fixed = with_values(circuit, at.get());
    const sure_circuit* const system = at ? fixed.get() : circuit;
    if (has_disk)
      return make<sure_result>(sure_solve_in_polydisc, system, center.get(), radii.get(), uint64_t{0}, options);
    if (arguments.exact) return solve_exactly(system, questions.get(), arguments.univariate, options);
    return points ? make<sure_result>(sure_certify, system, points.get(), options)
                  : make<sure_result>(sure_solve, system, options);
  });
}

}  // namespace cli
