#pragma once

// A level reduced to what matters for its locks and keys: a graph whose nodes are regions of free movement and whose
// edges are locks. Hazards count as walls, and secret doors as floor.

#include <array>
#include <optional>
#include <vector>

#include "level/flood.hpp"
#include "level/words.hpp"
#include "proof/regions.hpp"

namespace skulk::proof {

/// A lock's demand for some keys or switches of one name.
struct Need {
    int name = 0;    ///< An index into `Puzzle::names`, like every name in a puzzle.
    int amount = 1;  ///< How many the lock asks for.
};

/// A lock as an edge between two regions. Side 0 is the lock's `from` side, and side 1 is the other.
struct Link {
    int lock = 0;  ///< An index into `Level::locks`.
    LockKind kind = LockKind::door;
    std::array<int, 2> regions{};  ///< The region on each side. They are the same if a way leads round the lock.
    std::vector<Need> needs;       ///< Each name occurs once.
    int switch_name = none;        ///< The switch of a toggle lock, and `none` for every other kind.
    bool open_when = true;         ///< The state of that switch in which a toggle lock is open.

    /// For each side of a timed lock, the nearest switch from which the player gets there in time, as an index into
    /// `Level::items`. It is `none` if that side has no such switch.
    std::array<int, 2> timed_switch{none, none};

    bool spends = false;  ///< Whether opening the lock uses up a key that also fits another lock.

    /// Whether a player who has all that the lock needs may enter it from this side before it was ever opened.
    [[nodiscard]] bool admits(int side) const {
        if (kind == LockKind::timed) return timed_switch[side] != none;
        return side == 0 || !is_one_way(kind);
    }
};

// An "end" is a link as it is met from one of its sides. Ends are numbered so that a flat list can hold one value for
// each: link 0 has ends 0 and 1, link 1 has ends 2 and 3, and so on.
constexpr int end_of(int link, int side) { return 2 * link + side; }
constexpr int link_of(int end) { return end / 2; }
constexpr int side_of(int end) { return end % 2; }
constexpr int far_side_of(int end) { return 1 - side_of(end); }

/// An item that matters to the puzzle: an objective, or a key or switch that some link depends on.
struct Pickup {
    int item = 0;  ///< An index into `Level::items`.
    int region = 0;
    int name = none;        ///< `none` marks an objective.
    bool required = false;  ///< Whether it is an objective without which the level is not won.
};

/// How the keys or switches of one name behave.
struct NameUse {
    bool consumed = false;  ///< They are keys that a lock uses up.
    bool toggles = false;   ///< They work toggle locks, so each use flips their state.
};

/// The graph of a level. Regions are numbered from 0.
struct Puzzle {
    int regions = 0;             ///< How many regions there are.
    int start = 0;               ///< The region of the level's start.
    int goal = 0;                ///< The region of the level's goal.
    std::vector<NameUse> names;  ///< One for each name that a toggle lock or a `needs` mentions.
    std::vector<Link> links;
    std::vector<Pickup> pickups;
    Buckets ends_in;     ///< For each region, the ends by which it may be left.
    Buckets pickups_in;  ///< For each region, the indices of its pickups.

    /// Whether simplifying may take a toggle for a sure way out, although an asymmetric lock could come to lead round
    /// it. That can hide a softlock, but the runs of released seeds depend on which regions merge.
    bool trusts_toggles = false;

    /// Whether the search may open a door at once whose room gives its key back. That decides more levels, but which
    /// attempt a released seed keeps depends on those that stayed undecided.
    bool opens_repaid_doors = false;

    /// Drops the keys and switches that no link depends on, and works out `Link::spends`, `ends_in` and `pickups_in`.
    /// It must be called after any change to the links, pickups or regions.
    void index();

    [[nodiscard]] bool has_required_objectives() const {
        return any_of(pickups, [](const Pickup& pickup) { return pickup.required; });
    }

    /// Whether every lock stays open once opened, so that a player can always walk back the way they came.
    [[nodiscard]] bool is_two_way() const {
        return all_of(links, [](const Link& link) { return stays_open(link.kind); });
    }

    /// Whether no move can lose anything: the puzzle is two-way, and no key can be spent on the wrong lock.
    [[nodiscard]] bool is_reversible() const {
        return is_two_way() && !any_of(links, [](const Link& link) { return link.spends; });
    }
};

/// Returns the walkable cells that hold neither a hazard nor a lock, unless that lock is a secret door.
BitGrid free_cells(const Level& level);

/// Returns those of the walkable `cells` that are among the `free_cells`.
BitGrid free_among(BitGrid cells, const Level& level);

/// Returns a flood that may enter only the `free_cells`.
Flood flood_over_free_cells(const Level& level);

/// Returns the direction of the step from a lock's `from` cell into the lock, or nothing unless exactly one step does
/// that.
std::optional<Side> direction_of(const Lock& lock);

/// Builds a level's puzzle, given the regions of its `free_cells`. Each lock must fill a clear doorway.
Puzzle puzzle_of(const Level& level, const Regions& regions);

/// One thing that a player does: crossing a lock, or else taking or working an item.
struct Action {
    int lock = none;  ///< An index into `Level::locks`, or `none` if the action uses an item.
    int side = 0;     ///< The side from which the lock is entered; 0 is its `from` side.
    int item = none;  ///< An index into `Level::items`, or `none` if the action crosses a lock.
};

}  // namespace skulk::proof
