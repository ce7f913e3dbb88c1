#pragma once

// The map builder raises the resolution twice, from supertiles to tiles to subtiles, and then furnishes the cells.

#include <string>
#include <vector>

#include "base/posts.hpp"
#include "layout/layout.hpp"
#include "layout/site_plan.hpp"

namespace skulk::map {

/// A room, a stretch of hallway, or a shaft where stairs pass through a floor.
struct Supertile {
    Cell at;
    int room = none;
    int layout = none;  // among the rule set's; a shaft has none
    rules::Exits exits = 0;
    rules::Exits doorways = 0;  // the exits that hide what lies beyond; the others are open arches
};

/// The rooms come first, in the mission's order.
std::vector<Supertile> plan_supertiles(const mission::Mission& mission, const layout::Layout& layout,
                                       const rules::RuleSet& rules, Random& random);

/// A supertile's 5 x 5 tiles, each as 3 x 3 marks. Its exits are still shut, since their width is a matter of cells.
using Tiles = rules::Drawing;

Tiles lay_tiles(const Supertile& supertile, const rules::RuleSet& rules, Random& random);

/// The side of a supertile that holds the stairs from a floor to the one above. It alternates, so that the stairs up
/// and down from one room never meet.
constexpr Side shaft_side(int floor, Side way) { return (floor + (way == up ? 0 : 1)) % 2 == 0 ? west : east; }

/// A row of cells that a lock can fill.
struct Doorway {
    std::vector<Cell> cells;
    Cell step;  // beside it, inside the room
};

/// A level with its walls, rooms and passages, and the places that they offer.
struct Shell {
    Level level;
    Posts posts;
    std::vector<std::vector<Point>> free_cells;  // for each room
    std::vector<Doorway> doorways;               // by passage; read only where it has a lock, at its `from` end
};

Shell build_subtiles(const mission::Mission& mission, const layout::Layout& layout,
                     const std::vector<Supertile>& supertiles, const std::vector<Tiles>& tiles,
                     const rules::RuleSet& rules);

/// Puts the start, the goal and the mission's locks, items and hazards on cells, and its observers in the posts.
/// Throws if a room has no space for what it must hold.
void furnish(Shell& shell, const mission::Mission& mission, const rules::RuleSet& rules, Random& random);

struct Map {
    Level level;
    Posts posts;
};

/// All of the above.
Map build(const mission::Mission& mission, const layout::Layout& layout, const rules::RuleSet& rules, Random random);

/// The same for the grammar method, whose rooms are prefabs.
Map build(const mission::Mission& mission, const layout::SitePlan& plan, const rules::RuleSet& rules, Random random);

struct Corridors {
    std::vector<int> lengths;  // in cells, for each passage
    int subways = 0;
};

/// The metrics of `Stage::map` that need no proof.
std::vector<Metric> measure(const Level& level, const mission::Mission& mission, Corridors corridors, int supertile);

std::string fingerprint(const Level& level);

}  // namespace skulk::map
