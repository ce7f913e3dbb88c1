#pragma once

// The grid graph (Sedlák 2024, 2.3.1): a mission whose rooms have coordinates from the moment that they are made. A
// room has at most one exit on each side, and one up and one down. A passage is straight or has one bend. No two rooms
// or passages cross or overlap.

#include <array>
#include <tuple>
#include <vector>

#include "cyclic/graph/obstacles.hpp"
#include "mission/mission.hpp"

namespace skulk::cyclic {

/// Where a room of the mission lies, and which passages leave it.
struct GridNode {
    GridPoint at;
    int floor = 0;
    std::array<int, 6> exits{none, none, none, none, none, none};  // For each `Side`, its passage or `none`.
};

/// The exits that a passage uses at its two rooms.
struct Ends {
    Side from = north;
    Side to = south;
    [[nodiscard]] bool is_stairs() const { return !is_flat(from); }
    [[nodiscard]] bool is_bent() const { return to != opposite(from); }
};

/// The order of the rooms along one axis. Rooms with the same coordinate have the same rank.
struct Ranks {
    std::vector<int> of_room;  // Each room's rank, from 0.
    int distinct = 0;          // The number of ranks.
};

/// A mission with its geometry. Rooms and passages have the same ids in `mission`, `nodes()` and `ends()`.
class GridGraph {
public:
    mission::Mission mission;

    [[nodiscard]] const std::vector<GridNode>& nodes() const { return nodes_; }
    [[nodiscard]] const std::vector<Ends>& ends() const { return ends_; }
    [[nodiscard]] int rooms() const { return count(nodes_); }
    [[nodiscard]] int floors() const { return count(rooms_on_floor_); }
    [[nodiscard]] int rooms_on(int floor) const { return rooms_on_floor_[floor]; }
    [[nodiscard]] const GridNode& from_node(int passage) const { return nodes_[mission.passages[passage].from]; }
    [[nodiscard]] const GridNode& to_node(int passage) const { return nodes_[mission.passages[passage].to]; }
    [[nodiscard]] const Obstacles& obstacles() const { return obstacles_; }

    /// The point at which a passage bends, or the `to` end of a straight one.
    [[nodiscard]] GridPoint bend(int passage) const;

    /// The distance along a passage, which is 0 for stairs.
    [[nodiscard]] Coord length(int passage) const;

    GridGraph();

    /// Adds a room and returns its id. The caller makes sure that the point is free.
    int add_room(GridPoint at, int floor);

    /// Joins two rooms by exits that are still free, and returns the passage's id.
    int add_passage(int from, int to, Ends ends);

    /// Inserts an empty floor at this index. The floor that was there and all above it move up by one.
    void insert_floor(int floor);

    /// Cuts a passage in two with a new room, which must lie on it, and at its bend if it has one. The passage's id and
    /// lock stay with the first piece if `keep_first`, or else with the second. Returns the other piece's id.
    int split(int passage, GridPoint at, int floor, bool keep_first = true);

    /// Swaps a passage's `from` and `to`.
    void reverse(int passage);

    /// Replaces a passage's tags, but for `stairs`, which always follows its geometry.
    void set_tags(int passage, const rules::Tags& tags);

    /// Ranks the rooms along `&GridPoint::x` or `&GridPoint::y`.
    [[nodiscard]] Ranks ranks(Coord GridPoint::*axis) const;

    /// Sets each room's coordinate on one axis to a whole number of steps. The caller must keep rooms and passages from
    /// crossing, and call `rebuild_obstacles` before the graph grows again.
    void move_to_steps(Coord GridPoint::*axis, const std::vector<int>& steps);

    /// Fills the spatial hash afresh from the passages.
    void rebuild_obstacles();

    /// Prepares for a rewrite. If coordinates are running out of bits for halving, moves every room to its rank.
    void keep_space();

    /// How many rooms were added between whole steps since the last `move_to_steps`. Each may push its neighbours apart
    /// when the graph is compacted.
    [[nodiscard]] int off_grid_rooms() const { return off_grid_rooms_; }

    /// Starts a trial, whose changes to rooms, passages and floors `take_back` can undo. Locks and items are not
    /// undone. A trial is kept by not taking it back, and trials do not nest.
    void begin_trial();
    void take_back();

private:
    /// The undo log: the sizes at the start of the trial, and what has changed since.
    struct Trial {
        int rooms = 0;
        int passages = 0;
        int obstacles = 0;
        int off_grid_rooms = 0;
        bool obstacles_rebuilt = false;
        std::vector<int> floors;                                       // The floors inserted, in order.
        std::vector<std::tuple<int, mission::Passage, Ends>> changed;  // Older passages, as they were.
    };

    /// Logs a passage that is about to change, if it is older than the trial.
    void remember(int passage);

    /// Writes `value`, which is the passage's id or `none`, into the exits at both its ends.
    void attach(int passage, int value);

    void add_obstacles(int passage);

    std::vector<GridNode> nodes_;
    std::vector<Ends> ends_;
    std::vector<int> rooms_on_floor_{0};
    Obstacles obstacles_;
    int off_grid_rooms_ = 0;
    std::uint64_t used_bits_ = 0;  // The bitwise or of all coordinates, which shows the finest fraction in use.
    Trial trial_;
};

}  // namespace skulk::cyclic
