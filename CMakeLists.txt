cmake_minimum_required(VERSION 3.21)

file(STRINGS include/surepath/common.h version_lines REGEX "^#define SURE_VERSION_")
string(REGEX MATCHALL "[0-9]+" version_numbers "${version_lines}")
list(JOIN version_numbers "." version)
project(surepath VERSION ${version} DESCRIPTION "Certified homotopy continuation" LANGUAGES C CXX)

option(SUREPATH_BUILD_COMMAND "Build the surepath command" ${PROJECT_IS_TOP_LEVEL})
option(SUREPATH_BUILD_TESTS "Build the tests and examples" ${PROJECT_IS_TOP_LEVEL})
option(SUREPATH_INSTALL "Generate the install rules" ${PROJECT_IS_TOP_LEVEL})
option(SUREPATH_TEST_INSIDES "Build the tests that reach behind the C API too" ON)
option(SUREPATH_LIBFUZZER "Link the fuzz targets with libFuzzer, as tools/fuzz does" OFF)
option(SUREPATH_WERROR "Treat warnings as errors" OFF)
set(SUREPATH_SIMD "auto" CACHE STRING "Instruction sets to build beside the portable one: auto, or a list of avx2, avx512, neon")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  # Without optimisation the kernels are fifty times slower. A parent project's own build is left as it is.
  add_compile_options(-O2)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_C_STANDARD 99)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
include(GNUInstallDirs)

# The bounds count each rounding, so the compiler must neither fuse nor reorder, whatever flags a parent project sets.
add_compile_options(-fno-fast-math -ffp-contract=off -Wall -Wextra -Wshadow -Wno-psabi $<$<BOOL:${SUREPATH_WERROR}>:-Werror>)

include(cmake/Dependencies.cmake)
find_path(SUREPATH_JSON_INCLUDE nlohmann/json.hpp REQUIRED)

# Everything that the library is compiled with; the tests of its insides use it too.
add_library(surepath_internal INTERFACE)
target_include_directories(surepath_internal INTERFACE src include)
target_include_directories(surepath_internal SYSTEM INTERFACE ${SUREPATH_JSON_INCLUDE})
target_link_libraries(surepath_internal INTERFACE surepath::dependencies)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
list(FILTER sources EXCLUDE REGEX "/src/cli/[^/]*$|_instance.cpp$")
add_library(surepath_objects OBJECT ${sources})
target_link_libraries(surepath_objects PRIVATE surepath_internal)
target_compile_definitions(surepath_objects PRIVATE SURE_VERSION_TEXT="${PROJECT_VERSION}")
# With CMAKE_UNITY_BUILD each folder is one unit, which makes a build from scratch much quicker.
set_target_properties(surepath_objects PROPERTIES UNITY_BUILD_MODE GROUP)
foreach(source ${sources})
  cmake_path(GET source PARENT_PATH folder)
  cmake_path(GET folder FILENAME folder)
  set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder})
endforeach()
set(objects $<TARGET_OBJECTS:surepath_objects>)
include(cmake/Kernels.cmake)

add_library(surepath_shared SHARED ${objects})
add_library(surepath_static STATIC ${objects})
add_library(surepath::surepath ALIAS surepath_shared)
add_library(surepath::static ALIAS surepath_static)
set_target_properties(surepath_shared PROPERTIES EXPORT_NAME surepath VERSION ${PROJECT_VERSION} SOVERSION 1
                                                 LINK_DEPENDS ${PROJECT_SOURCE_DIR}/cmake/surepath.map)
set_target_properties(surepath_static PROPERTIES EXPORT_NAME static)
target_link_options(surepath_shared PRIVATE LINKER:--version-script=${PROJECT_SOURCE_DIR}/cmake/surepath.map)
foreach(library surepath_shared surepath_static)
  set_target_properties(${library} PROPERTIES OUTPUT_NAME surepath LINKER_LANGUAGE CXX)
  target_include_directories(${library} INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
                                                  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  target_link_libraries(${library} PRIVATE surepath::dependencies)
endforeach()

if(SUREPATH_BUILD_COMMAND)
  find_path(SUREPATH_CLI11_INCLUDE CLI/CLI.hpp REQUIRED)
  file(GLOB command_sources CONFIGURE_DEPENDS src/cli/*.cpp)
  add_executable(surepath_command ${command_sources})
  set_target_properties(surepath_command PROPERTIES OUTPUT_NAME surepath)
  target_include_directories(surepath_command PRIVATE src)
  target_include_directories(surepath_command SYSTEM PRIVATE ${SUREPATH_CLI11_INCLUDE} ${SUREPATH_JSON_INCLUDE})
  target_link_libraries(surepath_command PRIVATE surepath_shared)
endif()

if(SUREPATH_INSTALL)
  include(cmake/Install.cmake)
endif()

if(SUREPATH_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
