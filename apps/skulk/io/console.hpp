#pragma once

// Everything that goes to standard error.

#include <string>
#include <string_view>

namespace skulk::cli {

void set_quiet(bool quiet);

/// Left out under --quiet.
void report_note(std::string_view text);
void report_warning(std::string_view text);

void report_error(std::string_view text);

/// Lines that the user asked for, as with --explain.
void report_plain(std::string_view text);

/// Shows a line that the next one replaces, on a terminal and unless --quiet is given. An empty one clears it.
void show_status(std::string_view text);

bool is_terminal(int descriptor);

/// On a terminal, unless NO_COLOR is set.
bool wants_colour(int descriptor);

/// Users' text with its control characters spelled out.
std::string printable(std::string_view text);

}  // namespace skulk::cli
