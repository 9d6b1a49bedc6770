// usage: planted FIRST END    Solves the system of each seed from FIRST up to END, and checks every claim against the
//                             planted roots and through the verifier.
//        planted SEED         Prints that system and its result.
#include <surepath/surepath.h>

#include <algorithm>
#include <iostream>
#include <map>
#include <memory>
#include <stdexcept>

#include "generator.hpp"

namespace planted {
namespace {

/// Bounds the time of the hard systems, which then end as "could not prove".
constexpr double kEffort = 0.03;

using Tally = std::map<std::string, uint64_t>;
template <class T>
using Handle = std::unique_ptr<T, void (*)(T*)>;
using Result = Handle<sure_result>;

void require(bool holds, const std::string& otherwise) {
  if (!holds) throw std::runtime_error(otherwise);
}

void ok(sure_status status) { require(status == SURE_OK, "a call failed with status " + std::to_string(status)); }

/// Calls a function of the API whose last two parameters are its output and the error.
template <class T, class Function, class... Arguments>
T get(Function function, Arguments... arguments) {
  T value{};
  ok(function(arguments..., &value, nullptr));
  return value;
}

template <class T, class Function, class... Arguments>
Handle<T> make(void (*release)(T*), Function function, Arguments... arguments) {
  return {get<T*>(function, arguments...), release};
}

mpq_class from_decimal(std::string text) {
  long exponent = 0;
  if (const size_t at = text.find('e'); at != std::string::npos) {
    exponent = std::stol(text.substr(at + 1));
    text.resize(at);
  }
  if (const size_t at = text.find('.'); at != std::string::npos) {
    text.erase(at, 1);
    exponent -= static_cast<long>(text.size() - at);
  }
  return mpz_class(text, 10) * power_of_ten(exponent);
}

struct Box {
  std::vector<Gaussian> center;
  std::vector<mpq_class> radius;

