#include <memory>

#include "io/output.hpp"
#include "options/rules_source.hpp"

namespace skulk::cli {
namespace {

struct RulesArguments {
    RulesSource rules;
    std::optional<std::string> path;
};

std::string list_of_sets() {
    std::string text;
    for (auto [name, description] : built_in_rules()) {
        name.resize(10, ' ');
        text += name + description + '\n';
    }
    return text;
}

}  // namespace

Command rules_command() {
    const auto arguments = std::make_shared<RulesArguments>();
    Command command{"rules", "List the built-in rule sets, or print one, ready to edit",
                    "  skulk rules\n"
                    "  skulk rules stealth -o mine.json\n"
                    "  skulk rules mine.json --set rooms=40      with all that it extends merged in"};
    arguments->rules.add_to(command.options, "A built-in set or a rule file");
    command.options.push_back({"-o,--output", "PATH", "Write to a file", &arguments->path});
    command.run = [arguments] {
        const RulesSource& rules = arguments->rules;
        const bool listing = !rules.name && rules.overrides.empty();
        write_file(arguments->path.value_or("-"), listing ? list_of_sets() : rules.load("stealth").to_json());
        return done;
    };
    return command;
}

}  // namespace skulk::cli
