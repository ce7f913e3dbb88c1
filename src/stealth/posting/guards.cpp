#include "base/fail.hpp"
#include "stealth/posting/sketched.hpp"
#include "stealth/posting/staff.hpp"

namespace skulk::stealth {
namespace {

constexpr int searches = 3;
constexpr int shortest_walk = 4;
constexpr int glance_speed = 30;

Walk along_corners(const std::vector<Point>& corners) {
    Walk walk{{corners[0]}, true};
    for (int i = 1; i <= count(corners); ++i) {
        for (const Point to = corners[i % count(corners)]; walk.cells.back() != to;) {
            const Point left = to - walk.cells.back();
            walk.cells.push_back(walk.cells.back() + Point{sign(left.x), sign(left.y)});
        }
    }
    if (count(walk.cells) > 1) walk.cells.pop_back();
    return walk;
}

}  // namespace

void Staff::post_guard(int index) {
    Posting& posting = postings_[index];
    Observer& guard = level_.observers[index];
    take_cell(posting, std::nullopt);
    guard.range = security_.guard.range;
    // A room may be too narrow to pass a guard on this duty, wherever that guard is posted.
    Duty duty = posting.mends > mends_before_roaming ? Duty::roam : posting.duty;
    if (style_ && posting.mends <= mends_before_roaming && (duty == Duty::patrol || duty == Duty::roam)) {
        if (std::optional<Walk> walk =
                take_sketched_walk(*posting.station, premises_, *style_, posting.near, random_)) {
            posting.walk = std::move(*walk);
            guard.duty = sketched_duty;
            guard.route = shifted(patrol_route(posting.walk, security_.patrol, random_), random_);
            return;
        }
    }
    std::optional<Route> route = duty == Duty::key ? stand_by_valuable(posting, guard) : std::nullopt;
    if (!route) {
        if (duty == Duty::key) duty = Duty::stand;

        if (duty == Duty::patrol && count(posting.station->patrol) < 2) duty = Duty::roam;
        posting.walk =
            duty == Duty::patrol ? along_corners(posting.station->patrol) : walk_for(posting, duty == Duty::roam);
        route = duty == Duty::patrol || duty == Duty::roam ? patrol_route(posting.walk, security_.patrol, random_)
                                                           : stand(posting, guard);
    }
    guard.duty = duties[static_cast<int>(duty)];
    guard.route = shifted(*route, random_);
}

// The best of a few searches: long, and for a roaming guard as much in its own room as out of it.
Walk Staff::walk_for(const Posting& posting, bool roams) {
    Station& station = *posting.station;
    const Roadmap& roadmap = station.roadmap(premises_);
    std::vector<Point> starts;
    std::copy_if(roadmap.cells().begin(), roadmap.cells().end(), std::back_inserter(starts),
                 [&](Point at) { return inside(at, station.box); });
    if (starts.empty()) fail_unmet("there is no floor for a guard to stand on");
    if (posting.near) {
        // Each mend lets the guard move farther off.
        const auto distance = [&](Point at) { return manhattan(at, *posting.near); };
        const int reach = distance(starts[index_of_least(starts, distance)]) + 6 + 2 * posting.mends;
        std::erase_if(starts, [&](Point at) { return distance(at) > reach; });
    }
    Walk best;
    int best_score = none;
    for (int search = 0; search < searches; ++search) {
        const Point start = random_.pick(starts);
        Walk walk = roadmap.wander(start, security_.patrol.length, random_);
        const int within = count_if(walk.cells, [&](Point at) { return inside(at, station.box); });
        const int score = within + (roams ? 2 * std::min(within, count(walk.cells) - within) : 0);
        if (std::exchange(best_score, std::max(best_score, score)) < score) best = std::move(walk);
    }
    return best;
}

// On a cell of the walk, clear of the doors, facing where there is most to see.
Route Staff::stand(Posting& posting, Observer& guard) {
    const Station& station = *posting.station;
    std::vector<Point> cells = std::exchange(posting.walk, {}).cells;
    random_.shuffle(cells);
    const Point at = cells[index_of_least(cells, [&](Point each) {
        const bool in_the_way = any_of(station.doorsteps, [&](Point step) { return manhattan(step, each) <= 2; });
        return std::tuple(!inside(each, station.box), !premises_.is_spare(on_floor(each, station.floor)), in_the_way,
                          way_.test(on_floor(each, station.floor)));
    })];
    if (premises_.is_spare(on_floor(at, station.floor))) take_cell(posting, at);
    if (posting.duty == Duty::preoccupied) guard.range = security_.guard.least_range();
    std::array<int, 4> facings = {0, 90, 180, 270};
    random_.shuffle(facings);
    const int facing = facings[index_of_least(facings, [&](int each) {
        return -worth_of(guard, {centre_of(at), each * fixed_one});
    })];
    if (posting.duty == Duty::preoccupied) return standing_route(at, {{facing, 0}}, glance_speed);
    return standing_route(at, {{facing, 8}, {facing - 90, 8}, {facing, 4}, {facing + 90, 8}}, glance_speed);
}

// Watches the valuable, and now and then turns its back for long enough to take it.
std::optional<Route> Staff::stand_by_valuable(Posting& posting, Observer& guard) {
    const Station& station = *posting.station;
    if (station.valuables.empty()) return std::nullopt;
    const Point valuable = random_.pick(station.valuables);
    std::array<Point, 8> ways = around;
    random_.shuffle(ways);
    for (const int distance : {2, 3, 1}) {
        for (const Point way : ways) {
            const Point at = valuable + way * distance;
            const int facing = facing_toward(valuable - at);
            if (!inside(at, station.box) || !premises_.is_spare(on_floor(at, station.floor)) ||
                way_.test(on_floor(at, station.floor)) ||
                !sees(level_, guard, {centre_of(at), facing * fixed_one}, on_floor(valuable, station.floor))) {
                continue;
            }
            take_cell(posting, at);
            posting.walk = {};
            return standing_route(at, {{facing, 16}, {facing + (random_.coin() ? 180 : -180), 16}}, glance_speed);
        }
    }
    return std::nullopt;
}

// Keeps the longest part of the walk that stays clear of where the way is shut and still enters its station.
bool Staff::shorten_walk(int index, Cell blocked) {
    Posting& posting = postings_[index];
    const std::vector<Point>& cells = posting.walk.cells;
    const auto distance = [&](Point at) { return manhattan(at, point_of(blocked)); };
    if (cells.empty()) return false;
    const int clear = distance(cells[index_of_least(cells, distance)]) + 2;
    std::vector<Point> best;
    std::vector<Point> part;
    for (int i = 0; i < count(cells) * (posting.walk.is_tour ? 2 : 1); ++i) {
        part.push_back(cells[i % count(cells)]);
        if (distance(part.back()) <= clear) part.clear();
        if (part.size() > best.size() &&
            count_if(part, [&](Point at) { return inside(at, posting.station->box); }) >= shortest_walk)
            best = part;
    }
    if (best.empty()) return false;
    posting.walk = {best, false};
    level_.observers[index].route = shifted(patrol_route(posting.walk, security_.patrol, random_), random_);
    return true;
}

}  // namespace skulk::stealth
