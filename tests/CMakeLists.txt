find_package(Catch2 REQUIRED)

file(GLOB test_sources CONFIGURE_DEPENDS */*_test.cpp support/*.cpp)
add_executable(skulk_tests ${test_sources})
target_include_directories(skulk_tests PRIVATE . ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(skulk_tests PRIVATE skulk Catch2::Catch2WithMain PNG::PNG)
target_compile_definitions(skulk_tests PRIVATE SKULK_BINARY_FOLDER="${PROJECT_BINARY_DIR}" SKULK_SOURCE_FOLDER="${PROJECT_SOURCE_DIR}")
# The tests' own code gains little from optimising, and takes twice as long to compile with it.
target_compile_options(skulk_tests PRIVATE $<$<CONFIG:Release>:-O1>)
skulk_compile_options(skulk_tests)
skulk_unite(skulk_tests ${test_sources})
add_dependencies(skulk_tests skulk_command check_pins)

include(Catch)
catch_discover_tests(skulk_tests)

# These use the build as a whole, which takes long under a sanitizer and shows it nothing new.
if(NOT CMAKE_CXX_FLAGS MATCHES "-fsanitize")
  # Debian's own Python is the one that has its python3-jsonschema.
  find_program(SKULK_PYTHON python3 HINTS /usr/bin REQUIRED)
  add_test(NAME "the schemas agree with the readers and the built-in sets"
           COMMAND ${SKULK_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/release/schemas.py $<TARGET_FILE:skulk_command>)
  add_test(NAME "the seeds of the first release give their whole content again"
           COMMAND ${SKULK_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/compat/digests/check.py $<TARGET_FILE:skulk_command>)
  if(SKULK_INSTALL)
    add_test(NAME "the installed command and library work, and so do those of the package"
             COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/release/install ${PROJECT_BINARY_DIR})
  endif()
endif()

add_executable(compat compat/program.cpp)
target_link_libraries(compat PRIVATE skulk::skulk)
skulk_compile_options(compat)
add_test(NAME "the program and the files of the first release still work" COMMAND compat ${CMAKE_CURRENT_SOURCE_DIR}/compat)
add_test(NAME "they were not edited" COMMAND sha256sum --check --quiet SHA256SUMS WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/compat)
add_test(NAME "nor were their digests" COMMAND sha256sum --check --quiet SHA256SUMS
         WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/compat/digests)

# So that the linters and the warnings reach it.
add_library(embed_example OBJECT ${PROJECT_SOURCE_DIR}/examples/embed/walk.cpp)
target_link_libraries(embed_example PRIVATE skulk)
skulk_compile_options(embed_example)

add_executable(skulk_bench bench/bench.cpp)
target_include_directories(skulk_bench PRIVATE ${PROJECT_SOURCE_DIR}/src)
target_compile_definitions(skulk_bench PRIVATE SKULK_SOURCE_FOLDER="${PROJECT_SOURCE_DIR}")
target_link_libraries(skulk_bench PRIVATE skulk)
skulk_compile_options(skulk_bench)
