// The verifier's one test, for a box and for a tube alike (docs/proofs.md, "The verifier").
#pragma once

#include <optional>

#include "verify/model.hpp"

namespace sure::verify {

using Point = std::vector<Rectangle>;
using Radii = std::vector<Interval>;

/// `inputs` has a polynomial curve for each unknown, then models of the other inputs.
/// Succeeds only if, for each s, the polydisc with these radii around the curve holds exactly one zero, and that is
/// simple. Returns smaller radii within which the zero lies.
std::optional<Radii> moore_test(const Equations& equations, const std::vector<Model>& inputs, const Radii& radii,
                                Bits bits);

/// A guess at the inverse of the Jacobian, by Gauss-Jordan elimination. Its entries are single points.
std::vector<Point> guess_inverse(const std::vector<Jet>& jets, Bits bits);

/// A guess: the unknowns among these constant inputs after Newton's method.
std::vector<Model> newton(const Equations& equations, std::vector<Model> inputs, Bits bits);

}  // namespace sure::verify
