// What one evaluation shows about the zeros in a cell of the unit polydisc (docs/proofs.md, "Subdivision").
#pragma once

#include "circuit/ball_evaluation.hpp"

namespace sure {

/// A cell is a product of closed intervals: for each unknown, one for the real part and one for the imaginary part.
struct Extent {
  double low;
  double high;

  [[nodiscard]] double width() const { return high - low; }
};

struct PlainDisc {
  std::complex<double> center;
  double radius;
};

/// Contains the rectangle, with a margin.
PlainDisc disc_around(const Extent& re, const Extent& im);

/// For one thread.
class CellTest {
 public:
  enum class Finding {
    no_zero,
    /// The discs around the cell, as it was given, hold exactly one zero.
    one_zero,
    /// The others say only that the cell, as it is left, holds all the zeros that it held in the unit polydisc.
    shrunk,
    needs_split,
    /// It needs a split, and may meet a pole or a cut.
    singular,
    /// Doubles can say no more.
    stuck
  };

  explicit CellTest(const UnitProgram& unit);

  Finding run(std::span<Extent> cell);

  /// After `one_zero`: Newton's step from the centre.
  [[nodiscard]] std::complex<double> guess(size_t j) const { return discs_[j].center - combined_[j].value.center; }
  [[nodiscard]] bool met_singularity() const { return on_cell_.met_singularity(); }
  /// After `needs_split` or `singular`.
  [[nodiscard]] size_t side_to_split() const { return side_to_split_; }

 private:
  /// At each zero z in the discs, value + sum of slopes[k] (z[k] - centre[k]) is 0 for some numbers in these balls.
  struct Row {
    bool is_valid = false;
    PlainDisc value{};
    std::vector<PlainDisc> slopes;
    /// About the moduli of the slopes' centres.
    std::vector<double> sizes;
  };

  void take_rows();
  bool invert();
  void combine_rows();
  [[nodiscard]] bool passes_moore_test() const;
  /// False if the row leaves nothing of the cell.
  bool narrow(const Row& row, size_t j, std::span<Extent> cell) const;
  Finding choose_side(std::span<const Extent> cell);

  const Program& program_;
  size_t n_;
  BallEvaluator on_cell_;
  BallEvaluator slopes_;
  BallEvaluator at_center_;
  std::vector<PlainDisc> discs_;
  std::vector<Ball> balls_;
  std::vector<Ball> centers_;
  std::vector<Row> rows_;
  std::vector<Row> combined_;
  /// A guess at the inverse of the slopes, in the right half of n rows of 2 n.
  std::vector<std::complex<double>> inverse_;
  std::vector<long> exponents_;
  std::vector<double> scores_;
  double least_reach_ = 0;
  size_t side_to_split_ = 0;
};

}  // namespace sure
