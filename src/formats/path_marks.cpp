// Makes a level of the paths' floor, so that the code which draws levels can draw it.

#include "formats/path_marks.hpp"

#include "base/fail.hpp"
#include "base/lists.hpp"
#include "base/text.hpp"
#include "level/terrain.hpp"

namespace skulk::formats {

Level map_of(const Paths& paths) {
    Level map = terrain::one_floor(paths.width, paths.height, paths.cells);
    map.start = {0, 0, none};
    map.goal = map.start;
    terrain::require_valid(map);
    const auto is_on_map = [&](Position at) {
        return at.x >= -0.5 && at.x <= map.width - 0.5 && at.y >= -0.5 && at.y <= map.height - 0.5;
    };
    for (const Path& path : paths.paths) {
        if (!all_of(path.points, is_on_map)) fail_input("a path leaves its map");
    }
    return map;
}

std::string headline(const Paths& paths) {
    const int closed = count_if(paths.paths, [](const Path& path) { return path.closed; });
    return cat("paths, seed ", printable(paths.seed), ": ", closed, " closed and ", count(paths.paths) - closed,
               " open");
}

std::vector<Position> polyline_of(const Path& path) {
    std::vector<Position> points = path.points;
    if (path.closed && !points.empty()) points.push_back(points[0]);
    return points;
}

}  // namespace skulk::formats
