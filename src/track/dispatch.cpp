// Picks the kernels for the processor at run time.
#include <hwy/targets.h>

#include "base/error.hpp"
#include "track/kernel.hpp"
#include "track/toric.hpp"

namespace sure {

// Each is one compilation of kernel_instance.cpp; see cmake/Kernels.cmake.
Kernels kernels_portable_double();
Kernels kernels_portable_double_double();
Kernels kernels_portable_mpfr();
Kernels kernels_avx2_double();
Kernels kernels_avx2_double_double();
Kernels kernels_avx512_double();
Kernels kernels_avx512_double_double();
Kernels kernels_neon_double();
Kernels kernels_neon_double_double();
// The same for toric_instance.cpp.
void toric_portable(const ToricJob& job);
void toric_avx2(const ToricJob& job);
void toric_avx512(const ToricJob& job);
void toric_neon(const ToricJob& job);

namespace {

struct Target {
  Simd simd;
  int64_t highway_bit;  // 0 for one that runs everywhere
  Kernels (*doubles)();
  Kernels (*double_doubles)();
  void (*toric)(const ToricJob&);
};

// Best first.
constexpr std::array kTargets{
#ifdef SURE_HAS_avx512
    Target{Simd::avx512, HWY_AVX3, kernels_avx512_double, kernels_avx512_double_double, toric_avx512},
#endif
#ifdef SURE_HAS_avx2
    Target{Simd::avx2, HWY_AVX2, kernels_avx2_double, kernels_avx2_double_double, toric_avx2},
#endif
#ifdef SURE_HAS_neon
    Target{Simd::neon, HWY_NEON, kernels_neon_double, kernels_neon_double_double, toric_neon},
#endif
    Target{Simd::portable, 0, kernels_portable_double, kernels_portable_double_double, toric_portable},
};

const Target* find_target(Simd simd) {
  static const int64_t supported = hwy::SupportedTargets();
  for (const Target& target : kTargets) {
    const bool runs = target.highway_bit == 0 || (supported & target.highway_bit) != 0;
    if (runs && (simd == Simd::best || simd == target.simd)) return &target;
  }
  return nullptr;
}

const Target& target_of(Simd simd) {
  const Target* target = find_target(simd);
  if (target == nullptr) throw Error(ErrorKind::argument, "this processor or build lacks that instruction set");
  return *target;
}

Kernels kernels_of(const Ladder& ladder, Rung rung) {
  if (rung >= kFirstMpfrRung) return kernels_portable_mpfr();
  return rung == kDoubleRung ? target_of(ladder.simd).doubles() : target_of(ladder.simd).double_doubles();
}

}  // namespace

bool is_available(Simd simd) { return find_target(simd) != nullptr; }

Simd best_simd() { return find_target(Simd::best)->simd; }

std::unique_ptr<Stepper> make_stepper(const Program& program, Method method, const Ladder& ladder, Rung rung) {
  return kernels_of(ladder, rung).make_stepper(program, method, ladder.bits(rung));
}

void follow_toric_paths(const ToricJob& job, Simd simd) { target_of(simd).toric(job); }

std::unique_ptr<Isolator> make_isolator(const Program& program, const Ladder& ladder, Rung rung) {
  return kernels_of(ladder, rung).make_isolator(program, ladder.bits(rung));
}

}  // namespace sure
