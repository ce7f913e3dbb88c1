// Writes one floor as a Moving AI map (Sturtevant 2012), the usual format of benchmarks for pathfinding.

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
    std::array<char, 128> theirs{};
    for (const terrain::Kind& kind : terrain::kinds) theirs[kind.character] = kind.moving_ai;
    std::string map = cat("type octile\nheight ", level.height, "\nwidth ", level.width, "\nmap\n");
    for (int y = 0; y < level.height; ++y) {
        for (const char c : terrain::row(level, floor, y)) map += theirs[c];
        map += '\n';
    }
    return map;
}

}  // namespace skulk
