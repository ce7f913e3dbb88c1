#include "skulk/generate.hpp"

#include "console.hpp"
#include "destination.hpp"
#include "rules_source.hpp"
#include "seeds.hpp"

namespace skulk::cli {
namespace {

struct Arguments {
    RulesSource rules;
    std::optional<std::string> seed;
    std::optional<std::string> seeds;
    DestinationOptions destination;
    bool explain = false;
};

Exit run(const Arguments& arguments) {
    const Rules rules = arguments.rules.load("stealth");
    const Seeds seeds = Seeds::from_options(arguments.seed, arguments.seeds);
    Destination destination(arguments.destination, seeds.size() > 1);
    Exit exit = done;
    for (std::uint64_t index = 0; index < seeds.size(); ++index) {
        const std::string seed = seeds[index];
        GenerateOptions options;
        if (arguments.explain)
            options.explain = [&](std::string_view text) {
                report_plain("seed " + printable(seed) + ": " + std::string(text));
            };
        try {
            destination.write(seed, destination.render(generate(rules, seed, options)));
        } catch (const Error& error) {
            if (error.kind() != Error::Kind::unmet) throw;
            report_error("seed " + seed + ": " + error.what());
            exit = answer_is_no;
        }
    }
    destination.finish();
    return exit;
}

}  // namespace

Command generate_command() {
    const auto arguments = std::make_shared<Arguments>();
    Command command{"generate", "Make levels from a rule set and seeds",
                    "  skulk generate --seed 7\n"
                    "  skulk generate classic --seeds 1..100,250,vault -o 'out/{seed}.json'\n"
                    "  skulk generate mine.json --set rooms=40 --seed 7 --explain"};
    arguments->rules.add_to(command.options, "A rule file or a built-in set; stealth by default");
    command.options.push_back(
        {"--seed", "SEED", "A number or a word; without it, one is drawn and named", &arguments->seed});
    command.options.push_back({"--seeds", "LIST", "A batch, as in 1..100,250,vault", &arguments->seeds});
    arguments->destination.add_to(command.options);
    command.options.push_back(
        {"--explain", "", "Tell each step of the generation on standard error", &arguments->explain});
    command.run = [arguments] { return run(*arguments); };
    return command;
}

}  // namespace skulk::cli
