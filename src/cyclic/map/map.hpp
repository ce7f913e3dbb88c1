#pragma once

// The Map Builder (Sedlák 2024, 2.3.3). It raises a layout's resolution twice, from supertiles to tiles to subtiles,
// which are the level's cells, and then furnishes those.

#include <vector>

#include "cyclic/layout/layout.hpp"
#include "cyclic/rule_keys.hpp"
#include "interior/furnish.hpp"

namespace skulk::cyclic {

/// A room, a stretch of hallway, or a shaft where stairs pass through a floor.
struct Supertile {
    Cell at;
    int room = none;    // The mission's room, or `none` for a hallway or a shaft.
    int layout = none;  // An index into the rule set's layouts, or `none` for a shaft.
    interior::Exits exits = 0;
    interior::Exits doorways = 0;  // The exits that block sight. The others are open arches.
};

/// Lists every supertile with its exits, and chooses a room layout for each. The rooms come first, so a room's id is
/// also its index in the result.
std::vector<Supertile> plan_supertiles(const mission::Mission& mission, const Layout& layout, const CyclicRules& rules,
                                       const interior::Theme& theme, Random& random);

/// A supertile's 5 x 5 tiles, each as 3 x 3 marks. Its exits are still walls, since doors are measured in cells.
using Tiles = interior::Drawing;

/// Draws a supertile's layout to suit its exits, with its stairwells and outer walls.
Tiles lay_tiles(const Supertile& supertile, const CyclicRules& rules, Random& random);

/// The side of a supertile that holds the stairs leading `way`, up or down, from a floor. It alternates by floor, so
/// that both ends of a flight line up and a room's two flights never meet.
constexpr Side shaft_side(int floor, Side way) { return (floor + (way == up ? 0 : 1)) % 2 == 0 ? west : east; }

/// Stretches the tiles to cells and opens their exits. Throws if the level would have too many cells.
interior::Shell build_subtiles(const mission::Mission& mission, const Layout& layout,
                               const std::vector<Supertile>& supertiles, const std::vector<Tiles>& tiles,
                               const CyclicRules& rules);

/// Runs the three stages above, and furnishes the result. Throws if the level is too large or a room too full. The
/// theme is drawn from `for_theme` if that is given.
interior::Map build_map(const mission::Mission& mission, const Layout& layout, const CyclicRules& rules, Random random,
                        std::optional<Random> for_theme = {});

}  // namespace skulk::cyclic
