// The furnisher is handed the designer's map as a shell that has its furniture already.

#include "building/map/map.hpp"
#include "building/given/given.hpp"
#include "building/given/survey.hpp"
#include "level/terrain.hpp"

namespace skulk::building {
namespace {

// A lock in a gap of the wall stands in a doorway while things are placed, so that they keep clear of it.
void add_given_passage(interior::Shell& shell, const Plan& plan, const RoomMission& doors, const BuildingRules& rules,
                       int id) {
    const SurveyedWay& way = rules.plan->ways[id];
    const mission::Passage& planned = doors.mission.passages[id];
    shell.level.passages.push_back({id, planned.from, planned.to, rules.tags.words(planned.tags), {}, way.doors});
    const auto is_outdoor_room = [&](int room) { return shell.level.rooms[room].outdoor; };
    for (const auto& [room, step] : way.doorsteps) {
        shell.posts[room].doorsteps.push_back(step);
        if (is_outdoor_room(room) && !is_outdoor_room(way.from + way.to - room) && room != plan.street)
            shell.porches.emplace_back(room, step);
    }
    interior::Doorway& doorway = shell.doorways.emplace_back();
    if (planned.lock == none) return;
    const Wall& wall = plan.links[way.link].wall;
    each_in(wall.cells, [&](Point at) { doorway.cells.push_back(on_floor(at, plan.rooms[wall.near].floor)); });
    doorway.step = beside(doorway.cells[0], wall.near == planned.from ? opposite(wall.side) : wall.side);
    for (const Cell cell : doorway.cells) terrain::at(shell.level, cell) = terrain::doorway;
}

// A prize just inside its door could be snatched without entering the room, so the nearer half of the cells go.
void keep_deep_cells(std::vector<Point>& cells, const std::vector<Point>& doorsteps) {
    const auto depth_of = [&](Point at) {
        int nearest = most_plan_cells;
        for (const Point step : doorsteps) nearest = std::min(nearest, manhattan(at, step));
        return nearest;
    };
    std::stable_sort(cells.begin(), cells.end(), [&](Point a, Point b) { return depth_of(a) > depth_of(b); });
    cells.resize((cells.size() + 1) / 2);
}

}  // namespace

interior::Map build_given_map(const Plan& plan, const RoomMission& doors, const BuildingRules& rules, Random random) {
    const Survey& survey = *rules.plan;
    interior::Shell shell{survey.level};
    shell.level.version = 2;
    shell.has_furniture = true;
    add_rooms(shell, plan, doors, rules);
    for (int id = 0; id < count(survey.rooms); ++id) {
        shell.level.rooms[id].outdoor = survey.rooms[id].is_outdoor;
        shell.free_cells[id] = survey.rooms[id].free_cells;
    }
    for (int id = 0; id < count(survey.ways); ++id) add_given_passage(shell, plan, doors, rules, id);
    mission::Mission mission = doors.mission;
    shell.start = survey.level.start;
    shell.goal = survey.prize;
    if (rules.escape) {
        mission.goal = plan.street;
        shell.goal = on_floor(survey.beside_start, survey.level.start.floor);
    }
    keep_deep_cells(shell.free_cells[plan.prize], shell.posts[plan.prize].doorsteps);
    // The first thing that a room holds is its objective.
    if (survey.prize) shell.free_cells[plan.prize].assign(rules.escape ? 1 : 0, point_of(*survey.prize));
    interior::Map map = furnish(std::move(shell), mission, rules, rules.decor, random);
    for (int floor = 0; floor < count(plan.floors); ++floor)
        map.level.floors[floor].cells = survey.level.floors[floor].cells;
    return map;
}

}  // namespace skulk::building
