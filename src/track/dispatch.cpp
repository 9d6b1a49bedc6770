// Picks the kernels for the processor at run time.
#include <hwy/targets.h>

#include "base/error.hpp"
#include "track/corrector.hpp"
#include "track/kernel.hpp"
#include "track/toric.hpp"

namespace sure {

using MakeCorrector = std::unique_ptr<CorrectorKernel>(const Program& program, uint32_t bits);

// Each function is one compilation of a file *_instance.cpp; see cmake/Kernels.cmake.
#define SURE_DECLARE_TARGET(simd)                                                                            \
  Kernels kernels_##simd##_double();                                                                         \
  Kernels kernels_##simd##_double_double();                                                                  \
  MakeCorrector corrector_##simd##_double, corrector_##simd##_double_double, corrector_##simd##_quad_double; \
  void toric_##simd(const ToricJob& job)
#define SURE_TARGET(simd, highway_bit)                                                                              \
  Target {                                                                                                          \
    Simd::simd, highway_bit, {kernels_##simd##_double, kernels_##simd##_double_double},                             \
        {corrector_##simd##_double, corrector_##simd##_double_double, corrector_##simd##_quad_double}, toric_##simd \
  }

SURE_DECLARE_TARGET(portable);
SURE_DECLARE_TARGET(avx2);
SURE_DECLARE_TARGET(avx512);
SURE_DECLARE_TARGET(neon);
Kernels kernels_portable_mpfr();
MakeCorrector corrector_portable_mpfr;

namespace {

struct Target {
  Simd simd;
  int64_t highway_bit;  // 0 for one that runs everywhere
  /// By rung.
  std::array<Kernels (*)(), kFirstMpfrRung> kernels;
  std::array<MakeCorrector*, Precisions::kFirstMpfr> correctors;
  void (*toric)(const ToricJob&);
};

// Best first.
constexpr std::array kTargets{
#ifdef SURE_HAS_avx512
    SURE_TARGET(avx512, HWY_AVX3),
#endif
#ifdef SURE_HAS_avx2
    SURE_TARGET(avx2, HWY_AVX2),
#endif
#ifdef SURE_HAS_neon
    SURE_TARGET(neon, HWY_NEON),
#endif
    SURE_TARGET(portable, 0),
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
  return rung < kFirstMpfrRung ? target_of(ladder.simd).kernels[rung]() : kernels_portable_mpfr();
}

}  // namespace

bool is_available(Simd simd) { return find_target(simd) != nullptr; }

Simd best_simd() { return find_target(Simd::best)->simd; }

std::unique_ptr<Stepper> make_stepper(const Program& program, Method method, const Ladder& ladder, Rung rung) {
  return kernels_of(ladder, rung).make_stepper(program, method, ladder.bits(rung));
}

std::unique_ptr<Isolator> make_isolator(const Program& program, const Ladder& ladder, Rung rung) {
  return kernels_of(ladder, rung).make_isolator(program, ladder.bits(rung));
}

std::unique_ptr<CorrectorKernel> make_corrector(const Program& program, const Precisions& precisions, Rung rung) {
  MakeCorrector* const make =
      rung < Precisions::kFirstMpfr ? target_of(precisions.ladder.simd).correctors[rung] : corrector_portable_mpfr;
  return make(program, precisions.bits(rung));
}

void follow_toric_paths(const ToricJob& job, Simd simd) { target_of(simd).toric(job); }

}  // namespace sure
