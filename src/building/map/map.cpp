// Runs the stages of a building's map in order, and puts the start in the street.

#include "building/map/map.hpp"

namespace skulk::building {
namespace {

// A room with less floor than this gets no observer but those that the mission asks for.
constexpr int least_floor_to_watch = 15;

// The street runs past the gate, and the player arrives this many cells to one side of it.
constexpr int start_from_gate = 4;

}  // namespace

interior::Map build_map(const Plan& plan, const RoomMission& doors, const BuildingRules& rules, Random random,
                        std::optional<Random> for_inside) {
    interior::Shell shell = build_walls(plan, doors, rules, random);
    add_windows(shell.level, plan, doors, rules);
    add_paths(shell.level, plan, doors);
    for (int id = 0; id < count(plan.rooms); ++id) {
        const PlanRoom& room = plan.rooms[id];
        shell.posts[id].is_too_small =
            rules.types[room.type].role == Role::stairwell || room.area() < least_floor_to_watch;
    }
    mission::Mission mission = doors.mission;
    if (rules.escape) mission.goal = plan.street;
    const int x = std::max(0, plan.gate.x - start_from_gate);
    shell.free_cells[plan.street] = {{x, plan.size.y - 1}};
    if (rules.escape) shell.free_cells[plan.street].push_back({x + 1, plan.size.y - 1});
    if (for_inside) random = *for_inside;
    return furnish(std::move(shell), mission, rules, rules.decor, random);
}

}  // namespace skulk::building
