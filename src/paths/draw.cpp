// Learns the sketch's patterns and constrains the map once. Each attempt then collapses the wave, traces its cells into
// lines, and filters and refines those as the options ask.

#include "paths/draw.hpp"

#include "base/fail.hpp"
#include "base/seed.hpp"
#include "base/text.hpp"
#include "paths/refine.hpp"
#include "paths/trace.hpp"
#include "paths/wave.hpp"
#include "skulk/generate.hpp"

namespace skulk::paths {
namespace {

constexpr long long most_map_cells = 25'000'000;
// A map gets as many attempts as its open cells go into this number, but from 3 to 100.
constexpr long long cells_in_all_attempts = 2'000'000;

// Throws an input error if the map is invalid or too large, or an option is out of its range.
void check_options(const Level& map, int floor, const PathOptions& options) {
    terrain::require_valid(map);
    if (floor < 0 || floor >= count(map.floors))
        fail_input(cat("the map has no floor ", floor, "; its floors are 0 to ", count(map.floors) - 1));
    if (static_cast<long long>(map.width) * map.height > most_map_cells)
        fail_input(cat("the map is larger than the limit of ", most_map_cells, " cells for paths"));
    const auto require = [](std::string_view name, double value, double most) {
        if (!(value >= 0 && value <= most)) fail_input(cat(name, " must be from 0 to ", most));
    };
    require("the clearance", options.clearance, 100);
    require("the least length", options.min_length, 1e6);
    require("the tolerance of simplifying", options.simplify, 1000);
    require("the rounds of smoothing", options.smooth, 6);
}

// Returns the cells of one floor on which a path may lie: those that can be walked and are no lock.
BitGrid open_cells(const Level& map, int floor) {
    BitGrid open(map.width, map.height, 1);
    each_in(box_of(map), [&](Point at) {
        if (terrain::walkable(map.at(on_floor(at, floor)))) open.set(on_floor(at, 0));
    });
    for (const Lock& lock : map.locks) {
        for (const Cell cell : lock.cells) {
            if (cell.floor == floor && map.contains(cell)) open.reset({cell.x, cell.y, 0});
        }
    }
    return open;
}

// Simplifies and smooths a line as the options ask, and converts it to cells.
Path refined(Line line, const BitGrid& open, const PathOptions& options) {
    if (options.simplify > 0) line = simplified(line, to_fixed(options.simplify), open);
    for (int round = 0; round < options.smooth; ++round) line = smoothed(line, open);
    Path path{line.closed};
    for (const Vector point : line.points)
        path.points.push_back({static_cast<double>(point.x) / fixed_one, static_cast<double>(point.y) / fixed_one});
    return path;
}

}  // namespace

Paths draw(const Level& map, const Sketch& sketch, std::string_view seed, const PathOptions& options) {
    const int floor = options.floor.value_or(map.contains(map.start) ? map.start.floor : 0);
    check_options(map, floor, options);
    Sketch tidied = sketch;
    sketch::tidy(tidied, {});
    int path_cells = 0;
    for (const std::string& row : tidied.rows)
        path_cells += count_if(row, [](char mark) { return mark == sketch::marks[sketch::path]; });
    if (path_cells < 2) fail_input("the sketch's path is a single cell; draw a line or a loop");
    Paths result{canonical_seed(seed), floor, map.width, map.height, map.floors[floor].cells};
    const BitGrid open = open_cells(map, floor);
    const Style style(tidied, options);
    const Constraints constraints = constraints_of(open, style, options.clearance);

    const auto attempts = static_cast<int>(std::clamp(cells_in_all_attempts / (open.count_set() + 1), 3LL, 100LL));
    bool has_collapsed = false;
    bool has_drawn = false;
    for (int attempt = 0; attempt < attempts; ++attempt) {
        Random random(seed_number(seed), attempt, "paths");
        const std::optional<BitGrid> cells = collapse(constraints, style, random);
        if (!cells) continue;
        has_collapsed = true;
        for (const Walk& walk : trace(*cells, open)) {
            has_drawn = true;
            Line line = line_of(walk);
            if (length_of(line) >= to_fixed(options.min_length) && (!options.around || goes_round_obstacle(walk, open)))
                result.paths.push_back(refined(std::move(line), open, options));
        }
        if (!result.paths.empty()) return result;
    }
    fail_unmet(cat("no path in ", attempts, " attempts: ",
                   !has_collapsed   ? "the sketch's patterns kept contradicting one another; draw a simpler one"
                   : !has_drawn     ? cat("the map has no open space large enough for the sketch's turns",
                                      options.masks && options.clearance > 0 ? "; try a clearance of 0" : "")
                   : options.around ? "none that is long enough goes round an obstacle"
                                    : "all were shorter than the least length"));
}

}  // namespace skulk::paths
