#include "proof/completeness.hpp"

#include "circuit/clearing.hpp"
#include "exact/inconsistency.hpp"

namespace sure {

// NOLINTNEXTLINE(misc-no-recursion): once
Completeness completeness_of(const System& system, uint64_t roots, const std::optional<mpz_class>& mixed_volume) {
  if (!system.is_polynomial()) {
    const System numerators = cleared(system).numerators;
    return numerators.is_polynomial() ? completeness_of(numerators, roots, mixed_volume) : Completeness::not_proved;
  }
  // A bound of 0 rules out isolated roots only, so an empty answer needs an argument of its own.
  if (roots == 0) {
    if (system.has_constant_equation()) return Completeness::constant_equation;
    return is_inconsistent(system) ? Completeness::inconsistent : Completeness::not_proved;
  }
  const auto count = static_cast<unsigned long>(roots);
  if (system.bezout_number() == count) return Completeness::bezout;
  return mixed_volume && *mixed_volume == count ? Completeness::mixed_volume : Completeness::not_proved;
}

}  // namespace sure
