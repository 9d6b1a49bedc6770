// Whether some equation plainly has no zero on a polydisc (docs/proofs.md, "Quick balls").
#pragma once

#include "verify/model.hpp"

namespace sure::verify {

/// `nodes` is from `evaluate_nodes` on discs, at order 0. Beside those discs it uses bounds on the modulus of each
/// node, which for exp and sin are good on much wider ones.
bool some_equation_has_no_zero(const Equations& equations, const std::vector<Jet>& nodes);

}  // namespace sure::verify
