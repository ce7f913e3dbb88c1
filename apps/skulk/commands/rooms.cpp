// `skulk rooms` shows how a rule set furnishes and lights its room types.

#include "batch.hpp"
#include "options/rules_source.hpp"
#include "skulk/generate.hpp"

namespace skulk::cli {
namespace {

struct RoomsArguments {
    RulesSource rules;
    BatchOptions batch;
    std::vector<std::string> types;
};

Exit run(const RoomsArguments& arguments) {
    ProtectedFiles inputs;
    const Rules rules = arguments.rules.load("mansion", inputs);
    return run_batch(arguments.batch, inputs,
                     [&](const std::string& seed, SeedNotes&) { return sample_rooms(rules, seed, arguments.types); });
}

}  // namespace

Command rooms_command() {
    const auto arguments = std::make_shared<RoomsArguments>();
    Command command{"rooms", "Show the room types of a rule set, furnished and lit",
                    "  skulk rooms -o rooms.png                         every built-in type\n"
                    "  skulk rooms mine.json --type ward -o ward.png    one type in three sizes"};
    arguments->rules.add_to(command.options, "A rule file or a built-in set; mansion by default");
    command.options.push_back(
        {"--type", "NAME", "Show only this type, in three sizes; may be repeated", &arguments->types});
    arguments->batch.add_to(command.options);
    // Samples have no metrics to choose by.
    std::erase_if(command.options,
                  [](const Option& option) { return option.names == "--where" || option.names == "--first"; });
    command.run = [arguments] { return run(*arguments); };
    return command;
}

}  // namespace skulk::cli
