#include "base/fail.hpp"
#include "base/lists.hpp"
#include "base/text.hpp"
#include "level/terrain.hpp"
#include "level/validity.hpp"
#include "skulk/formats.hpp"

namespace skulk {

std::string to_moving_ai(const Level& level, int floor) {
    require_form(level);
    if (floor < 0 || floor >= count(level.floors))
        fail_input(cat("there is no floor ", floor, "; the level's are 0 to ", count(level.floors) - 1));
    std::string map = cat("type octile\nheight ", level.height, "\nwidth ", level.width, "\nmap\n");
    for (int y = 0; y < level.height; ++y) {
        for (const char c : terrain::row(level, floor, y))
            map += terrain::walkable(c) ? '.' : c == terrain::cover ? 'T' : c == terrain::water ? 'W' : '@';
        map += '\n';
    }
    return map;
}

}  // namespace skulk
