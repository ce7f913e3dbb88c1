# What `cmake --install` and the Debian package hold.
include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/skulk)
install(TARGETS skulk EXPORT skulk-targets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(EXPORT skulk-targets NAMESPACE skulk:: DESTINATION ${package_folder})
install(DIRECTORY include/skulk TYPE INCLUDE)
configure_package_config_file(scripts/cmake/skulk-config.cmake.in skulk-config.cmake INSTALL_DESTINATION ${package_folder})
# No release breaks a program that was written against an earlier one.
write_basic_package_version_file(skulk-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/skulk-config.cmake ${PROJECT_BINARY_DIR}/skulk-config-version.cmake DESTINATION ${package_folder})
install(DIRECTORY rules/schemas DESTINATION ${CMAKE_INSTALL_DATADIR}/skulk)
install(DIRECTORY docs examples TYPE DOC USE_SOURCE_PERMISSIONS)
install(FILES README.md TYPE DOC)

if(SKULK_COMMAND)
  install(TARGETS skulk_command)
endif()
if(SKULK_COMMAND AND NOT CMAKE_CROSSCOMPILING)
  add_custom_command(TARGET skulk_command POST_BUILD BYPRODUCTS skulk.1 skulk.bash VERBATIM
    COMMAND skulk_command --man-page > skulk.1
    COMMAND skulk_command --completion bash > skulk.bash)
  install(FILES ${PROJECT_BINARY_DIR}/skulk.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES ${PROJECT_BINARY_DIR}/skulk.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME skulk)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The skulk project")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
if(SKULK_PNG)
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS libpng-dev)
endif()
if(SKULK_TMX)
  string(JOIN ", " CPACK_DEBIAN_PACKAGE_RECOMMENDS ${CPACK_DEBIAN_PACKAGE_RECOMMENDS} libexpat1-dev zlib1g-dev)
endif()
include(CPack)
