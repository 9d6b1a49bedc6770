# The target surepath::dependencies. Installed too, for programs that link the static library.
if(TARGET surepath::dependencies)
  return()
endif()

find_package(Threads REQUIRED)
add_library(surepath::dependencies INTERFACE IMPORTED GLOBAL)

foreach(name flint mpfi mpfr gmpxx gmp)
  find_library(SUREPATH_LIBRARY_${name} ${name} REQUIRED)
  target_link_libraries(surepath::dependencies INTERFACE ${SUREPATH_LIBRARY_${name}})
endforeach()
foreach(header mpfi.h mpfr.h gmp.h gmpxx.h hwy/highway.h flint/flint.h)
  string(MAKE_C_IDENTIFIER ${header} name)
  find_path(SUREPATH_INCLUDE_${name} ${header} REQUIRED)
  target_include_directories(surepath::dependencies INTERFACE ${SUREPATH_INCLUDE_${name}})
endforeach()
# OpenBLAS is loaded when it is first needed (src/linalg/least_squares.cpp), but must be there.
find_library(SUREPATH_LIBRARY_openblas openblas REQUIRED)
# The C++ runtime is named so that a project in C alone can link the static library.
target_link_libraries(surepath::dependencies INTERFACE ${CMAKE_THREAD_LIBS_INIT} ${CMAKE_DL_LIBS} stdc++ m)
