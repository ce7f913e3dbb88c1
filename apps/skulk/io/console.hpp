#pragma once

// Writes all that goes to standard error: notes, warnings, errors and the status line.

#include <string>
#include <string_view>

namespace skulk::cli {

/// Turns notes, warnings and the status line off, for --quiet.
void set_quiet(bool quiet);

/// These print one line after the program's name, unless --quiet is given.
void report_note(std::string_view text);
void report_warning(std::string_view text);

/// Prints an error, even under --quiet.
void report_error(std::string_view text);

/// Prints a line that the user asked for, as with --explain. It has no prefix, is not escaped, and ignores --quiet.
void report_plain(std::string_view text);

/// Shows a line that the next one replaces, on a terminal and unless --quiet is given. An empty one clears it.
void show_status(std::string_view text);

/// Whether a file descriptor is a terminal.
bool is_terminal(int descriptor);

/// Whether a file descriptor is a terminal that should get colour: NO_COLOR is unset or empty, and TERM is not "dumb".
bool wants_colour(int descriptor);

/// Spells out control characters as \u001b and so on, so that a user's text cannot break a line or steer the terminal.
std::string printable(std::string_view text);

}  // namespace skulk::cli
