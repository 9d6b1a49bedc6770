#include "verify/count.hpp"

#include "base/error.hpp"
#include "circuit/clearing.hpp"
#include "exact/inconsistency.hpp"
#include "exact/mixed_cells.hpp"

namespace sure::verify {
namespace {

/// Far more than the solver allows itself, so that a forged claim about a huge system still ends.
constexpr double kLeastWork = 1e11;
constexpr double kWorkPerRoot = 1e8;

}  // namespace

// The degrees are those of the equations as they are evaluated, whatever the system believes.
// NOLINTNEXTLINE(misc-no-recursion): once
std::string Counter::check(const System& system, uint64_t roots, const std::string& prefix) {
  if (!system.is_polynomial()) {
    const System numerators = cleared(system).numerators;
    require(numerators.is_polynomial(), prefix + "complete: no degree bounds the roots of these equations");
    return check(numerators, roots, prefix);
  }
  const std::vector<uint64_t> degrees = system.graph().degrees(system.variables().size());
  mpz_class bezout = 1;
  for (const Term& equation : system.equations()) {
    if (equation.is_constant() && !equation.is_zero()) return "constant equation";
    bezout *= static_cast<unsigned long>(degrees[equation.node]);
  }
  if (roots == 0) {
    require(is_inconsistent(system), prefix + "complete: nothing shows that there is no solution");
    return "inconsistent";
  }
  if (bezout == static_cast<unsigned long>(roots)) return "bezout";

  const auto [known, is_new] = mixed_volumes_.try_emplace(supports_of(system), bezout);
  if (is_new && !attains_bezout_number(known->first)) {
    const double work = kLeastWork + kWorkPerRoot * static_cast<double>(roots);
    const std::optional<MixedSubdivision> subdivision = mixed_subdivision(known->first, {0, false, work}, team_);
    if (!subdivision) throw Refusal(prefix + "complete: the mixed volume takes too long to find");
    known->second = subdivision->volume;
  }
  require(known->second == static_cast<unsigned long>(roots),
          prefix + "complete: the Bezout number is " + bezout.get_str() + " and the mixed volume " +
              known->second.get_str() + ", but the certificate has " + counted(roots, "root"));
  return "mixed volume";
}

}  // namespace sure::verify
