// `skulk pin` records the fingerprint and metrics of each seed's level in a pin file.

#include <algorithm>
#include <filesystem>
#include <set>

#include "in_order.hpp"
#include "io/console.hpp"
#include "io/output.hpp"
#include "io/output_path.hpp"
#include "io/progress.hpp"
#include "options/campaign.hpp"
#include "options/seeds.hpp"
#include "options/values.hpp"
#include "skulk/pins.hpp"

namespace skulk::cli {
namespace {

namespace fs = std::filesystem;

// This many seeds keep a pin file within the size that `verify` reads.
constexpr std::uint64_t most_seeds = 100'000;

struct PinArguments {
    CampaignSource rules;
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
Exit add_pins(PinFile& file, const Rules& rules, const Seeds& seeds, int jobs, const std::string& label) {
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
                return [&, message = label + "seed " + seed + ": " + error.what()] {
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

Exit pin_chapter(const PinArguments& arguments, const Chapter& chapter, const Seeds& seeds, const std::string& path,
                 const std::string& label) {
    note_other_extension(path, "JSON", {".json"});
    PinFile file;
    file.rules.edition = chapter.rules.edition();
    file.rules.overrides = arguments.rules.overrides;
    const bool is_built_in = chapter.rules.files().empty() || chapter.rules.files().front() != chapter.source;
    if (is_built_in) {
        file.rules.name = chapter.source.substr(0, chapter.source.find('@'));
    } else {
        file.rules.file = path_from_pin_file(chapter.source, path);
    }
    const Exit exit = add_pins(file, chapter.rules, seeds, arguments.jobs.count(), label);
    // If every seed failed, an old file is worth more than an empty one.
    if (file.pins.empty()) return exit;
    write_file(path, to_json(file));
    report_note(label + counted(std::ssize(file.pins), "seed") + " pinned");
    return exit;
}

Exit run(const PinArguments& arguments) {
    const std::vector<std::string>& names = arguments.rules.names;
    if (!arguments.output) fail("name the pin file, as in -o pins.json");
    if (!arguments.seeds.seed && !arguments.seeds.seeds) fail("name the seeds to pin, as in --seeds 1..100,vault");
    if (std::find(names.begin(), names.end(), "-") != names.end())
        fail("a pin file names its rules, so they cannot come from standard input; save them in a file");
    if (names.size() > 1 && arguments.output->find("{rules}") == std::string::npos)
        fail("each rule set has a pin file of its own, so -o needs {rules}, as in 'pins/{rules}.json'");
    const Seeds seeds(arguments.seeds);
    if (seeds.size() > most_seeds)
        fail("--seeds passes the limit of " + std::to_string(most_seeds) + " seeds in one pin file");
    ProtectedFiles inputs;
    const std::vector<Chapter> chapters = arguments.rules.load(inputs);
    const std::vector<std::optional<std::string>> paths = paths_of(chapters, arguments.output);
    for (const std::optional<std::string>& path : paths) inputs.check_single_output("-o", path.value_or("-"));
    Exit exit = done;
    for (std::size_t i = 0; i < chapters.size(); ++i) {
        const std::string label = chapters.size() > 1 ? chapters[i].name + ", " : "";
        exit = std::max(exit, pin_chapter(arguments, chapters[i], seeds, paths[i].value_or("-"), label));
    }
    return exit;
}

}  // namespace

Command pin_command() {
    const auto arguments = std::make_shared<PinArguments>();
    Command command{"pin", "Record what seeds give, for 'skulk verify' to check later",
                    "  skulk pin mine.json --seeds 1..100,vault -o pins.json\n"
                    "  skulk pin classic --set map.tile=4 --seed 7 -o tests/classic.pins.json\n"
                    "  skulk pin missions/*.json --seed 7 -o 'pins/{rules}.json'"};
    arguments->rules.add_to(command.options);
    arguments->seeds.add_to(command.options, false);
    command.options.push_back({"-o,--output", "FILE",
                               "The pin file to write; with {rules} in it, one for each rule set", &arguments->output});
    command.options.push_back(arguments->jobs.option());
    command.run = [arguments] { return run(*arguments); };
    return command;
}

}  // namespace skulk::cli
