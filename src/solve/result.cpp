#include "solve/result.hpp"

#include <numeric>

#include "circuit/clearing.hpp"
#include "solve/exact_result.hpp"

namespace sure {
namespace {

struct Wording {
  const char* name;
  const char* explanation;
};

Wording wording_of(Failure failure) {
  switch (failure) {
    case Failure::diverges:
      return {"diverges", "appeared to go to infinity, which is not proved"};
    case Failure::singular_end:
      return {"singular end", "appeared to end at a multiple root, a very tight cluster or a curve of roots"};
    case Failure::precision_limit:
      return {"precision limit", "met a singular point, or one too near it for the highest precision allowed"};
    case Failure::work_limit:
      return {"work limit", "used up the work allowed"};
    case Failure::not_isolated:
      return {"not isolated", "led to no box with a proved number of roots"};
    case Failure::duplicate:
      return {"duplicate", "led to a root that is already listed"};
    case Failure::not_separated:
      return {"not separated", "led to a root that the highest precision allowed cannot tell from another"};
    case Failure::zero_equation:
      return {"zero equation", "an equation is identically zero, so no root is isolated"};
    case Failure::strands_meet:
      return {"strands meet", "two roots could not be kept apart in the chosen variable, so there is no braid"};
    case Failure::not_proved_isolated:
      return {"not proved isolated",
              "appeared to end at singular points that are not proved isolated, as on a curve of roots"};
    case Failure::no_start:
      return {"no start", "had no start, since a root of the start system was not found"};
    case Failure::zero_mixed_volume:
      return {"zero mixed volume", "the mixed volume is 0, so no root is isolated"};
    case Failure::needs_exact:
      return {"needs exact", "led to points that may satisfy all the equations; solve with --exact to decide"};
    case Failure::not_decided:
      return {"not decided", "led to points that may satisfy all the equations, and that could not be found exactly"};
    case Failure::near_pole:
      return {"near pole", "led to a root of the numerators at which a denominator may be zero"};
    case Failure::special_start:
      return {"special start", "the start has fewer roots than the family may have, so the paths may miss some"};
  }
  return {"", ""};
}

}  // namespace

const MooreBox& Root::box() const {
  if (const auto* box = std::get_if<MooreBox>(&proof)) return *box;
  throw Error(ErrorKind::argument, "this root has multiplicity " + std::to_string(printed.multiplicity()) +
                                       ", and only a simple root has a Moore box");
}

const char* name_of(Failure failure) { return wording_of(failure).name; }
const char* explanation_of(Failure failure) { return wording_of(failure).explanation; }

Failure failure_of(PathEnd end) {
  switch (end) {
    case PathEnd::diverges:
      return Failure::diverges;
    case PathEnd::singular_end:
      return Failure::singular_end;
    case PathEnd::precision_limit:
      return Failure::precision_limit;
    case PathEnd::work_limit:
      return Failure::work_limit;
    default:
      return Failure::not_isolated;
  }
}

const Result& Result::solved() const { return square ? square->result : *this; }

std::optional<mpz_class> Result::bezout_number() const {
  if (solved().system->is_polynomial()) return solved().system->bezout_number();
  const System numerators = sure::cleared(*system).numerators;
  return numerators.is_polynomial() ? std::optional(numerators.bezout_number()) : std::nullopt;
}

uint64_t Result::count(Verdict (PrintedBox::*property)() const) const {
  const auto has_it = [&](const Root& root) { return (root.printed.*property)() == Verdict::yes; };
  return static_cast<uint64_t>(std::count_if(roots.begin(), roots.end(), has_it));
}

uint64_t Result::total_multiplicity() const {
  uint64_t total = 0;
  for (const Root& root : roots) total += root.printed.multiplicity();
  return total;
}

void PathSummary::count_steps(std::vector<uint64_t> steps) {
  if (steps.empty()) return;
  std::sort(steps.begin(), steps.end());
  steps_median = steps[steps.size() / 2];
  steps_max = steps.back();
  steps_total = std::accumulate(steps.begin(), steps.end(), uint64_t{0});
}

}  // namespace sure
