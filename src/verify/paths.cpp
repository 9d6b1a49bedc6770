#include "verify/paths.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "homotopy/total_degree.hpp"
#include "verify/tubes.hpp"

namespace sure::verify {
namespace {

std::vector<long> read_exponents(const JsonValue& json, size_t n) {
  constexpr auto kLargest = static_cast<long>(kMaxConstantBits);
  std::vector<long> values;
  for (const JsonValue& item : json.items(n)) values.push_back(item.integer(-kLargest, kLargest));
  return values;
}

TotalDegreeRecipe read_recipe(const JsonValue& json, const Scaling& scaling) {
  const size_t n = scaling.unknowns.size();
  TotalDegreeRecipe recipe{scaling, {}, read_exponents(json["final_scales"], n), {}, json["gammas"].point(n)};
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

/// The roots of unity that the index names. They are a zero at t = 1, where only y_i^d_i - 1 is left.
std::vector<Model> start_root(mpz_class index, const std::vector<uint64_t>& degrees, Bits bits) {
  std::vector<Model> point;
  for (const unsigned long degree : degrees) {
    Interval angle(bits);
    mpfi_const_pi(angle.get());
    mpfi_mul_ui(angle.get(), angle.get(), 2 * mpz_fdiv_q_ui(index.get_mpz_t(), index.get_mpz_t(), degree));
    mpfi_div_ui(angle.get(), angle.get(), degree);
    Rectangle root(bits);
    mpfi_cos(root.re.get(), angle.get());
    mpfi_sin(root.im.get(), angle.get());
    point.emplace_back(std::move(root));
  }
  return point;
}

Enclose read_start(const JsonValue& json, const std::vector<uint64_t>& degrees) {
  mpz_class starts = 1;
  for (const unsigned long degree : degrees) starts *= degree;
  const mpq_class index = json.rational();
  if (index.get_den() != 1 || sgn(index) < 0 || index >= starts)
    json.fail("expected a whole number below " + starts.get_str());
  return [index, &degrees](Bits bits) { return start_root(index.get_num(), degrees, bits); };
}

}  // namespace

size_t check_paths(const System& system, const JsonValue& certificate, const std::vector<Box>& boxes, Team& team) {
  const JsonValue json = certificate["homotopy"];
  const std::string& kind = json["kind"].string();
  if (kind != "total-degree" && kind != "polyhedral") json["kind"].fail("this version knows no such homotopy");
  const size_t n = system.variables().size();
  const Scaling scaling{read_exponents(json["unknown_scales"], n), read_exponents(json["equation_scales"], n)};
  const System balanced = scaled(system, scaling);
  const std::optional<TotalDegreeRecipe> recipe =
      kind == "total-degree" ? std::optional(read_recipe(json, scaling)) : std::nullopt;
  const Atlas atlas(recipe ? total_degree_homotopy(balanced, *recipe)
                           : linear_homotopy(read_stated_system(json["start_system"]), balanced, 1),
                    true);
  const std::vector<JsonValue> paths = certificate["paths"].items();
  const auto simple = static_cast<size_t>(std::ranges::count(boxes, uint64_t{1}, &Box::multiplicity));
  require(paths.size() == simple, "there are " + counted(simple, simple == boxes.size() ? "root" : "simple root") +
                                      " but " + counted(paths.size(), "path"));
  std::vector<size_t> ends;
  std::vector<bool> reached(boxes.size());
  size_t tubes = 0;
  for (const JsonValue& path : paths) {
    ends.push_back(static_cast<size_t>(path["root"].integer(0, static_cast<long>(boxes.size()) - 1)));
    require(!reached[ends.back()], "two paths claim to end at roots[" + std::to_string(ends.back()) + "]");
    require(boxes[ends.back()].multiplicity == 1, "a path claims to end at a root that is not simple");
    reached[ends.back()] = true;
    tubes += path["tubes"].items().size();
  }

  team.for_each(paths.size(), [&](size_t k) {
    const std::string name = "paths[" + std::to_string(k) + "]";
    const Enclose start = recipe ? read_start(paths[k]["start"], recipe->degrees) : nullptr;
    const Enclose end = check_tubes(atlas, {}, paths[k]["tubes"], start, name, team);

    Box box = boxes[ends[k]];
    for (size_t i = 0; i < box.center.size(); ++i) {
      const Exact scale = power_of_two(-scaling.unknowns[i]);
      box.center[i] = scale * box.center[i];
      box.radius[i] *= scale.re;
    }
    check_end(end, box, name, team);
  });
  return tubes;
}

}  // namespace sure::verify
