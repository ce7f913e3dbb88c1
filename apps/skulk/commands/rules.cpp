// `skulk rules` lists the built-in rule sets, or prints a set with all that it extends merged in.

#include <spdlog/fmt/fmt.h>

#include <algorithm>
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

// A line for each set, the newest edition first. A bare name is followed by the edition that it means.
std::string list_of_sets() {
    std::vector<BuiltInRules> sets = built_in_rules();
    std::stable_sort(sets.begin(), sets.end(), [](const auto& a, const auto& b) { return a.edition > b.edition; });
    std::string text;
    for (const BuiltInRules& set : sets) {
        const bool is_bare = set.name.find('@') == std::string::npos;
        const std::string names = is_bare ? fmt::format("{0} = {0}@{1}", set.name, set.edition) : set.name;
        text += fmt::format("{:<23}{}\n", names, set.description);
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
