#include "format/checkpoint.hpp"

#include <algorithm>
#include <charconv>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "format/recipe_reader.hpp"
#include "format/result_writer.hpp"
#include "format/system_writer.hpp"

namespace sure {
namespace {

constexpr std::string_view kCheckpointStart = R"({"format": "surepath-checkpoint")";

const char* name_of_method(Method method) {
  return method == Method::tube      ? "tube"
         : method == Method::hermite ? "hermite"
         : method == Method::tangent ? "tangent"
                                     : "no-predictor";
}

/// Those that change where a path ends, or how it is numbered.
std::string json_settings(const Settings& settings) {
  std::array<char, 32> effort{};
  std::to_chars(effort.begin(), effort.end() - 1, settings.tracking.effort);
  return JsonObject()
      .add_string("seed", std::to_string(settings.seed))
      .add_string("prove", settings.prove_paths ? "paths" : "roots")
      .add_string("sample", std::to_string(settings.sample))
      .add_string("method", name_of_method(settings.tracking.method))
      .add_string("effort", effort.data())
      .add_string("max-precision", std::to_string(settings.ladder().max_bits))
      .add_string("projective", settings.tracking.projective ? "yes" : "no")
      .finish();
}

std::optional<TotalDegreeRecipe> other_start(const JsonValue& theirs, const JsonValue& ours) {
  if (theirs == ours) return std::nullopt;
  if (!theirs.has("degrees") || !ours.has("degrees") || theirs["degrees"] != ours["degrees"]) refuse_other_start();
  TotalDegreeRecipe recipe = read_recipe(theirs, read_scaling(theirs, ours["degrees"].items().size()));
  if (std::ranges::any_of(recipe.gammas, &Exact::is_zero)) refuse_other_start();
  return recipe;
}

}  // namespace

void refuse_other_start() { throw Error(ErrorKind::argument, "this checkpoint is of another start system"); }

std::string write_checkpoint_header(const System& system, const Settings& settings, Shard shard,
                                    const std::optional<Recipe>& recipe) {
  return JsonObject()
             .add_string("format", "surepath-checkpoint")
             .add_count("version", kCheckpointVersion)
             .add_count("shard", shard.index)
             .add_count("shards", shard.count)
             .add("options", json_settings(settings))
             .add_string("system", write_system(system))
             .add("homotopy", recipe ? json_homotopy(*recipe) : "null")
             .finish() +
         "\n";
}

StoredJob compare_checkpoint_headers(const std::string& stored, const std::string& own) {
  const auto refuse = [](const std::string& cause) { throw Error(ErrorKind::argument, cause); };
  if (!stored.starts_with(kCheckpointStart)) refuse("this is not a checkpoint");
  const JsonValue theirs = JsonValue::parse(stored);
  const JsonValue ours = JsonValue::parse(own);
  if (theirs["version"].integer(1, 1'000'000) > kCheckpointVersion) refuse("this checkpoint needs a later release");
  if (theirs["system"] != ours["system"]) refuse("this checkpoint is of another system");
  for (const std::string& key : ours["options"].keys()) {
    const std::string then = theirs["options"][key].string();
    const std::string now = ours["options"][key].string();
    if (then == now) continue;
    refuse(std::string("this checkpoint has the option ")
               .append(key)
               .append(" = ")
               .append(then)
               .append(", and this job has ")
               .append(now));
  }
  const long count = theirs["shards"].integer(1, kMaxPaths);
  return {{static_cast<uint64_t>(theirs["shard"].integer(0, count - 1)), static_cast<uint64_t>(count)},
          other_start(theirs["homotopy"], ours["homotopy"])};
}

}  // namespace sure
