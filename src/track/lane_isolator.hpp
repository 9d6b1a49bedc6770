// From approximate zeros to Moore boxes, in lanes.
#pragma once

#include "linalg/newton.hpp"
#include "number/multiprecision.hpp"
#include "proof/moore_test.hpp"
#include "track/kernel.hpp"

SURE_KERNEL_BEGIN

template <NumberType R>
class LaneIsolator final : public Isolator {
  using Bound = typename R::Bound;
  using Mask = typename R::Mask;

 public:
  explicit LaneIsolator(const Program& program)
      : bits_(R::bits()),
        loaded_(program),
        newton_(loaded_),
        moore_(loaded_),
        start_(program.unknowns, Complex<R>::of(0)),
        start_radius_(zero_bounds<R>(program.unknowns)),
        fixed_(1 + program.parameters, Complex<R>::of(0)),
        fixed_radius_(zero_bounds<R>(fixed_.size())),
        floor_(zero_bounds<R>(program.unknowns)),
        radius_(zero_bounds<R>(program.unknowns)) {}

  [[nodiscard]] size_t lanes() const override { return R::kLanes; }

  void isolate(std::span<IsolationTask* const> tasks) override {
    const PrecisionScope scope(bits_);
    LaneSet searching = 0;
    LaneSet covering = 0;
    for (size_t lane = 0; lane < tasks.size(); ++lane) {
      load(lane, *tasks[lane]);
      if (tasks[lane]->search != Search::as_given) searching |= 1U << lane;
      if (tasks[lane]->search == Search::covering) covering |= 1U << lane;
    }
    newton_.set_time(fixed_[0].re);
    newton_.set_parameters({fixed_.begin() + 1, fixed_.end()});
    for (size_t k = 0; k < fixed_.size(); ++k) moore_.set_fixed_input(k, fixed_[k], fixed_radius_[k]);

    x_ = start_;
    newton_.converge(searching, x_);
    newton_.invert();
    drop_negligible_parts(searching);
    moore_.set_center(x_, newton_.inverse());
    for (size_t i = 0; i < x_.size(); ++i) {
      // Room for the decimal box between the inner polydisc and the outer one.
      const Bound small = (moore_.residual()[i] + floor_[i]) * Bound::of(16);
      const Bound cover = (rough_modulus(x_[i] - start_[i]) + start_radius_[i]) * Bound::of(1.01);
      radius_[i] =
          select(Mask::of(covering), larger(small, cover), select(Mask::of(searching), small, start_radius_[i]));
    }
    moore_.test_inflating(searching, radius_);

    auto boxes = moore_.boxes((1U << tasks.size()) - 1, floor_);
    for (size_t lane = 0; lane < tasks.size(); ++lane) tasks[lane]->box = std::move(boxes[lane]);
  }

 private:
  void load(size_t lane, const IsolationTask& task) {
    for (size_t i = 0; i < start_.size(); ++i) set_disc(lane, task.start[i], start_[i], start_radius_[i]);
    for (size_t k = 0; k < fixed_.size(); ++k) {
      const Disc value = k < task.fixed_inputs.size() ? enclose(task.fixed_inputs[k], bits_ + 8) : Disc{};
      set_disc(lane, value, fixed_[k], fixed_radius_[k]);
    }
  }

  /// Newton's method squares a part that should be zero again and again, and would leave exponents that nobody can
  /// print. One that is far below the precision and still falling becomes 0, with a radius of that order.
  void drop_negligible_parts(LaneSet lanes) {
    const Bound u = R::roundoff();
    const Bound negligible = (largest_modulus(x_) + u * u) * (u * u);
    for (size_t i = 0; i < x_.size(); ++i) {
      const Bound size = rough_modulus(x_[i]);
      const Bound update = rough_modulus(newton_.update()[i]);
      const Mask vanishes = Mask::of((size < negligible).lanes() & (size < update * Bound::of(4)).lanes());
      const Bound smallest = select(vanishes, negligible, size * (u * u));
      for (R* part : {&x_[i].re, &x_[i].im}) {
        *part = select(Mask::of(lanes & (part->magnitude() < smallest).lanes()), R::of(0), *part);
      }
      floor_[i] = size * u + smallest;
    }
  }

  mpfr_prec_t bits_;
  LoadedProgram<R> loaded_;
  Newton<R> newton_;
  MooreTest<R> moore_;
  ComplexVector<R> start_;
  BoundVector<R> start_radius_;
  ComplexVector<R> fixed_;
  BoundVector<R> fixed_radius_;
  ComplexVector<R> x_;
  BoundVector<R> floor_;
  BoundVector<R> radius_;
};

SURE_KERNEL_END
