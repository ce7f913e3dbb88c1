// Windows are spread evenly over each unbroken stretch of a room's outer wall, so that they look placed and not strewn.

#include "building/map/map.hpp"
#include "level/terrain.hpp"

namespace skulk::building {
namespace {

void glaze(Level& level, const std::vector<Cell>& stretch, const Windows& windows) {
    const int length = count(stretch);
    if (length < 2 || windows.width == 0) return;
    const int width = std::min(windows.width, std::max(1, length - 2));
    const int number = std::max(1, (length + windows.gap - 1) / (width + windows.gap));
    for (int i = 0; i < number; ++i) {
        const int first = ((2 * i + 1) * length - number * width + (i < number / 2 ? 0 : number)) / (2 * number);
        for (int at = first; at < std::min(first + width, length); ++at)
            terrain::at(level, stretch[at]) = terrain::window;
    }
}

void add_windows_to(Level& level, const PlanRoom& room, const Windows& windows) {
    std::vector<Cell> stretch;
    for (const Box& part : room.parts) {
        for (const Side side : compass) {
            const Point along = offset(turned(side, 1));
            each_in(edge_of(part, side), [&](Point at) {
                const Cell wall = on_floor(at + offset(side), room.floor);
                const char beyond = level.at(beside(wall, side));
                const bool is_by_door =
                    level.at(wall + along) == terrain::doorway || level.at(wall + along * -1) == terrain::doorway;
                if (level.at(wall) == terrain::wall && (beyond == terrain::outside || beyond == terrain::ground) &&
                    !is_by_door) {
                    stretch.push_back(wall);
                    return;
                }
                glaze(level, stretch, windows);
                stretch.clear();
            });
            glaze(level, stretch, windows);
            stretch.clear();
        }
    }
}

}  // namespace

void add_windows(Level& level, const Plan& plan, const RoomMission& doors, const BuildingRules& rules) {
    for (const PlanRoom& room : plan.rooms) {
        const RoomType& type = rules.types[room.type];
        if (type.has_windows && !is_outdoor(type.role) && room.floor >= plan.ground)
            add_windows_to(level, room, rules.windows);
    }
    // A secret door in a wall of glass would be no secret.
    std::vector<bool> hides_door(plan.links.size());
    for (int id = 0; id < count(doors.link_of); ++id) {
        const int lock = doors.mission.passages[id].lock;
        if (doors.link_of[id] != none && lock != none && doors.mission.locks[lock].type.kind == LockKind::secret)
            hides_door[doors.link_of[id]] = true;
    }
    for (int id = 0; id < count(plan.links); ++id) {
        const Link& link = plan.links[id];
        const RoomType& near = rules.types[plan.rooms[link.wall.near].type];
        const RoomType& far = rules.types[plan.rooms[link.wall.far].type];
        const auto looks_on = [](const RoomType& room, const RoomType& other) {
            return room.is_see_through && is_circulation(other.role) && other.role != Role::stairwell;
        };
        if (hides_door[id] || (!looks_on(near, far) && !looks_on(far, near))) continue;
        each_in(link.wall.cells, [&](Point at) {
            char& cell = terrain::at(level, on_floor(at, plan.rooms[link.wall.near].floor));
            if (cell == terrain::wall) cell = terrain::window;
        });
    }
}

}  // namespace skulk::building
