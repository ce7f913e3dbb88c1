# A program on the skulk library. It uses an installed skulk, or with -DSKULK_GIT=URL fetches and builds one.
cmake_minimum_required(VERSION 3.21)
project(walk LANGUAGES CXX)

if(SKULK_GIT)
  include(FetchContent)
  FetchContent_Declare(skulk GIT_REPOSITORY ${SKULK_GIT} GIT_TAG HEAD)
  FetchContent_MakeAvailable(skulk)
else()
  find_package(skulk 0.1 REQUIRED)
endif()

add_executable(walk walk.cpp)
target_link_libraries(walk PRIVATE skulk::skulk)
