// Paths over a map, in the style of a sketch.

#include "skulk/paths.hpp"

#include "paths/draw.hpp"

namespace skulk {

Paths draw_paths(const Level& map, const Sketch& sketch, std::string_view seed, const PathOptions& options) {
    return paths::draw(map, sketch, seed, options);
}

}  // namespace skulk
