find_library(SUREPATH_LIBRARY_cmocka cmocka REQUIRED)
find_package(Python3 REQUIRED COMPONENTS Interpreter)

function(add_program name)
  add_executable(${name} ${ARGN})
  target_include_directories(${name} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  target_compile_definitions(${name} PRIVATE TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")
  target_link_libraries(${name} PRIVATE ${SUREPATH_LIBRARY_cmocka})
  # Clang links the C++ half of a sanitizer only with its C++ driver.
  set_target_properties(${name} PROPERTIES LINKER_LANGUAGE CXX)
  add_test(NAME ${name} COMMAND ${name})
  set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 600)
endfunction()

# In C, through the public headers alone.
add_library(test_support STATIC support/api.c)
target_link_libraries(test_support PUBLIC surepath::surepath surepath::dependencies)
file(GLOB_RECURSE c_tests CONFIGURE_DEPENDS *_test.c)
foreach(source ${c_tests})
  cmake_path(GET source STEM name)
  add_program(${name} ${source})
  target_link_libraries(${name} PRIVATE test_support)
endforeach()

add_subdirectory(fuzz)

# The tests above are all that the builds with sanitizers run.
if(NOT SUREPATH_TEST_INSIDES)
  # Outside the kernels, optimising this code would take far longer than it saves.
  if(CMAKE_CXX_FLAGS MATCHES "-fsanitize=")
    target_compile_options(surepath_objects PRIVATE -O0)
  endif()
  return()
endif()

add_program(exact_layers_test exact_layers_test.cpp number/disc_tests.cpp circuit/circuit_tests.cpp proof/box_tests.cpp
            exact/group_tests.cpp exact/mixed_volume_tests.cpp proof/cluster_tests.cpp proof/count_tests.cpp
            proof/junction_tests.cpp exact/algebraic_tests.cpp verify/arithmetic_tests.cpp number/function_tests.cpp
            track/relay_tests.cpp number/ball_tests.cpp proof/cell_tests.cpp verify/region_tests.cpp
            linalg/large_lu_tests.cpp)
target_link_libraries(exact_layers_test PRIVATE surepath_internal surepath::static)
# The time goes into the library, and optimising these tests would only take long.
target_compile_options(exact_layers_test PRIVATE -O0)

foreach(simd ${SUREPATH_TARGETS})
  add_program(kernel_test_${simd} kernel_test.cpp)
  target_link_libraries(kernel_test_${simd} PRIVATE surepath_internal surepath::static)
  target_compile_definitions(kernel_test_${simd} PRIVATE TEST_SIMD=${simd} SURE_COMPACT_KERNELS)
  surepath_compile_for(kernel_test_${simd} ${simd})
endforeach()

add_executable(planted planted/planted.cpp planted/generator.cpp)
target_link_libraries(planted PRIVATE surepath::surepath surepath::dependencies)
add_test(NAME planted COMMAND planted 0 500)

file(GLOB examples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/examples/*.c)
foreach(source ${examples})
  cmake_path(GET source STEM name)
  add_executable(example_${name} ${source})
  target_link_libraries(example_${name} PRIVATE surepath::surepath)
  # The three languages must print the same.
  set(compare ${CMAKE_CURRENT_SOURCE_DIR}/support/expect_output.sh ${PROJECT_SOURCE_DIR}/docs/examples/${name}.out)
  add_test(NAME example_c_${name} COMMAND ${compare} $<TARGET_FILE:example_${name}>)
  add_test(NAME example_rust_${name} COMMAND ${compare} cargo run -q --example ${name}
           WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}/bindings/rust)
  add_test(NAME example_julia_${name}
           COMMAND ${compare} ${PROJECT_SOURCE_DIR}/tools/julia --project=${PROJECT_SOURCE_DIR}/bindings/julia
                   ${PROJECT_SOURCE_DIR}/bindings/julia/examples/${name}.jl)
  list(APPEND rust_tests example_rust_${name})
  list(APPEND julia_tests example_julia_${name})
endforeach()

add_test(NAME rust COMMAND cargo test -q WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}/bindings/rust)
set_tests_properties(rust ${rust_tests} PROPERTIES RESOURCE_LOCK cargo
                     ENVIRONMENT "SUREPATH_LIB_DIR=${PROJECT_BINARY_DIR};LD_LIBRARY_PATH=${PROJECT_BINARY_DIR}")
add_test(NAME julia COMMAND ${PROJECT_SOURCE_DIR}/tools/julia --project=${PROJECT_SOURCE_DIR}/bindings/julia
                            ${PROJECT_SOURCE_DIR}/bindings/julia/test/runtests.jl)
set_tests_properties(julia ${julia_tests} PROPERTIES SKIP_RETURN_CODE 77 RESOURCE_LOCK julia
                     ENVIRONMENT SUREPATH_LIBRARY=$<TARGET_FILE:surepath_shared>)

add_test(NAME command COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/cli/command_test.py)
set_tests_properties(command PROPERTIES ENVIRONMENT SUREPATH=$<TARGET_FILE:surepath_command>)
add_test(NAME stages COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/cli/stages_test.py)
set_tests_properties(stages PROPERTIES ENVIRONMENT SUREPATH=$<TARGET_FILE:surepath_command>)
add_test(NAME limits COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/cli/limits_test.py)
set_tests_properties(command limits PROPERTIES
                     ENVIRONMENT "SUREPATH=$<TARGET_FILE:surepath_command>;SUREPATH_LIBRARY=$<TARGET_FILE:surepath_shared>")
add_test(NAME nulls COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/capi/null_test.py $<TARGET_FILE:surepath_shared>)
add_test(NAME layers COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/layers_test.py)
add_test(NAME mutant_patterns COMMAND Python3::Interpreter ${PROJECT_SOURCE_DIR}/tools/mutants.py check)
add_test(NAME generated_api COMMAND Python3::Interpreter ${PROJECT_SOURCE_DIR}/tools/generate_api.py --check)
add_test(NAME headers COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/packaging/headers.sh $<TARGET_FILE:surepath_shared>)

add_test(NAME installed COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/packaging/installed.sh ${PROJECT_BINARY_DIR})
add_test(NAME from_git COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/packaging/from_git.sh)
add_test(NAME address_sanitizer COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/packaging/sanitized.sh address,undefined)
add_test(NAME thread_sanitizer COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/packaging/sanitized.sh thread)
add_test(NAME abi COMMAND ${PROJECT_SOURCE_DIR}/tools/abi)
set_tests_properties(installed from_git address_sanitizer thread_sanitizer abi PROPERTIES LABELS slow TIMEOUT 2400)
set_tests_properties(from_git address_sanitizer thread_sanitizer PROPERTIES PROCESSORS 2)

add_executable(newton_paths bench/newton_paths.c)
target_link_libraries(newton_paths PRIVATE surepath::surepath)
add_executable(small_system bench/small_system.c)
target_link_libraries(small_system PRIVATE surepath::surepath)
add_executable(herd_steps bench/herd_steps.cpp)
target_link_libraries(herd_steps PRIVATE surepath_internal surepath::static)
add_executable(mixed_volume bench/mixed_volume.c)
target_link_libraries(mixed_volume PRIVATE surepath::surepath)
add_executable(step_cost bench/step_cost.cpp)
target_link_libraries(step_cost PRIVATE surepath_internal surepath::static)
add_custom_target(lane_rates)
foreach(simd ${SUREPATH_TARGETS})
  add_executable(lane_rates_${simd} EXCLUDE_FROM_ALL bench/lane_rates.cpp)
  target_link_libraries(lane_rates_${simd} PRIVATE surepath_internal surepath::static ${SUREPATH_LIBRARY_openblas})
  target_compile_definitions(lane_rates_${simd} PRIVATE TEST_SIMD=${simd})
  surepath_compile_for(lane_rates_${simd} ${simd})
  add_dependencies(lane_rates lane_rates_${simd})
endforeach()
