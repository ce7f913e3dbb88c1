// Posts guards: gives each a walk or a cell to stand on, as its duty asks, and shortens walks that shut the way.

#include "base/fail.hpp"
#include "stealth/posting/placer.hpp"
#include "stealth/posting/sketched.hpp"

namespace skulk::stealth {
namespace {

constexpr int searches = 3;       // of the roadmap, for each walk
constexpr int shortest_walk = 4;  // the cells that a shortened walk must keep inside its zone
constexpr int glance_speed = 30;  // degrees a tick

}  // namespace

// Gives a guard a new route for its duty, and restores its range. A guard with no valuable to watch stands instead, and
// one with no layout's route to patrol roams.
void Placer::post_guard(int index) {
    Assignment& assignment = assignments_[index];
    Observer& guard = level_.observers[index];
    take_cell(assignment, std::nullopt);
    guard.range = security_.guard.range;
    // A room may be too narrow to pass a guard on this duty, wherever that guard is posted.
    Duty duty = assignment.tries > tries_before_roaming ? Duty::roam : assignment.duty;
    if (style_ && assignment.tries <= tries_before_roaming && (duty == Duty::patrol || duty == Duty::roam)) {
        const auto is_open = [&](Cell cell) { return occupancy_.is_for_guards(cell); };
        if (std::optional<Walk> walk =
                take_sketched_walk(*assignment.zone, is_open, *style_, assignment.near, random_)) {
            assignment.walk = std::move(*walk);
            guard.duty = sketched_duty;
            guard.route = with_random_phase(patrol_route(assignment.walk, security_.patrol, random_), random_);
            return;
        }
    }
    std::optional<Route> route = duty == Duty::key ? stand_by_valuable(assignment, guard) : std::nullopt;
    if (!route) {
        if (duty == Duty::key) duty = Duty::stand;

        if (duty == Duty::patrol && count(assignment.zone->patrol) < 2) duty = Duty::roam;
        assignment.walk =
            duty == Duty::patrol ? along_corners(assignment.zone->patrol) : walk_for(assignment, duty == Duty::roam);
        route = duty == Duty::patrol || duty == Duty::roam ? patrol_route(assignment.walk, security_.patrol, random_)
                                                           : stand(assignment, guard);
    }
    guard.duty = duties[static_cast<int>(duty)];
    guard.route = with_random_phase(*route, random_);
}

// Returns the best walk of a few searches of the roadmap: the one with most cells in the zone, and for a roaming guard
// with about as many next door. Throws `unmet` if the zone has no floor for a guard.
Walk Placer::walk_for(const Assignment& assignment, bool roams) {
    Zone& zone = *assignment.zone;
    const Roadmap& roadmap = zone.roadmap(occupancy_);
    std::vector<Point> starts;
    std::copy_if(roadmap.cells().begin(), roadmap.cells().end(), std::back_inserter(starts),
                 [&](Point at) { return inside(at, zone.box); });
    if (starts.empty()) fail_unmet("there is no floor for a guard to stand on");
    if (assignment.near) {
        // Each try to adjust the guard lets it start farther from its cell.
        const auto distance = [&](Point at) { return manhattan(at, *assignment.near); };
        const int reach = distance(starts[index_of_least(starts, distance)]) + 6 + 2 * assignment.tries;
        std::erase_if(starts, [&](Point at) { return distance(at) > reach; });
    }
    Walk best;
    int best_score = none;
    for (int search = 0; search < searches; ++search) {
        const Point start = random_.pick(starts);
        Walk walk = roadmap.wander(start, security_.patrol.length, random_);
        const int within = count_if(walk.cells, [&](Point at) { return inside(at, zone.box); });
        const int score = within + (roams ? 2 * std::min(within, count(walk.cells) - within) : 0);
        if (score > best_score) {
            best_score = score;
            best = std::move(walk);
        }
    }
    return best;
}

// Returns the route of a guard who stands on one cell of its walk, and clears the walk. The cell is, if possible, in
// the zone, vacant, clear of the doors and off the player's way. The guard faces where there is most to see.
Route Placer::stand(Assignment& assignment, Observer& guard) {
    const Zone& zone = *assignment.zone;
    std::vector<Point> cells = std::move(assignment.walk.cells);
    assignment.walk = {};
    random_.shuffle(cells);
    const Point at = cells[index_of_least(cells, [&](Point each) {
        const bool in_the_way = any_of(zone.doorsteps, [&](Point step) { return manhattan(step, each) <= 2; });
        return std::tuple(!inside(each, zone.box), !occupancy_.is_vacant(on_floor(each, zone.floor)), in_the_way,
                          way_.test(on_floor(each, zone.floor)));
    })];
    if (occupancy_.is_vacant(on_floor(at, zone.floor))) take_cell(assignment, at);
    if (assignment.duty == Duty::preoccupied) guard.range = security_.guard.least_range();
    std::array<int, 4> facings = {0, 90, 180, 270};
    random_.shuffle(facings);
    const int facing = facings[index_of_least(facings, [&](int each) {
        return -view_score(guard, {centre_of(at), each * fixed_one});
    })];
    if (assignment.duty == Duty::preoccupied) return standing_route(at, {{facing, 0}}, glance_speed);
    return standing_route(at, {{facing, 8}, {facing - 90, 8}, {facing, 4}, {facing + 90, 8}}, glance_speed);
}

// Returns the route of a guard who watches a key or an objective, and now and then turns its back for long enough to
// take it. Returns nothing if the zone has none, or no cell nearby suits the one drawn.
std::optional<Route> Placer::stand_by_valuable(Assignment& assignment, Observer& guard) {
    const Zone& zone = *assignment.zone;
    if (zone.valuables.empty()) return std::nullopt;
    const Point valuable = random_.pick(zone.valuables);
    std::array<Point, 8> ways = around;
    random_.shuffle(ways);
    for (const int distance : {2, 3, 1}) {
        for (const Point way : ways) {
            const Point at = valuable + way * distance;
            const int facing = facing_toward(valuable - at);
            if (!inside(at, zone.box) || !occupancy_.is_vacant(on_floor(at, zone.floor)) ||
                way_.test(on_floor(at, zone.floor)) ||
                !sees(level_, guard, {centre_of(at), facing * fixed_one}, on_floor(valuable, zone.floor))) {
                continue;
            }
            take_cell(assignment, at);
            assignment.walk = {};
            return standing_route(at, {{facing, 16}, {facing + (random_.coin() ? 180 : -180), 16}}, glance_speed);
        }
    }
    return std::nullopt;
}

// Cuts a guard's walk to its longest part that stays clear of the blocked cell and still enters the zone, and gives the
// guard a new route on it. Returns false, and changes nothing, if there is no such part.
bool Placer::shorten_walk(int index, Cell blocked) {
    Assignment& assignment = assignments_[index];
    const std::vector<Point>& cells = assignment.walk.cells;
    const auto distance = [&](Point at) { return manhattan(at, point_of(blocked)); };
    if (cells.empty()) return false;
    const int clear = distance(cells[index_of_least(cells, distance)]) + 2;
    std::vector<Point> best;
    std::vector<Point> part;
    // A tour is gone through twice, since the best part may run across its first cell.
    for (int i = 0; i < count(cells) * (assignment.walk.is_tour ? 2 : 1); ++i) {
        part.push_back(cells[i % count(cells)]);
        if (distance(part.back()) <= clear) part.clear();
        if (part.size() > best.size() &&
            count_if(part, [&](Point at) { return inside(at, assignment.zone->box); }) >= shortest_walk)
            best = part;
    }
    if (best.empty()) return false;
    assignment.walk = {best, false};
    level_.observers[index].route =
        with_random_phase(patrol_route(assignment.walk, security_.patrol, random_), random_);
    return true;
}

}  // namespace skulk::stealth
