// Runs the stages of a building's map in order, and puts the start in the street.

#include "building/map/map.hpp"

#include "level/parts.hpp"

namespace skulk::building {
namespace {

// A room with less floor than this gets no observer but those that the mission asks for.
constexpr int least_floor_to_watch = 15;

// The street runs past the gate, and the player arrives this many cells to one side of it.
constexpr int start_from_gate = 4;

}  // namespace

void add_rooms(interior::Shell& shell, const Plan& plan, const RoomMission& doors, const BuildingRules& rules) {
    shell.posts.resize(plan.rooms.size());
    shell.free_cells.resize(plan.rooms.size());
    for (int id = 0; id < count(plan.rooms); ++id) {
        const PlanRoom& planned = plan.rooms[id];
        const RoomType& type = rules.types[planned.type];
        Room& room = shell.level.rooms.emplace_back();
        room.id = id;
        room.floor = planned.floor;
        room.box = box_with_walls(planned.parts, shell.level);
        room.tags = rules.tags.words(doors.mission.rooms[id].tags);
        room.parts = planned.parts;
        room.type = type.name;
        room.zone = zone_names[static_cast<int>(planned.zone)];
        room.outdoor = is_outdoor(type.role);
        shell.posts[id].is_too_small = type.role == Role::stairwell || planned.area() < least_floor_to_watch;
    }
}

interior::Map build_map(const Plan& plan, const RoomMission& doors, const BuildingRules& rules, Random random,
                        std::optional<Random> for_inside) {
    interior::Shell shell = build_walls(plan, doors, rules, random);
    add_windows(shell.level, plan, doors, rules);
    add_paths(shell.level, plan, doors);
    mission::Mission mission = doors.mission;
    if (rules.escape) mission.goal = plan.street;
    const int x = std::max(0, plan.gate.x - start_from_gate);
    shell.free_cells[plan.street] = {{x, plan.size.y - 1}};
    if (rules.escape) shell.free_cells[plan.street].push_back({x + 1, plan.size.y - 1});
    if (for_inside) random = *for_inside;
    return furnish(std::move(shell), mission, rules, rules.decor, random);
}

}  // namespace skulk::building
