// Small square matrices, one in each lane.
#pragma once

#include "number/complex.hpp"

SURE_KERNEL_BEGIN

/// A sum of products for guesses. Its four chains hide the latency of the multiply-add.
template <NumberType R>
class SplitSum {
 public:
  SURE_INLINE SplitSum() : by_real_(Complex<R>::of(0)), by_imaginary_(Complex<R>::of(0)) {}

  SURE_INLINE void add_product(const Complex<R>& a, const Complex<R>& b) {
    by_real_.add_scaled(a.re, b);
    by_imaginary_.add_scaled(a.im, b);
  }
  [[nodiscard]] SURE_INLINE Complex<R> value() const {
    return {by_real_.re - by_imaginary_.im, by_real_.im + by_imaginary_.re};
  }

 private:
  Complex<R> by_real_;
  Complex<R> by_imaginary_;
};

template <NumberType R>
class LaneMatrix {
 public:
  explicit LaneMatrix(size_t n) : n_(n), entries_(n * n, Complex<R>::of(0)) {}

  Complex<R>& operator()(size_t i, size_t j) { return entries_[i * n_ + j]; }
  const Complex<R>& operator()(size_t i, size_t j) const { return entries_[i * n_ + j]; }

  void clear() {
    for (Complex<R>& entry : entries_) entry = Complex<R>::of(0);
  }
  void assign(const typename R::Mask& mask, const LaneMatrix& other) { assign_lanes(mask, other.entries_, entries_); }

 private:
  size_t n_;
  ComplexVector<R> entries_;
};

SURE_KERNEL_END
