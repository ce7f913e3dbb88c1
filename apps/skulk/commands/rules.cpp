// `skulk rules` lists the built-in rule sets, or prints a set with all that it extends merged in.

#include <memory>

#include "io/output.hpp"
#include "io/output_path.hpp"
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

Exit run(const RulesArguments& arguments) {
    const bool lists_sets = !arguments.rules.name && arguments.rules.overrides.empty();
    ProtectedFiles inputs;
    const std::string text = lists_sets ? list_of_sets() : arguments.rules.load("stealth", inputs).to_json();
    const std::string path = arguments.path.value_or("-");
    inputs.check_single_output("-o", path, FileKind::rules);
    if (lists_sets) {
        note_other_extension(path, "the list of sets as plain text", {".txt"});
    } else {
        note_other_extension(path, "JSON", {".json"});
    }
    write_file(path, text);
    return done;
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
    command.run = [arguments] { return run(*arguments); };
    return command;
}

}  // namespace skulk::cli
