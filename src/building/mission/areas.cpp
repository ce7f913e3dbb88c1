// Builds the plan's graph, chooses the prize's room, and makes the three areas that every mission starts from.

#include "building/mission/areas.hpp"

#include <map>

#include "base/fail.hpp"

namespace skulk::building {
namespace {

enum FirstArea : int { outside, house, prize };

// For each node, the fewest doors between it and the hall if `shut` cannot be entered, or `none`.
std::vector<int> depths_from_hall(const PlanGraph& graph, int shut) {
    std::vector<int> depth(graph.nodes(), none);
    std::vector<int> queue{graph.node_of(graph.plan().hall)};
    depth[queue[0]] = 0;
    for (int next = 0; next < count(queue); ++next) {
        for (const int link : graph.links_at(queue[next])) {
            const int other = graph.beyond(link, queue[next]);
            if (!graph.is_natural(link) || other == PlanGraph::grounds || other == shut || depth[other] != none)
                continue;
            depth[other] = depth[queue[next]] + 1;
            queue.push_back(other);
        }
    }
    return depth;
}

// The deepest room with a required objective, or else with any objective, or else a deep and private one of fair size.
int choose_prize(const PlanGraph& graph, Random& random) {
    const Plan& plan = graph.plan();
    const std::vector<int> depth = depths_from_hall(graph, none);
    const int chosen = index_of_least(numbers_below(count(plan.rooms)), [&](int room) {
        const RoomType& type = graph.type_of_room(room);
        if (type.role != Role::ordinary) return 1;
        const bool is_required = any_of(type.items, [](const Item& item) { return item.required; });
        const bool has_objective =
            any_of(type.items, [](const Item& item) { return item.kind == ItemKind::objective; });
        const int rank = is_required ? 2 : has_objective ? 1 : 0;
        const int privacy = plan.rooms[room].zone == Zone::private_ ? 20 : 0;
        return -(10'000 * rank + 10 * depth[graph.node_of(room)] + privacy + 3 * std::min(plan.rooms[room].area(), 16) +
                 random.below(25));
    });
    if (graph.type_of_room(chosen).role != Role::ordinary) fail_unmet("the building has no room but its halls");
    return chosen;
}

void add_passage(Areas& areas, const PlanGraph& graph, int from, int to, int link) {
    areas.areas[from].exits.push_back(count(areas.link_of));
    areas.areas[to].exits.push_back(count(areas.link_of));
    areas.mission.passages.push_back({from, to});
    areas.link_of.push_back(link);
    ++areas.pins[graph.near(link)];
    ++areas.pins[graph.far(link)];
    areas.ways_in += from == outside ? 1 : 0;
}

}  // namespace

PlanGraph::PlanGraph(const Plan& plan, const BuildingRules& rules) : plan_(plan), types_(rules.types) {
    std::map<int, int> node_of_shaft;
    std::vector<std::pair<int, int>> entries;
    for (int room = 0; room < count(plan.rooms); ++room) {
        int node = is_grounds(type_of_room(room).role) ? grounds : nodes_;
        if (plan.rooms[room].shaft != none)
            node = node_of_shaft.try_emplace(plan.rooms[room].shaft, nodes_).first->second;
        if (plan.is_given()) node = plan.nodes[room];
        nodes_ = std::max(nodes_, node + 1);
        node_of_.push_back(node);
        entries.emplace_back(node, room);
    }
    rooms_of_ = Buckets(nodes_, entries);
    entries.clear();
    for (int index = 0; index < count(plan.links); ++index) {
        // A roof has its one door, and no other wall of it is of any use.
        const bool is_roof_wall = type_of_room(link(index).wall.far).role == Role::roof && !is_natural(index);
        if (is_roof_wall) continue;
        entries.emplace_back(near(index), index);
        entries.emplace_back(far(index), index);
    }
    links_at_ = Buckets(nodes_, entries);
}

Areas first_areas(const PlanGraph& graph, const BuildingRules& rules, Random& random) {
    Areas areas;
    areas.prize = graph.plan().is_given() ? graph.plan().prize : choose_prize(graph, random);
    const int node = graph.node_of(areas.prize);
    areas.mission.rooms.resize(3);
    areas.mission.start = outside;
    areas.mission.goal = prize;
    areas.areas.resize(3);
    areas.pins.resize(graph.nodes());
    areas.pins[node] = 1;

    // Whatever is reached only through the prize's room belongs to its area, and an outbuilding to the grounds, which
    // must stay in theirs.
    if (graph.plan().is_given()) areas.pins[PlanGraph::grounds] = 1;
    const std::vector<int> indoors = depths_from_hall(graph, none);
    const std::vector<int> depth = depths_from_hall(graph, node);
    for (int each = 0; each < graph.nodes(); ++each) {
        areas.area_of.push_back(indoors[each] == none ? outside : depth[each] != none ? house : prize);
        areas.areas[areas.area_of.back()].nodes.push_back(each);
    }
    add_passage(areas, graph, outside, house, graph.plan().front_door);
    const std::span<const int> links = graph.links_at(node);
    const int door = links[index_of_least(links, [&](int link) {
        const int other = depth[graph.beyond(link, node)];
        return graph.is_natural(link) && other != none ? other : graph.nodes();
    })];
    add_passage(areas, graph, house, prize, door);

    for (const int link : graph.plan().roof_doors) {
        if (areas.area_of[graph.near(link)] != house) fail_unmet("the way over the roof leads straight to the prize");
        add_passage(areas, graph, outside, house, link);
        areas.mission.passages.back().lock = count(areas.mission.locks);
        areas.mission.passages.back().tags = rules::tags_for(LockKind::secret);
        areas.mission.locks.push_back({lock_type_named(rules, "roof_hatch", LockKind::secret)});
    }
    mark_critical(areas.mission);
    return areas;
}

rules::LockType lock_type_named(const BuildingRules& rules, std::string_view name, LockKind kind) {
    for (const rules::LockType& type : rules.lock_types) {
        if (type.name == name && type.kind == kind && type.switch_beside.empty()) return type;
    }
    return {std::string(name), kind, "", name == window_lock};
}

}  // namespace skulk::building
