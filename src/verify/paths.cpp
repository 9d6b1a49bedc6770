#include "verify/paths.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "format/recipe_reader.hpp"
#include "homotopy/herd.hpp"
#include "number/constant_budget.hpp"
#include "verify/herds.hpp"

namespace sure::verify {
namespace {

/// The point that the index names. It is a zero at t = 1, where only y_i^d_i - b_i is left.
std::vector<Model> start_root(mpz_class index, const TotalDegreeRecipe& recipe, Bits bits) {
  std::vector<Model> point;
  for (const unsigned long degree : recipe.degrees) {
    Interval angle(bits);
    mpfi_const_pi(angle.get());
    mpfi_mul_ui(angle.get(), angle.get(), 2 * mpz_fdiv_q_ui(index.get_mpz_t(), index.get_mpz_t(), degree));
    Interval turn(recipe.slopes[point.size()], bits);
    mpfi_atan(turn.get(), turn.get());
    angle = angle + turn + turn;
    mpfi_div_ui(angle.get(), angle.get(), degree);
    Rectangle root(bits);
    mpfi_cos(root.re.get(), angle.get());
    mpfi_sin(root.im.get(), angle.get());
    point.emplace_back(std::move(root));
  }
  return point;
}

Enclose read_start(const JsonValue& json, const TotalDegreeRecipe& recipe) {
  mpz_class starts = 1;
  for (const unsigned long degree : recipe.degrees) starts *= degree;
  const mpq_class index = json.rational();
  if (index.get_den() != 1 || sgn(index) < 0 || index >= starts)
    json.fail("expected a whole number below " + starts.get_str());
  return [index, &recipe](Bits bits) { return start_root(index.get_num(), recipe, bits); };
}

class StatedHomotopy {
 public:
  StatedHomotopy(const System& system, const JsonValue& json)
      : scaling_(read_scaling(json, system.variables().size())),
        recipe_(json["kind"].string() == "total-degree" ? std::optional(read_recipe(json, scaling_)) : std::nullopt),
        atlas_(recipe_ ? total_degree_homotopy(scaled(system, scaling_), *recipe_)
                       : linear_homotopy(read_stated_system(json["start_system"]), scaled(system, scaling_), 1),
               true) {}

  void check_path(const JsonValue& path, const Box& root, const std::string& name, Team& team) const {
    require(root.multiplicity == 1, name + ": it claims to end at a root that is not simple");
    check_end(follow(path, 0, name, team), in_own_unknowns(root), name, team);
  }

  void check_herd(const JsonValue& herd, const Box& root, const std::string& name, Team& team) const {
    const Box box = in_own_unknowns(root);
    const auto coordinate =
        static_cast<size_t>(herd["coordinate"].integer(0, static_cast<long>(box.center.size()) - 1));
    const mpq_class time = herd["time"].rational();
    const std::vector<JsonValue> paths = herd["paths"].items();
    require(paths.size() == box.multiplicity, name + ": it needs as many paths as its root's multiplicity");
    const Atlas lifted(herd_map(atlas_.affine, paths.size(), coordinate, box.center[coordinate]), false);
    std::vector<Enclose> zeros;
    zeros.reserve(paths.size());
    for (const JsonValue& path : paths)
      zeros.push_back(follow(path, time, name + ".paths[" + std::to_string(zeros.size()) + "]", team));
    const Enclose start = herd_through(std::move(zeros), coordinate, box);
    check_herd_end(check_tubes(lifted, {}, herd["tubes"], start, name, team, {time, 0}), coordinate, box, name, team);
  }

 private:
  Enclose follow(const JsonValue& path, const mpq_class& time, const std::string& name, Team& team) const {
    const Enclose start = recipe_ ? read_start(path["start"], *recipe_) : nullptr;
    return check_tubes(atlas_, {}, path["tubes"], start, name, team, {1, time});
  }

  [[nodiscard]] Box in_own_unknowns(Box box) const {
    for (size_t i = 0; i < box.center.size(); ++i) {
      const Exact scale = power_of_two(-scaling_.unknowns[i]);
      box.center[i] = scale * box.center[i];
      box.radius[i] *= scale.re;
    }
    return box;
  }

  Scaling scaling_;
  std::optional<TotalDegreeRecipe> recipe_;
  Atlas atlas_;
};

}  // namespace

std::string check_paths(const System& system, const JsonValue& certificate, const std::vector<Box>& boxes, Team& team) {
  const StatedHomotopy homotopy = [&] {
    const ConstantBudget budget(bits_for_derived(system));
    return StatedHomotopy(system, certificate["homotopy"]);
  }();
  const auto list = [&](const std::string& field) {
    return certificate.has(field) ? certificate[field].items() : std::vector<JsonValue>();
  };
  const std::vector<JsonValue> paths = certificate["paths"].items();
  const std::vector<JsonValue> herds = list("herds");
  const std::vector<JsonValue> without = list("roots_without_paths");
  const size_t listed = paths.size() + herds.size() + without.size();
  require(listed == boxes.size(), "there are " + counted(boxes.size(), "root") + " but " + counted(listed, "path"));
  std::vector<size_t> ends;
  std::vector<bool> reached(boxes.size());
  const auto take_end = [&](const JsonValue& root) {
    ends.push_back(static_cast<size_t>(root.integer(0, static_cast<long>(boxes.size()) - 1)));
    require(!reached[ends.back()], "two paths claim to end at roots[" + std::to_string(ends.back()) + "]");
    reached[ends.back()] = true;
  };
  for (const JsonValue& path : paths) take_end(path["root"]);
  for (const JsonValue& herd : herds) take_end(herd["root"]);
  for (const JsonValue& root : without) take_end(root);

  team.for_each(paths.size() + herds.size(), [&](size_t k) {
    if (k < paths.size())
      return homotopy.check_path(paths[k], boxes[ends[k]], "paths[" + std::to_string(k) + "]", team);
    homotopy.check_herd(herds[k - paths.size()], boxes[ends[k]], "herds[" + std::to_string(k - paths.size()) + "]",
                        team);
  });
  if (without.empty()) return "every path to these roots is proved";
  return "the paths to " + std::to_string(boxes.size() - without.size()) + " of the " + std::to_string(boxes.size()) +
         " boxes are proved";
}

}  // namespace sure::verify
