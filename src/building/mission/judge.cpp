// A division costs for each door that the building would have and the mission takes away or bolts, and for leaving most
// rooms in one area, where later patterns could not reach them.

#include "building/mission/judge.hpp"

namespace skulk::building {
namespace {

using Kind = rules::Content::Kind;

// The cost of a natural door that falls between two parts which the pattern does not join openly, for each `Need`.
constexpr std::array<int, 3> cost_of_cut = {60, 25, 20};

constexpr int cost_of_open_cut = 4;      // such a door between parts that are joined openly, which simply stays
constexpr int cost_of_spare_door = 6;    // a door of the mission where the building needs none
constexpr int cost_of_hidden_wing = 90;  // a secret door on a corridor
constexpr int cost_of_other_floor = 10;
constexpr int cost_of_imbalance = 100;  // if one part keeps every room
constexpr int cost_of_cupboard = 80;    // a key or a prize has only a washroom or the like to lie in
constexpr int gain_of_type = 70;        // a part tagged "office" has an office
constexpr int gain_of_border = 10;      // a lock stands where one zone meets another

constexpr int least_proper_room = 13;  // cells

}  // namespace

Judge::Judge(const PlanGraph& graph, const Areas& areas, const rules::Form& form, int ways_in_left, int floor)
    : graph_(graph),
      areas_(areas),
      form_(form),
      ways_in_left_(ways_in_left),
      floor_(floor),
      locks_(form.ways.size()),
      loads_(form.rooms.size()),
      tags_(form.rooms.size()) {
    for (const rules::Content& content : form.contents) {
        for (const rules::Route& route : content.routes) {
            if (content.kind == Kind::lock)
                locks_[route.front()] = {&content.lock, content.chance == certain && count(content.routes) == 1};
        }
        const bool is_thing = content.kind != Kind::danger && content.kind != Kind::guard && content.kind != Kind::tag;
        for (const int room : content.rooms) {
            tags_[room] |= content.tags;
            const auto is_its_door = [&](const rules::Content& lock) {
                return holds(lock.needs, content.name) && any_of(lock.routes, [&](const rules::Route& route) {
                           return form.ways[route.front()].from == room;
                       });
            };
            if (is_thing)
                loads_[room] =
                    std::max(loads_[room], any_of(form.contents, is_its_door) ? Load::key_and_door : Load::things);
        }
        if (content.counter != none) loads_[content.counter] = std::max(loads_[content.counter], Load::things);
    }
}

std::optional<int> Judge::cost_of(const Divider& divider) {
    const std::optional<int> ways = cost_of_ways(divider.division());
    const std::optional<int> parts = ways ? cost_of_parts(divider) : std::nullopt;
    if (!ways || !parts) return std::nullopt;
    return *ways + *parts + cost_of_walls(divider);
}

std::optional<int> Judge::cost_of_door(int link, WayLock lock) const {
    const Link& door = graph_.link(link);
    const PlanRoom& near = graph_.plan().rooms[door.wall.near];
    const bool is_secret = lock.type != nullptr && lock.type->kind == LockKind::secret;
    if (door.need == Need::secret_only && !(is_secret && lock.is_sure)) return std::nullopt;
    if (lock.type != nullptr && lock.type->name == window_lock) {
        if (!door.is_outer || graph_.is_natural(link) || !graph_.type_of_room(door.wall.near).has_windows)
            return std::nullopt;
    }
    // A designer's own plan has only doors. A wide one cannot be hidden, and what leads in from nowhere is none at all.
    if (graph_.plan().is_given() && lock.type != nullptr) {
        if (door.wall.length() == 0 || (is_secret && (door.wall.length() > 1 || door.is_outer))) return std::nullopt;
    }
    if (is_secret && link == graph_.plan().front_door) return std::nullopt;
    int cost = floor_ != none && near.floor != floor_ ? cost_of_other_floor : 0;
    if (is_secret)
        return cost + (door.need == Need::circulation ? cost_of_hidden_wing
                       : graph_.is_natural(link)      ? cost_of_spare_door
                                                      : 0);
    if (!graph_.is_natural(link)) cost += cost_of_spare_door;
    // A door to the garden belongs in a corridor, a stairwell or the kitchen, and never in a bedroom.
    if (door.is_outer && graph_.type_of_room(door.wall.near).access != Access::through) cost += cost_of_hidden_wing;
    if (lock.type != nullptr && near.zone != graph_.plan().rooms[door.wall.far].zone) cost -= gain_of_border;
    return cost;
}

std::optional<int> Judge::cost_of_ways(const Division& division) const {
    const int old_link = areas_.link_of[division.passage];
    int ways_in = !form_.addition && graph_.link(old_link).is_outer ? -1 : 0;
    int cost = 0;
    const auto add = [&](int link, WayLock lock) {
        const std::optional<int> own = cost_of_door(link, lock);
        cost += own.value_or(0);
        ways_in += graph_.link(link).is_outer ? 1 : 0;
        return own.has_value();
    };
    if (division.locked_link != none) {
        const mission::Lock& lock = areas_.mission.locks[areas_.mission.passages[division.passage].lock];
        if (!add(division.locked_link, {&lock.type, true})) return std::nullopt;
    }
    // A floor pattern must get at least one of its stairs: a door of a stairwell.
    bool wants_stairs = false;
    bool has_stairs = false;
    for (int way = 0; way < count(division.links); ++way) {
        const int link = division.links[way];
        if (link == none) continue;
        if (!add(link, locks_[way])) return std::nullopt;
        if (!form_.ways[way].stairs) continue;
        const Wall& wall = graph_.link(link).wall;
        wants_stairs = true;
        has_stairs =
            has_stairs || graph_.plan().rooms[wall.near].shaft != none || graph_.plan().rooms[wall.far].shaft != none;
    }
    if (ways_in > ways_in_left_ || (wants_stairs && !has_stairs)) return std::nullopt;
    return cost;
}

std::optional<int> Judge::cost_of_parts(const Divider& divider) {
    const Division& division = divider.division();
    tallies_.assign(division.areas.size(), {});
    for (const int node : division.nodes) {
        const int part = divider.part_of(node);
        Tally& tally = tallies_[part];
        const int room = node == PlanGraph::grounds ? graph_.plan().garden : graph_.rooms_of(node)[0];
        ++tally.nodes;
        tally.holders += graph_.can_hold_things(room) ? 1 : 0;
        tally.free_holders += graph_.can_hold_things(room) && !divider.is_pinned(node) ? 1 : 0;
        tally.has_proper_room = tally.has_proper_room ||
                                (graph_.can_hold_things(room) && graph_.plan().rooms[room].area() >= least_proper_room);
        const int area = division.areas[part];
        const rules::Tags& tag = graph_.type_of_room(room).tag;
        if (tag.none()) continue;
        tally.has_type = tally.has_type || (part < count(tags_) && (tags_[part] & tag).any()) ||
                         (area != none && (areas_.mission.rooms[area].tags & tag).any());
    }
    int cost = 0;
    int largest = 0;
    for (int part = 0; part < count(tallies_); ++part) {
        const Tally& tally = tallies_[part];
        const int area = division.areas[part];
        const Load load = std::max(part < count(loads_) ? loads_[part] : Load::nothing,
                                   area != none ? areas_.areas[area].load : Load::nothing);
        if (load != Load::nothing && tally.holders == 0) return std::nullopt;
        if (load == Load::key_and_door && tally.free_holders == 0) return std::nullopt;
        cost += load != Load::nothing && !tally.has_proper_room ? cost_of_cupboard : 0;
        cost -= tally.has_type ? gain_of_type : 0;
        largest = std::max(largest, tally.nodes);
    }
    return cost + cost_of_imbalance * largest / count(division.nodes);
}

int Judge::cost_of_walls(const Divider& divider) const {
    const Division& division = divider.division();
    const auto is_joined_openly = [&](int a, int b) {
        for (int way = 0; way < count(division.links); ++way) {
            const rules::Way& each = form_.ways[way];
            if (division.links[way] != none && locks_[way].type == nullptr &&
                std::minmax(each.from, each.to) == std::minmax(a, b))
                return true;
        }
        return false;
    };
    int cost = 0;
    for (const int node : division.nodes) {
        for (const int link : graph_.links_at(node)) {
            if (!graph_.is_natural(link) || graph_.near(link) != node) continue;
            const int own = divider.part_of(node);
            const int other = divider.part_of(graph_.far(link));
            if (other == none || other == own || link == division.locked_link || holds(division.links, link)) continue;
            cost +=
                is_joined_openly(own, other) ? cost_of_open_cut : cost_of_cut[static_cast<int>(graph_.link(link).need)];
        }
    }
    return cost;
}

}  // namespace skulk::building
