#pragma once

// Describes a command and its options as plain data, so that only main.cpp has to include CLI11.

#include <functional>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "skulk/error.hpp"

namespace skulk::cli {

/// The exit codes, from best to worst, so that std::max gives the worse of two.
enum Exit : int { done = 0, answer_is_no = 1, bad_input = 2 };

/// An option or a positional argument. Numbers are taken as text, because CLI11 reads 010 as 8 and -1 as a huge number.
struct Option {
    std::string names;       // "-f,--format", or a bare word for an argument
    std::string value_name;  // the value's name in the help; empty for a flag or an argument
    std::string help;

    /// Where the parser stores what was given: a flag, one value, or the values of an option that may be repeated.
    std::variant<bool*, std::optional<std::string>*, std::vector<std::string>*> target;
    std::string choices;  // the values that completion offers, as in "csv, svg"
};

/// A subcommand. `run` is called once the parser has filled in the targets of its options, and keeps them alive.
struct Command {
    std::string name;
    std::string summary;
    std::string examples;
    std::vector<Option> options;
    std::function<Exit()> run;
};

/// Each of these describes the command of its name, and is defined in commands/.
Command generate_command();
Command init_command();
Command rules_command();
Command rooms_command();
Command check_command();
Command export_command();
Command guard_command();
Command solve_command();
Command paths_command();
Command evolve_command();
Command schema_command();
Command stats_command();
Command pin_command();
Command verify_command();

/// Throws the error for bad usage or bad input.
[[noreturn]] inline void fail(const std::string& cause) { throw Error(Error::Kind::bad_input, cause); }

/// Returns the exit code that an error calls for.
inline Exit exit_for(const Error& error) { return error.kind() == Error::Kind::unmet ? answer_is_no : bad_input; }

}  // namespace skulk::cli
