// `skulk generate` makes a level from a rule set for each seed of a batch.

#include "skulk/generate.hpp"

#include "batch.hpp"
#include "options/rules_source.hpp"

namespace skulk::cli {
namespace {

struct GenerateArguments {
    RulesSource rules;
    BatchOptions batch;
    bool explain = false;
    bool trace = false;
};

Exit run(const GenerateArguments& arguments) {
    ProtectedFiles inputs;
    const Rules rules = arguments.rules.load("stealth", inputs);
    return run_batch(arguments.batch, inputs, [&](const std::string& seed, std::vector<std::string>& notes) {
        GenerateOptions options;
        options.trace = arguments.trace;
        if (arguments.explain) options.explain = [&](std::string_view text) { notes.emplace_back(text); };
        return generate(rules, seed, options);
    });
}

}  // namespace

Command generate_command() {
    const auto arguments = std::make_shared<GenerateArguments>();
    Command command{"generate", "Make levels from a rule set and seeds",
                    "  skulk generate --seed 7\n"
                    "  skulk generate classic --seeds 1..100,250,vault -o 'out/{seed}.json'\n"
                    "  skulk generate --seeds 1..100000 --where 'cycles>=6' --where 'objectives==3' --first 10\n"
                    "  skulk generate mine.json --set rooms=40 --seed 7 --explain"};
    arguments->rules.add_to(command.options, "A rule file or a built-in set; stealth by default");
    arguments->batch.add_to(command.options);
    command.options.push_back(
        {"--explain", "", "Tell each step of the generation on standard error", &arguments->explain});
    command.options.push_back(
        {"--trace", "", "Record each rewrite in the level, for the viewer to show", &arguments->trace});
    command.run = [arguments] { return run(*arguments); };
    return command;
}

}  // namespace skulk::cli
