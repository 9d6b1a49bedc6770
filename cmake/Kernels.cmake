# Compiles the generic kernels once for each instruction set and number type, and appends them to `objects`.

set(SUREPATH_TARGETS ${SUREPATH_SIMD})
if(SUREPATH_SIMD STREQUAL "auto")
  set(SUREPATH_TARGETS "")
  if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64|amd64")
    set(SUREPATH_TARGETS avx2 avx512)
  elseif(CMAKE_SYSTEM_PROCESSOR MATCHES "aarch64|arm64")
    set(SUREPATH_TARGETS neon)
  endif()
endif()
list(PREPEND SUREPATH_TARGETS portable)

# Makes Highway, and with it the code between SURE_KERNEL_BEGIN and SURE_KERNEL_END, use one instruction set.
function(surepath_compile_for target simd)
  set(avx2 HWY_AVX2)
  set(avx512 HWY_AVX3)
  set(neon HWY_NEON)
  if(simd STREQUAL "portable")
    # Forced unrolling gains little on one lane, and triples the time to compile.
    target_compile_definitions(${target} PRIVATE HWY_COMPILE_ONLY_SCALAR SURE_COMPACT_KERNELS)
  else()
    target_compile_definitions(${target} PRIVATE HWY_COMPILE_ONLY_STATIC HWY_BASELINE_TARGETS=${${simd}})
  endif()
  target_compile_options(${target} PRIVATE -fno-math-errno)
endfunction()

macro(surepath_add_instance simd name source)
  add_library(surepath_${simd}_${name} OBJECT ${source})
  target_link_libraries(surepath_${simd}_${name} PRIVATE surepath_internal)
  target_compile_definitions(surepath_${simd}_${name} PRIVATE ${ARGN})
  surepath_compile_for(surepath_${simd}_${name} ${simd})
  list(APPEND objects $<TARGET_OBJECTS:surepath_${simd}_${name}>)
endmacro()

macro(surepath_add_corrector simd name number_type)
  surepath_add_instance(${simd} ${name}_corrector src/track/corrector_instance.cpp SURE_NUMBER=${number_type}
                        SURE_CORRECTOR=corrector_${simd}_${name})
endmacro()

macro(surepath_add_kernels simd name number_type)
  surepath_add_instance(${simd} ${name} src/track/kernel_instance.cpp SURE_NUMBER=${number_type}
                        SURE_KERNELS=kernels_${simd}_${name})
  surepath_add_corrector(${simd} ${name} ${number_type})
endmacro()

foreach(simd ${SUREPATH_TARGETS})
  surepath_add_kernels(${simd} double DoubleLanes)
  surepath_add_kernels(${simd} double_double DoubleDoubleLanes)
  surepath_add_corrector(${simd} quad_double QuadDoubleLanes)
  surepath_add_instance(${simd} toric src/track/toric_instance.cpp SURE_TORIC_KERNEL=toric_${simd})
  target_compile_definitions(surepath_objects PRIVATE SURE_HAS_${simd})
endforeach()
surepath_add_kernels(portable mpfr Multiprecision)
