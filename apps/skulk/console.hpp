#pragma once

// Everything that goes to standard error.

#include <string>
#include <string_view>

namespace skulk::cli {

void set_quiet(bool quiet);

/// Left out under --quiet.
void report_note(std::string_view text);
void report_error(std::string_view text);

/// Lines that the user asked for, as with --explain.
void report_plain(std::string_view text);

bool is_terminal(int descriptor);

/// On a terminal, unless NO_COLOR is set.
bool wants_colour(int descriptor);

/// Users' text with its control characters spelled out.
std::string printable(std::string_view text);

}  // namespace skulk::cli
