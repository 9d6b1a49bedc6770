// Code between SURE_KERNEL_BEGIN and SURE_KERNEL_END is compiled once for each instruction set, each time in a
// namespace of its own. The build picks the set with HWY_BASELINE_TARGETS and never with -m flags: those would also
// reach the standard library's inline functions, and the linker could hand that copy to an older processor.
#pragma once

// Every AArch64 has NEON, so it needs no target pragma. Under Highway's "+crypto", GCC cannot inline the vectors'
// constructors into the implicit ones of our structs.
#ifdef __aarch64__
#include <hwy/detect_targets.h>
#undef HWY_HAVE_RUNTIME_DISPATCH
#define HWY_HAVE_RUNTIME_DISPATCH 0
#endif

#include <hwy/highway.h>

#define SURE_KERNEL_BEGIN \
  HWY_BEFORE_NAMESPACE(); \
  namespace sure::HWY_NAMESPACE {

#define SURE_KERNEL_END \
  }                     \
  HWY_AFTER_NAMESPACE();

// Clang does not hand the instruction set down to a lambda.
#define SURE_LAMBDA HWY_ATTR

#ifdef SURE_COMPACT_KERNELS
#define SURE_INLINE inline
#define SURE_UNROLL
#else
#define SURE_INLINE HWY_INLINE
#define SURE_UNROLL _Pragma("GCC unroll 16")
#endif
