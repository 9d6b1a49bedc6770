// Elementary functions in the kernels: the series comes from MPFR, lane by lane, and is composed in all lanes at once.
#pragma once

#include "number/elementary.hpp"
#include "number/taylor_model.hpp"

SURE_KERNEL_BEGIN

template <class R>
HWY_NOINLINE void apply_function(Function function, const Complex<R>& z, Complex<R>& value) {
  for (size_t lane = 0; lane < R::kLanes; ++lane) value.set(lane, value_of(function, z.get(lane), R::bits()).center);
}

/// The result is sealed. It is NaN in the lanes where the argument may meet a pole or a cut.
template <class R, size_t kOrder>
HWY_NOINLINE void apply_function(Function function, const Model<R, kOrder>& argument, Model<R, kOrder>& value) {
  using Bound = typename R::Bound;
  Model<R, kOrder> step = argument;
  step.c[0] = Complex<R>::of(0);
  step.seal();
  const Bound reach = inflate(step.norm + step.remainder);
  std::array<Complex<R>, kOrder + 1> centers;
  std::array<Bound, kOrder + 1> radii;
  for (size_t k = 0; k <= kOrder; ++k) {
    centers[k] = Complex<R>::of(0);
    radii[k] = Bound::of(0);
  }
  for (size_t lane = 0; lane < R::kLanes; ++lane) {
    const Polydisc series = taylor_coefficients(function, argument.c[0].get(lane), reach.get(lane), kOrder, R::bits());
    for (size_t k = 0; k < series.size(); ++k) set_disc(lane, series[k], centers[k], radii[k]);
  }
  value.assign(centers[kOrder], radii[kOrder]);
  if constexpr (kOrder > 0) {
    for (size_t k = kOrder; k-- > 0;) {
      const Model<R, kOrder> higher = value;
      multiply_terms<kOrder + 1, kOrder + 1>(higher, step, value);
      // The step has no constant term, so nothing is rounded here.
      value.c[0] = centers[k];
      value.remainder = inflate(value.remainder + radii[k]);
      value.seal();
    }
  }
}

SURE_KERNEL_END
