// `skulk generate` makes a level from each rule set for each seed of a batch, or for each seed that pin files list.

#include "skulk/generate.hpp"

#include <algorithm>

#include "batch.hpp"
#include "options/campaign.hpp"
#include "options/filter.hpp"
#include "options/values.hpp"

namespace skulk::cli {
namespace {

struct GenerateArguments {
    CampaignSource rules;
    std::vector<std::string> pins;
    BatchOptions batch;
    bool explain = false;
    bool trace = false;
};

std::vector<Chapter> load_chapters(const GenerateArguments& arguments, ProtectedFiles& inputs) {
    if (arguments.pins.empty()) return arguments.rules.load(inputs);
    if (arguments.batch.seeds.seed || arguments.batch.seeds.seeds || !arguments.rules.overrides.empty())
        fail("--pins takes the rules and the seeds from the pin file, so it goes without --seed, --seeds and --set");
    // A shell gives all but the first of --pins pins/*.json as plain arguments.
    std::vector<std::string> paths = arguments.pins;
    paths.insert(paths.end(), arguments.rules.names.begin(), arguments.rules.names.end());
    return load_pinned_chapters(paths, inputs);
}

Level make_level(const GenerateArguments& arguments, const Chapter& chapter, const std::string& seed,
                 SeedNotes& notes) {
    GenerateOptions options;
    options.trace = arguments.trace;
    options.note = [&](std::string_view text) { notes.notes.emplace_back(text); };
    if (arguments.explain) options.explain = [&](std::string_view text) { notes.steps.emplace_back(text); };
    Level level = generate(chapter.rules, seed, options);
    const auto pin =
        std::find_if(chapter.pins.begin(), chapter.pins.end(), [&](const Pin& each) { return each.seed == seed; });
    if (pin == chapter.pins.end()) return level;
    if (const auto change = change_between(*pin, pin_of(level)))
        throw Error(Error::Kind::unmet, "this is no longer the pinned level: " + *change + "; see 'skulk verify'");
    return level;
}

Exit run(const GenerateArguments& arguments) {
    ProtectedFiles inputs;
    const std::vector<Chapter> chapters = load_chapters(arguments, inputs);
    const DestinationOptions& destination = arguments.batch.destination;
    const std::vector<std::optional<std::string>> paths = paths_of(chapters, destination.path);
    const std::string format = lower_case(destination.format.value_or("json"));
    if (chapters.size() > 1 && destination.path.value_or("-") == "-" && format != "json" && format != "ascii")
        fail("several rule sets share only json or ascii; write -o 'out/{rules}-{seed}." + format + "'");
    for (const Chapter& chapter : chapters) {
        if (chapter.rules.makes_arenas()) fail("these rules make arenas, not levels; use 'skulk evolve'");
        for (const std::string& name : Filter(arguments.batch.where, false).figures())
            require_figure(chapter.rules, name);
    }
    Exit exit = done;
    // A seed that is left to chance is drawn once, so that one --seed gives the whole campaign again.
    SeedOptions seeds = arguments.batch.seeds;
    if (chapters.size() > 1 && arguments.pins.empty() && !seeds.seed && !seeds.seeds) seeds.seed = Seeds(seeds)[0];
    for (std::size_t i = 0; i < chapters.size(); ++i) {
        BatchOptions batch = arguments.batch;
        batch.seeds = seeds;
        batch.destination.path = paths[i];
        if (chapters.size() > 1) batch.label = chapters[i].name + ", ";
        for (const Pin& pin : chapters[i].pins) batch.seeds.listed.push_back(pin.seed);
        const auto make = [&](const std::string& seed, SeedNotes& notes) {
            return make_level(arguments, chapters[i], seed, notes);
        };
        exit = std::max(exit, run_batch(batch, inputs, make));
    }
    return exit;
}

}  // namespace

Command generate_command() {
    const auto arguments = std::make_shared<GenerateArguments>();
    Command command{"generate", "Make levels from a rule set and seeds",
                    "  skulk generate --seed 7\n"
                    "  skulk generate classic --seeds 1..100,250,vault -o 'out/{seed}.json'\n"
                    "  skulk generate --seeds 1..100000 --where 'cycles>=6' --where 'objectives==3' --first 10\n"
                    "  skulk generate mine.json --set rooms=40 --seed 7 --explain\n"
                    "  skulk generate --pins pins/*.json -o 'out/{rules}-{seed}.tmj'"};
    arguments->rules.add_to(command.options);
    command.options.push_back(
        {"--pins", "FILE", "Make just the levels that this pin file lists; more may follow", &arguments->pins});
    arguments->batch.add_to(command.options);
    command.options.push_back(
        {"--explain", "", "Tell each step of the generation on standard error", &arguments->explain});
    command.options.push_back(
        {"--trace", "", "Record each rewrite in the level, for the viewer to show", &arguments->trace});
    command.run = [arguments] { return run(*arguments); };
    return command;
}

}  // namespace skulk::cli
