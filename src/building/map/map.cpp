// Furnishes room by room, keeping the cells before doors and stairs clear, and offers the places beside furniture to
// the mission's items.

#include "building/map/map.hpp"

#include "level/terrain.hpp"

namespace skulk::building {
namespace {

// A room with less floor than this gets no observer but those that the mission asks for.
constexpr int least_floor_to_watch = 15;

// The street runs past the gate, and the player arrives this many cells to one side of it.
constexpr int start_from_gate = 4;

// Marks which cells of a room furniture may take. `paths` are the props that lie on the grounds already.
Area cells_of(const Level& level, const PlanRoom& room, std::span<const Prop> paths) {
    Area cells(room.bounds(), interior::not_in_room);
    for (const Box& part : room.parts) each_in(part, [&](Point at) { cells[at] = interior::vacant; });
    const auto keep_clear = [&](const Box& box) {
        each_in(overlap(box, cells.box()), [&](Point at) {
            if (cells[at] == interior::vacant) cells[at] = interior::kept_clear;
        });
    };
    for (const Box& part : room.parts) {
        for (const Side side : compass) {
            // Doors and stairs are only ever at the edge of a part.
            each_in(edge_of(part, side), [&](Point at) {
                const Cell cell = on_floor(at, room.floor);
                if (terrain::is_stairs(level.at(cell))) keep_clear(grown(box_of(at), 1));
                if (level.at(beside(cell, side)) == terrain::doorway) keep_clear(box_of(at));
            });
        }
    }
    for (const Prop& path : paths) {
        if (path.floor == room.floor) keep_clear(path.box);
    }
    return cells;
}

// Where so many items may lie: beside furniture and away from the doors if there are enough such cells.
std::vector<Point> places_for_items(const Level& level, int floor, const Area& cells, int items) {
    std::array<std::vector<Point>, 3> by_rank;
    cells.each([&](Point at) {
        const Cell cell = on_floor(at, floor);
        if (cells[at] == interior::not_in_room || !terrain::is_bare(level.at(cell))) return;
        const bool is_by_door = any_of(around, [&](Point by) { return level.at(cell + by) == terrain::doorway; });
        const bool is_by_furniture = any_of(compass, [&](Side side) {
            return cells[at + offset(side)] == interior::furnished && !terrain::walkable(level.at(beside(cell, side)));
        });
        by_rank[is_by_door ? 2 : is_by_furniture ? 0 : 1].push_back(at);
    });
    std::vector<Point> places;
    for (const std::vector<Point>& rank : by_rank) {
        if (count(places) < items) places.insert(places.end(), rank.begin(), rank.end());
    }
    return places;
}

std::vector<int> items_by_room(const mission::Mission& mission) {
    std::vector<int> room_before(mission.locks.size());
    for (const mission::Passage& passage : mission.passages) {
        if (passage.lock != none) room_before[passage.lock] = passage.from;
    }
    std::vector<int> items(mission.rooms.size());
    for (const mission::PlannedItem& planned : mission.items)
        ++items[planned.room != none ? planned.room : room_before[planned.beside_lock]];
    ++items[mission.goal];
    return items;
}

}  // namespace

interior::Map build_map(const Plan& plan, const RoomMission& doors, const BuildingRules& rules, Random random) {
    interior::Shell shell = build_walls(plan, doors, rules, random);
    Level& level = shell.level;
    add_windows(level, plan, rules);
    add_paths(level, plan, doors);

    mission::Mission mission = doors.mission;
    if (rules.escape) mission.goal = plan.street;
    const std::vector<Prop> paths = level.props;
    const std::vector<int> items = items_by_room(mission);
    for (int id = 0; id < count(plan.rooms); ++id) {
        const PlanRoom& room = plan.rooms[id];
        const RoomType& type = rules.types[room.type];
        shell.posts[id].is_too_small = type.role == Role::stairwell || room.area() < least_floor_to_watch;
        if (id == plan.street || (type.furniture.empty() && items[id] == 0)) continue;
        Area cells = cells_of(level, room, paths);
        add_furniture(level, room.floor, cells, type.furniture, rules.pieces, random);
        if (items[id] > 0) shell.free_cells[id] = places_for_items(level, room.floor, cells, items[id]);
    }
    const int x = std::max(0, plan.gate.x - start_from_gate);
    shell.free_cells[plan.street] = {{x, plan.size.y - 1}};
    if (rules.escape) shell.free_cells[plan.street].push_back({x + 1, plan.size.y - 1});
    furnish(shell, mission, rules, random);
    return {std::move(level), std::move(shell.posts)};
}

}  // namespace skulk::building
