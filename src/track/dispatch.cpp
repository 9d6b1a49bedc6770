// Picks the kernels for the processor at run time.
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
#define SURE_TARGET(simd)                                                                                           \
  Target {                                                                                                          \
    Simd::simd, {kernels_##simd##_double, kernels_##simd##_double_double},                                          \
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
  /// By rung.
  std::array<Kernels (*)(), kFirstMpfrRung> kernels;
  std::array<MakeCorrector*, Precisions::kFirstMpfr> correctors;
  void (*toric)(const ToricJob&);
};

// Best first.
constexpr std::array kTargets{
#ifdef SURE_HAS_avx512
    SURE_TARGET(avx512),
#endif
#ifdef SURE_HAS_avx2
    SURE_TARGET(avx2),
#endif
#ifdef SURE_HAS_neon
    SURE_TARGET(neon),
#endif
    SURE_TARGET(portable),
};

/// Highway could tell, but its library spends milliseconds on a timer whenever it is loaded.
bool runs_here([[maybe_unused]] Simd simd) {
#ifdef __x86_64__
  __builtin_cpu_init();
  const bool has_avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") &&
                        __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2");
  if (simd == Simd::avx2) return has_avx2;
  if (simd == Simd::avx512) {
    return has_avx2 && __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512vl") &&
           __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512bw");
  }
#endif
  return true;  // every AArch64 has NEON
}

const Target* find_target(Simd simd) {
  for (const Target& target : kTargets) {
    if ((simd == Simd::best || simd == target.simd) && runs_here(target.simd)) return &target;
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

size_t lane_count(const Ladder& ladder) { return kernels_of(ladder, kDoubleRung).lanes; }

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
