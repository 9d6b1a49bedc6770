#include "format/result_writer.hpp"

#include "format/exact_writer.hpp"
#include "format/region_writer.hpp"
#include "format/system_writer.hpp"
#include "format/witness_writer.hpp"
#include "number/decimal.hpp"
#include "solve/exact_result.hpp"

namespace sure {
namespace {

/// A stored tube differs from the proved one by about 2^this of its radius. `verify` proves the stored one anew.
constexpr long kTubeAccuracy = -12;

std::string json_pair(const std::string& re, const std::string& im) {
  return "[" + json_string(re) + ", " + json_string(im) + "]";
}

std::string estimated(const BigFloat& part, const Disc& disc) {
  return to_decimal(part, disc.radius, disc.radius).text;
}

JsonObject start_root(const Root& root) {
  JsonObject object = start_polydisc(root.printed.discs());
  object.add_count("multiplicity", root.printed.multiplicity())
      .add_string("real", name_of(root.printed.real()))
      .add_string("positive", name_of(root.printed.positive()));
  return object;
}

std::string json_herd(const HerdShape& herd) {
  const auto exponent = [&](uint32_t term) {
    return term == 0 ? "null"
                     : json_string(mpq_class(mpq_class(term) / static_cast<unsigned long>(herd.size)).get_str());
  };
  return JsonObject().add_count("size", herd.size).add("exponents", json_list(herd.leading_terms, exponent)).finish();
}

std::string json_root(const Root& root) {
  JsonObject object = start_root(root);
  if (root.herds.empty()) return object.finish();
  const auto center = [](const Disc& disc) {
    return json_pair(estimated(disc.center.re, disc), estimated(disc.center.im, disc));
  };
  JsonObject numerical;
  numerical.add("center", json_list(root.numerical_center, center)).add("herds", json_list(root.herds, json_herd));
  return object.add("numerical", numerical.finish()).finish();
}

std::string json_bare_root(const Root& root) { return start_root(root).finish(); }

std::string json_root_with_witness(const Root& root) {
  JsonObject object = start_root(root);
  if (const Cluster* cluster = root.cluster()) object.add("witness", json_witness(cluster->witness()));
  return object.finish();
}

std::string json_tube(const ChartTube& step) {
  const auto rounded = [](const BigFloat& value, const Tube::Coordinate& coordinate) {
    const BigFloat tolerance = shifted(coordinate.radius, kTubeAccuracy);
    return to_decimal(value, tolerance, tolerance).text;
  };
  const auto curve = [&](const Tube::Coordinate& coordinate) {
    return json_list(coordinate.curve, [&](const BigComplex& c) {
      return json_pair(rounded(c.re, coordinate), rounded(c.im, coordinate));
    });
  };
  const auto radius = [&](const Tube::Coordinate& coordinate) {
    return json_string(rounded(coordinate.radius, coordinate));
  };
  return JsonObject()
      .add_string("from", to_exact_decimal(step.tube.from()))
      .add_string("to", to_exact_decimal(step.tube.to()))
      .add_count("chart", step.chart)
      .add("curve", json_list(step.tube.coordinates(), curve))
      .add("radius", json_list(step.tube.coordinates(), radius))
      .finish();
}

std::string json_recipe(const TotalDegreeRecipe& recipe) {
  const auto operation = [](const RowOperation& row) {
    return JsonObject()
        .add_count("target", row.target)
        .add_count("source", row.source)
        .add("factor", json_complex(row.factor))
        .finish();
  };
  return JsonObject()
      .add_string("kind", "total-degree")
      .add("unknown_scales", json_integers(recipe.scaling.unknowns))
      .add("equation_scales", json_integers(recipe.scaling.equations))
      .add("row_operations", json_list(recipe.row_operations, operation))
      .add("final_scales", json_integers(recipe.rescaling))
      .add("degrees", json_integers(recipe.degrees))
      .add("gammas", json_point(recipe.gammas))
      .add("slopes", json_list(recipe.slopes, [](const mpq_class& slope) { return json_string(slope.get_str()); }))
      .finish();
}

std::string json_recipe(const PolyhedralRecipe& recipe) {
  return JsonObject()
      .add_string("kind", "polyhedral")
      .add("unknown_scales", json_integers(recipe.scaling.unknowns))
      .add("equation_scales", json_integers(recipe.scaling.equations))
      .add_string("start_system", write_system(*recipe.start))
      .finish();
}

std::string json_outcome(const PointOutcome& outcome) {
  JsonObject object;
  object.add_string("status", outcome.name());
  if (outcome.root) object.add_count("root", *outcome.root);
  return object.finish();
}

std::string json_counts(const Result& result) {
  return JsonObject()
      .add_count("distinct", result.roots.size())
      .add_count("with_multiplicity", result.total_multiplicity())
      .add_count("real", result.count(&PrintedBox::real))
      .add_count("positive", result.count(&PrintedBox::positive))
      .finish();
}

std::string json_summary(const PathSummary& paths) {
  return JsonObject()
      .add_count("total", paths.total)
      .add_count("failed", paths.failed)
      .add_count("proved", paths.proved)
      .add_count("steps_median", paths.steps_median)
      .add_count("steps_max", paths.steps_max)
      .add_count("steps_total", paths.steps_total)
      .add_count("near_collisions", paths.near_collisions)
      .add_count("herd_iterations", paths.herd_iterations)
      .add_count("highest_precision", paths.highest_precision)
      .finish();
}

void add_paths(JsonObject& object, const Result& result, bool has_numbered_starts) {
  const auto start_path = [&](const ProvedPath& path) {
    JsonObject fields;
    if (has_numbered_starts) fields.add_string("start", path.start.get_str());
    return fields;
  };
  std::vector<bool> is_reached(result.roots.size());
  const auto to_root = [&](const ProvedPath& path) {
    is_reached[path.root] = true;
    return start_path(path).add_count("root", path.root).add("tubes", json_tubes(path.tubes)).finish();
  };
  const auto to_herd = [&](const ProvedPath& path) {
    return start_path(path).add("tubes", json_tubes(path.tubes)).finish();
  };
  const auto herd = [&](const ProvedHerd& proved) {
    is_reached[proved.root] = true;
    return JsonObject()
        .add_count("root", proved.root)
        .add_count("coordinate", proved.coordinate)
        .add_string("time", to_exact_decimal(proved.time))
        .add("paths", json_list(proved.paths, to_herd, true))
        .add("tubes", json_tubes(proved.tubes))
        .finish();
  };
  object.add("paths", json_list(result.proved_paths, to_root, true));
  if (!result.proved_herds.empty()) object.add("herds", json_list(result.proved_herds, herd, true));
  std::vector<size_t> without;
  for (size_t k = 0; k < is_reached.size(); ++k) {
    if (!is_reached[k]) without.push_back(k);
  }
  if (!without.empty()) object.add("roots_without_paths", json_integers(without));
}

void add_claims(JsonObject& object, const Result& result, std::string (*write_root)(const Root&)) {
  object.add("variables", json_list(result.system->variables(), json_string));
  if (result.region) object.add("disk", start_polydisc(result.region->polydisc).finish());
  object.add_flag("complete", result.completeness != Completeness::not_proved)
      .add_string("completeness", name_of(result.completeness))
      .add("roots", json_list(result.roots, write_root, true));
}

void add_homotopy(JsonObject& object, const Result& result) {
  if (!result.recipe) return;
  object.add("homotopy", json_homotopy(*result.recipe));
  add_paths(object, result, std::holds_alternative<TotalDegreeRecipe>(*result.recipe));
}

std::string json_square(const SquaredUp& square, bool is_certificate) {
  JsonObject object(true);
  object.add("weights", json_list(square.weights, json_coefficients, true));
  if (is_certificate) {
    add_claims(object, square.result, json_root_with_witness);
    add_homotopy(object, square.result);
  } else {
    object.add_string("completeness", name_of(square.result.completeness)).add("counts", json_counts(square.result));
  }
  add_exact_fields(object, square.result, is_certificate);
  return object.finish();
}

std::string json_cleared(const Result& numerators) {
  JsonObject object(true);
  add_claims(object, numerators, json_root_with_witness);
  add_exact_fields(object, numerators, true);
  return object.finish();
}

}  // namespace

const char* name_of(Verdict verdict) {
  if (verdict == Verdict::undecided) return "undecided";
  return verdict == Verdict::yes ? "yes" : "no";
}

std::string json_homotopy(const Recipe& recipe) {
  return std::visit([](const auto& kind) { return json_recipe(kind); }, recipe);
}

std::string json_roots(const std::vector<Root>& roots) { return json_list(roots, json_root, true); }

std::string json_tubes(const std::vector<ChartTube>& tubes) { return json_list(tubes, json_tube, true); }

std::string json_unproved(const Result& result) {
  return json_list(result.unproved, [](const auto& entry) {
    return JsonObject().add_count("paths", entry.second).add_string("reason", name_of(entry.first)).finish();
  });
}

JsonObject start_result(const Result& result) {
  JsonObject object(true);
  object.add_string("format", "surepath-result").add_count("version", kResultVersion);
  add_claims(object, result, json_root);
  object.add("counts", json_counts(result));
  if (result.region)
    object.add("open", json_open_regions(result.region->open)).add_count("cells", result.region->cells);
  if (const std::optional<mpz_class> bezout = result.bezout_number())
    object.add_string("bezout_number", bezout->get_str());
  if (result.mixed_volume) object.add_string("mixed_volume", result.mixed_volume->get_str());
  if (result.start != nullptr) object.add_string("start_system", result.start);
  object.add("unproved", json_unproved(result)).add("paths", json_summary(result.paths));
  if (result.points) object.add("points", json_list(*result.points, json_outcome, true));
  if (result.square) object.add("square", json_square(*result.square, false));
  add_exact_fields(object, result, false);
  return object;
}

JsonObject start_certificate(const System& system, const Result& result) {
  JsonObject object(true);
  object.add_string("format", "surepath-certificate").add_count("version", kCertificateVersion);
  object.add_string("system", write_system(system));
  // The witnesses are about the square system, and go with it.
  add_claims(object, result, result.square ? json_bare_root : json_root_with_witness);
  return object;
}

std::string write_result(const Result& result) { return start_result(result).finish() + "\n"; }

std::string write_certificate(const Result& result) {
  JsonObject object = start_certificate(*result.system, result);
  if (result.square) object.add("square", json_square(*result.square, true));
  if (result.cleared) object.add("cleared", json_cleared(*result.cleared));
  if (result.region && result.completeness == Completeness::subdivision) {
    object.add("outside", json_list(result.region->outside, json_root_with_witness, true))
        .add("neighbourhoods", json_neighbourhoods(result.region->neighbourhoods));
  }
  add_exact_fields(object, result, true);
  add_homotopy(object, result);
  return object.finish() + "\n";
}

}  // namespace sure
