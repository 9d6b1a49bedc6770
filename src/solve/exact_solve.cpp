#include "solve/exact_solve.hpp"

#include <numeric>

#include "base/random.hpp"
#include "solve/at_infinity.hpp"
#include "solve/exact_search.hpp"
#include "solve/solve.hpp"

namespace sure {
namespace {

/// Seconds' worth of exact work. Roots that may not be all may well have no rational representation, so they get less.
constexpr double kExactWork = 600;
constexpr double kExactWorkIfIncomplete = 60;
constexpr int kMostRestarts = 3;

void check_shape(const System& system) {
  const size_t equations = system.equations().size();
  const size_t n = system.variables().size();
  if (equations < n) {
    std::string names;
    for (size_t k = 0; k < std::min<size_t>(n, 30); ++k) names += (k == 0 ? "" : ", ") + system.variables()[k];
    throw Error(ErrorKind::argument, "the system has " + counted(equations, "equation") + " and " +
                                         counted(n, "variable") + " (" + names + (n > 30 ? ", ..." : "") +
                                         "), so no root is isolated; add equations, or fix some variables");
  }
  if (equations == n || n == 0) system.require_square();
  if (!system.parameters().empty()) {
    throw Error(ErrorKind::argument,
                "the system has " + counted(system.parameters().size(), "parameter") + "; give each a value first");
  }
}

/// Keeps the equations of highest degree and adds random multiples of the others to them, so that no degree rises.
EquationWeights choose_weights(const System& system, uint64_t seed) {
  const size_t n = system.variables().size();
  std::vector<size_t> order(system.equations().size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [&](size_t a, size_t b) { return system.degrees()[a] > system.degrees()[b]; });
  const auto size_of = [&](size_t equation) {
    double largest = -HUGE_VAL;
    for (const auto& term : system.expansions()[equation].value_or(Polynomial{}))
      largest = std::max(largest, term.second.log2_modulus());
    return std::isfinite(largest) ? std::lround(largest) : 0;
  };
  std::vector<long> sizes;
  sizes.reserve(order.size());
  for (const size_t equation : order) sizes.push_back(size_of(equation));
  Random random(seed ^ 0x59a4e0U);
  EquationWeights weights(n, ExactPoint(order.size()));
  for (size_t i = 0; i < n; ++i) {
    weights[i][order[i]] = 1;
    for (size_t j = n; j < order.size(); ++j) {
      const long weight = random.between(1L << 14, 1L << 16) * (2 * random.between(0, 1) - 1);
      weights[i][order[j]] = weight * power_of_two(sizes[i] - sizes[j] - 15);
    }
  }
  return weights;
}

/// A further argument that the result of a square system is complete, or null.
using Completion = void (*)(Result&, const Settings&);

/// One run of `solve`, on the system or on a square one made from it.
class Attempt {
 public:
  // NOLINTNEXTLINE(misc-no-recursion): once, for the numerators
  Attempt(const std::shared_ptr<const System>& system, const Settings& settings, Completion completion) {
    check_shape(*system);
    if (system->equations().size() == system->variables().size()) {
      result_ = solve(system, settings);
      if (completion != nullptr) completion(result_, settings);
      for (const Root& root : result_.roots) candidates_.push_back(&root);
      return;
    }
    system->require_rational_coefficients("a system with more equations than variables");
    result_.system = system;
    result_.completeness = completeness_of(*system, 0, std::nullopt);
    if (result_.completeness != Completeness::not_proved) return;

    auto square = std::make_shared<SquaredUp>(SquaredUp{choose_weights(*system, settings.seed), {}});
    square->result = solve(std::make_shared<const System>(combined(*system, square->weights)), settings);
    if (completion != nullptr) completion(square->result, settings);
    result_.unproved = square->result.unproved;
    result_.paths = square->result.paths;
    result_.start = square->result.start;
    result_.mixed_volume = square->result.mixed_volume;
    Team team = settings.team();
    ExactWork work(kExactWork * settings.tracking.effort, team);
    for (const Root& root : square->result.roots) {
      if (!is_refuted(*system, root.printed, work)) candidates_.push_back(&root);
    }
    result_.square = std::move(square);
  }

