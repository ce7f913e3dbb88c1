
#include <sstream>

#include "console.hpp"
#include "destination.hpp"
#include "input.hpp"
#include "skulk/stealth.hpp"
#include "values.hpp"

namespace skulk::cli {
namespace {

struct Arguments {
    std::vector<std::string> files;
    std::optional<std::string> rrt;
    std::optional<std::string> seed;
    DestinationOptions destination;
    Jobs jobs;
};

std::string measures_of(const Level& level) {
    std::ostringstream text;
    for (const char* name : {"ticks", "delay", "coverage", "risk", "rrt_success", "rrt_risk"}) {
        if (const auto value = level.metric(name)) text << (text.tellp() > 0 ? ", " : "") << name << ' ' << *value;
    }
    return text.str();
}

Exit run(const Arguments& arguments) {
    SolveOptions options;
    if (arguments.rrt) options.rrt = static_cast<int>(whole_option("--rrt", *arguments.rrt, 1, 100'000));
    if (arguments.seed) options.seed = *arguments.seed;
    Input input(arguments.files);
    Destination destination(arguments.destination, input.has_several());
    destination.refuse_repeated_seeds();
    Exit exit = done;
    each_document(input, arguments.jobs.count(), [&](const Document& document) -> Delivery {
        Level level = read_level(document);
        const std::string name = name_of(level, document);
        try {
            level = solve(std::move(level), options);
        } catch (const Error& error) {
            if (error.kind() != Error::Kind::unmet) throw Error(error.kind(), error.cause(), document.place);
            return [&, message = name + ": " + error.what()] {
                report_error(message);
                exit = answer_is_no;
                return true;
            };
        }
        return [&, note = name + ": " + measures_of(level), rendered = destination.render(level)] {
            if (options.rrt > 0) report_note(note);
            destination.write(rendered);
            return true;
        };
    });
    // A file that would lack a level might be the very one that was read.
    if (exit == done || !destination.would_replace_a_file()) destination.finish();
    return exit;
}

}  // namespace

Command solve_command() {
    const auto arguments = std::make_shared<Arguments>();
    Command command{"solve", "Find a level's unseen run, and write the level with it",
                    "  skulk solve edited.json -o edited.json\n"
                    "  skulk solve level.json --rrt 100 | jq .metrics"};
    command.options = {
        {"FILE", "", "Levels; standard input by default", &arguments->files},
        {"--rrt", "N", "Also measure success and risk over N random-tree searches", &arguments->rrt},
        {"--seed", "SEED", "For those searches; 1 by default", &arguments->seed},
    };
    arguments->destination.add_to(command.options);
    command.options.push_back(arguments->jobs.option());
    command.run = [arguments] { return run(*arguments); };
    return command;
}

}  // namespace skulk::cli
