// Builds a zone's roadmap and corners, and caches them. A floor in several parts has each part coloured on its own.

#include "stealth/posting/zone.hpp"

namespace skulk::stealth {

const Roadmap& Zone::roadmap(const Occupancy& occupancy) {
    if (!known_roadmap) {
        known_roadmap.emplace(
            Area(roaming, [&](Point at) { return occupancy.is_for_guards(on_floor(at, floor)) && holds(at); }),
            doorsteps);
    }
    return *known_roadmap;
}

const std::array<std::vector<Corner>, 3>& Zone::corners(const Level& level, const Occupancy& occupancy) {
    if (known_corners) return *known_corners;
    std::array<std::vector<Corner>, 3>& all = known_corners.emplace();
    const auto is_floor = [&](Point at) {
        return terrain::is_bare(level.at(on_floor(at, floor))) && occupancy.is_for_guards(on_floor(at, floor)) &&
               holds(at);
    };
    for (const Outline& polygon : outline(Area(box, is_floor))) {
        const std::array<std::vector<Corner>, 3> colours = colour_corners(polygon);
        for (int colour = 0; colour < 3; ++colour)
            all[colour].insert(all[colour].end(), colours[colour].begin(), colours[colour].end());
    }
    return all;
}

}  // namespace skulk::stealth
