# find_package(surepath) gives surepath::surepath, the shared library, which needs nothing else.
# find_package(surepath COMPONENTS static) also prepares surepath::static, and needs its dependencies' development files.
if("static" IN_LIST surepath_FIND_COMPONENTS)
  include(${CMAKE_CURRENT_LIST_DIR}/Dependencies.cmake)
endif()
include(${CMAKE_CURRENT_LIST_DIR}/surepathTargets.cmake)
