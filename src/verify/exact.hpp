// The claims of a certificate that exact algebra decides.
#pragma once

#include "verify/roots.hpp"

namespace sure::verify {

/// The square system that the field "square" states.
System read_square_system(const System& system, const JsonValue& square);

/// Checks the fields "kronecker", "exact" and "signs", and each root's multiplicity, reality and positivity.
/// `boxes` are the listed roots, with the counts that are checked for `square`. Returns what is confirmed.
std::string check_exact(const System& system, const System& square, const JsonValue& certificate,
                        const std::vector<Box>& boxes, Team& team);

/// Checks that the roots at infinity and this many finite ones add up to the Bezout number.
void check_infinity(const System& system, const JsonValue& infinity, uint64_t finite_roots, Team& team);

/// The boxes of the square system that the certificate lists as its roots. If it claims to be complete, no other may
/// hold a root of the system.
std::vector<Box> select_roots(const System& system, const JsonValue& certificate, const std::vector<Box>& of_square,
                              Team& team);

}  // namespace sure::verify
