#pragma once

// A level as regions of free movement, joined by locks. Hazards count as walls, and secret doors as floor.

#include <array>
#include <optional>
#include <vector>

#include "level/flood.hpp"
#include "level/words.hpp"
#include "proof/regions.hpp"

namespace skulk::proof {

struct Need {
    int name = 0;
    int amount = 1;
};

/// A lock between two regions. Side 0 is its `from` side.
struct Link {
    int lock = 0;  // among the level's
    LockKind kind = LockKind::door;
    std::array<int, 2> regions{};
    std::vector<Need> needs;
    int switch_name = none;  // of a toggle
    bool open_when = true;
    std::array<int, 2> timers{none, none};  // for each side of a timed lock, an item that opens it in time
    bool spends = false;                    // it uses up a key that another lock could have had

    /// Whether it is ever the first step from this side.
    [[nodiscard]] bool admits(int side) const {
        if (kind == LockKind::timed) return timers[side] != none;
        return side == 0 || !is_one_way(kind);
    }
};

/// A key or a switch that some lock depends on, or, without a name, an objective.
struct Find {
    int item = 0;  // among the level's
    int region = 0;
    int name = none;
};

struct NameUse {
    bool consumed = false;
    bool toggles = false;
};

struct Puzzle {
    int regions = 0;
    int start = 0;
    int goal = 0;
    std::vector<NameUse> names;
    std::vector<Link> links;
    std::vector<Find> finds;
    Buckets ends_in;   // for each region, 2 * link + side
    Buckets finds_in;  // for each region

    /// Drops the finds that no link depends on, and brings `spends` and the indexes up to date.
    void index();

    /// Whether a player can always walk back the way they came.
    [[nodiscard]] bool is_two_way() const {
        return all_of(links, [](const Link& link) { return stays_open(link.kind); });
    }

    /// Whether no move can ever be regretted.
    [[nodiscard]] bool is_reversible() const {
        return is_two_way() && !any_of(links, [](const Link& link) { return link.spends; });
    }
};

/// The cells that a player may stand on without passing a lock.
BitGrid free_cells(const Level& level);
Flood flood_over_free_cells(const Level& level);

/// The way that a lock is crossed from its `from` cell, if that lies beside it.
std::optional<Side> direction_of(const Lock& lock);

/// Each of the level's locks must fill a clear doorway.
Puzzle puzzle_of(const Level& level, const Regions& regions);

/// One thing that a player does: crosses a lock from a side, or else takes or works an item.
struct Action {
    int lock = none;
    int side = 0;
    int item = none;
};

}  // namespace skulk::proof
