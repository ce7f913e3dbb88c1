// A value of --legend is a file if there is one of that name, or if it has no "=".

#include "options/maps.hpp"

#include <algorithm>
#include <filesystem>

#include "io/console.hpp"
#include "io/files.hpp"
#include "options/values.hpp"

namespace skulk::cli {
namespace {

// Throws unless the cell lies within the map.
Cell cell_option(const Level& level, const std::string& option, const std::string& text) {
    std::vector<int> parts;
    for (const std::string_view part : split_list(text)) {
        const auto number = parse_whole(part);
        parts.push_back(number && *number < 1'000'000'000 ? static_cast<int>(*number) : -1);
    }
    if (parts.size() == 2) parts.push_back(0);
    if (parts.size() != 3 || std::min({parts[0], parts[1], parts[2]}) < 0)
        fail(option + " takes X,Y or X,Y,FLOOR, not \"" + text + '"');
    const Cell cell{parts[0], parts[1], parts[2]};
    if (!level.contains(cell)) {
        fail(option + ' ' + text + " lies outside the map, which is " + std::to_string(level.width) + " x " +
             std::to_string(level.height));
    }
    return cell;
}

std::string as_option(Cell cell) {
    return std::to_string(cell.x) + ',' + std::to_string(cell.y) +
           (cell.floor > 0 ? ',' + std::to_string(cell.floor) : "");
}

}  // namespace

void MapArguments::add_to(std::vector<Option>& options) {
    options.push_back({"--legend", "X=MARK",
                       "What a map's character, value, colour or tile is, as in 'x=#', or a file of such lines",
                       &legend});
    if (missing_ends == MissingEnds::left) return;
    options.push_back({"--start", "X,Y", "Where the player starts, unless the map says", &start});
    options.push_back({"--goal", "X,Y", "Where the player must get to, unless the map says", &goal});
}

MapLoader::MapLoader(const MapArguments& arguments) : arguments_(arguments) {
    for (const std::string& value : arguments.legend) {
        std::error_code ignored;
        if (value.find('=') != std::string::npos && !std::filesystem::is_regular_file(value, ignored)) {
            legend_.push_back(read_legend_entry(value));
            continue;
        }
        if (!std::filesystem::exists(value, ignored))
            fail("--legend takes an entry such as 'x=#' or a file, and there is no file \"" + printable(value) + '"');
        const std::vector<LegendEntry> entries = read_legend(read_whole(value, 1), value);
        legend_.insert(legend_.end(), entries.begin(), entries.end());
        legend_files_.push_back(value);
    }
}

void MapLoader::protect(ProtectedFiles& inputs) const {
    for (const std::string& file : legend_files_) inputs.add(file, "the legend");
}

void MapLoader::move_ends(Level& level) const {
    if (arguments_.start) level.start = cell_option(level, "--start", *arguments_.start);
    if (arguments_.goal) level.goal = cell_option(level, "--goal", *arguments_.goal);
}

LoadedMap MapLoader::load(std::string_view bytes, const std::string& name) const {
    LoadedMap map;
    const auto warn = [&](std::string_view text) {
        if (!arguments_.replaces_run || text.find("'skulk solve'") == std::string_view::npos)
            map.warnings.push_back(printable(name).append(": ").append(text));
    };
    map.level = read_map(bytes, name, {legend_, warn, [&](std::string_view file) { map.tilesets.emplace_back(file); }});
    Level& level = map.level;
    move_ends(level);
    const bool has_start = level.contains(level.start);
    if ((has_start && level.contains(level.goal)) || arguments_.missing_ends == MissingEnds::left) return map;
    const std::string lacks = has_start ? "goal" : "start";
    if (arguments_.missing_ends == MissingEnds::refused || !choose_missing_ends(level)) {
        throw Error(Error::Kind::bad_input,
                    "the map needs --" + lacks +
                        " X,Y; a text may mark the start with @ and the goal with !, and a Tiled map may have objects "
                        "of the classes start and goal",
                    {name});
    }
    warn("the map has no " + lacks + ", so this is as with --start " + as_option(level.start) + " --goal " +
         as_option(level.goal));
    return map;
}

}  // namespace skulk::cli
