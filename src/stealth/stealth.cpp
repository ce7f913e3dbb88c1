// Divides the level into zones and decides how many observers each gets. A `Placer` then puts them there, and adjusts
// them while the run is searched for.

#include "stealth/stealth.hpp"

#include <limits>

#include "base/fail.hpp"
#include "level/flood.hpp"
#include "rules/spawns.hpp"
#include "stealth/measure.hpp"
#include "stealth/order/shortest_order.hpp"
#include "stealth/posting/placer.hpp"
#include "stealth/posting/room_finder.hpp"
#include "stealth/replay.hpp"

namespace skulk::stealth {
namespace {

constexpr long long cost_of_strip = 250;  // of `Effort`, to work out a strip of a view

bool is_valuable(const Item& item) { return item.kind == ItemKind::key || item.kind == ItemKind::objective; }

// Returns the player's way: the cells of the itinerary's shortest walk.
BitGrid way_of(const Level& level, const Itinerary& plan) {
    BitGrid way(level);
    for (const Leg& leg : plan.legs) {
        for (const Cell cell : leg.walk) way.set(cell);
    }
    return way;
}

// Finds the run, adjusting observers where they shut the way, and stores it in the level. Throws if there is none.
PostingResult finish(Level& level, const Itinerary& plan, const rules::Security& security, Placer& placer,
                     SearchScope scope, Effort& effort) {
    const auto adjust = [&](const Blockage& blockage) {
        const Adjustment adjustment = placer.adjust(blockage);
        if (adjustment.observer != none) effort.spend(cost_of_strip * placer.vision()[adjustment.observer].strips());
        return adjustment;
    };
    const RunResult result = find_run(level, plan, placer.vision(), {scope, false, adjust, false, &effort});
    if (!result.steps)
        fail_unmet(cat("no unseen run: ", describe(level, result.blockage), ", however they are posted"));
    require_sketched_guard(level, security);
    level.run = Run{*result.steps};
    effort.renew();
    return {measure(level, plan, placer.vision()), placer.adjustments()};
}

// A building has rooms too small to pass any observer in. So each of its zones learns of a larger one on its floor: the
// largest next door, or else the floor's largest.
void link_larger_zones(std::vector<Zone>& zones, const Level& level, int start) {
    std::vector<int> areas;
    for (const Room& room : level.rooms) {
        areas.push_back(0);
        for (const Box& part : room.parts) areas.back() += room.id == start ? 0 : part.width * part.height;
    }
    std::vector<int> larger = numbers_below(count(zones));
    std::vector<int> largest(level.floors.size(), start);
    for (const Passage& passage : level.passages) {
        if (zones[passage.from].floor != zones[passage.to].floor) continue;
        if (areas[passage.to] > areas[larger[passage.from]]) larger[passage.from] = passage.to;
        if (areas[passage.from] > areas[larger[passage.to]]) larger[passage.to] = passage.from;
    }
    for (int room = 0; room < count(zones); ++room) {
        if (areas[room] > areas[largest[zones[room].floor]]) largest[zones[room].floor] = room;
    }
    for (int room = 0; room < count(zones); ++room) {
        const int other = larger[room] != room ? larger[room] : largest[zones[room].floor];
        if (areas[other] > areas[room]) zones[room].larger = &zones[other];
    }
}

// Returns a zone for each room, in the order of the rooms.
std::vector<Zone> zones_of(const Level& level, const Posts& posts, const RoomFinder& rooms, Random& random) {
    const int start = rooms.at(level.start);
    std::vector<Zone> zones;
    zones.reserve(posts.size());
    for (int id = 0; id < count(posts); ++id) {
        const Room& room = level.rooms[id];
        const bool shuns_start = id != start && room.floor == level.start.floor;
        zones.push_back({room.floor, room.box, room.box,
                         shuns_start ? std::optional(level.rooms[start].box) : std::nullopt, posts[id].patrol,
                         posts[id].doorsteps});
        zones.back().parts = room.parts;
    }
    // A guard may roam into one room next door, if that is near, on the same floor, behind no lock and not the start's.
    std::vector<bool> locked(level.passages.size());
    for (const Lock& lock : level.locks) {
        if (lock.passage) locked[*lock.passage] = true;
    }
    std::vector<int> neighbours(posts.size());
    for (const Passage& passage : level.passages) {
        const Room& from = level.rooms[passage.from];
        const Room& to = level.rooms[passage.to];
        const Box both = box_around(from.box, to.box);
        const bool close = both.width * both.height <= 4 * from.box.width * from.box.height;
        if (locked[passage.id] || from.floor != to.floor || !close || from.id == start || to.id == start) continue;
        if (posts[from.id].is_too_small || posts[to.id].is_too_small) continue;
        // The nth such neighbour is taken with a chance of 1 in n, so each is as likely to be the one that stays.
        for (const int end : {from.id, to.id}) {
            ++neighbours[end];
            if (random.below(neighbours[end]) != 0) continue;
            zones[end].roaming = both;
            zones[end].next_door = level.rooms[from.id + to.id - end].parts;
            for (const Cell door : passage.doors) zones[end].next_door.push_back(box_of(point_of(door)));
        }
    }
    link_larger_zones(zones, level, start);
    for (const Item& item : level.items) {
        const int room = rooms.at(item.at);
        if (is_valuable(item) && room != none) zones[room].valuables.push_back(point_of(item.at));
    }
    return zones;
}

// Returns the order in which rooms get extra observers: at random, but with the rooms on the player's way first, and
// without the start's room and those that are too small.
std::vector<int> rooms_by_need(const Level& level, const Posts& posts, const Itinerary& plan, const RoomFinder& rooms,
                               Random& random) {
    std::vector<bool> entered(level.rooms.size());
    for (const Leg& leg : plan.legs) {
        for (int at = 0; at < count(leg.walk); at += 3) {
            if (const int room = rooms.at(leg.walk[at]); room != none) entered[room] = true;
        }
    }
    std::vector<int> order = numbers_below(count(level.rooms));
    std::erase(order, rooms.at(level.start));
    std::erase_if(order, [&](int room) { return posts[room].is_too_small; });
    random.shuffle(order);
    std::stable_partition(order.begin(), order.end(), [&](int room) { return entered[room]; });
    return order;
}

// Posts the guards that the mission asks for, then fills the rooms of `order` evenly until the level has `wanted`
// guards. Returns the number of guards in each room.
std::vector<int> post_guards(Placer& placer, std::vector<Zone>& zones, const Posts& posts,
                             const std::vector<int>& order, int wanted) {
    std::vector<int> guards(posts.size());
    int posted = 0;
    const auto post = [&](int room, Duty duty) {
        const bool waits_outside = posts[room].is_too_small && zones[room].larger != nullptr;
        placer.add_guard(waits_outside ? *zones[room].larger : zones[room], duty);
        ++guards[room];
        ++posted;
    };
    for (int room = 0; room < count(posts); ++room) {
        for (const AskedGuard& guard : posts[room].guards) post(room, guard.duty);
    }
    for (int each = 1; !order.empty() && posted < wanted; ++each) {
        for (const int room : order) {
            if (guards[room] < each && posted < wanted) post(room, Duty::any);
        }
    }
    return guards;
}

// Posts `per_room` cameras in each room for which the mission asks, then one in each of more rooms, the least guarded
// first, until `rooms_wanted` rooms have any. Throws if one of these rooms has no corner for its first camera.
void post_cameras(Placer& placer, std::vector<Zone>& zones, const Posts& posts, const std::vector<int>& order,
                  const std::vector<int>& guards, int rooms_wanted, int per_room) {
    std::vector<bool> has_camera(posts.size());
    const auto add_cameras = [&](int room, int cameras) {
        for (int i = 0; i < cameras; ++i) {
            Zone* zone = &zones[room];
            while (zone != nullptr && !placer.add_camera(*zone, posts[room].cameras_disabled_by)) zone = zone->larger;
            if (zone == nullptr && i == 0) fail_unmet("a room has no corner left for a camera");
        }
        has_camera[room] = true;
        --rooms_wanted;
    };
    for (int room = 0; room < count(posts); ++room) {
        if (posts[room].cameras) add_cameras(room, per_room);
    }
    for (const int most_guards : {0, 1, std::numeric_limits<int>::max()}) {
        for (const int room : order) {
            if (rooms_wanted > 0 && !has_camera[room] && guards[room] <= most_guards) add_cameras(room, 1);
        }
    }
}

}  // namespace

int share_of_rooms(const Posts& posts, int thousandths) {
    return (count_if(posts, [](const Post& post) { return !post.is_too_small; }) * thousandths + certain / 2) / certain;
}

void require_sketched_guard(const Level& level, const rules::Security& security) {
    const auto walks = [](const Observer& each) { return each.duty == "patrol" || each.duty == "roam"; };
    const auto is_sketched = [](const Observer& each) { return each.duty == sketched_duty; };
    if (security.patrol.sketch && any_of(level.observers, walks) && !any_of(level.observers, is_sketched))
        fail_unmet("no guard has open space enough for a path in the style of the sketch");
}

void add_properties(Level& level, const Posts& posts, const rules::Security& security) {
    const bool has_any = any_of(posts, [](const Post& post) { return !post.camera_properties.empty(); });
    const std::optional<RoomFinder> rooms = has_any ? std::make_optional<RoomFinder>(level) : std::nullopt;
    for (Observer& observer : level.observers) {
        if (observer.type == ObserverType::guard) {
            if (observer.guard_type.empty()) observer.properties = security.guard_properties;
            continue;
        }
        const int room = rooms ? rooms->at(on_floor(nearest_cell(Track(observer).at(0).at), observer.floor)) : none;
        observer.properties =
            rules::merged(security.camera_properties, room != none ? posts[room].camera_properties : "");
    }
}

PostingResult post_in_rooms(Level& level, const Posts& posts, const Itinerary& plan, const rules::Security& security,
                            Random random, Effort& effort) {
    effort.spend(0);
    level.observers.clear();
    const RoomFinder rooms(level);
    const BitGrid way = way_of(level, plan);
    std::vector<Zone> zones = zones_of(level, posts, rooms, random);
    const std::vector<int> order = rooms_by_need(level, posts, plan, rooms, random);
    const auto share = [&](int thousandths) { return share_of_rooms(posts, thousandths); };
    Placer placer(level, security, way, random);
    for (const Room& room : level.rooms) placer.keep_off(posts[room.id].cage, room.floor);

    const std::vector<int> guards = post_guards(placer, zones, posts, order, share(security.guards_per_room));
    post_cameras(placer, zones, posts, order, guards, share(security.camera_rooms), security.cameras_per_room);
    return finish(level, plan, security, placer, SearchScope::same_rooms, effort);
}

PostingResult post_along_way(Level& level, int guards, int cameras, const Itinerary& plan,
                             const rules::Security& security, Random random, Effort& effort) {
    effort.spend(0);
    level.observers.clear();
    const BitGrid way = way_of(level, plan);
    BitGrid reachable(level);
    Flood flood(level);
    flood.fill(level.start);
    for (const Cell cell : flood.reached()) reachable.set(cell);
    // A designer's map may have no rooms, so each floor is one zone.
    std::vector<Zone> floors;
    for (int floor = 0; floor < count(level.floors); ++floor) {
        const Box all = box_of(level);
        floors.push_back({floor, all, all, {}, {}, {}, {}, &reachable});
    }
    std::vector<Cell> walk;
    for (const Leg& leg : plan.legs) walk.insert(walk.end(), leg.walk.begin(), leg.walk.end());
    for (const Item& item : level.items) {
        if (is_valuable(item)) floors[item.at.floor].valuables.push_back(point_of(item.at));
    }
    // Picks a cell in the `index`th of `among` equal stretches of the way. The first eighth of the way is left out,
    // since the player has had no time to look there.
    const auto along = [&](int index, int among) {
        const long long place = 1000 + 7000LL * index / among + random.below(7000 / among + 1);
        return walk[std::min<long long>(place * count(walk) / 8000, count(walk) - 1)];
    };
    Placer placer(level, security, way, random);
    for (int i = 0; i < guards; ++i) {
        const Cell near = along(i, guards);
        placer.add_guard(floors[near.floor], Duty::any, point_of(near));
    }
    for (int i = 0; i < cameras; ++i) {
        const Cell near = along(i, cameras);
        if (!placer.add_camera(floors[near.floor], "", point_of(near)))
            fail_unmet(cat("the map has corners for only ", counted(i, "camera")));
    }
    return finish(level, plan, security, placer, SearchScope::whole_level, effort);
}

std::vector<Metric> post_for_solution(const Level& level, const std::vector<proof::Action>& solution,
                                      const rules::Security& security,
                                      const std::function<std::vector<Metric>(const Itinerary&)>& post) {
    if (security.defence) return post(open_itinerary_of(level, shortest_order(level).value_or(solution)));
    // Released seeds were posted with dashes that may pass open doors. Shutting those from the outset could move the
    // observers of a seed whose run never uses one, so that is done only where the run turns out to be faulty.
    std::vector<Metric> metrics = post(itinerary_of(level, solution, Dash::through_open_doors));
    const bool has_dash = any_of(level.locks, [](const Lock& lock) { return lock.kind == LockKind::timed; });
    if (!has_dash || !find_bad_run(level)) return metrics;
    return post(itinerary_of(level, solution, Dash::round_all_locks));
}

}  // namespace skulk::stealth
