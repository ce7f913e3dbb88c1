#pragma once

// Sedlák's grid graph: a mission whose rooms have coordinates from the moment that they are made. A room has one exit
// to a side, plus up and down; a passage is straight or has one bend; and nothing crosses or shares a point.

#include <array>
#include <optional>
#include <vector>

#include "base/random.hpp"
#include "cyclic/graph/obstacles.hpp"
#include "cyclic/rule_keys.hpp"
#include "mission/mission.hpp"

namespace skulk::cyclic {

struct GridRoom {
    GridPoint at;
    int floor = 0;
    std::array<int, 6> exits{none, none, none, none, none, none};  // a passage for each `Side`
};

/// The exits that a passage uses at its two rooms.
struct Ends {
    Side from = north;
    Side to = south;
    [[nodiscard]] bool is_stairs() const { return !is_flat(from); }
    [[nodiscard]] bool is_bent() const { return to != opposite(from); }
};

/// Each coordinate's place among the distinct ones of its axis.
struct Ranks {
    std::vector<int> of_room;
    int distinct = 0;
};

class GridGraph {
public:
    mission::Mission mission;

    [[nodiscard]] const std::vector<GridRoom>& sites() const { return sites_; }
    [[nodiscard]] const std::vector<Ends>& ends() const { return ends_; }
    [[nodiscard]] int rooms() const { return count(sites_); }
    [[nodiscard]] int floors() const { return count(rooms_on_floor_); }
    [[nodiscard]] int rooms_on(int floor) const { return rooms_on_floor_[floor]; }
    [[nodiscard]] const GridRoom& from_site(int passage) const { return sites_[mission.passages[passage].from]; }
    [[nodiscard]] const GridRoom& to_site(int passage) const { return sites_[mission.passages[passage].to]; }
    [[nodiscard]] const Obstacles& obstacles() const { return obstacles_; }

    /// Where a passage bends; the far end of a straight one.
    [[nodiscard]] GridPoint bend(int passage) const;
    [[nodiscard]] Coord length(int passage) const;

    GridGraph();

    int add_room(GridPoint at, int floor);
    int add_passage(int from, int to, Ends ends);

    /// Opens an empty floor at this index, and lifts those from there on.
    void insert_floor(int floor);

    /// Cuts a passage at a new room on its line. Its id and its lock stay with the first piece, or with the second.
    /// Returns the other piece.
    int split(int passage, GridPoint at, int floor, bool keep_first = true);

    void reverse(int passage);
    void set_tags(int passage, const rules::Tags& tags);

    [[nodiscard]] Ranks ranks(Coord GridPoint::*axis) const;

    /// Moves the rooms along one axis to whole steps. The caller keeps their order wherever it matters.
    void place(Coord GridPoint::*axis, const std::vector<int>& steps);
    void redraw();

    /// Spreads the rooms by rank if a gap is about to close, so that coordinates never run out.
    void keep_space();

    /// Rooms put between whole steps since the last `place`. Each will push its neighbours apart.
    [[nodiscard]] int squeezes() const { return squeezes_; }

    /// Rewrites of shape can be tried and taken back. Trials do not nest.
    void begin_trial();
    void take_back();

private:
    struct Trial {
        int rooms = 0;
        int passages = 0;
        int obstacles = 0;
        int squeezes = 0;
        bool redrawn = false;
        std::vector<int> floors;
        std::vector<std::tuple<int, mission::Passage, Ends>> changed;
    };

    void remember(int passage);
    void attach(int passage, int value);
    void draw(int passage);

    std::vector<GridRoom> sites_;
    std::vector<Ends> ends_;
    std::vector<int> rooms_on_floor_{0};
    Obstacles obstacles_;
    int squeezes_ = 0;
    std::uint64_t used_bits_ = 0;
    Trial trial_;
};

}  // namespace skulk::cyclic