  [[nodiscard]] ExactSearch search(const Settings& settings) const {
    const Result& solved = result_.solved();
    const bool is_complete = solved.completeness != Completeness::not_proved;
    const double work = (is_complete ? kExactWork : kExactWorkIfIncomplete) * settings.tracking.effort;
    ExactSearch found = search_exact(*result_.system, *solved.system, candidates_, work, settings);
    if (!found.exactness.answer && !is_complete)
      found.exactness.reason += "; if roots are missing, those found need not have a rational representation";
    return found;
  }

  Result finish(std::optional<Exactness> exactness) && {
    const ExactAnswer* const answer = exactness ? exactness->answer.get() : nullptr;
    for (size_t k = 0; answer != nullptr && k < candidates_.size(); ++k) {
      if (result_.square) result_.roots.push_back(*candidates_[k]);
      result_.roots[k].printed = answer->boxes()[k];
    }
    if (result_.square && (answer != nullptr || candidates_.empty())) {
      if (result_.solved().completeness != Completeness::not_proved) result_.completeness = Completeness::square_system;
    } else if (result_.square) {
      for (const Root* root : candidates_) {
        result_.unproved[exactness ? Failure::not_decided : Failure::needs_exact] += root->printed.multiplicity();
        result_.paths.failed += root->printed.multiplicity();
      }
    }
    if (exactness) result_.exact = std::make_shared<const Exactness>(*std::move(exactness));
    return std::move(result_);
  }

 private:
  Result result_;
  /// The roots of the square system that may be roots of the given one.
  std::vector<const Root*> candidates_;
};

// NOLINTNEXTLINE(misc-no-recursion): once, for the numerators
Result run_exactly(const std::shared_ptr<const System>& system, Settings settings, Completion completion) {
  system->require_rational_coefficients("an exact answer");
  for (int restarts = 0;; ++restarts) {
    Attempt attempt(system, settings, completion);
    ExactSearch found = attempt.search(settings);
    if (found.digits_wanted <= settings.digits || restarts == kMostRestarts)
      return std::move(attempt).finish(std::move(found.exactness));
    settings.digits = found.digits_wanted;
  }
}

/// Runs `change` on a copy of the result's exact part.
template <class Change>
Result amended(Result result, const Settings& settings, const std::string& goal, Change change) {
  const AlgebraicRoots& algebra = algebra_of(result);
  Exactness exactness = *result.exact;
  Team team = settings.team();
  ExactWork work(kExactWork * settings.tracking.effort, team);
  try {
    change(exactness, algebra, work);
  } catch (const Error& error) {
    if (error.kind() != ErrorKind::not_proved) throw;
    throw Error(ErrorKind::not_proved, "could not find " + goal + ": " + error.what());
  } catch (const Mismatch& mismatch) {
    throw Error(ErrorKind::not_proved, "could not find " + goal + ": " + mismatch.what());
  }
  result.exact = std::make_shared<const Exactness>(std::move(exactness));
  return result;
}

}  // namespace

const AlgebraicRoots& algebra_of(const Result& result) {
  if (!result.exact) throw Error(ErrorKind::argument, "this result is not from sure_solve_exactly");
  if (!result.exact->answer)
    throw Error(ErrorKind::not_proved, "could not prove the exact roots: " + result.exact->reason);
  return result.exact->answer->algebra();
}

Result solve_any_shape(const std::shared_ptr<const System>& system, const Settings& settings) {
  return Attempt(system, settings, nullptr).finish(std::nullopt);
}

// NOLINTNEXTLINE(misc-no-recursion): once, for the numerators
Result solve_exactly(const std::shared_ptr<const System>& system, const Settings& settings) {
  return run_exactly(system, settings, complete_at_infinity);
}

Result exact_roots(const std::shared_ptr<const System>& system, const Settings& settings) {
  return run_exactly(system, settings, nullptr);
}

Result with_univariate(Result result, const Settings& settings) {
  return amended(std::move(result), settings, "the univariate representation",
                 [](Exactness& exactness, const AlgebraicRoots& algebra, ExactWork& work) {
                   exactness.univariate = coordinates_modulo(algebra.kronecker, algebra.kronecker.minimal, work);
                 });
}

Result with_signs(Result result, const System& polynomials, const Settings& settings) {
  const auto asked = std::make_shared<const System>(in_variables(polynomials, result.system->variables()));
  return amended(std::move(result), settings, "the signs",
                 [&](Exactness& exactness, const AlgebraicRoots& algebra, ExactWork& work) {
                   exactness.questions = {asked, signs_at(algebra, *asked, work)};
                 });
}

}  // namespace sure
