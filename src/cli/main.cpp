#include <cstdio>
#include <nlohmann/json.hpp>

#include "cli/api.hpp"
#include "cli/arguments.hpp"
#include "cli/report.hpp"
#include "cli/terminal.hpp"

namespace cli {
namespace {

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
  call(sure_options_set_method, options, arguments.method);
  call(sure_options_set_simd, options, arguments.simd);
  return owned;
}

/// Runs `action`, and names the flag or file that a failure is about.
template <class Action>
auto about(const std::string& subject, Action action) {
  try {
    return action();
  } catch (const Failure& failure) {
    throw Failure(failure.exit_status, (subject == "-" ? "<stdin>" : subject) + ": " + failure.what());
  }
}

/// Runs the second output even if the first fails, so that a closed pipe does not lose the result.
template <class First, class Second>
void both(First first, Second second) {
  try {
    first();
  } catch (const Failure&) {
    second();
    throw;
  }
  second();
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

Owned<sure_circuit> circuit_of(const Arguments& arguments) {
  Owned<sure_circuit> circuit = make<sure_circuit>(sure_circuit_read, arguments.file.c_str(), arguments.format);
  if (arguments.at.empty()) {
    if (input_names(circuit.get(), SURE_PARAMETERS).empty()) return circuit;
    throw Failure(kBadInput, arguments.file + ": the system has parameters; give their values with --at");
  }
  return about("--at", [&] {
    const std::vector<std::string> values = split(arguments.at, ',');
    std::vector<const char*> texts;
    texts.reserve(values.size());
    for (const std::string& value : values) texts.push_back(value.c_str());
    const Owned<sure_points> point = make<sure_points>(sure_points_new, texts.size());
    call(sure_points_append_strings, point.get(), texts.data(), texts.size());
    return make<sure_circuit>(sure_circuit_substitute, circuit.get(), point.get(), uint64_t{0});
  });
}

void write_certificate(const sure_certificate* certificate, const std::string& path) {
  const Uninterrupted until_written;
  call(sure_certificate_write, certificate, path.c_str());
}

int find_roots(const Arguments& arguments, sure_options* options) {
  const Owned<sure_circuit> circuit = circuit_of(arguments);
  Owned<sure_points> points;
  if (arguments.command == "certify")
    points = make<sure_points>(sure_points_read, circuit.get(), SURE_VARIABLES, arguments.points.c_str());
  const Owned<sure_result> owned = about(arguments.file, [&] {
    const ProgressBar bar(options, !arguments.quiet);
    return points ? make<sure_result>(sure_certify, circuit.get(), points.get(), options)
                  : make<sure_result>(sure_solve, circuit.get(), options);
  });
  const sure_result* const result = owned.get();

  const auto print_result = [&] {
    if (arguments.json) return print(make<char>(sure_result_to_json, result).get());
    if (!arguments.quiet) print(table_of_roots(result) + (points ? report_on_points(result) : ""));
    print(summary_of(result));
  };
  both(print_result, [&] {
    if (!arguments.certificate.empty())
      write_certificate(make<sure_certificate>(sure_certificate_from_result, result).get(), arguments.certificate);
  });
  int32_t complete = 0;
  call(sure_result_is_complete, result, &complete, nullptr);
  return complete != 0 ? kProved : kPartlyProved;
}

int verify(const Arguments& arguments, sure_options* options) {
  const Owned<sure_certificate> certificate = make<sure_certificate>(sure_certificate_read, arguments.file.c_str());
  int32_t holds = 0;
  const std::string report = [&] {
    const ProgressBar bar(options, !arguments.quiet);
    return std::string(make<char>(sure_certificate_verify, certificate.get(), options, &holds).get());
  }();
  if (arguments.json) {
    const nlohmann::ordered_json verdict{
        {"format", "surepath-verification"}, {"version", 1}, {"holds", holds != 0}, {"report", report}};
    print(verdict.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace) + "\n");
  } else {
    print((holds != 0 ? "The certificate holds: " : "The certificate is refused: ") + report + ".\n");
  }
  return holds != 0 ? kProved : kPartlyProved;
}

int run(int count, char** words) {
  install_signal_handlers();
  const std::optional<Arguments> arguments = parse_arguments(count, words);
  if (!arguments) return kProved;
  const Owned<sure_options> options = options_of(*arguments);
  return arguments->command == "verify" ? verify(*arguments, options.get()) : find_roots(*arguments, options.get());
}

}  // namespace
}  // namespace cli

int main(int count, char** words) {
  try {
    return cli::run(count, words);
  } catch (const cli::Failure& failure) {
    std::fprintf(stderr, "surepath: %s\n", failure.what());
    return failure.exit_status;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "surepath: could not finish: %s\n", error.what());
    return cli::kCouldNotFinish;
  }
}
