// `skulk guard` posts guards and cameras on the user's own map, once for each seed of a batch.

#include <algorithm>

#include "batch.hpp"
#include "io/console.hpp"
#include "io/files.hpp"
#include "options/rules_source.hpp"
#include "options/values.hpp"
#include "skulk/stealth.hpp"

namespace skulk::cli {
namespace {

struct GuardArguments {
    std::optional<std::string> map;
    MapArguments maps{MissingEnds::refused, true};
    std::optional<std::string> guards;
    std::optional<std::string> cameras;
    std::optional<std::string> sketch;
    RulesSource rules;
    BatchOptions batch;
};

Exit run(const GuardArguments& arguments) {
    ProtectedFiles inputs;
    const Rules rules = arguments.rules.load("stealth@2", inputs);
    GuardOptions options;
    if (arguments.sketch) options.sketch = load_sketch(*arguments.sketch, arguments.map, inputs);
    const Level map = load_map(arguments.map, arguments.maps, inputs);
    if (!map.observers.empty()) report_note("the level's own observers are replaced");
    // The sets of edition 1 post 4 and 2 on any level, and a seed gives the same level for ever.
    if (!map.observers.empty() && rules.edition() > 1) {
        const auto is_guard = [](const Observer& each) { return each.type == ObserverType::guard; };
        options.guards = static_cast<int>(std::count_if(map.observers.begin(), map.observers.end(), is_guard));
        options.cameras = static_cast<int>(map.observers.size()) - options.guards;
    }
    if (arguments.guards) options.guards = static_cast<int>(whole_option("--guards", *arguments.guards, 0, 10'000));
    if (arguments.cameras) options.cameras = static_cast<int>(whole_option("--cameras", *arguments.cameras, 0, 10'000));
    return run_batch(arguments.batch, inputs,
                     [&](const std::string& seed, SeedNotes&) { return guard(map, rules, seed, options); });
}

}  // namespace

Command guard_command() {
    const auto arguments = std::make_shared<GuardArguments>();
    Command command{"guard", "Post guards and cameras on a map of your own, with an unseen run",
                    "  skulk guard depot.map --start 1,25 --goal 73,38 --guards 8 --cameras 4 --seed 7\n"
                    "  skulk guard level.json --guards 20 --set security.difficulty=hard -o guarded.json"};
    command.options = {
        {"MAP", "", "A map in any form, or a level; standard input by default", &arguments->map},
        {"--guards", "N", "How many guards; as many as the level has, or else 4", &arguments->guards},
        {"--cameras", "N", "How many cameras; as many as the level has, or else 2", &arguments->cameras},
        {"--sketch", "FILE", "Patrol in the style of this sketch; see 'skulk paths'", &arguments->sketch},
        {"--rules", "RULES", "The rules whose \"security\" describes them; stealth@2 by default",
         &arguments->rules.name},
        {"--set", "PATH=VALUE", "Override a rule, as in --set security.guards.range=8", &arguments->rules.overrides},
    };
    arguments->maps.add_to(command.options);
    arguments->batch.add_to(command.options);
    command.run = [arguments] { return run(*arguments); };
    return command;
}

}  // namespace skulk::cli
