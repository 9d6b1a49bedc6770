// Newton's method to full convergence, at any complex time and precision, for the endgame. All of it is a guess.
#pragma once

#include <map>
#include <memory>
#include <span>

#include "circuit/program.hpp"
#include "number/disc.hpp"
#include "track/ladder.hpp"

namespace sure {

using BigPoint = std::vector<BigComplex>;

/// The rungs of the endgame: those of the ladder, with four doubles in each lane before MPFR.
struct Precisions {
  static constexpr Rung kFirstMpfr = kFirstMpfrRung + 1;

  Ladder ladder;

  [[nodiscard]] uint32_t bits(Rung rung) const {
    return rung < kFirstMpfrRung ? ladder.bits(rung) : rung < kFirstMpfr ? 208 : ladder.bits(rung - 1);
  }
  [[nodiscard]] bool has_rung_above(Rung rung) const {
    return rung + 1 < kFirstMpfr ? bits(rung + 1) <= ladder.max_bits : bits(rung) < ladder.max_bits;
  }
  /// The lowest rung with this many bits, or the top one.
  [[nodiscard]] Rung rung_for(double wanted_bits) const {
    Rung rung = kDoubleRung;
    while (bits(rung) < wanted_bits && has_rung_above(rung)) ++rung;
    return rung;
  }
  [[nodiscard]] uint32_t most_bits() const { return bits(rung_for(ladder.max_bits)); }
};

struct Correction {
  BigComplex time;
  /// The start, and then the end.
  BigPoint x;
  /// The unit of each coordinate, in which the sizes below are measured.
  std::vector<BigFloat> scale;
  Rung rung = kDoubleRung;

  /// t dx/dt.
  BigPoint drift;
  /// Whether the updates fell to the noise.
  bool converged = false;
  uint32_t iterations = 0;
  /// Of the first two updates, and of the rounding noise. They may be NaN.
  double log2_first = 0;
  double log2_second = 0;
  double log2_noise = 0;
};

/// Lanes that are refilled as their tasks end. The program must have no parameter.
class CorrectorKernel {
 public:
  virtual ~CorrectorKernel() = default;

  virtual void correct(std::span<Correction* const> tasks) = 0;
};

std::unique_ptr<CorrectorKernel> make_corrector(const Program& program, const Precisions& precisions, Rung rung);

/// The kernels of one program, for one thread, each made when it is first needed.
class Corrector {
 public:
  Corrector(const Program& program, const Precisions& precisions) : program_(program), precisions_(precisions) {}

  /// Runs each task on its own rung.
  void run(std::vector<Correction*> tasks);
  /// In the units of `step_work`.
  [[nodiscard]] double work_of(Rung rung, uint32_t iterations) const;
  [[nodiscard]] const Precisions& precisions() const { return precisions_; }

 private:
  const Program& program_;
  Precisions precisions_;
  std::map<Rung, std::unique_ptr<CorrectorKernel>> kernels_;
};

}  // namespace sure
