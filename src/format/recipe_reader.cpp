#include "format/recipe_reader.hpp"

#include "base/limits.hpp"

namespace sure {
namespace {

std::vector<long> read_exponents(const JsonValue& json, size_t n) {
  constexpr auto kLargest = static_cast<long>(kMaxConstantBits);
  std::vector<long> values;
  for (const JsonValue& item : json.items(n)) values.push_back(item.integer(-kLargest, kLargest));
  return values;
}

}  // namespace

Scaling read_scaling(const JsonValue& json, size_t n) {
  const std::string& kind = json["kind"].string();
  if (kind != "total-degree" && kind != "polyhedral") json["kind"].fail("this version knows no such homotopy");
  return {read_exponents(json["unknown_scales"], n), read_exponents(json["equation_scales"], n)};
}

TotalDegreeRecipe read_recipe(const JsonValue& json, const Scaling& scaling) {
  const size_t n = scaling.unknowns.size();
  TotalDegreeRecipe recipe{scaling, {}, read_exponents(json["final_scales"], n), {}, json["gammas"].point(n), {}};
  for (size_t i = 0; i < n; ++i)
    recipe.slopes.push_back(json.has("slopes") ? json["slopes"].items(n)[i].rational() : 0);
  for (const JsonValue& degree : json["degrees"].items(n))
    recipe.degrees.push_back(static_cast<uint64_t>(degree.integer(1, kMaxDegree)));
  for (const JsonValue& operation : json["row_operations"].items()) {
    const auto row = [&](const std::string& field) {
      return static_cast<size_t>(operation[field].integer(0, static_cast<long>(n) - 1));
    };
    recipe.row_operations.push_back({row("target"), row("source"), operation["factor"].complex()});
  }
  return recipe;
}

}  // namespace sure
