// Shows paths in characters, on the terrain of their floor.

#include "base/lists.hpp"
#include "formats/path_marks.hpp"
#include "formats/text/text_map.hpp"
#include "level/terrain.hpp"
#include "skulk/formats.hpp"

namespace skulk {

std::string to_ascii(const Paths& paths, const AsciiOptions& options) {
    constexpr char mark = 'o';
    Level map = formats::map_of(paths);
    for (const Path& path : paths.paths) {
        const std::vector<Position> points = formats::polyline_of(path);
        for (int i = 1; i < count(points); ++i) {
            formats::each_cell_between(points[i - 1], points[i], [&](Point at) {
                if (map.contains(on_floor(at, 0))) terrain::at(map, on_floor(at, 0)) = mark;
            });
        }
    }
    formats::TextMap text(formats::headline(paths) + "\n\n", options.colour);
    text.set_colour(mark, 213);
    for (int y = 0; y < map.height; ++y) text.write_row(terrain::row(map, 0, y));
    return std::move(text.out);
}

}  // namespace skulk
