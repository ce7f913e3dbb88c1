// `skulk evolve` breeds arenas. Seeds run one after another, and the threads share the work within each.

#include "skulk/evolve.hpp"

#include <spdlog/fmt/fmt.h>

#include "in_order.hpp"
#include "io/console.hpp"
#include "io/destination.hpp"
#include "options/rules_source.hpp"
#include "options/seeds.hpp"
#include "options/values.hpp"
#include "reports/csv.hpp"

namespace skulk::cli {
namespace {

struct EvolveArguments {
    RulesSource rules;
    SeedOptions seeds;
    std::optional<std::string> count;
    std::optional<std::string> scores;
    bool explain = false;
    DestinationOptions destination{ProductKind::arenas};
    Jobs jobs;
};

// Collects the scores of each generation of each seed, and writes them to the file of --scores. Without that option, it
// does nothing.
class ScoreSheet {
public:
    // Checks the path, and adds it to `inputs` so that no arena is written there.
    ScoreSheet(const std::optional<std::string>& path, ProtectedFiles& inputs) : path_(path.value_or("")) {
        if (path_.empty()) return;
        inputs.check_single_output("--scores", path_);
        const std::string extension = extension_of(path_);
        if (extension != ".csv" && extension != ".svg")
            fail("--scores takes a .csv or an .svg file, not \"" + path_ + '"');
        inputs.add_output("--scores", path_);
        is_plot_ = extension == ".svg";
    }

    // Opens the file and drops it again, so that a bad path is named before a long run and not after it.
    void try_path() const {
        if (path_.empty()) return;
        const OutputFile trial(path_);
    }

    void add(const std::string& seed, const Generation& each) {
        if (path_.empty()) return;
        generations_.push_back(each);
        rows_ += fmt::format("{},{},{},{},{},{},{},{},{}\n", csv_cell(seed), each.attempt, each.number, each.solves,
                             each.best, each.mean, each.worst, each.different, each.niches);
    }

    void write() const {
        if (!path_.empty()) write_file(path_, is_plot_ ? plot_fitness(generations_) : rows_);
    }

private:
    std::string path_;
    bool is_plot_ = false;
    std::vector<Generation> generations_;
    std::string rows_ = "seed,attempt,generation,solves,best,mean,worst,different,niches\n";
};

// Calls `task` with each number below `tasks`, on up to `jobs` threads.
void run_in_parallel(int jobs, int tasks, const std::function<void(int)>& task) {
    int next = 0;
    run_in_order(jobs, [&]() -> Task {
        if (next == tasks) return {};
        const int number = next;
        ++next;
        return [&, number]() -> Delivery {
            task(number);
            return [] { return true; };
        };
    });
}

// Returns "7" for "7-2", the name of that seed's second arena. A name without a rank up to `count` is returned as it
// is.
std::string without_rank(const std::string& name, int count) {
    const std::size_t dash = name.rfind('-');
    if (dash == std::string::npos) return name;
    const std::uint64_t rank = parse_whole(name.substr(dash + 1)).value_or(0);
    return rank > 1 && rank <= static_cast<std::uint64_t>(count) ? name.substr(0, dash) : name;
}

Exit run(const EvolveArguments& arguments) {
    ProtectedFiles inputs;
    const Rules rules = arguments.rules.load("arena", inputs);
    const Seeds seeds(arguments.seeds);
    const Seeds::Shard part = seeds.shard(arguments.seeds.shard);
    EvolveOptions options;
    if (arguments.count) options.count = static_cast<int>(whole_option("--count", *arguments.count, 1, 1000));
    options.run_tasks = [jobs = arguments.jobs.count()](int tasks, const std::function<void(int)>& task) {
        run_in_parallel(jobs, tasks, task);
    };
    ScoreSheet scores(arguments.scores, inputs);
    Destination destination(arguments.destination, seeds.size() > 1 || options.count > 1, inputs);
    destination.check_seeds([&](const std::string& name) {
        return seeds.contains(name, part) || seeds.contains(without_rank(name, options.count), part);
    });
    if (options.count > 1) destination.refuse_repeated_seeds();
    scores.try_path();
    destination.open();

    std::uint64_t failures = 0;
    for (std::uint64_t index = part.begin; index < part.end; ++index) {
        const std::string seed = seeds[index];
        options.report = [&](const Generation& each) {
            end_if_pipe_is_closed();
            scores.add(seed, each);
            const std::string text =
                fmt::format("seed {}: {}generation {}/{}, best {:.2f}, mean {:.2f}, {} niches", printable(seed),
                            each.attempt > 1 ? fmt::format("attempt {}, ", each.attempt) : "", each.number, each.last,
                            each.best, each.mean, each.niches);
            if (arguments.explain) {
                report_plain(text);
            } else {
                show_status(text);
            }
        };
        try {
            std::vector<Arena> arenas = evolve(rules, seed, options);
            show_status("");
            for (Arena& arena : arenas) destination.write(destination.render(std::move(arena)));
        } catch (const Error& error) {
            if (error.kind() != Error::Kind::unmet) throw;
            report_error("seed " + seed + ": " + error.what());
            ++failures;
        }
    }
    // If every seed failed, an old file is worth more than an empty one.
    if (failures == 0 || failures < part.end - part.begin) destination.finish();
    scores.write();
    return failures == 0 ? done : answer_is_no;
}

}  // namespace

Command evolve_command() {
    const auto arguments = std::make_shared<EvolveArguments>();
    Command command{"evolve", "Breed tactical arenas",
                    "  skulk evolve --seed 7 -o arena.html\n"
                    "  skulk evolve --seed 7 --count 4 -o 'out/{seed}.json' --scores scores.svg\n"
                    "  skulk evolve --set generations=30 --set fitness.takedown=1 --seed 7"};
    arguments->rules.add_to(command.options, "A rule file or a built-in set; arena by default");
    arguments->seeds.add_to(command.options);
    command.options.push_back({"--count", "N", "Write N arenas that differ, for each seed", &arguments->count});
    arguments->destination.add_to(command.options);
    command.options.push_back(
        {"--scores", "FILE", "Write the scores by generation, as .csv or an .svg plot", &arguments->scores});
    command.options.push_back(
        {"--explain", "", "Tell each generation's scores on standard error", &arguments->explain});
    command.options.push_back(arguments->jobs.option());
    command.run = [arguments] { return run(*arguments); };
    return command;
}

}  // namespace skulk::cli
