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

/// One batch of lanes. The program must have no parameter.
class CorrectorKernel {
 public:
  virtual ~CorrectorKernel() = default;

  [[nodiscard]] virtual size_t lanes() const = 0;
  virtual void correct(std::span<Correction* const> tasks) = 0;
};

std::unique_ptr<CorrectorKernel> make_corrector(const Program& program, const Ladder& ladder, Rung rung);

/// The kernels of one program, for one thread, each made when it is first needed.
class Corrector {
 public:
  Corrector(const Program& program, const Ladder& ladder) : program_(program), ladder_(ladder) {}

  /// Runs each task on its own rung.
  void run(std::vector<Correction*> tasks);
  /// In the units of `step_work`.
  [[nodiscard]] double work_of(const Correction& task) const;
  [[nodiscard]] const Ladder& ladder() const { return ladder_; }

 private:
  const Program& program_;
  Ladder ladder_;
  std::map<Rung, std::unique_ptr<CorrectorKernel>> kernels_;
};

}  // namespace sure
