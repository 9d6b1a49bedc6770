#include "cli/arguments.hpp"

#include <CLI/CLI.hpp>
#include <charconv>
#include <filesystem>
#include <map>

#include "cli/api.hpp"

namespace cli {
namespace {

/// Takes decimal digits only; left alone, CLI11 would wrap "-1" around and read "010" as octal.
CLI::Validator whole_number(bool allow_zero = true) {
  return {[allow_zero](std::string& text) -> std::string {
            const bool is_digits = !text.empty() && text.find_first_not_of("0123456789") == std::string::npos;
            if (is_digits) text.erase(0, std::min(text.find_first_not_of('0'), text.size() - 1));
            if (!is_digits || (!allow_zero && text == "0"))
              return allow_zero ? "expected a whole number" : "expected a whole number above 0";
            return text.size() < 20 || (text.size() == 20 && text <= "18446744073709551615")
                       ? ""
                       : "the number is too large";
          },
          ""};
}

template <class T>
void add_choice(CLI::App& command, const std::string& flag, T& target,
                const std::vector<std::pair<std::string, T>>& choices, const std::string& help) {
  std::vector<std::string> names;
  std::string listed;
  for (const auto& choice : choices) {
    names.push_back(choice.first);
    listed += (listed.empty() ? "" : "|") + choice.first;
  }
  const auto choose = [&target, choices](const std::string& name) {
    target = std::map(choices.begin(), choices.end()).at(name);
  };
  command.add_option_function<std::string>(flag, choose, help)
      ->check(CLI::IsMember(names).description(""))
      ->type_name(listed);
}

CLI::App& add_command(CLI::App& app, Arguments& arguments, const std::string& name, const std::string& help) {
  CLI::App& command = *app.add_subcommand(name, help);
  command.callback([&arguments, name] { arguments.command = name; });
  command.add_flag("--json", arguments.json, "Print one JSON object");
  command.add_flag("-q,--quiet", arguments.quiet, "Print no table and no progress bar");
  command.add_option("--threads", arguments.threads, "Number of threads (default: one for each core)")
      ->transform(whole_number())
      ->type_name("N");
  command.add_option("--seed", arguments.seed, "Seed of the random choices (default: 1)")
      ->transform(whole_number())
      ->type_name("N");
  return command;
}

CLI::App& add_job(CLI::App& app, Arguments& arguments, const std::string& name, const std::string& help) {
  CLI::App& command = add_command(app, arguments, name, help);
  command.add_option("FILE", arguments.file, "The system; - is the standard input")->required()->type_name("");
  add_choice<int32_t>(command, "--format", arguments.format,
                      {{"auto", SURE_FORMAT_DETECT},
                       {"plain", SURE_FORMAT_PLAIN},
                       {"phcpack", SURE_FORMAT_PHCPACK},
                       {"msolve", SURE_FORMAT_MSOLVE},
                       {"bertini", SURE_FORMAT_BERTINI}},
                      "The format of FILE (default: by its content)");
  command.add_option("--digits", arguments.digits, "At least this many correct digits (default: 8)")
      ->transform(whole_number(false))
      ->type_name("D");
  command
      .add_option("--max-precision", arguments.max_precision,
                  "The highest working precision (default: 4096, or what --digits needs)")
      ->transform(whole_number(false))
      ->type_name("BITS");
  command.add_option("--certificate", arguments.certificate, "Write a certificate for 'verify'")->type_name("OUT");
  command.add_option("--plot", arguments.plot, "Write a picture")->type_name("OUT.svg");
  add_choice<int32_t>(command, "--simd", arguments.simd,
                      {{"best", SURE_SIMD_BEST},
                       {"portable", SURE_SIMD_PORTABLE},
                       {"avx2", SURE_SIMD_AVX2},
                       {"avx512", SURE_SIMD_AVX512},
                       {"neon", SURE_SIMD_NEON}},
                      "The instruction set (default: best)");
  return command;
}

void add_solution_options(CLI::App& command, Arguments& arguments) {
  command
      .add_option("--solutions", arguments.solutions, "Write the roots for other programs; - is the standard output")
      ->type_name("OUT");
  add_choice<int32_t>(command, "--layout", arguments.layout,
                      {{"csv", SURE_LAYOUT_CSV}, {"phcpack", SURE_LAYOUT_PHCPACK}, {"bertini", SURE_LAYOUT_BERTINI}},
                      "The layout of --solutions (default: by its name)");
  command.get_option("--layout")->needs("--solutions");
}

void add_exact_options(CLI::App& command, Arguments& arguments) {
  command.add_flag("--exact", arguments.exact, "Find the roots as algebraic numbers too");
  command.add_flag("--univariate", arguments.univariate, "With --exact: each variable as a polynomial in u");
  command.add_option("--sign", arguments.signs, "With --exact: decide its sign at each root; may be repeated")
      ->allow_extra_args(false)
      ->type_name("POLYNOMIAL");
  add_choice<int32_t>(command, "--algebra", arguments.algebra,
                      {{"singular", SURE_ALGEBRA_SINGULAR}, {"gp", SURE_ALGEBRA_GP}, {"sage", SURE_ALGEBRA_SAGE}},
                      "With --exact: print the roots for that algebra system");
  for (const char* flag : {"--univariate", "--sign", "--algebra"}) command.get_option(flag)->needs("--exact");
  command.get_option("--algebra")->excludes("--json");
}

void add_disk_options(CLI::App& command, Arguments& arguments) {
  const auto is_given = [](const std::string& text) { return text.empty() ? "expected a number" : ""; };
  CLI::Option* const disk = command.add_option("--disk", arguments.disk,
                                               "Find the roots in a polydisc: one radius, or one for each variable");
  disk->check(is_given)->type_name("R");
  for (const char* flag : {"--exact", "--sample", "--checkpoint", "--stream"}) disk->excludes(flag);
  command
      .add_option("--center", arguments.center,
                  "The centre of --disk: one number, or one for each variable (default: 0)")
      ->check(is_given)
      ->needs(disk)
      ->type_name("C");
}

sure_layout layout_by_name(const std::string& path) {
  if (path == "-" || path.ends_with(".csv")) return SURE_LAYOUT_CSV;
  if (path.ends_with(".phc") || path.ends_with(".sols")) return SURE_LAYOUT_PHCPACK;
  if (path.ends_with(".bertini") || path.ends_with("_solutions")) return SURE_LAYOUT_BERTINI;
  throw Failure(kBadInput, "--solutions: the name '" + path + "' implies no layout; add --layout csv|phcpack|bertini");
}

/// An output must replace neither the problem nor another output. New solutions may replace the points, though.
void refuse_overwriting(const Arguments& arguments) {
  std::map<std::filesystem::path, std::string> users;
  const auto use = [&](const std::string& path, const std::string& user, bool writes) {
    std::error_code failure;
    if (path.empty() || path == "-" || std::filesystem::is_other(path, failure)) return;
    const std::filesystem::path file =
        std::filesystem::weakly_canonical(std::filesystem::absolute(path, failure), failure);
    if (failure) return;
    if (const auto [first, is_new] = users.emplace(file, user); writes && !is_new)
      throw Failure(kBadInput, user + ": '" + path + "' is " + first->second + " too; choose another name");
  };
  use(arguments.file, "FILE", false);
  use(arguments.values, "VALUES", false);
  use(arguments.solutions, "--solutions", true);
  use(arguments.points, "POINTS", false);
  use(arguments.certificate, "--certificate", true);
  use(arguments.plot, "--plot", true);
}

void add_tracking_options(CLI::App& command, Arguments& arguments) {
  add_choice<int32_t>(command, "--method", arguments.method,
                      {{"tube", SURE_METHOD_TUBE},
                       {"no-predictor", SURE_METHOD_NO_PREDICTOR},
                       {"tangent", SURE_METHOD_TANGENT},
                       {"hermite", SURE_METHOD_HERMITE}},
                      "The tracker of proved paths (default: tube)");
  command.add_option("--effort", arguments.effort, "Multiply the work allowed before a path is given up (default: 1)")
      ->type_name("FACTOR");
}

void add_parameter_values(CLI::App& command, Arguments& arguments,
                          const std::string& help = "Values of the parameters") {
  command.add_option("--at", arguments.at, help + ", with commas between the parameters")->type_name("VALUES");
}

void add_braid_options(CLI::App& command, Arguments& arguments) {
  CLI::Option* const braid =
      command.add_option("--braid", arguments.braid, "The variable whose braid is wanted (default: the only one)");
  command.add_flag("--no-braid", arguments.no_braid, "Find no braid")->excludes(braid->type_name("NAME"));
}

CLI::App& add_family_job(CLI::App& app, Arguments& arguments, const std::string& name, const std::string& help) {
  CLI::App& command = add_job(app, arguments, name, help);
  command.add_option("--from", arguments.points, "Begin with the roots near these points, not with all")
      ->type_name("POINTS");
  add_tracking_options(command, arguments);
  return command;
}

CLI::App& add_solving_job(CLI::App& app, Arguments& arguments, const std::string& name, const std::string& help) {
  CLI::App& solve = add_job(app, arguments, name, help);
  add_choice<bool>(solve, "--prove", arguments.prove_paths, {{"roots", false}, {"paths", true}},
                   "Prove the roots and their number (default), or every step of every path too");
  add_choice<int32_t>(
      solve, "--start", arguments.start,
      {{"auto", SURE_START_AUTO}, {"total-degree", SURE_START_TOTAL_DEGREE}, {"polyhedral", SURE_START_POLYHEDRAL}},
      "The start system (default: the cheaper one)");
  solve.add_option("--sample", arguments.sample, "Follow only K random paths")
      ->transform(whole_number(false))
      ->type_name("K");
  add_tracking_options(solve, arguments);
  add_parameter_values(solve, arguments);
  add_solution_options(solve, arguments);
  return solve;
}

void add_stage_options(CLI::App& solve, Arguments& arguments) {
  const auto choose_shard = [&arguments](const std::string& text) {
    const char* const end = text.data() + text.size();
    const char* const slash = std::from_chars(text.data(), end, arguments.shard).ptr;
    arguments.shards = 0;
    if (slash == end || *slash != '/' || std::from_chars(slash + 1, end, arguments.shards).ptr != end ||
        --arguments.shard >= arguments.shards)
      throw Failure(kBadInput, "--shard: expected I/N with I from 1 to N, such as 1/4, not '" + text + "'");
  };
  solve.add_option("--checkpoint", arguments.checkpoint, "Save each path to this file, and resume from it")
      ->type_name("FILE")
      ->excludes("--exact");
  solve.add_option_function<std::string>("--shard", choose_shard, "Follow only part I of N of the paths, for 'merge'")
      ->type_name("I/N")
      ->needs("--checkpoint");
  solve
      .add_flag("--stream", arguments.stream, "Before the answer, print each root as a line of JSON once it is proved")
      ->excludes("--exact");
}

void add_family_jobs(CLI::App& app, Arguments& arguments) {
  CLI::App& track = add_family_job(app, arguments, "track",
                                   "Follow the roots as the parameters move, with the permutation and braid");
  CLI::Option* const along =
      track.add_option("--along", arguments.along, "The vertices of a polygon; with several parameters, 'a,b;c,d'");
  track.add_option("--circle", arguments.circle, "Once counterclockwise around a circle")
      ->type_name("START,CENTRE")
      ->excludes(along->type_name("P0,P1,..."));
  add_braid_options(track, arguments);
  add_solution_options(track, arguments);

  CLI::App& sweep =
      add_family_job(app, arguments, "sweep", "Solve once, and carry the roots to many values of the parameters");
  sweep.add_option("VALUES", arguments.values, "A CSV file with one row for each value")->required()->type_name("");
  add_parameter_values(sweep, arguments, "The base (default: random)");

  CLI::App& monodromy = add_family_job(app, arguments, "monodromy", "Find the monodromy group of a family");
  add_parameter_values(monodromy, arguments, "A base for random loops");
  monodromy
      .add_option("--loops", arguments.idle_loops, "Stop after N random loops that bring nothing new (default: 12)")
      ->transform(whole_number(false))
      ->type_name("N");
  add_braid_options(monodromy, arguments);
  add_solution_options(monodromy, arguments);
}

}  // namespace

std::optional<Arguments> parse_arguments(int count, char** words) {
  Arguments arguments;
  CLI::App app("Solves polynomial and analytic systems, and proves what it reports.", "surepath");
  app.set_version_flag("--version", std::string("surepath ") + sure_version());
  app.require_subcommand(0, 1);
  app.footer(
      "Exit status: 0 all is proved; 1 what is listed is proved, but not that it is all (verify: a claim fails);\n"
      "2 bad input; 3 could not finish; 130 interrupted.");

  CLI::App& solve = add_solving_job(app, arguments, "solve", "Find the roots of a system, each in a proved box");
  add_exact_options(solve, arguments);
  add_stage_options(solve, arguments);
  add_disk_options(solve, arguments);

  add_solving_job(app, arguments, "merge", "Join the shards of a solve; give it the same flags")
      .add_option("SHARDS", arguments.shard_files, "The checkpoint of each shard")
      ->required()
      ->type_name("");

  CLI::App& certify = add_job(app, arguments, "certify", "Prove another solver's approximate solutions");
  certify
      .add_option("POINTS", arguments.points,
                  "A PHCpack or Bertini solution file, CSV, a list in brackets, or our JSON")
      ->required()
      ->type_name("");
  add_parameter_values(certify, arguments);
  add_solution_options(certify, arguments);

  add_family_jobs(app, arguments);

  add_command(app, arguments, "verify", "Recheck a certificate from scratch")
      .add_option("CERTIFICATE", arguments.file, "A file from --certificate; - is the standard input")
      ->required()
      ->type_name("");

  try {
    app.parse(count, words);
  } catch (const CLI::Success& request) {
    app.exit(request);
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    throw Failure(kBadInput, std::string(error.what()) + "\nTry 'surepath --help'.");
  }
  if (arguments.command.empty()) throw Failure(kBadInput, "a command is needed\n" + app.help());
  if (arguments.command == "track" && arguments.along.empty() && arguments.circle.empty())
    throw Failure(kBadInput, "track needs --along or --circle");
  if (!arguments.disk.empty() && arguments.prove_paths)
    throw Failure(kBadInput, "--prove paths does not go with --disk, whose proof rests on no path");
  if (arguments.solutions == "-" && arguments.json)
    throw Failure(kBadInput, "--json and --solutions - both need the standard output; give --solutions a file");
  if (arguments.solutions == "-" && arguments.algebra >= 0)
    throw Failure(kBadInput, "--algebra and --solutions - both need the standard output; give --solutions a file");
  if (!arguments.solutions.empty() && arguments.layout < 0) arguments.layout = layout_by_name(arguments.solutions);
  refuse_overwriting(arguments);
  return arguments;
}

}  // namespace cli
