#pragma once

// A plan is a building before it has a mission: its rooms on every floor, its grounds, and each wall that could take a
// door. It is made in this order:
//   programme   which rooms the brief asks for;
//   footprint   an outline, stretched until they fit;
//   storey      each storey's blocks, cut into rooms;
//   links       which of the walls between them need a door;
//   grounds     the street and the gardens, and balconies and the way over the roof.

#include <cstdint>
#include <vector>

#include "base/grid.hpp"
#include "building/rules/rule_keys.hpp"

namespace skulk::building {

struct PlanRoom {
    int type = 0;            // among the rule set's
    int floor = 0;           // 0 is the lowest, which may be a cellar
    std::vector<Box> parts;  // its inside, without walls
    Zone zone = Zone::public_;
    int shaft = none;  // the same number for all rooms that one flight of stairs runs through

    [[nodiscard]] int area() const {
        int cells = 0;
        for (const Box& part : parts) cells += part.width * part.height;
        return cells;
    }

    /// The box round all its parts.
    [[nodiscard]] Box bounds() const {
        Box all = parts[0];
        for (const Box& part : parts) all = box_around(all, part);
        return all;
    }
};

/// A straight stretch of wall with one room on each side.
struct Wall {
    int near = 0;
    int far = 0;
    Side side = north;  // of the near room
    Box cells;

    [[nodiscard]] int length() const { return cells.width * cells.height; }
};

/// How much a wall calls for a door, the most first.
enum class Need {
    beside,       // the brief demands it
    circulation,  // it joins halls, corridors and stairs
    usual,        // it is the door that a room is entered by
    spare,        // a door would look right, but nothing needs it
    secret_only,  // an open door would make a thoroughfare of a dead end
};

/// The best wall between two rooms for a door.
struct Link {
    Wall wall;
    Need need = Need::spare;
    bool is_outer = false;  // its far room is part of the grounds
};

/// Stairs from a room to the one above it.
struct Flight {
    int lower = 0;
    int upper = 0;
    Point at;
};

/// For each cell of a floor: the room that it lies in, or one of these two.
using Owners = Grid<std::int16_t>;
constexpr std::int16_t open_air = -1;
constexpr std::int16_t built_on = -2;  // a wall, a railing or the fence

struct Plan {
    std::string outline;  // its name
    Point size;
    int ground = 0;  // the floor of storey 0
    std::vector<Owners> floors;
    std::vector<PlanRoom> rooms;
    std::vector<Link> links;
    std::vector<Flight> flights;

    int hall = 0;  // rooms
    int street = 0;
    int forecourt = 0;
    int garden = 0;
    int front_door = 0;           // a link
    std::vector<int> roof_doors;  // the links that lead in from roofs which have a ladder
    Box fence;                    // round the forecourt and the garden, with the fence itself if there is one
    Box gate;                     // the gap in it; it has no cells if there is no fence

    /// Only a designer's own plan has these: each room's node of the `PlanGraph`, and the room of the prize.
    std::vector<int> nodes;
    int prize = none;

    [[nodiscard]] bool is_given() const { return !nodes.empty(); }
};

/// Makes a plan that meets the brief, trying other outlines and sizes until one does, and adds what that cost to
/// `effort`. Throws, with the keys that were most often in the way, if it gives up.
Plan make_plan(const BuildingRules& rules, Random& random, long long& effort);

}  // namespace skulk::building
