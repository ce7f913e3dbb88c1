cmake_minimum_required(VERSION 3.21)
project(skulk VERSION 0.1.0 LANGUAGES CXX DESCRIPTION "A generator of stealth levels that proves what it makes")

option(SKULK_COMMAND "Build the skulk command" ${PROJECT_IS_TOP_LEVEL})
option(SKULK_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(SKULK_WERROR "Treat compiler warnings as errors" OFF)
option(SKULK_FUZZ "Link the fuzz targets with libFuzzer, as scripts/fuzz does" OFF)

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  set(CMAKE_CXX_EXTENSIONS OFF)
  set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
  find_program(CMAKE_CXX_COMPILER_LAUNCHER ccache)
  if(NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER "")
  endif()
endif()

function(skulk_compile_options target)
  if(NOT MSVC)
    # Fused multiply-add would round differently from one processor to the next.
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers
                           -ffp-contract=off $<$<BOOL:${SKULK_WERROR}>:-Werror>)
  endif()
endfunction()

# Embeds the files of a folder in the library.
function(skulk_embed folder part)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/${folder} ${ARGN})
  list(JOIN files "," names)
  list(TRANSFORM files PREPEND ${PROJECT_SOURCE_DIR}/${folder}/)
  set(output ${PROJECT_BINARY_DIR}/generated/${part}_embedded.cpp)
  add_custom_command(OUTPUT ${output} DEPENDS ${files} ${PROJECT_SOURCE_DIR}/scripts/embed.cmake VERBATIM
    COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR}/${folder} -DFILES=${names} -DOUTPUT=${output}
            -DHEADER=${part}/embedded.hpp -DNAMESPACE=skulk::${part} -P ${PROJECT_SOURCE_DIR}/scripts/embed.cmake)
  target_sources(skulk PRIVATE ${output})
endfunction()

find_package(nlohmann_json 3.10 REQUIRED)

file(GLOB_RECURSE library_sources CONFIGURE_DEPENDS src/*.cpp)
add_library(skulk STATIC ${library_sources})
add_library(skulk::skulk ALIAS skulk)
target_compile_features(skulk PUBLIC cxx_std_20)
target_include_directories(skulk PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> PRIVATE src)
target_link_libraries(skulk PRIVATE $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
set_source_files_properties(src/generate.cpp PROPERTIES COMPILE_DEFINITIONS SKULK_VERSION="${PROJECT_VERSION}")
skulk_compile_options(skulk)
skulk_embed(rules rules rules/*.json)

if(SKULK_COMMAND)
  find_package(CLI11 2 REQUIRED)
  find_package(spdlog REQUIRED)
  find_package(Threads REQUIRED)
  file(GLOB command_sources CONFIGURE_DEPENDS apps/skulk/*.cpp)
  add_executable(skulk_command ${command_sources})
  set_target_properties(skulk_command PROPERTIES OUTPUT_NAME skulk)
  target_link_libraries(skulk_command PRIVATE skulk CLI11::CLI11 spdlog::spdlog Threads::Threads)
  skulk_compile_options(skulk_command)
endif()

if(SKULK_TESTS OR SKULK_FUZZ)
  add_subdirectory(tests/fuzz)
endif()

if(SKULK_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
