// Turns a room graph into a mission, giving the room types their meaning. A lock room puts doors on its passages out, a
// bridge's collapse behind the player, a drop's lead one way only, and a key room holds the key to a lock room.

#include <map>
#include <set>

#include "base/fail.hpp"
#include "grammar/graph/keys.hpp"
#include "grammar/graph/room_graph.hpp"
#include "mission/placing.hpp"

namespace skulk::grammar {
namespace {

namespace tag = rules::tag;

// Returns the one room of a type. Throws if there is none, or more than one.
int only_room_of(int type, const RoomGraph& graph, const Grammar& grammar) {
    const auto is_one = [&](const GraphRoom& room) { return room.type == type; };
    if (const int rooms = count_if(graph.rooms, is_one); rooms != 1) {
        fail_unmet(
            cat("the graph ends up with ", counted(rooms, "room"), " of the type ", in_quotes(grammar.types[type]),
                ", not one", rooms == 0 ? "; a found room that \"replace\" leaves out is removed" : ""),
            grammar.place);
    }
    return index_where(graph.rooms, is_one);
}

// For each passage, the lock, bridge or drop room that gives it a lock, or `none`. Such a room acts on the passages
// that leave it or, if none does, on those that enter it. A passage with a "lock" of its own keeps that.
std::vector<int> locking_rooms(const Graph& graph) {
    std::vector<bool> is_left(graph.rooms.size());
    for (const GraphPassage& passage : graph.passages) is_left[passage.from] = true;
    const auto adds_locks = [&](int room) {
        return holds(std::array{room_type::lock, room_type::bridge, room_type::drop}, graph.rooms[room].type);
    };
    std::vector<int> rooms;
    for (const GraphPassage& passage : graph.passages) {
        rooms.push_back(passage.lock || passage.unlocks                  ? none
                        : adds_locks(passage.from)                       ? passage.from
                        : adds_locks(passage.to) && !is_left[passage.to] ? passage.to
                                                                         : none);
    }
    return rooms;
}

// The lock that a bridge, drop or lock room gives. A lock room's door needs no key until `give_keys` chooses one.
mission::Lock lock_of_type(int type) {
    if (type == room_type::bridge) return {{"bridge", LockKind::collapsing}};
    return {type == room_type::drop ? rules::LockType{"drop", LockKind::valve} : rules::LockType{}};
}

void add_dangers(mission::Mission& mission, const RoomGraph& graph, const GrammarRules& rules, Random& random) {
    for (int room = 0; room < count(graph.rooms); ++room) {
        for (const auto& [type, disabled_by] : graph.rooms[room].dangers) {
            mission.dangers.push_back({room, mission::draw_choice(type, rules.dangers, random), disabled_by});
        }
    }
    for (mission::Passage& passage : mission.passages) {
        if (!graph.rooms[passage.from].dangers.empty() || !graph.rooms[passage.to].dangers.empty())
            passage.tags.set(tag::dangerous);
    }
}

// Throws if a lock or a danger names a key or a switch that no room holds, as when a step never added it or removed its
// room. Also throws if the cameras of one room have different switches.
void check_names(const mission::Mission& mission, const GrammarRules& rules) {
    std::set<std::string> held{""};
    for (const mission::PlannedItem& planned : mission.items) held.insert(planned.item.name);
    const auto require = [&](const std::string& name, std::string_view user, int room) {
        if (held.contains(name)) return;
        fail_unmet(cat(user, in_quotes(mission.rooms[room].name), " needs ", in_quotes(name),
                       ", which no room holds in the end"),
                   rules.grammar.place);
    };
    for (const mission::Passage& passage : mission.passages) {
        if (passage.lock == none) continue;
        for (const std::string& name : mission.locks[passage.lock].needs) require(name, "a lock out of ", passage.from);
        require(mission.locks[passage.lock].switch_name, "a lock out of ", passage.from);
    }
    std::map<int, std::string> circuits;
    for (const auto& [room, type, disabled_by] : mission.dangers) {
        require(disabled_by, "a danger in ", room);
        if (rules.dangers[type].hazard.empty() && circuits.emplace(room, disabled_by).first->second != disabled_by) {
            fail_unmet(
                cat("the cameras of ", in_quotes(mission.rooms[room].name), " must all have the same \"disabled_by\""),
                rules.grammar.place);
        }
    }
}

}  // namespace

mission::Mission bare_mission_of(const RoomGraph& graph, const Grammar& grammar) {
    mission::Mission mission;
    mission.start = none;
    mission.goal = none;
    mission.rooms.reserve(graph.rooms.size());
    for (int id = 0; id < count(graph.rooms); ++id) {
        const GraphRoom& room = graph.rooms[id];
        mission.rooms.push_back(
            {room.tags | grammar.type_tags[room.type], room.id, room.storey.value_or(0), room.properties});
        for (const Item& item : room.items) mission.items.push_back({id, none, item});
        for (const AskedGuard& guard : room.guards) mission.guards.push_back({id, guard});
        for (const rules::SpawnRule& rule : room.spawns) mission.spawns.push_back({id, rule});
        if (room.type == room_type::start) mission.start = id;
        if (room.type == room_type::goal) mission.goal = id;
    }
    const std::vector<int> locked_by = locking_rooms(graph);
    mission::Namer switches = graph.keys;
    for (int id = 0; id < count(graph.passages); ++id) {
        const GraphPassage& passage = graph.passages[id];
        mission.passages.push_back({passage.from, passage.to, passage.tags});
        if (mission.rooms[passage.from].storey != mission.rooms[passage.to].storey)
            mission.passages.back().tags.set(tag::stairs);
        if (passage.lock) add_lock(mission, id, *passage.lock, switches);
        if (locked_by[id] != none) add_lock(mission, id, lock_of_type(graph.rooms[locked_by[id]].type), switches);
    }
    return mission;
}

mission::Mission mission_of(RoomGraph graph, const GrammarRules& rules, Random& random) {
    const int start = only_room_of(room_type::start, graph, rules.grammar);
    only_room_of(room_type::goal, graph, rules.grammar);

    const std::vector<int> locked_by = locking_rooms(graph);
    for (int id = 0; id < count(graph.passages); ++id) {
        if (locked_by[id] != none) graph.passages[id].lock = lock_of_type(graph.rooms[locked_by[id]].type);
    }
    give_keys(graph, locked_by, start, rules.grammar.place);

    mission::Mission mission = bare_mission_of(graph, rules.grammar);
    add_dangers(mission, graph, rules, random);
    check_names(mission, rules);
    mark_critical(mission);
    return mission;
}

}  // namespace skulk::grammar
