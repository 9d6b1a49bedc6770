// The parts of a result that come from exact algebra.
#pragma once

#include "proof/exact_answer.hpp"
#include "solve/result.hpp"

namespace sure {

struct SignTable {
  /// In the roots' variables.
  std::shared_ptr<const System> polynomials;
  /// By polynomial, then by root.
  std::vector<std::vector<Sign>> signs;
};

struct Exactness {
  /// Null if it could not be proved, and `reason` then says why.
  std::shared_ptr<const ExactAnswer> answer;
  std::string reason;
  std::optional<std::vector<Coefficients>> univariate;
  std::optional<SignTable> questions;

  uint64_t forms_tried = 0;
  uint64_t wrong_guesses = 0;
  /// The bits after the point that the recovery needed, and those that tell the values of u apart.
  long precision = 0;
  long separating_bits = 0;
};

/// How a system with more equations than variables was solved.
struct SquaredUp {
  EquationWeights weights;
  Result result;
};

/// Throws, with the reason, unless the result is exact.
const AlgebraicRoots& algebra_of(const Result& result);

}  // namespace sure
