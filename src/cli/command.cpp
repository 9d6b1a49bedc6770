#include "cli/command.hpp"

#include <cstdio>
#include <nlohmann/json.hpp>
#include <utility>

#include "cli/exact_report.hpp"
#include "cli/family_report.hpp"
#include "cli/jobs.hpp"
#include "cli/report.hpp"
#include "cli/terminal.hpp"

namespace cli {
namespace {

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

std::string report_on(const sure_result* result, const sure_circuit* circuit, const Arguments& arguments) {
  const std::vector<std::string> parameters = input_names(circuit, SURE_PARAMETERS);
  if (arguments.command == "track") return report_on_track(result, parameters, arguments.quiet);
  if (arguments.command == "sweep") return report_on_sweep(result, parameters, arguments.quiet);
  if (arguments.command == "monodromy") return report_on_monodromy(result, parameters, arguments.quiet);
  if (!arguments.disk.empty())
    return (arguments.quiet ? "" : table_of_roots(result)) + summary_in_polydisc(result, arguments.quiet);
  const std::string exact =
      arguments.exact ? report_on_exact(result, arguments.signs, arguments.univariate, arguments.quiet) : "";
  if (arguments.quiet) return exact + summary_of(result);
  if (arguments.exact) return table_of_roots(result) + exact + summary_of(result);
  return table_of_roots(result) +
         (arguments.command == "certify" ? report_on_points(result) : report_on_herds(result)) + summary_of(result);
}

void print_result(const sure_result* result, const sure_circuit* circuit, Arguments arguments) {
  if (arguments.json) return print(make<char>(sure_result_to_json, result).get());
  if (arguments.solutions != "-" && arguments.algebra < 0) return print(report_on(result, circuit, arguments));
  print((arguments.algebra >= 0 ? make<char>(sure_result_to_algebra, result, arguments.algebra)
                                : make<char>(sure_result_to_solutions, result, arguments.layout))
            .get());
  // The list does not say what is proved, so the summary goes beside it.
  if (!std::exchange(arguments.quiet, true)) std::fputs(report_on(result, circuit, arguments).c_str(), stderr);
}

int find_roots(const Arguments& arguments, sure_options* options) {
  const Owned<sure_circuit> circuit = make<sure_circuit>(sure_circuit_read, arguments.file.c_str(), arguments.format);
  for (uint64_t k = 0; k < get<uint64_t>(sure_circuit_warning_count, circuit.get()); ++k)
    std::fprintf(stderr, "surepath: warning: %s\n", get<const char*>(sure_circuit_warning, circuit.get(), k));
  const Owned<sure_result> owned = run_job(arguments, circuit.get(), options);
  const sure_result* const result = owned.get();
  const auto write_certificate = [&] {
    if (arguments.certificate.empty()) return;
    const Owned<sure_certificate> certificate = make<sure_certificate>(sure_certificate_from_result, result);
    const Uninterrupted until_written(arguments.certificate);
    call(sure_certificate_write, certificate.get(), arguments.certificate.c_str());
  };
  const auto write_plot = [&] {
    const Uninterrupted until_written(arguments.plot);
    if (!arguments.plot.empty()) call(sure_result_write_svg, result, arguments.plot.c_str());
  };
  const auto write_solutions = [&] {
    if (arguments.solutions.empty() || arguments.solutions == "-") return;
    const Uninterrupted until_written(arguments.solutions);
    call(sure_result_write_solutions, result, arguments.layout, arguments.solutions.c_str());
  };
  both([&] { both([&] { print_result(result, circuit.get(), arguments); }, write_solutions); },
       [&] { both(write_certificate, write_plot); });
  return is_complete(result) ? kProved : kPartlyProved;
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

}  // namespace

int run(const Arguments& arguments) {
  const Owned<sure_options> options = options_of(arguments);
  return arguments.command == "verify" ? verify(arguments, options.get()) : find_roots(arguments, options.get());
}

int reporting_failure(const std::function<int()>& action) {
  try {
    return action();
  } catch (const Failure& failure) {
    std::fprintf(stderr, "surepath: %s\n", failure.what());
    return failure.exit_status;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "surepath: could not finish: %s\n", error.what());
    return kCouldNotFinish;
  }
}

}  // namespace cli
