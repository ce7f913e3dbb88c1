// `skulk check` judges levels and arenas, and validates rule files. A bad document does not stop the others.

#include "skulk/check.hpp"

#include <algorithm>

#include "command.hpp"
#include "io/console.hpp"
#include "io/input.hpp"
#include "io/output.hpp"
#include "options/fair_play.hpp"
#include "options/values.hpp"
#include "skulk/rules.hpp"

namespace skulk::cli {
namespace {

struct CheckArguments {
    std::vector<std::string> files;
    std::optional<std::string> budget;
    bool explain = false;
    FairPlayArguments fair;
    MapArguments maps;
    Jobs jobs;
};

// Judges the documents on worker threads, and counts and reports the verdicts in the order of the input.
class Checker {
public:
    explicit Checker(const CheckArguments& arguments)
        : input_(arguments.files, MapLoader(arguments.maps)),
          several_files_(arguments.files.size() > 1),
          fair_(arguments.fair) {
        fair_.apply_to(options_);
        options_.walkthrough = arguments.explain;
        if (arguments.budget)
            options_.budget = static_cast<std::int64_t>(whole_option("--budget", *arguments.budget, 1, 2'000'000'000));
    }

    Exit run(int jobs) {
        run_in_order(jobs, [&]() -> Task {
            try {
                std::optional<Document> document = input_.next();
                if (!document) return {};
                return [this, taken = std::move(*document), first = input_.is_first_of_file()] {
                    return judge(taken, first);
                };
            } catch (const Error& error) {
                return [failure = report(error)] { return failure; };
            }
        });
        if (levels_ + arenas_ > 0) {
            report_note((levels_ > 0 ? counted(levels_, "level") + ", " : "") +
                        (arenas_ > 0 ? counted(arenas_, "arena") + ", " : "") + std::to_string(faulty_) + " faulty");
        }
        return exit_;
    }

private:
    // Returns a delivery that reports the error and lets the batch go on.
    Delivery report(const Error& error) {
        return [this, error] {
            report_error(error.what());
            exit_ = std::max(exit_, exit_for(error));
            return true;
        };
    }

    // Only the first document of a file may be a rule file, which is told by its lack of a "format".
    Delivery judge(const Document& document, bool first_of_file) {
        try {
            if (!first_of_file || is_map(document)) return check_stored(document);
            const std::string format = format_of(document);
            if (format == "skulk-pins")
                throw Error(Error::Kind::bad_input, "this is a pin file; use 'skulk verify'", document.place);
            return format.empty() ? check_rules(document) : check_stored(document);
        } catch (const Error& error) {
            return report(error);
        }
    }

    static Delivery check_rules(const Document& document) {
        // The blank lines keep the line numbers in messages true to the file.
        const Rules rules =
            Rules::parse(std::string(document.place.line - 1, '\n') + document.text, document.place.file);
        return [rules, file = document.place.file] {
            for (const std::string& warning : rules.warnings()) report_warning(warning);
            report_note(file + ": a valid rule file");
            return true;
        };
    }

    Delivery check_stored(const Document& document) {
        const Stored stored = input_.read_stored(document);
        const Level* level = std::get_if<Level>(&stored.product);
        if (level == nullptr) fair_.refuse_for_arena();
        // With several files, a seed alone does not tell where the level is, so its file and line are added.
        const std::string place = several_files_ && !is_map(document) && !seed_of(stored.product).empty()
                                      ? " (" + name_of({}, document) + ")"
                                      : "";
        return [this, place, is_arena = level == nullptr, warnings = stored.warnings,
                name = name_of(stored.product, document),
                verdict = level != nullptr ? check_level(*level, options_)
                                           : check_arena(std::get<Arena>(stored.product), options_)] {
            if (is_arena) {
                ++arenas_;
            } else {
                ++levels_;
            }
            for (const std::string& warning : warnings) report_warning(warning);
            for (std::size_t step = 0; step < verdict.walkthrough.size(); ++step) {
                if (step == 0) report_plain(name + ": sound");
                report_plain("  " + std::to_string(step + 1) + ". " + verdict.walkthrough[step]);
            }
            for (const std::string& line : verdict.tightest) report_plain((name + ": ").append(line));
            if (verdict.is_sound()) return true;
            ++faulty_;
            exit_ = std::max(exit_, answer_is_no);
            write_standard_output(name + ": " + verdict.reason + place + '\n');
            return true;
        };
    }

    Input input_;
    bool several_files_;
    FairPlayArguments fair_;
    CheckOptions options_;
    long long levels_ = 0;
    long long arenas_ = 0;
    long long faulty_ = 0;
    Exit exit_ = done;
};

}  // namespace

Command check_command() {
    const auto arguments = std::make_shared<CheckArguments>();
    Command command{"check", "Judge levels, maps and arenas from their contents, or validate a rule file",
                    "  skulk generate --seeds 1..100 | skulk check     one line for each faulty level\n"
                    "  skulk check edited.json --explain               a sound level's walkthrough\n"
                    "  skulk check edited.tmx                          a map, as it now is\n"
                    "  skulk check old.json --margin 2 --distance 1.5  whether its run is fair in real time\n"
                    "  skulk check mine.json                           a rule file"};
    command.options.push_back(
        {"FILE", "", "Levels, maps, arenas or rule files; standard input by default", &arguments->files});
    command.options.push_back(
        {"--explain", "", "Tell each level's walkthrough and its run's tightest moment", &arguments->explain});
    command.options.push_back(
        {"--budget", "STEPS", "Steps of search before a level is undecided; 50000000 by default", &arguments->budget});
    arguments->fair.add_to(command.options);
    arguments->maps.add_to(command.options);
    command.options.push_back(arguments->jobs.option());
    command.run = [arguments] { return Checker(*arguments).run(arguments->jobs.count()); };
    return command;
}

}  // namespace skulk::cli
