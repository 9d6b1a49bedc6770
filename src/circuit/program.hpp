// What the kernels run: a square map H(x, t, p) and its derivatives, as tapes.
#pragma once

#include "circuit/system.hpp"
#include "circuit/tape.hpp"

namespace sure {

/// n equations in a graph whose inputs are n unknowns x, the time t, and some parameters p.
struct TimedMap {
  Graph graph;
  Terms equations;
  size_t parameters = 0;

  [[nodiscard]] size_t unknowns() const { return equations.size(); }
  [[nodiscard]] size_t input_count() const { return unknowns() + 1 + parameters; }
};

/// A square system as a map that ignores the time.
TimedMap timeless(const System& system);

struct Program {
  explicit Program(const TimedMap& map);

  size_t unknowns;
  size_t parameters;
  ConstantPool constants;
  /// The entries of dH/dx that are not zero as written, column by column: those of column j are numbered
  /// from column_start[j] up to column_start[j + 1], and entry e is in row entry_row[e].
  std::vector<uint32_t> column_start;
  std::vector<uint32_t> entry_row;
  Tape values;    ///< H
  Tape jacobian;  ///< the entries; none has a value where H may meet a pole or a cut
  Tape all;       ///< H, dH/dt, the entries
};

}  // namespace sure