  [[nodiscard]] bool meets(const Box& other) const {
    for (size_t i = 0; i < center.size(); ++i) {
      const Gaussian gap = center[i] - other.center[i];
      const mpq_class reach = radius[i] + other.radius[i];
      if (gap.re * gap.re + gap.im * gap.im > reach * reach) return false;
    }
    return true;
  }
};

Box box_of(const sure_enclosure* enclosure, size_t unknowns) {
  Box box;
  for (size_t i = 0; i < unknowns; ++i) {
    const char* re = nullptr;
    const char* im = nullptr;
    box.radius.push_back(from_decimal(get<const char*>(sure_enclosure_strings, enclosure, i, &re, &im)));
    box.center.push_back({from_decimal(re), from_decimal(im)});
  }
  return box;
}

void check_verdict(sure_verdict verdict, bool truth, bool is_exact, const std::string& name) {
  require(verdict == SURE_UNDECIDED ? !is_exact : (verdict == SURE_YES) == truth, "a false verdict on " + name);
}

/// Returns the planted roots in the box.
std::vector<Root> check_box(const sure_enclosure* enclosure, const Box& box, const System& system, bool is_exact) {
  std::vector<Root> inside;
  uint64_t count = 0;
  for (const Root& root : system.roots) {
    if (!box.meets({root.point, std::vector<mpq_class>(system.unknowns)})) continue;
    inside.push_back(root);
    count += root.multiplicity;
    const bool is_real = std::ranges::all_of(root.point, [](const Gaussian& x) { return x.im == 0; });
    const bool is_positive = is_real && std::ranges::all_of(root.point, [](const Gaussian& x) { return x.re > 0; });
    check_verdict(get<sure_verdict>(sure_enclosure_is_real, enclosure), is_real, is_exact, "reality");
    check_verdict(get<sure_verdict>(sure_enclosure_is_positive, enclosure), is_positive, is_exact, "positivity");
  }
  require(count > 0 && count == get<uint64_t>(sure_enclosure_multiplicity, enclosure), "a false multiplicity");
  require(!is_exact || inside.size() == 1, "an exact box holds several points");
  return inside;
}

sure_sign sign_of(const Gaussian& offset, const Root& root) {
  const Gaussian value = root.point[0] - offset;
  if (value == Gaussian()) return SURE_SIGN_ZERO;
  if (offset.im != 0 || std::ranges::any_of(root.point, [](const Gaussian& x) { return x.im != 0; }))
    return SURE_SIGN_NOT_ZERO;
  return value.re > 0 ? SURE_SIGN_POSITIVE : SURE_SIGN_NEGATIVE;
}

/// With `offset`, the result is exact and has the signs of x0 - offset.
void check_claims(const sure_result* result, const System& system, const Gaussian* offset, Tally& tally) {
  std::vector<Box> boxes;
  size_t found = 0;
  for (uint64_t k = 0; k < get<uint64_t>(sure_result_root_count, result); ++k) {
    const auto enclosure = make(sure_enclosure_free, sure_result_root, result, k);
    const Box box = box_of(enclosure.get(), system.unknowns);
    require(std::ranges::none_of(boxes, [&](const Box& other) { return box.meets(other); }), "two boxes meet");
    boxes.push_back(box);
    const std::vector<Root> inside = check_box(enclosure.get(), box, system, offset != nullptr);
    require(offset == nullptr || get<sure_sign>(sure_result_sign, result, 0, k) == sign_of(*offset, inside[0]),
            "a false sign");
    found += inside.size();
    ++tally[inside.size() > 1            ? "boxes with several points"
            : inside[0].multiplicity > 1 ? "boxes with a multiple root"
                                         : "boxes with a simple root"];
  }
  int32_t is_complete = 0;
  const std::string argument = get<const char*>(sure_result_is_complete, result, &is_complete);
  require(is_complete == 0 || (found == system.roots.size() && !system.has_line), "a false claim of completeness");
  ++tally[is_complete != 0               ? "systems complete by " + argument
          : found == system.roots.size() ? "systems not proved complete, with every isolated root"
                                         : "systems not proved complete, with a root missing"];
  for (uint64_t group = 0; group < get<uint64_t>(sure_result_unproved_count, result); ++group) {
    uint64_t paths = 0;
    const char* reason = nullptr;
    get<const char*>(sure_result_unproved, result, group, &paths, &reason);
    ++tally[std::string("systems with the reason '") + reason + "'"];
  }
  tally["paths proved"] += get<uint64_t>(sure_result_statistic, result, SURE_STATISTIC_PROVED_PATHS);
}

void check_certificate(const sure_result* result, const sure_options* options) {
  const auto certificate = make(sure_certificate_free, sure_certificate_from_result, result);
  int32_t holds = 0;
  const auto report = make(sure_string_free, sure_certificate_verify, certificate.get(), options, &holds);
  require(holds != 0, std::string("the verifier refuses it: ") + report.get());
}

Handle<sure_options> draw_options(Dice& dice, uint64_t seed) {
  Handle<sure_options> options = make(sure_options_free, sure_options_new);
  ok(sure_options_set_seed(options.get(), seed, nullptr));
  ok(sure_options_set_threads(options.get(), 1, nullptr));
  ok(sure_options_set_effort(options.get(), kEffort, nullptr));
  ok(sure_options_set_digits(options.get(), dice.among({1, 3, 8, 8, 8, 8, 14, 30}), nullptr));
  // A multiple root takes all the precision that it may, so the usual limit is rare.
  if (!dice.one_in(50))
    ok(sure_options_set_max_precision(options.get(), dice.among({53, 106, 256, 256, 256}), nullptr));
  if (dice.one_in(5)) ok(sure_options_set_simd(options.get(), SURE_SIMD_PORTABLE, nullptr));
  if (dice.one_in(10)) ok(sure_options_set_start(options.get(), SURE_START_POLYHEDRAL, nullptr));
  if (dice.one_in(20)) {
    ok(sure_options_set_prove_paths(options.get(), 1, nullptr));
    ok(sure_options_set_keep_tubes(options.get(), dice.one_in(8) ? 1 : 0, nullptr));
  }
  return options;
}

/// Each root twice, with errors of different sizes.
Handle<sure_points> draw_approximations(Dice& dice, const System& system) {
  Handle<sure_points> points = make(sure_points_free, sure_points_new, system.unknowns);
  for (size_t k = 0; k < 2 * system.roots.size(); ++k) {
    const mpq_class error = power_of_ten(-dice.between(2, 30));
    std::vector<std::string> texts;
    for (const Gaussian& x : system.roots[k / 2].point) texts.push_back((x * Gaussian{1 + error, error}).text());
    std::vector<const char*> coordinates(texts.size());
    std::ranges::transform(texts, coordinates.begin(), &std::string::c_str);
    ok(sure_points_append_strings(points.get(), coordinates.data(), coordinates.size(), nullptr));
  }
  return points;
}

void check_seed(uint64_t seed, bool prints, Tally& tally) {
  Dice dice(seed);
  const System system = draw_system(dice);
  if (prints) std::cout << system.text << std::endl;
  const Handle<sure_options> options = draw_options(dice, seed);
  const auto circuit = make(sure_circuit_free, sure_circuit_parse, system.text.c_str());
  const bool wants_exact = system.has_extra_equation || dice.one_in(10);
  const bool from_points = !wants_exact && !system.roots.empty() && dice.one_in(12);
  Result result =
      from_points
          ? make(sure_result_free, sure_certify, circuit.get(), draw_approximations(dice, system).get(), options.get())
          : make(sure_result_free, wants_exact ? sure_solve_exactly : sure_solve, circuit.get(), options.get());

  int32_t is_exact = 0;
  if (wants_exact) ok(sure_result_is_exact(result.get(), &is_exact, nullptr, nullptr));
  const Gaussian offset = system.roots.empty() ? Gaussian() : system.roots[0].point[0];
  if (is_exact != 0) {
    const auto question = make(sure_circuit_free, sure_circuit_parse, ("x0 - " + offset.text()).c_str());
    result = make(sure_result_free, sure_result_with_signs, result.get(), question.get(), options.get());
    ++tally["exact answers"];
  }
  if (prints) std::cout << make(sure_string_free, sure_result_to_json, result.get()).get() << std::endl;
  check_claims(result.get(), system, is_exact != 0 ? &offset : nullptr, tally);
  check_certificate(result.get(), options.get());
}

}  // namespace
}  // namespace planted

int main(int argc, char** argv) {
  const uint64_t first = argc > 1 ? std::strtoull(argv[1], nullptr, 10) : 0;
  const uint64_t end = argc > 2 ? std::strtoull(argv[2], nullptr, 10) : first + 1;
  if (argc < 2 || argc > 3 || end <= first) {
    std::cerr << "usage: planted FIRST END, or planted SEED\n";
    return 2;
  }
  planted::Tally tally;
  uint64_t failures = 0;
  for (uint64_t seed = first; seed < end; ++seed) {
    try {
      planted::check_seed(seed, argc == 2, tally);
    } catch (const std::exception& error) {
      std::cout << "seed " << seed << ": " << error.what() << std::endl;
      ++failures;
    }
  }
  for (const auto& [name, count] : tally) std::cout << name << ": " << count << '\n';
  std::cout << end - first - failures << " passed, " << failures << " failed\n";
  return failures == 0 ? 0 : 1;
}
