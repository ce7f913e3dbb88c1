// Goes through the command line before CLI11 does, because CLI11 reads `--seed= -j1` as `--seed -j1`.

#include "options/empty_values.hpp"

#include <set>

#include "options/values.hpp"

namespace skulk::cli {
namespace {

// Returns the names of the options that take a value. No such name is a flag in another command.
std::set<std::string> names_with_values(const std::vector<Command>& commands) {
    std::set<std::string> names = {"--completion"};
    for (const Command& command : commands) {
        for (const Option& option : command.options) {
            if (std::holds_alternative<bool*>(option.target)) continue;
            for (const std::string_view name : split_list(option.names)) names.emplace(name);
        }
    }
    return names;
}

// Returns an option without the -q that may be joined to its front, as in "-qo". No other short option is a flag that
// lets a command run.
std::string without_quiet(const std::string& argument) {
    const std::size_t rest = argument.find_first_not_of('q', 1);
    return rest == std::string::npos || argument[rest] == '=' ? argument : '-' + argument.substr(rest);
}

[[noreturn]] void fail_empty(const std::string& option) {
    fail("the value of " + option + " is empty; is a variable unset?");
}

}  // namespace

void refuse_empty_values(const std::vector<std::string>& arguments, const std::vector<Command>& commands) {
    const std::set<std::string> takes_value = names_with_values(commands);
    bool options_have_ended = false;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
        if (arguments[i].empty()) fail("an argument is empty; is a variable unset?");
        if (arguments[i] == "--") options_have_ended = true;
        if (options_have_ended || !arguments[i].starts_with('-')) continue;

        const std::string option = without_quiet(arguments[i]);
        // A short option's value follows its letter directly, so in "-oa=" it is "a=".
        const bool may_have_equals = option.starts_with("--") || option.size() == 3;
        if (may_have_equals && option.find('=') == option.size() - 1) fail_empty(option.substr(0, option.size() - 1));
        if (!takes_value.contains(option) || i + 1 == arguments.size()) continue;
        // The next argument is this option's value, whatever it looks like.
        ++i;
        if (arguments[i].empty()) fail_empty(option);
    }
}

}  // namespace skulk::cli
