// The braid of some strands, from their enclosures alone and in exact arithmetic (docs/proofs.md, "Braids").
#pragma once

#include <array>
#include <optional>

#include "base/team.hpp"
#include "exact/braid_word.hpp"
#include "number/exact.hpp"

namespace sure {

/// One coordinate of a tube.
struct StrandPiece {
  mpq_class from;
  mpq_class to;
  std::array<Exact, 4> curve;
  mpq_class radius;
};

/// A point that moves from t = 1 to t = 0, inside these pieces and from one disc to another.
struct Strand {
  ExactDisc start;
  std::vector<StrandPiece> pieces;
  ExactDisc end;
};

/// The discs from left to right. Those whose real parts may be equal go from the bottom up.
std::vector<size_t> position_order(const std::vector<ExactDisc>& discs);

struct BraidOutcome {
  /// From the `position_order` of the starts to that of the ends.
  std::optional<BraidWord> word;
  /// Without a word: the radius of pieces that were too wide to keep apart, or 0 if the discs were.
  mpq_class too_wide;
};

BraidOutcome braid_of(const std::vector<Strand>& strands, Team& team);

}  // namespace sure
