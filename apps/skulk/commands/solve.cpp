// `skulk solve` searches each stored level or arena for a run, and writes the document again with that run.

#include <sstream>

#include "io/console.hpp"
#include "io/destination.hpp"
#include "io/input.hpp"
#include "options/fair_play.hpp"
#include "options/values.hpp"
#include "skulk/stealth.hpp"

namespace skulk::cli {
namespace {

struct SolveArguments {
    std::vector<std::string> files;
    std::optional<std::string> rrt;
    std::optional<std::string> seed;
    std::optional<std::string> resolution;
    std::optional<std::string> budget;
    FairPlayArguments fair;
    MapArguments maps{MissingEnds::refused, true};
    DestinationOptions destination;
    Jobs jobs;
};

// Lists the metrics that solving measured, for the note that --rrt gives.
std::string measures_of(const Level& level) {
    std::ostringstream text;
    for (const char* name : {"ticks", "delay", "coverage", "risk", "rrt_success", "rrt_risk"}) {
        if (const auto value = level.metric(name)) text << (text.tellp() > 0 ? ", " : "") << name << ' ' << *value;
    }
    return text.str();
}

Exit run(const SolveArguments& arguments) {
    SolveOptions options;
    if (arguments.rrt) options.rrt = static_cast<int>(whole_option("--rrt", *arguments.rrt, 1, 100'000));
    if (arguments.seed) options.seed = *arguments.seed;
    if (arguments.budget)
        options.budget = static_cast<std::int64_t>(whole_option("--budget", *arguments.budget, 1, 2'000'000'000));
    arguments.fair.apply_to(options);
    ArenaSolveOptions arena_options;
    if (arguments.resolution)
        arena_options.resolution = number_option("--resolution", *arguments.resolution, 0.005, 1e6);
    Input input(arguments.files, MapLoader(arguments.maps));
    Destination destination(arguments.destination, input.has_several(), input.files());
    destination.check_documents(input);
    destination.refuse_repeated_seeds();
    destination.open();
    Exit exit = done;
    each_document(input, arguments.jobs.count(), [&](const Document& document) -> Delivery {
        Stored stored = input.read_stored(document);
        const std::string name = name_of(stored.product, document);
        std::string note;
        try {
            if (Level* level = std::get_if<Level>(&stored.product)) {
                if (arguments.resolution) fail("--resolution is for arenas; a level is searched cell by cell");
                *level = solve(std::move(*level), options);
                note = name + ": " + measures_of(*level);
            } else {
                if (arguments.rrt) fail("--rrt is for levels, not arenas");
                if (arguments.budget) fail("--budget is for levels, not arenas");
                arguments.fair.refuse_for_arena();
                stored.product = solve(std::get<Arena>(std::move(stored.product)), arena_options);
            }
        } catch (const Error& error) {
            // A warning may say which of a map's objects is at fault.
            return [&, error, name, place = document.place, warnings = stored.warnings] {
                for (const std::string& warning : warnings) report_warning(warning);
                if (error.kind() != Error::Kind::unmet) throw Error(error.kind(), error.cause(), place);
                report_error(name + ": " + error.what());
                exit = answer_is_no;
                return true;
            };
        }
        return [&, note, warnings = stored.warnings, tilesets = stored.tilesets,
                rendered = destination.render(std::move(stored.product))] {
            destination.take_note_of(warnings, tilesets);
            if (options.rrt > 0) report_note(note);
            destination.write(rendered);
            return true;
        };
    });
    // After a failure, an existing file is kept: it may be the very one that was read, and the new one lacks a level.
    if (exit == done || (destination.has_written() && !destination.would_replace_a_file())) destination.finish();
    return exit;
}

}  // namespace

Command solve_command() {
    const auto arguments = std::make_shared<SolveArguments>();
    Command command{"solve", "Find the run of a level or an arena, and write the document with it",
                    "  skulk solve edited.json -o edited.json\n"
                    "  skulk solve edited.tmx -o level.json\n"
                    "  skulk solve old.json --margin 2 --distance 1.5 -o fair.json\n"
                    "  skulk solve arena.json -o arena.html\n"
                    "  skulk solve level.json --rrt 100 | jq .metrics"};
    command.options = {
        {"FILE", "", "Levels, maps or arenas; standard input by default", &arguments->files},
        {"--rrt", "N", "Also measure success and risk over N random-tree searches", &arguments->rrt},
        {"--seed", "SEED", "For those searches; 1 by default", &arguments->seed},
        {"--resolution", "UNITS", "Between the points of an arena that are searched; by its size by default",
         &arguments->resolution},
        {"--budget", "STEPS", "Steps of search before a level is undecided; 100000000 by default", &arguments->budget},
    };
    arguments->fair.add_to(command.options);
    arguments->maps.add_to(command.options);
    arguments->destination.add_to(command.options);
    command.options.push_back(arguments->jobs.option());
    command.run = [arguments] { return run(*arguments); };
    return command;
}

}  // namespace skulk::cli
