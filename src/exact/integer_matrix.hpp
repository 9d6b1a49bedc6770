// FLINT's integer matrices, for this folder alone.
#pragma once

#include <gmpxx.h>
// FLINT needs GMP's header first.
#include <flint/flint.h>
#include <flint/fmpz.h>
#include <flint/fmpz_mat.h>

namespace sure {

class IntegerMatrix {
 public:
  IntegerMatrix(size_t rows, size_t columns) {
    fmpz_mat_init(matrix_, static_cast<slong>(rows), static_cast<slong>(columns));
  }
  ~IntegerMatrix() { fmpz_mat_clear(matrix_); }
  IntegerMatrix(const IntegerMatrix&) = delete;
  IntegerMatrix& operator=(const IntegerMatrix&) = delete;

  fmpz_mat_struct* get() { return matrix_; }
  fmpz* operator()(size_t i, size_t j) { return fmpz_mat_entry(matrix_, static_cast<slong>(i), static_cast<slong>(j)); }

 private:
  fmpz_mat_t matrix_;
};

/// Frees FLINT's caches for this thread, once everything declared after it is gone.
struct FlintScope {
  FlintScope() = default;
  ~FlintScope() { flint_cleanup(); }
  FlintScope(const FlintScope&) = delete;
  FlintScope& operator=(const FlintScope&) = delete;
};

}  // namespace sure
