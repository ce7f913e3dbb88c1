// `skulk pin` records the fingerprint and metrics of each seed's level in a pin file.

#include <algorithm>
#include <filesystem>
#include <set>

#include "in_order.hpp"
#include "io/console.hpp"
#include "io/output.hpp"
#include "io/output_path.hpp"
#include "io/progress.hpp"
#include "options/rules_source.hpp"
#include "options/seeds.hpp"
#include "options/values.hpp"
#include "skulk/pins.hpp"

namespace skulk::cli {
namespace {

namespace fs = std::filesystem;

// This many seeds keep a pin file within the size that `verify` reads.
constexpr std::uint64_t most_seeds = 100'000;

struct PinArguments {
    RulesSource rules;
    SeedOptions seeds;
    std::optional<std::string> output;
    Jobs jobs;
};

// Returns the rule file's path from the pin file's folder. Links among the folders are followed, because ".." leads out
// of where a link points, not where it stands.
std::string path_from_pin_file(const std::string& rule_path, const std::string& pin_path) {
    try {
        const fs::path rules = fs::absolute(rule_path);
        const fs::path pins = fs::absolute(follow_links(pin_path));
        // A pipe or a device is in no folder of the user's, so the path is from the current one, as for "-".
        const fs::path folder = fs::is_other(pin_path) ? fs::current_path() : fs::weakly_canonical(pins).parent_path();
        return (fs::canonical(rules.parent_path()) / rules.filename()).lexically_relative(folder).generic_string();
    } catch (const fs::filesystem_error& error) {
        throw Error(Error::Kind::bad_input, "cannot write: " + error.code().message(), {pin_path});
    }
}

// Pins each seed once, however often the batch names it. A seed that fails is reported and left out.
Exit add_pins(PinFile& file, const Rules& rules, const Seeds& seeds, int jobs) {
    Exit exit = done;
    std::set<std::string> seen;
    Progress progress(seeds.size());
    std::uint64_t index = 0;
    run_in_order(jobs, [&]() -> Task {
        while (index < seeds.size() && !seen.insert(seeds[index]).second) ++index;
        if (index == seeds.size()) return {};
        const std::string seed = seeds[index];
        ++index;
        return [&, seed]() -> Delivery {
            try {
                return [&, pin = make_pin(rules, seed)] {
                    progress.advance();
                    file.pins.push_back(pin);
                    return true;
                };
            } catch (const Error& error) {
                if (error.kind() != Error::Kind::unmet) throw;
                return [&, message = "seed " + seed + ": " + error.what()] {
                    progress.advance();
                    report_error(message);
                    exit = answer_is_no;
                    return true;
                };
            }
        };
    });
    return exit;
}

Exit run(const PinArguments& arguments) {
    const std::string source = arguments.rules.name.value_or("stealth");
    if (!arguments.output) fail("name the pin file, as in -o pins.json");
    if (!arguments.seeds.seed && !arguments.seeds.seeds) fail("name the seeds to pin, as in --seeds 1..100,vault");
    if (source == "-") fail("a pin file names its rules, so they cannot come from standard input; save them in a file");
    const Seeds seeds(arguments.seeds);
    if (seeds.size() > most_seeds)
        fail("--seeds passes the limit of " + std::to_string(most_seeds) + " seeds in one pin file");
    ProtectedFiles inputs;
    const Rules rules = arguments.rules.load(source, inputs);
    inputs.check_single_output("-o", *arguments.output);
    note_other_extension(*arguments.output, "JSON", {".json"});

    PinFile file;
    file.rules.edition = rules.edition();
    file.rules.overrides = arguments.rules.overrides;
    const bool is_built_in = rules.files().empty() || rules.files().front() != source;
    if (is_built_in) {
        file.rules.name = source.substr(0, source.find('@'));
    } else {
        file.rules.file = path_from_pin_file(source, *arguments.output);
    }
    const Exit exit = add_pins(file, rules, seeds, arguments.jobs.count());
    // If every seed failed, an old file is worth more than an empty one.
    if (file.pins.empty()) return exit;
    write_file(*arguments.output, to_json(file));
    report_note(counted(std::ssize(file.pins), "seed") + " pinned");
    return exit;
}

}  // namespace

Command pin_command() {
    const auto arguments = std::make_shared<PinArguments>();
    Command command{"pin", "Record what seeds give, for 'skulk verify' to check later",
                    "  skulk pin mine.json --seeds 1..100,vault -o pins.json\n"
                    "  skulk pin classic --set map.tile=4 --seed 7 -o tests/classic.pins.json"};
    arguments->rules.add_to(command.options, "A rule file or a built-in set; stealth by default");
    arguments->seeds.add_to(command.options, false);
    command.options.push_back({"-o,--output", "FILE", "The pin file to write", &arguments->output});
    command.options.push_back(arguments->jobs.option());
    command.run = [arguments] { return run(*arguments); };
    return command;
}

}  // namespace skulk::cli
