// Looks from a mark in four directions, as far as a wall or a door.

#include "formats/text/beneath.hpp"

#include "base/lists.hpp"
#include "level/terrain.hpp"

namespace skulk::formats {
namespace {

constexpr int farthest_look = 6;  // cells

bool is_door_mark(char mark) {
    return (mark >= 'A' && mark <= 'Z' && mark != 'C' && mark != 'G') || mark == '?' || mark == '=';
}

}  // namespace

char terrain_beneath(std::string_view marks, int width, Point at) {
    const Box all{0, 0, width, static_cast<int>(marks.size() / width)};
    const auto mark_at = [&](Point point) {
        return inside(point, all) ? marks[static_cast<std::size_t>(point.y) * width + point.x] : terrain::outside;
    };
    if (is_door_mark(mark_at(at))) return terrain::doorway;
    if (mark_at(at) == '/') return terrain::floor;
    int outdoors = 0;
    for (const Side side : compass) {
        for (int steps = 1; steps <= farthest_look; ++steps) {
            const char mark = mark_at(at + offset(side) * steps);
            if (terrain::is_bare(mark)) outdoors += (mark == terrain::ground ? 1 : -1) * (farthest_look + 1 - steps);
            if (terrain::is_bare(mark) || terrain::is_solid(mark) || mark == terrain::doorway || is_door_mark(mark) ||
                mark == '/')
                break;
        }
    }
    return outdoors > 0 ? terrain::ground : terrain::floor;
}

}  // namespace skulk::formats
