#include <sstream>
#include <utility>

#include "console.hpp"
#include "destination.hpp"
#include "input.hpp"
#include "seeds.hpp"
#include "skulk/stealth.hpp"

namespace skulk::cli {
namespace {

struct Arguments {
    std::vector<std::string> files;
    std::optional<std::string> rrt;
    std::optional<std::string> seed;
    DestinationOptions destination;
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
    std::optional<Document> document = input.next();
    std::optional<Document> following = input.next();
    Destination destination(arguments.destination, following.has_value());
    Exit exit = done;
    for (; document; document = std::exchange(following, input.next())) {
        Level level = read_level(*document);
        const std::string name = name_of(level, *document);
        try {
            level = solve(std::move(level), options);
        } catch (const Error& error) {
            if (error.kind() != Error::Kind::unmet) throw Error(error.kind(), error.cause(), document->place);
            report_error(name + ": " + error.what());
            exit = answer_is_no;
            continue;
        }
        if (options.rrt > 0) report_note(name + ": " + measures_of(level));
        destination.write(level.seed, destination.render(level));
    }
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
    command.run = [arguments] { return run(*arguments); };
    return command;
}

}  // namespace skulk::cli
