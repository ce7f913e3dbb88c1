// `skulk paths` draws paths over a map in the style of a sketch, once for each seed of a batch.

#include "batch.hpp"
#include "io/files.hpp"
#include "options/values.hpp"

namespace skulk::cli {
namespace {

struct PathsArguments {
    std::optional<std::string> map;
    std::optional<std::string> sketch;
    std::optional<std::string> clearance;
    std::optional<std::string> min_length;
    std::optional<std::string> simplify;
    std::optional<std::string> smooth;
    bool no_masks = false;
    bool no_rotations = false;
    bool no_reflections = false;
    bool uniform = false;
    bool around = false;
    MapArguments maps{MissingEnds::left, true};
    BatchOptions batch{ProductKind::paths};
};

PathOptions options_of(const PathsArguments& arguments) {
    PathOptions options;
    options.masks = !arguments.no_masks;
    options.rotations = !arguments.no_rotations;
    options.reflections = !arguments.no_reflections;
    options.uniform = arguments.uniform;
    options.around = arguments.around;
    if (arguments.clearance && arguments.no_masks) fail("--clearance needs masks; without them the sketch decides it");
    if (arguments.clearance)
        options.clearance = static_cast<int>(whole_option("--clearance", *arguments.clearance, 0, 100));
    if (arguments.min_length) options.min_length = number_option("--min-length", *arguments.min_length, 0, 1e6);
    if (arguments.simplify) options.simplify = number_option("--simplify", *arguments.simplify, 0, 1000);
    if (arguments.smooth) options.smooth = static_cast<int>(whole_option("--smooth", *arguments.smooth, 0, 6));
    return options;
}

Exit run(const PathsArguments& arguments) {
    if (!arguments.sketch) fail("name the sketch, as in --sketch loop.png");
    PathOptions options = options_of(arguments);
    ProtectedFiles inputs;
    const Sketch sketch = load_sketch(*arguments.sketch, arguments.map, inputs);
    const Level map = load_map(arguments.map, arguments.maps, inputs);
    const std::optional<std::string>& floor = arguments.batch.destination.floor;
    if (floor) options.floor = static_cast<int>(whole_option("--floor", *floor, 0, map.floors.size() - 1));
    return run_batch(arguments.batch, inputs,
                     [&](const std::string& seed, SeedNotes&) { return draw_paths(map, sketch, seed, options); });
}

}  // namespace

Command paths_command() {
    const auto arguments = std::make_shared<PathsArguments>();
    Command command{"paths", "Draw paths all over a map, in the style of a sketch",
                    "  skulk paths depot.map --sketch loop.png --seed 7 -o paths.png\n"
                    "  skulk paths level.json --floor 1 --sketch loop.txt --clearance 0\n"
                    "  skulk paths depot.map --sketch loop.png --min-length 30 --simplify 1.5 --smooth 2"};
    command.options = {
        {"MAP", "", "A map in any form, or a level; standard input by default", &arguments->map},
        {"--sketch", "FILE", "A PNG picture or a text of one path round one obstacle", &arguments->sketch},
        {"--no-masks", "", "Allow only the shapes of obstacle that the sketch has", &arguments->no_masks},
        {"--no-rotations", "", "Do not turn the sketch", &arguments->no_rotations},
        {"--no-reflections", "", "Do not mirror the sketch", &arguments->no_reflections},
        {"--uniform", "", "Weigh all patterns alike, not by how often the sketch has them", &arguments->uniform},
        {"--clearance", "CELLS", "Kept between a path and an obstacle; 1 by default", &arguments->clearance},
        {"--min-length", "CELLS", "Drop shorter paths", &arguments->min_length},
        {"--around", "", "Drop all but the loops that go round an obstacle", &arguments->around},
        {"--simplify", "CELLS", "Drop waypoints, moving a path by at most this much", &arguments->simplify},
        {"--smooth", "N", "Cut the corners N times, up to 6", &arguments->smooth},
    };
    arguments->maps.add_to(command.options);
    arguments->batch.add_to(command.options);
    command.run = [arguments] { return run(*arguments); };
    return command;
}

}  // namespace skulk::cli
