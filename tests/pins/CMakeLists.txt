# Needs neither Catch2 nor the command's libraries, so that it builds wherever the library does.
add_executable(check_pins check_pins.cpp)
target_link_libraries(check_pins PRIVATE skulk::skulk)
skulk_compile_options(check_pins)

file(GLOB pin_files CONFIGURE_DEPENDS *.json)
add_test(NAME "the library gives the project's pinned levels" COMMAND check_pins ${pin_files})
