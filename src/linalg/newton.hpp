// Newton's method in lanes. Everything here is a guess.
#pragma once

#include "circuit/evaluator.hpp"
#include "linalg/jacobian_lu.hpp"

SURE_KERNEL_BEGIN

template <NumberType R>
class Newton {
  using Bound = typename R::Bound;

 public:
  explicit Newton(const LoadedProgram<R>& loaded)
      : program_(loaded.program),
        all_(program_.all, loaded.constants),
        values_(program_.values, loaded.constants),
        lu_(program_.unknowns),
        inverse_(program_.unknowns),
        update_(program_.unknowns) {}

  void set_time(const R& time) { set_input(program_.unknowns, {time, R::of(0)}); }
  void set_parameters(const ComplexVector<R>& parameters) {
    for (size_t k = 0; k < parameters.size(); ++k) set_input(program_.unknowns + 1 + k, parameters[k]);
  }

  /// Factors the Jacobian at x and computes the update there.
  void linearise(const ComplexVector<R>& x) {
    const size_t n = x.size();
    for (size_t i = 0; i < n; ++i) all_.input(i) = x[i];
    all_.run();
    if (program_.entry_row.size() < n * n) lu_.matrix().clear();
    for (size_t j = 0; j < n; ++j) {
      for (size_t e = program_.column_start[j]; e < program_.column_start[j + 1]; ++e) {
        lu_.matrix()(program_.entry_row[e], j) = all_.output(2 * n + e);
      }
    }
    lu_.factor();
    for (size_t i = 0; i < n; ++i) update_[i] = all_.output(i);
    lu_.solve(update_);
  }

  /// Inverts the Jacobian of the last `linearise`.
  void invert() { lu_.invert(inverse_); }

  void evaluate(const ComplexVector<R>& x, ComplexVector<R>& values) {
    for (size_t i = 0; i < x.size(); ++i) values_.input(i) = x[i];
    values_.run();
    for (size_t i = 0; i < x.size(); ++i) values[i] = values_.output(i);
  }

  /// Computes the update at x with the Jacobian at hand.
  void reevaluate(const ComplexVector<R>& x) {
    evaluate(x, update_);
    lu_.solve(update_);
  }

  void apply_update(LaneSet lanes, ComplexVector<R>& x) const {
    const auto mask = R::Mask::of(lanes);
    for (size_t i = 0; i < x.size(); ++i) x[i] = select(mask, x[i] - update_[i], x[i]);
  }

  /// dx/dt at the point of the last `linearise`.
  void velocity(ComplexVector<R>& result) const {
    const size_t n = result.size();
    for (size_t i = 0; i < n; ++i) result[i] = -all_.output(n + i);
    lu_.solve(result);
  }

  /// Iterates in each of the lanes until its updates stop shrinking.
  void converge(LaneSet lanes, ComplexVector<R>& x) {
    constexpr int kMaxIterations = 64;
    constexpr int kFreeIterations = 3;  // from a rough point the first updates may grow
    Bound previous = Bound::of(0);
    for (int iteration = 0; iteration < kMaxIterations && lanes != 0; ++iteration) {
      linearise(x);
      const Bound size = largest_modulus(update_);
      const Bound allowed = iteration < kFreeIterations ? size + size : previous * Bound::of(0.9);
      lanes &= (size < allowed).lanes();
      apply_update(lanes, x);
      lanes &= (largest_modulus(x) * R::roundoff() * Bound::of(64) < size).lanes();
      previous = size;
    }
    linearise(x);
  }

  [[nodiscard]] const ComplexVector<R>& update() const { return update_; }
  /// As the last `invert` left it.
  [[nodiscard]] const LaneMatrix<R>& inverse() const { return inverse_; }

 private:
  void set_input(size_t index, const Complex<R>& value) {
    all_.input(index) = value;
    values_.input(index) = value;
  }

  const Program& program_;
  Evaluator<R, Complex<R>> all_;
  Evaluator<R, Complex<R>> values_;
  JacobianLu<R> lu_;
  LaneMatrix<R> inverse_;
  ComplexVector<R> update_;
};

SURE_KERNEL_END
