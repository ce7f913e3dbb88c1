#pragma once

// The map builder raises the resolution twice, from supertiles to tiles to subtiles, and then furnishes the cells.

#include <string>
#include <vector>

#include "cyclic/layout/layout.hpp"
#include "interior/furnish.hpp"

namespace skulk::cyclic {

/// A room, a stretch of hallway, or a shaft where stairs pass through a floor.
struct Supertile {
    Cell at;
    int room = none;
    int layout = none;  // among the rule set's; a shaft has none
    interior::Exits exits = 0;
    interior::Exits doorways = 0;  // the exits that hide what lies beyond; the others are open arches
};

/// The rooms come first, in the mission's order.
std::vector<Supertile> plan_supertiles(const mission::Mission& mission, const Layout& layout, const CyclicRules& rules,
                                       Random& random);

/// A supertile's 5 x 5 tiles, each as 3 x 3 marks. Its exits are still shut, since their width is a matter of cells.
using Tiles = interior::Drawing;

Tiles lay_tiles(const Supertile& supertile, const CyclicRules& rules, Random& random);

/// The side of a supertile that holds the stairs from a floor to the one above. It alternates, so that the stairs up
/// and down from one room never meet.
constexpr Side shaft_side(int floor, Side way) { return (floor + (way == up ? 0 : 1)) % 2 == 0 ? west : east; }

interior::Shell build_subtiles(const mission::Mission& mission, const Layout& layout,
                               const std::vector<Supertile>& supertiles, const std::vector<Tiles>& tiles,
                               const CyclicRules& rules);

/// Runs all of the above, and furnishes the cells.
interior::Map build_map(const mission::Mission& mission, const Layout& layout, const CyclicRules& rules, Random random);

}  // namespace skulk::cyclic
