// `skulk stats` reports the metrics of stored levels as a summary, as CSV or as a plot.

#include <algorithm>
#include <utility>

#include "io/console.hpp"
#include "io/input.hpp"
#include "io/output.hpp"
#include "io/output_path.hpp"
#include "options/filter.hpp"
#include "options/values.hpp"
#include "reports/csv.hpp"
#include "reports/range_plot.hpp"
#include "reports/tally.hpp"
#include "skulk/generate.hpp"

namespace skulk::cli {
namespace {

struct StatsArguments {
    std::vector<std::string> files;
    std::optional<std::string> format;
    std::optional<std::string> path;
    std::optional<std::string> x;
    std::optional<std::string> y;
    std::vector<std::string> where;
    std::vector<std::string> counts;
    MapArguments maps{MissingEnds::left};
    Jobs jobs;
};

// Chooses the format by -f, or else by the extension of -o. Throws if it is unknown, or has no axes for -x and -y.
std::string format_for(const StatsArguments& arguments) {
    const std::string extension = extension_of(arguments.path.value_or(""));
    std::string format = lower_case(arguments.format.value_or(extension == ".csv"   ? "csv"
                                                              : extension == ".svg" ? "svg"
                                                                                    : "ascii"));
    if (format != "ascii" && format != "csv" && format != "svg")
        fail("unknown format \"" + format + "\"; choose from ascii, csv, svg");
    if ((arguments.x || arguments.y) && format != "svg") fail("-x and -y choose the axes of a plot; add -f svg");
    return format;
}

// Adds the metrics that can be counted from a level's contents, where it lacks them, as a level written by hand does.
void count_things(Level& level) {
    const auto add = [&](const char* name, const auto& things, auto counts) {
        if (!level.metric(name))
            level.metrics.push_back({name, static_cast<double>(std::count_if(things.begin(), things.end(), counts))});
    };
    const auto all = [](const auto&) { return true; };
    add("rooms", level.rooms, all);
    add("floors", level.floors, all);
    add("locks", level.locks, all);
    add("doors", level.locks, [](const Lock& lock) { return lock.kind == LockKind::door; });
    add("objectives", level.items, [](const Item& item) { return item.kind == ItemKind::objective; });
    add("guards", level.observers, [](const Observer& each) { return each.type == ObserverType::guard; });
    add("cameras", level.observers, [](const Observer& each) { return each.type == ObserverType::camera; });
    if (level.run) add("ticks", level.run->steps, all);
}

// Returns all metrics, and then each count that an option names.
std::vector<std::string> columns_for(const StatsArguments& arguments, const Filter& filter) {
    std::vector<std::string> named = arguments.counts;
    for (const std::string& name : named) require_metric("--count", name);
    for (const std::string& name : filter.figures()) named.push_back(name);
    named.insert(named.end(), {arguments.x.value_or("cycles"), arguments.y.value_or("locks")});
    std::vector<std::string> columns = level_metrics();
    for (const std::string& name : named) {
        if (std::find(columns.begin(), columns.end(), name) == columns.end()) columns.push_back(name);
    }
    return columns;
}

Exit run(const StatsArguments& arguments) {
    const std::string format = format_for(arguments);
    const Filter filter(arguments.where, true);
    if (arguments.x) require_metric("-x", *arguments.x);
    if (arguments.y) require_metric("-y", *arguments.y);
    const std::vector<std::string> columns = columns_for(arguments, filter);
    Input input(arguments.files, MapLoader(arguments.maps));
    const std::string path = arguments.path.value_or("-");
    input.files().check_single_output("-o", path);
    if (!arguments.format)
        note_other_extension(path, "the summary in ASCII; -f chooses another", {".csv", ".svg", ".txt", ".ascii"});
    std::optional<OutputFile> file;
    if (path != "-") file.emplace(path);
    const auto write = [&](const std::string& text) {
        if (file) {
            file->write(text);
        } else {
            write_standard_output(text);
        }
    };

    Tally tally(arguments.x.value_or("cycles"), arguments.y.value_or("locks"));
    // The header waits for the first level, so that an unreadable input gives no output.
    bool has_header = false;
    const auto write_header = [&] {
        if (format == "csv" && !has_header) write(csv_header(columns));
        has_header = true;
    };
    each_document(input, arguments.jobs.count(), [&](const Document& document) -> Delivery {
        Stored stored = is_map(document) ? input.read_stored(document) : Stored{read_level(document)};
        auto& level = std::get<Level>(stored.product);
        count_things(level);
        for (const std::string& name : columns) {
            if (const auto value = figure_of(level, name); value && !level.metric(name))
                level.metrics.push_back({name, *value});
        }
        if (!filter.keeps(level)) return [] { return true; };
        return [&, seed = std::move(level.seed), metrics = std::move(level.metrics), warnings = stored.warnings,
                tilesets = stored.tilesets] {
            for (const std::string& warning : warnings) report_warning(warning);
            ProtectedFiles opened;
            for (const std::string& tileset : tilesets) opened.add(tileset, "the tileset");
            opened.require_replaceable("-o", path);
            write_header();
            if (format == "csv") {
                write(csv_row(seed, metrics, columns));
            } else {
                tally.add(metrics);
            }
            return true;
        };
    });
    write_header();
    if (format != "csv") write(format == "svg" ? range_plot(tally) : summary(tally));
    if (file) file->commit();
    return done;
}

}  // namespace

Command stats_command() {
    const auto arguments = std::make_shared<StatsArguments>();
    Command command{"stats", "Sum up the metrics of many levels",
                    "  skulk generate --seeds 1..1000 | skulk stats\n"
                    "  skulk stats out/*.json -o levels.csv\n"
                    "  skulk generate --seeds 1..1000 | skulk stats -x cycles -y ticks -o range.svg"};
    command.options = {
        {"FILE", "", "Levels or maps; standard input by default", &arguments->files},
        {"-f,--format", "FORMAT", "ascii: a summary; csv: a row for each level; svg: two metrics against each other",
         &arguments->format, "ascii, csv, svg"},
        {"-o,--output", "PATH", "Write to a file", &arguments->path},
        {"-x", "METRIC", "The plot's horizontal axis; cycles by default", &arguments->x},
        {"-y", "METRIC", "The plot's vertical axis; locks by default", &arguments->y},
        {"--count", "NAME", "Also count by layout:NAME, tag:NAME or type:NAME; may be repeated", &arguments->counts},
        Filter::option(arguments->where),
        arguments->jobs.option(),
    };
    arguments->maps.add_to(command.options);
    command.run = [arguments] { return run(*arguments); };
    return command;
}

}  // namespace skulk::cli
