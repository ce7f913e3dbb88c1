#pragma once

// The rule key "plan": a designer's own map in place of an outline and its rooms. This folder's files are in order:
//   grounds   gives the map a start, and closes it where it is open to the void;
//   rooms     cuts its floor into rooms;
//   survey    describes those, and the ways between them;
//   nodes     says which ways a lock may close;
//   types     says what each room is for, and where the prize lies;
//   doors     locks every door that would lead round the mission's own;
//   map       puts the mission's contents and the light into the map.
// The first four run once, when the rules are read, and the others for each attempt.

#include <optional>
#include <string>
#include <vector>

#include "building/plan/plan.hpp"

namespace skulk::building {

constexpr int most_plan_cells = 1'000'000;

struct SurveyedRoom {
    int floor = 0;
    std::vector<Box> parts;
    int area = 0;  // cells, with its furniture
    bool is_outdoor = false;
    int free_floor = 0;  // cells that are bare, and not before a door or stairs
    bool has_stairs = false;
    bool is_narrow = false;  // as a corridor is
    int exits = 0;

    /// Rooms that no door could part are one node of the `PlanGraph`.
    int node = 0;

    /// Where things may lie: beside the furniture if it has any, and clear of the doors.
    std::vector<Point> free_cells;
};

/// A door, an opening or stairs.
struct SurveyedWay {
    int from = 0;  // rooms; the one nearer to the start first
    int to = 0;
    std::vector<Cell> doors;
    std::vector<std::pair<int, Point>> doorsteps;  // a room, and a cell by which it is entered
    bool is_stairs = false;
    std::optional<Wall> lock_place;  // the cells that a lock could fill
    int distance = 0;                // steps from the start
    int link = none;                 // if a lock may close it
};

struct Survey {
    Level level;  // its size, its terrain and its start
    std::vector<SurveyedRoom> rooms;
    std::vector<SurveyedWay> ways;
    std::vector<Link> links;

    /// If the player starts indoors, or can walk into much of the building, this link has no cells and leads from
    /// nowhere to the start's room.
    int front_door = 0;

    int street = 0;  // the start's room, which outdoors is only the cells round the start
    int forecourt = 0;
    int garden = 0;
    Point beside_start;         // where an escape ends
    std::optional<Cell> prize;  // if the map marks its place
    int prize_room = none;
    int drawn_width = 0;

    /// Where a cell lies in the map as it was before it was widened, for messages.
    [[nodiscard]] Cell as_drawn(Cell cell) const { return cell + Point{1, 1} * ((drawn_width - level.width) / 2); }
};

/// Throws `Error` if a map has more than `most_plan_cells`.
void require_plan_size(const Level& map, const Place& place);

/// Finds the rooms of a map that has only its terrain, and perhaps a start and, as its goal, the place of the prize.
/// Adds to `warnings` whatever it had to add to the map or leave out. Throws `Error` if stairs lead nowhere, or if no
/// door parts one room from another.
Survey survey_plan(Level map, const Place& place, std::vector<std::string>& warnings);

/// The first step of that: gives a map that has no start one, with grounds to stand on if its doors open on the void.
/// Returns what it added, in words.
std::vector<std::string> give_start(Level& map);

/// The last step of it: joins the rooms that no lock could part into nodes, and chooses the front door.
void find_nodes_and_links(Survey& survey, const Place& place);

/// Puts a wall, or outdoors a railing, on every cell of the void that these cells touch. Returns how many that were.
/// If the cells touch the map's edge, it only widens the map by a cell all round, and returns `none`.
int close_to_void(Level& map, const std::vector<Cell>& indoors, const std::vector<Cell>& outdoors);

}  // namespace skulk::building
