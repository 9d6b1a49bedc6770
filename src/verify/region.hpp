// The claims of a certificate about a polydisc, and about equations with denominators.
#pragma once

#include "circuit/clearing.hpp"
#include "verify/roots.hpp"

namespace sure::verify {

/// The field "disk". Refuses unless each of the roots' boxes lies in it.
Box read_polydisc(const JsonValue& certificate, const std::vector<Box>& roots, size_t size);

/// Checks that the numerators have no zero in the polydisc but these checked roots, and names the argument.
std::string check_polydisc(const System& numerators, const Box& polydisc, std::vector<Box> roots,
                           const JsonValue& certificate, Team& team);

/// Given the checked claims about all roots of the numerators: their multiplicities added up, without the roots at
/// which a divisor is zero and those outside the polydisc.
uint64_t count_remaining(const Cleared& parts, const JsonValue& claims, const std::vector<Box>& boxes,
                         const std::optional<Box>& polydisc);

}  // namespace sure::verify
