#include "stealth/posting/premises.hpp"

namespace skulk::stealth {

Premises::Premises(const Level& level)
    : level_(level), for_guards_(BitGrid::of(level, terrain::for_guards)), taken_(level) {
    for (const Lock& lock : level.locks) {
        for (const Cell cell : lock.cells) for_guards_.reset(cell);
    }
    for (const Item& item : level.items) take(item.at);
    for (const Hazard& hazard : level.hazards) take(hazard.at);
    take(level.start);
    take(level.goal);
}

const Roadmap& Station::roadmap(const Premises& premises) {
    if (!known_roadmap) {
        known_roadmap.emplace(
            Area(roaming, [&](Point at) { return premises.is_for_guards(on_floor(at, floor)) && holds(at); }),
            doorsteps);
    }
    return *known_roadmap;
}

const std::array<std::vector<Corner>, 3>& Station::corners(const Level& level, const Premises& premises) {
    if (known_corners) return *known_corners;
    std::array<std::vector<Corner>, 3>& all = known_corners.emplace();
    const auto is_floor = [&](Point at) {
        return level.at(on_floor(at, floor)) == terrain::floor && premises.is_for_guards(on_floor(at, floor)) &&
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
