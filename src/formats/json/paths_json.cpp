// Writes paths in the JSON format of docs/paths.md.

#include "formats/json/versions.hpp"
#include "formats/path_marks.hpp"
#include "skulk/formats.hpp"

namespace skulk {

std::string to_json(const Paths& paths, const JsonOptions& options) {
    formats::map_of(paths);  // It throws if the paths do not lie on their map.
    std::string out;
    JsonWriter json(out, options.pretty ? 2 : 0);
    json.open('{');
    formats::write_format(json, formats::paths_format, formats::version_for(paths));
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

}  // namespace skulk
