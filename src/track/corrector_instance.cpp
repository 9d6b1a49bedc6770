// The kernel of track/corrector.hpp for the number type SURE_NUMBER, as the function SURE_CORRECTOR.
#include <bit>

#include "circuit/evaluator.hpp"
#include "linalg/lane_lu.hpp"
#include "number/multiprecision.hpp"
#include "number/quad_double_lanes.hpp"
#include "track/corrector.hpp"

SURE_KERNEL_BEGIN
namespace {

template <NumberType R>
class LaneCorrector final : public CorrectorKernel {
  using Bound = typename R::Bound;

 public:
  explicit LaneCorrector(const Program& program)
      : n_(program.unknowns),
        bits_(R::bits()),
        loaded_(program),
        all_(program.all, loaded_.constants),
        balls_(program.values, loaded_.constants),
        lu_(n_),
        inverse_(n_),
        scale_(n_, Complex<R>::of(0)),
        update_(scale_) {}

  // Near a singular end the Jacobian is wrong until the stiff directions have converged, so each iteration needs its
  // own, and the updates may stall for a few iterations before they fall.
  void correct(std::span<Correction* const> tasks) override {
    const PrecisionScope scope(bits_);
    for (size_t j = 0; j <= n_; ++j) all_.input(j) = Complex<R>::of(1);
    LaneSet was_quiet = 0;
    Bound last_size = Bound::of(0);
    for (LaneSet open = 0;;) {
      LaneSet fresh = 0;
      for (size_t lane = 0; lane < R::kLanes && !tasks.empty(); ++lane) {
        if (has_lane(open, lane)) continue;
        load(lane, *tasks.front());
        tasks = tasks.subspan(1);
        fresh |= 1U << lane;
      }
      open |= fresh;
      if (open == 0) return;
      linearise();
      measure_rounding();
      solve_for_outputs(0);
      const Bound size = largest_modulus(update_);
      const Bound noise = this->noise();
      for (size_t j = 0; j < n_; ++j) all_.input(j) = all_.input(j) - scale_[j].re * update_[j];
      // The drift needs the true Jacobian: the error in the stiff directions must be below the least singular value.
      const Bound stiff_error = select(R::Mask::of(fresh), size, last_size * last_size);
      const LaneSet quiet = (size < noise * Bound::of(4)).lanes();
      const LaneSet converged =
          quiet & ((was_quiet & ~fresh) | (stiff_error * noise < R::roundoff() * Bound::of(0x1p-24)).lanes());
      was_quiet = quiet;
      last_size = size;
      const LaneSet going_on = ~converged & (size < Bound::of(4)).lanes();
      LaneSet ending = 0;
      for (LaneSet rest = open; rest != 0; rest &= rest - 1) {
        const auto lane = static_cast<size_t>(std::countr_zero(rest));
        Correction& task = *tasks_[lane];
        if (++task.iterations == 1) task.log2_first = size.log2(lane);
        if (task.iterations <= 2) task.log2_second = task.iterations == 2 ? size.log2(lane) : task.log2_first - 64;
        if (has_lane(going_on, lane) && task.iterations < kMostIterations) continue;
        task.converged = has_lane(converged, lane);
        task.log2_noise = noise.log2(lane);
        ending |= 1U << lane;
      }
      if (ending != 0) unload(ending);
      open &= ~ending;
    }
  }

 private:
  static constexpr uint32_t kMostIterations = 16;

  void load(size_t lane, Correction& task) {
    tasks_[lane] = &task;
    task.iterations = 0;
    all_.input(n_).set(lane, task.time);
    for (size_t j = 0; j < n_; ++j) {
      all_.input(j).set(lane, task.x[j]);
      scale_[j].re.set(lane, R::store(task.scale[j]));
    }
  }

  void measure_rounding() {
    for (size_t j = 0; j <= n_; ++j) balls_.input(j).assign(all_.input(j), Bound::of(0));
    balls_.run();
  }

  void unload(LaneSet lanes) {
    solve_for_outputs(n_);
    for (size_t j = 0; j < n_; ++j) update_[j] = -(all_.input(n_) * (scale_[j].re * update_[j]));
    for (; lanes != 0; lanes &= lanes - 1) {
      const auto lane = static_cast<size_t>(std::countr_zero(lanes));
      Correction& task = *tasks_[lane];
      task.drift.resize(n_);
      for (size_t j = 0; j < n_; ++j) {
        task.x[j] = all_.input(j).get(lane);
        task.drift[j] = update_[j].get(lane);
      }
    }
  }

  void linearise() {
    const Program& program = loaded_.program;
    all_.run();
    lu_.matrix().clear();
    for (size_t j = 0; j < n_; ++j) {
      for (size_t e = program.column_start[j]; e < program.column_start[j + 1]; ++e)
        lu_.matrix()(program.entry_row[e], j) = scale_[j].re * all_.output(2 * n_ + e);
    }
    lu_.factor();
    lu_.invert(inverse_);
  }

  void solve_for_outputs(size_t first) {
    for (size_t i = 0; i < n_; ++i) update_[i] = all_.output(first + i);
    lu_.solve(update_);
  }

  /// Rounding errors are far below their bounds.
  Bound noise() {
    Bound largest = Bound::of(0);
    for (size_t j = 0; j < n_; ++j) {
      Bound sum = balls_.input(j).norm * R::roundoff() / scale_[j].re.magnitude();
      for (size_t i = 0; i < n_; ++i) sum.add_product(rough_modulus(inverse_(j, i)), balls_.output(i).remainder);
      largest = larger(largest, sum) + sum * Bound::of(0);  // keeps an overflow in sight
    }
    return largest * Bound::of(1.0 / 8);
  }

  size_t n_;
  mpfr_prec_t bits_;
  LoadedProgram<R> loaded_;
  Evaluator<R, Complex<R>> all_;
  Evaluator<R, Model<R, 0>> balls_;
  LaneLu<R> lu_;
  LaneMatrix<R> inverse_;
  /// Real.
  ComplexVector<R> scale_;
  ComplexVector<R> update_;
  std::array<Correction*, R::kLanes> tasks_{};
};

std::unique_ptr<CorrectorKernel> new_corrector(const Program& program, uint32_t bits) {
  const PrecisionScope scope(bits);
  return std::unique_ptr<CorrectorKernel>(new LaneCorrector<SURE_NUMBER>(program));
}

}  // namespace
SURE_KERNEL_END

namespace sure {
std::unique_ptr<CorrectorKernel> SURE_CORRECTOR(const Program& program, uint32_t bits) {
  return HWY_NAMESPACE::new_corrector(program, bits);
}
}  // namespace sure
