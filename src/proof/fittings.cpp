// Checks where props stand, and that the lit cells have lights. Neither plays any part in the search.

#include "base/fixed_point.hpp"
#include "base/lists.hpp"
#include "base/text.hpp"
#include "level/sight.hpp"
#include "level/words.hpp"
#include "proof/format_rules.hpp"
#include "proof/scenery.hpp"

namespace skulk::proof {
namespace {

// A lit cell may lie this far beyond a light's range, since the range that a level states may have been rounded.
constexpr Fixed light_slack = fixed_one / 20;

// Says what a prop would be in on this terrain, or returns an empty text if a prop may stand there.
std::string_view obstacle_to_prop(char character) {
    switch (character) {
        case terrain::outside: return "outside the level";
        case terrain::wall: return "in a wall";
        case terrain::window: return "in a window";
        case terrain::doorway: return "in a doorway";
        default: return terrain::is_stairs(character) ? "on stairs" : "";
    }
}

Fault find_misplaced_prop(const Level& level) {
    if (level.props.empty()) return std::nullopt;
    BitGrid taken(level);
    for (const Prop& prop : level.props) {
        for (int y = 0; y < prop.box.height; ++y) {
            for (int x = 0; x < prop.box.width; ++x) {
                const Cell cell{prop.box.x + x, prop.box.y + y, prop.floor};
                const std::string_view place = taken.test(cell) ? "in another prop" : obstacle_to_prop(level.at(cell));
                if (!place.empty()) {
                    return cat("prop ", prop.id, prop.type.empty() ? "" : cat(", the ", in_words(prop.type), ','),
                               " lies ", place, " at ", cell);
                }
                taken.set(cell);
            }
        }
    }
    return std::nullopt;
}

// Returns the cells within the range of any light, with no regard for walls.
BitGrid within_range_of_lights(const Level& level) {
    BitGrid cells(level);
    for (const Light& light : level.lights) {
        const Fixed range = to_fixed(light.range) + light_slack;
        const auto rows = static_cast<int>(range / fixed_one);
        // The disc is set a row at a time.
        for (int y = std::max(0, light.at.y - rows); y <= std::min(level.height - 1, light.at.y + rows); ++y) {
            const Fixed rise = (y - light.at.y) * fixed_one;
            const auto reach = static_cast<int>(whole_root(range * range - rise * rise) / fixed_one);
            set_box(cells, {light.at.x - reach, y, 2 * reach + 1, 1}, light.at.floor);
        }
    }
    return cells;
}

// A level with no dark cell needs no lights. In any other, a light must be near enough to each lit cell that is played
// on.
Fault find_stray_light(const Level& level, const BitGrid& playable) {
    const auto has_darkness = [](const Floor& floor) { return floor.lit.find(dark_mark) != std::string::npos; };
    if (!any_of(level.floors, has_darkness)) return std::nullopt;
    const BitGrid in_range = within_range_of_lights(level);
    for (int z = 0; z < count(level.floors); ++z) {
        for (int y = 0; y < level.height; ++y) {
            for (int x = 0; x < level.width; ++x) {
                const Cell cell{x, y, z};
                if (playable.test(cell) && !is_dark(level, cell) && !in_range.test(cell))
                    return cat("the cell ", cell, " is lit, but no light reaches it");
            }
        }
    }
    return std::nullopt;
}

}  // namespace

Fault find_bad_fitting(const Level& level, const BitGrid& playable) {
    if (Fault fault = find_misplaced_prop(level)) return fault;
    return find_stray_light(level, playable);
}

}  // namespace skulk::proof
