#pragma once

// A command describes its options as plain data, so that only main.cpp has to include CLI11.

#include <functional>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "skulk/error.hpp"

namespace skulk::cli {

/// Exit codes.
enum Exit : int { done = 0, answer_is_no = 1, bad_input = 2 };

/// Numbers are taken as text, because CLI11 reads 010 as 8 and -1 as a huge number.
struct Option {
    std::string names;  // "-f,--format", or a bare word for an argument
    std::string value_name;
    std::string help;
    std::variant<bool*, std::optional<std::string>*, std::vector<std::string>*> target;
    std::string choices;  // for completion, as in "csv, svg"
};

struct Command {
    std::string name;
    std::string summary;
    std::string examples;
    std::vector<Option> options;
    std::function<Exit()> run;
};

Command generate_command();
Command rules_command();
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

[[noreturn]] inline void fail(const std::string& cause) { throw Error(Error::Kind::bad_input, cause); }

inline Exit exit_for(const Error& error) { return error.kind() == Error::Kind::unmet ? answer_is_no : bad_input; }

}  // namespace skulk::cli
