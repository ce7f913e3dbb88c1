#pragma once

// A mission on a plan. Each room of the mission is an area: a connected set of the plan's rooms. Each of its passages
// is one link of the plan, and patterns divide the two areas of a passage into more.

#include <vector>

#include "building/plan/plan.hpp"
#include "mission/mission.hpp"

namespace skulk::building {

/// The plan as a graph. Its nodes are rooms, except that all the grounds are one node, and so is each stair shaft,
/// since no door could stand between their rooms.
class PlanGraph {
public:
    static constexpr int grounds = 0;  // a node

    /// The plan and the rules must outlive the graph.
    PlanGraph(const Plan& plan, const BuildingRules& rules);

    [[nodiscard]] const Plan& plan() const { return plan_; }
    [[nodiscard]] int nodes() const { return nodes_; }
    [[nodiscard]] int node_of(int room) const { return node_of_[room]; }
    [[nodiscard]] std::span<const int> rooms_of(int node) const { return rooms_of_[node]; }
    [[nodiscard]] std::span<const int> links_at(int node) const { return links_at_[node]; }
    [[nodiscard]] const Link& link(int index) const { return plan_.links[index]; }
    [[nodiscard]] int near(int index) const { return node_of_[link(index).wall.near]; }
    [[nodiscard]] int far(int index) const { return link(index).is_outer ? grounds : node_of_[link(index).wall.far]; }
    [[nodiscard]] int beyond(int index, int node) const { return near(index) + far(index) - node; }

    /// Whether the building would have a door there if it had no mission.
    [[nodiscard]] bool is_natural(int index) const { return link(index).need <= Need::usual; }

    [[nodiscard]] const RoomType& type_of_room(int room) const { return types_[plan_.rooms[room].type]; }

    /// Whether a key or a prize would look right in a room, as it would not in a corridor.
    [[nodiscard]] bool can_hold_things(int room) const {
        const Role role = type_of_room(room).role;
        return role == Role::ordinary || role == Role::garden || role == Role::courtyard || role == Role::terrace;
    }

private:
    const Plan& plan_;
    const std::vector<RoomType>& types_;
    int nodes_ = 1;
    std::vector<int> node_of_;
    Buckets rooms_of_;
    Buckets links_at_;
};

/// What an area's contents ask of its rooms.
enum class Load {
    nothing,
    things,        // a room that can hold them
    key_and_door,  // such a room besides that of the door which the key opens
};

struct MissionArea {
    std::vector<int> nodes;
    std::vector<int> exits;  // passages
    Load load = Load::nothing;
};

struct Areas {
    mission::Mission mission;
    std::vector<MissionArea> areas;  // one for each room of the mission
    std::vector<int> area_of;        // for each node
    std::vector<int> link_of;        // for each passage

    /// For each node, the reasons why it must stay in its area: the passages that end in it, and the prize.
    std::vector<int> pins;
    int prize = none;  // the room that the mission leads to
    int ways_in = 0;   // the passages from or to the grounds
};

/// The start graph: from the grounds by the front door and over any roof into the house, and from there to the room of
/// the prize. Throws if no room can be that.
Areas first_areas(const PlanGraph& graph, const BuildingRules& rules, Random& random);

/// A lock type that the method itself uses, such as "window". The rule set's own is taken if it is of the same kind.
rules::LockType lock_type_named(const BuildingRules& rules, std::string_view name, LockKind kind);

/// The type of lock that stands in an outer wall, and is climbed through.
constexpr std::string_view window_lock = "window";

}  // namespace skulk::building
