// Paths as JSON, as text and as pictures.

#include <cmath>

#include "base/fail.hpp"
#include "formats/json/fields.hpp"
#include "formats/picture/page.hpp"
#include "formats/picture/plan.hpp"
#include "formats/text/text_map.hpp"
#include "level/terrain.hpp"
#include "skulk/formats.hpp"

namespace skulk {
namespace {

using formats::Scene;
using formats::Spot;

// Throws if the paths do not lie on it.
Level map_of(const Paths& paths) {
    Level map = terrain::one_floor(paths.width, paths.height, paths.cells);
    map.start = map.goal = {0, 0, none};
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

std::vector<Position> whole_way(const Path& path) {
    std::vector<Position> points = path.points;
    if (path.closed && !points.empty()) points.push_back(points[0]);
    return points;
}

Scene plan_with(const Paths& paths) {
    const Level map = map_of(paths);
    Scene scene = formats::plan_of(map, formats::KeyMarks(map), 0, false);
    const Box box = formats::used_box(map, 0);
    for (int i = 0; i < count(paths.paths); ++i) {
        formats::Outline line;
        for (const Position point : whole_way(paths.paths[i]))
            line.push_back(Spot{point.x - box.x + 0.5, point.y - box.y + 0.5} * formats::cell_pixels);
        if (line.empty()) continue;
        const formats::Paint paint{formats::KeyMarks::colour(i)};
        scene.stroke(paint, 4, {line});
        for (const Spot end : {line.front(), line.back()}) {
            if (!paths.paths[i].closed) scene.disc(paint, end, 5);
        }
    }
    return scene;
}

Scene picture_of(const Paths& paths) { return formats::page_of(headline(paths), plan_with(paths)); }

Scene sheet_of(std::span<const Paths> all) {
    formats::ContactSheet sheet;
    for (const Paths& paths : all) sheet.add("seed " + paths.seed, plan_with(paths));
    return std::move(sheet).page("map");
}

}  // namespace

std::string to_json(const Paths& paths, const JsonOptions& options) {
    map_of(paths);
    std::string out;
    formats::JsonWriter json(out, options.pretty ? 2 : 0);
    json.open('{');
    json.field("format", "skulk-paths");
    json.field("version", formats::newest_version);
    json.field("seed", paths.seed);
    json.field("floor", paths.floor);
    json.field("width", paths.width);
    json.field("height", paths.height);
    json.key("paths").open('[');
    for (const Path& path : paths.paths) {
        json.open('{');
        json.field("closed", path.closed);
        json.key("points").open('[');
        for (const Position point : path.points) json.row(point.x, point.y);
        json.close(']');
        json.close('}');
    }
    json.close(']');
    json.close('}');
    return out + '\n';
}

std::string to_ascii(const Paths& paths, const AsciiOptions& options) {
    constexpr char mark = 'o';
    Level map = map_of(paths);
    for (const Path& path : paths.paths) {
        const std::vector<Position> points = whole_way(path);
        for (int i = 1; i < count(points); ++i) {
            formats::each_cell_between(points[i - 1], points[i], [&](Point at) {
                if (map.contains(on_floor(at, 0))) terrain::at(map, on_floor(at, 0)) = mark;
            });
        }
    }
    formats::TextMap text(headline(paths) + "\n\n", options.colour);
    text.set_colour(mark, 213);
    for (int y = 0; y < map.height; ++y) text.write_row(terrain::row(map, 0, y));
    return std::move(text.out);
}

std::string to_svg(const Paths& paths) { return formats::svg_of(picture_of(paths)); }

std::string to_png(const Paths& paths) { return formats::png_of(picture_of(paths)); }

std::string contact_sheet_svg(std::span<const Paths> paths) { return formats::svg_of(sheet_of(paths)); }

std::string contact_sheet_png(std::span<const Paths> paths) { return formats::png_of(sheet_of(paths)); }

}  // namespace skulk
