# Install rules, the CMake and pkg-config packages, and the Debian package.
include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/surepath)
install(TARGETS surepath_shared surepath_static EXPORT surepath_targets)
install(DIRECTORY include/surepath TYPE INCLUDE)
install(EXPORT surepath_targets NAMESPACE surepath:: FILE surepathTargets.cmake DESTINATION ${package_folder})
write_basic_package_version_file(surepathConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES cmake/surepathConfig.cmake cmake/Dependencies.cmake ${PROJECT_BINARY_DIR}/surepathConfigVersion.cmake
        DESTINATION ${package_folder})

# Paths in the installed files are relative, so the prefix can be chosen at install time and moved later.
file(RELATIVE_PATH pkgconfig_to_libraries ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_LIBDIR})
file(RELATIVE_PATH pkgconfig_to_headers ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(pkgconfig/surepath.pc.in surepath.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/surepath.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

if(SUREPATH_BUILD_COMMAND)
  file(RELATIVE_PATH command_to_libraries ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
  set_target_properties(surepath_command PROPERTIES INSTALL_RPATH "$ORIGIN/${command_to_libraries}")
  install(TARGETS surepath_command)
  install(FILES docs/surepath.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endif()
install(DIRECTORY docs/ TYPE DOC PATTERN surepath.1 EXCLUDE)

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  set(CPACK_PACKAGE_CONTACT "The surepath maintainers")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION math)
  set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Solves polynomial systems and proves what it reports.\nHas the command, the library and its headers.")
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
  set(CPACK_DEBIAN_PACKAGE_DEPENDS libopenblas0)
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libmpfi-dev, libflint-dev, libopenblas-dev")
  include(CPack)
endif()
